// The marks of the last run, kept to tell whose have changed.
import { isRecord } from "../support/arguments.js";
import { type Grade, tidyPoints } from "./mark-class.js";

/** Points by student id and `<problem>_<answer>`. */
export type KeptMarks = Map<string, Readonly<Record<string, number>>>;

/** A student whose marks differ from those of the last run. */
export interface Change {
  readonly id: string;
  readonly name: string;
  readonly before: number;
  readonly after: number;
  /** The `<problem>_<answer>` of each mark that differs. */
  readonly answers: readonly string[];
}

/** Reads what `keptText` wrote; `undefined` if it is damaged. */
export function parseKept(text: string): KeptMarks | undefined {
  const isEntry = (entry: unknown): boolean =>
    Array.isArray(entry) && isRecord(entry[1]) && Object.values(entry[1]).every(Number.isFinite);
  try {
    const { students } = JSON.parse(text);
    return students.every(isEntry) ? new Map(students) : undefined;
  } catch {
    return undefined;
  }
}

/** One student a line, so that version control shows whose marks changed. */
export function keptText(kept: KeptMarks): string {
  return `{"students": [\n${[...kept].map((entry) => JSON.stringify(entry)).join(",\n")}\n]}\n`;
}

/** Puts this run's marks into `kept`, and returns how they differ. Students who are not in this run stay. */
export function keepMarks(kept: KeptMarks, grades: readonly Grade[]): Change[] {
  return grades.flatMap(({ id, name, total, points: now }) => {
    const earlier = kept.get(id);
    kept.set(id, now);
    if (!earlier) return [];
    const answers = Object.keys({ ...now, ...earlier }).filter(
      (column) => (earlier[column] ?? 0) !== (now[column] ?? 0),
    );
    const before = tidyPoints(Object.values(earlier).reduce((sum, points) => sum + points, 0));
    return answers.length === 0 ? [] : { id, name, before, after: total, answers };
  });
}
