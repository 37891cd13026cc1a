import type { Sheet, SheetProblem } from "../../document/sheet.js";
import { FormulaError } from "../../math/formula-error.js";
import { InputError } from "../../support/errors.js";
import { FigureError } from "../figures/picture.js";

/** Whose wording something is: a problem's, or without one the set's instructions. */
export interface Origin {
  readonly student: Sheet["student"];
  readonly problem?: Pick<SheetProblem, "id" | "file">;
}

/** The error for a fault in wording, naming the problem and the student who met it. */
export function faultIn({ student, problem }: Origin, message: string): InputError {
  const who = student.name ? `${student.name} (${student.id})` : `copy ${student.id}`;
  const where = problem ? `Problem "${problem.id}"` : "The set's instructions";
  return new InputError(`${where}, for ${who}: ${message}`, problem && { file: problem.file });
}

/** For a bad formula or figure, the error that says where it is. Anything else comes back as it is. */
export function withOrigin(origin: Origin | undefined, thrown: unknown): unknown {
  const inWording = thrown instanceof FormulaError || thrown instanceof FigureError;
  return origin && inWording ? faultIn(origin, thrown.message) : thrown;
}

/** Runs `work`, putting a bad formula or figure down to `origin`. */
export function namingOrigin<T>(origin: Origin | undefined, work: () => T): T {
  try {
    return work();
  } catch (thrown) {
    throw withOrigin(origin, thrown);
  }
}
