// Which problems each student gets, and in what order.
import type { LoadedSet } from "../course/loaded.js";
import type { PickGroup } from "../dsl/problem-set.js";
import type { RecordedStudent } from "../record/record.js";
import { streamOf } from "../support/random.js";

/** These ids in an order of the student's own, which adding another id does not disturb. */
function ownOrder(
  set: LoadedSet,
  student: RecordedStudent,
  purpose: string,
  ids: readonly string[],
): string[] {
  return ids
    .map((id) => ({ id, rank: streamOf(set.seed, set.name, id, student.id, purpose)() }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ id }) => id);
}

/** The problems of a group that are on a student's sheet. */
export function heldFrom(group: PickGroup, student: RecordedStudent): string[] {
  return group.from.filter((id) => student.sheet.includes(id));
}

/** Each student's share of a group: what they hold, and then the problems that fewest have. */
function pickFrom(
  set: LoadedSet,
  group: PickGroup,
  students: readonly RecordedStudent[],
  repick: Repick,
): string[][] {
  const picks = students.map((student) => (repick(student, group) ? [] : heldFrom(group, student)));
  const holders = new Map(group.from.map((id) => [id, 0]));
  const enter = (id: string): unknown => holders.set(id, (holders.get(id) ?? 0) + 1);
  for (const id of picks.flat()) enter(id);
  students.forEach((student, index) => {
    const held = picks[index] ?? [];
    if (held.length >= group.count) return;
    // A problem that was taken out of the set and put back returns to those who had it.
    const isNew = (id: string): number => (student.problems.has(id) && !repick(student, group) ? 0 : 1);
    const more = ownOrder(
      set,
      student,
      "pick",
      group.from.filter((id) => !held.includes(id)),
    )
      .sort((a, b) => isNew(a) - isNew(b) || (holders.get(a) ?? 0) - (holders.get(b) ?? 0))
      .slice(0, group.count - held.length);
    for (const id of more) enter(id);
    held.push(...more);
  });
  return picks;
}

/** Whether a student's picks from a group are to be made anew. */
export type Repick = (student: RecordedStudent, group: PickGroup) => boolean;

/** Sets each student's `sheet` and `order`. */
export function layOutSheets(set: LoadedSet, students: readonly RecordedStudent[], repick: Repick): void {
  const ids = set.problems.map(({ id }) => id);
  const inGroups = new Set(set.pick.flatMap(({ from }) => from));
  const picks = set.pick.map((group) => pickFrom(set, group, students, repick));
  students.forEach((student, index) => {
    const has = (id: string): boolean =>
      !inGroups.has(id) || picks.some((group) => group[index]?.includes(id));
    const own = inGroups.size === 0 ? ids : ids.filter(has);
    if (!set.shuffle) {
      student.sheet = own;
      return;
    }
    // New problems go last, so that the numbers printed on a sheet stay right.
    const before = student.order ?? [];
    student.order = [
      ...before,
      ...ownOrder(
        set,
        student,
        "order",
        own.filter((id) => !before.includes(id)),
      ),
    ];
    student.sheet = student.order.filter((id) => own.includes(id));
  });
}
