// Whose marks differ from those of the last run.
import type { Identity } from "../roster/student.js";
import type { KeptMarks } from "./kept/format.js";
import { type Grade, tidyPoints } from "./marking/mark-class.js";

/** A student whose marks differ from those of the last run. */
export interface Change {
  readonly id: string;
  readonly name: string;
  readonly before: number;
  readonly after: number;
  /** The `<problem>_<answer>` of each mark that differs. */
  readonly answers: readonly string[];
  /** Set if they have no marks any more: their answers were forgotten, or were somebody else's. */
  readonly isGone?: true;
}

function totalOf(points: Readonly<Record<string, number>>): number {
  return tidyPoints(Object.values(points).reduce((sum, each) => sum + each, 0));
}

/** A student who is marked for the first time is no change. */
export function changesSince(
  last: KeptMarks,
  grades: readonly Grade[],
  others: readonly Identity[],
): Change[] {
  const changed = grades.flatMap(({ id, name, total, points: now }) => {
    const earlier = last.get(id);
    if (!earlier) return [];
    const answers = Object.keys({ ...now, ...earlier }).filter(
      (column) => (earlier[column] ?? 0) !== (now[column] ?? 0),
    );
    return answers.length === 0 ? [] : { id, name, before: totalOf(earlier), after: total, answers };
  });
  const gone = others.flatMap(({ id, name }): Change[] => {
    const earlier = last.get(id);
    if (!earlier) return [];
    return [{ id, name, before: totalOf(earlier), after: 0, answers: Object.keys(earlier), isGone: true }];
  });
  return [...changed, ...gone];
}
