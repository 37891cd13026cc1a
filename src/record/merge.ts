// Joins two records that have grown apart from one, so that everyone keeps what they were given.
import { isDeepStrictEqual } from "node:util";
import { namesAgree } from "../roster/recognise.js";
import type { Issued, IssuedRecord, RecordedStudent } from "./record.js";

/** A student of whom the two records say different things. */
export interface Disagreement {
  readonly ours: RecordedStudent;
  readonly theirs: RecordedStudent;
  /** In two people's case, no choice between the records can be right. */
  readonly about: "numbers" | "two people";
}

/** Whether `later` is `first`, perhaps with a parameter or an option added. */
function growsFrom(later: Issued, first: Issued): boolean {
  return (
    Object.entries(first.values).every(([name, value]) => isDeepStrictEqual(later.values[name], value)) &&
    Object.entries(first.options ?? {}).every(([answer, options]) =>
      options.every(([place, text], at) => {
        const [laterPlace, laterText] = later.options?.[answer]?.[at] ?? [];
        return laterPlace === place || laterText === text;
      }),
    )
  );
}

/** Whether `one` has the problem as `other` has it, or has redrawn it since. */
function covers(one: RecordedStudent, other: RecordedStudent, problem: string): boolean {
  const draws = ({ earlier, problems }: RecordedStudent): Issued[] =>
    [...earlier.filter((each) => each.problem === problem), problems.get(problem) ?? []].flat();
  const own = draws(one);
  return draws(other).every((draw, at) => own[at] !== undefined && growsFrom(own[at], draw));
}

/** Whether `one` knows of every problem on the sheet of `other`, and so has the later sheet. */
function knowsSheet(one: RecordedStudent, other: RecordedStudent): boolean {
  return other.sheet.every((problem) => one.problems.has(problem));
}

function mergeStudent(ours: RecordedStudent, theirs: RecordedStudent): RecordedStudent {
  const problems = new Map(ours.problems);
  let earlier = ours.earlier;
  for (const [problem, issued] of theirs.problems) {
    if (covers(ours, theirs, problem) || !covers(theirs, ours, problem)) continue;
    problems.set(problem, issued);
    earlier = [
      ...earlier.filter((each) => each.problem !== problem),
      ...theirs.earlier.filter((each) => each.problem === problem),
    ];
  }
  const kinds = Object.keys({ ...ours.keys, ...theirs.keys });
  const keys = kinds.map((kind) => [
    kind,
    [...new Set([ours.keys[kind] ?? [], theirs.keys[kind] ?? []].flat())].sort(),
  ]);
  const [later, older] =
    !knowsSheet(ours, theirs) && knowsSheet(theirs, ours) ? [theirs, ours] : [ours, theirs];
  const order = later.order && [...new Set([...later.order, ...(older.order ?? [])])];
  return {
    ...later,
    name: later.name || older.name,
    keys: Object.fromEntries(keys),
    order,
    problems,
    earlier,
  };
}

function disagreementOf(ours: RecordedStudent, theirs: RecordedStudent): Disagreement | undefined {
  const agree =
    [...theirs.problems.keys()].every(
      (problem) => covers(ours, theirs, problem) || covers(theirs, ours, problem),
    ) &&
    (knowsSheet(ours, theirs) || knowsSheet(theirs, ours));
  const sharesEmail = ours.keys.email?.some((email) => theirs.keys.email?.includes(email));
  if (!namesAgree(ours, theirs) && !sharesEmail) return { ours, theirs, about: "two people" };
  return agree ? undefined : { ours, theirs, about: "numbers" };
}

/** Everyone in either record. Where they disagree, `ours` counts. */
export function mergeRecords(
  ours: IssuedRecord,
  theirs: IssuedRecord,
): { record: IssuedRecord; disagreements: Disagreement[] } {
  const students = new Map(ours.students);
  const disagreements: Disagreement[] = [];
  for (const [id, other] of theirs.students) {
    const own = students.get(id);
    students.set(id, own ? mergeStudent(own, other) : other);
    const disagreement = own && disagreementOf(own, other);
    if (disagreement) disagreements.push(disagreement);
  }
  return { record: { ...ours, students }, disagreements };
}

/** Whether a copy holds no numbers that the record lacks, as an old backup does. */
export function addsNothing(record: IssuedRecord, copy: IssuedRecord): boolean {
  return [...copy.students].every(([id, other]) => {
    const own = record.students.get(id);
    return own !== undefined && [...other.problems.keys()].every((problem) => covers(own, other, problem));
  });
}
