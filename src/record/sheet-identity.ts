// What a fillable sheet says about itself, so that `grade` knows it when it comes back.
import { hashOf } from "../support/hash.js";
import type { RecordedStudent } from "./record.js";

/** The name of the hidden field that holds it, as JSON. */
export const IDENTITY_FIELD = "problemsets-sheet";

export interface SheetIdentity {
  readonly version: 1;
  readonly set: string;
  readonly seed: string;
  readonly student: string;
  /** For each problem on the sheet, a mark that changes when the student gets other numbers. */
  readonly draws: Readonly<Record<string, string>>;
}

/** The order of the options is left out: it would give the right one away. */
export function drawMarkOf({ problems, earlier }: RecordedStudent, problem: string): string {
  const redraws = earlier.filter((each) => each.problem === problem).length;
  return hashOf(JSON.stringify([problems.get(problem)?.values, redraws])).slice(0, 8);
}

export function identityOf(set: { name: string; seed: string }, student: RecordedStudent): SheetIdentity {
  const draws = Object.fromEntries(student.sheet.map((id) => [id, drawMarkOf(student, id)]));
  return { version: 1, set: set.name, seed: set.seed, student: student.id, draws };
}
