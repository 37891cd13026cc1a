import type { LoadedSet } from "../course/loaded.js";
import { byId, type IssuedRecord, type RecordedStudent } from "../record/record.js";
import type { Student } from "../roster/student.js";
import type { Reporter } from "../support/reporter.js";
import type { Steps } from "../support/watchdog.js";
import { watched } from "../variants/calling.js";
import { assignProblem, type Outcome } from "./assign-problem.js";
import { type Outdated, outcomeMessages, renameWarning } from "./messages.js";
import { heldFrom, layOutSheets, type Repick } from "./pick.js";

export interface Redraw {
  readonly problems: "all" | readonly string[];
  /** By id; everyone on the roster unless given. */
  readonly students?: readonly string[];
}

export interface AssignJob {
  readonly set: LoadedSet;
  /** Brought up to date in memory. Writing it is the caller's choice. */
  readonly record: IssuedRecord;
  readonly students: readonly Student[];
  readonly redraw?: Redraw;
  /** A draft gives new numbers where recorded ones no longer fit. Otherwise they are only listed. */
  readonly isDraft: boolean;
  readonly reporter: Reporter;
}

/** A student on today's roster, with what they are given. */
export interface Seat {
  readonly student: Student;
  readonly given: RecordedStudent;
}

export interface Assignment {
  /** In the roster's order. */
  readonly seats: readonly Seat[];
  /** Unless this is empty or a draft was asked for, the seats are incomplete. */
  readonly outdated: readonly Outdated[];
  /** How many students were not in the record. */
  readonly newcomers: number;
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
}

function enrol(record: IssuedRecord, { id, name, keys }: Student): RecordedStudent {
  const given = record.students.get(id) ?? { id, name, keys, sheet: [], problems: new Map(), earlier: [] };
  record.students.set(id, Object.assign(given, { name, keys }));
  return given;
}

function renameWarnings(set: LoadedSet, record: IssuedRecord, present: readonly RecordedStudent[]): string[] {
  const ids = set.problems.map(({ id }) => id);
  const [gone, come] = [new Set<string>(), new Set(ids)];
  const returning = present.filter(({ sheet }) => sheet.length > 0);
  for (const { sheet } of returning.length > 0 ? returning : record.students.values())
    for (const id of sheet) gone.add(id);
  for (const { problems } of record.students.values())
    for (const id of come) if (problems.has(id)) come.delete(id);
  for (const id of ids) gone.delete(id);
  return gone.size > 0 && come.size > 0 ? [renameWarning([...gone], [...come])] : [];
}

/** Gives every student their problems and numbers: what the record has, and new ones for the rest. */
export async function assign({
  set,
  record,
  students,
  redraw,
  isDraft,
  reporter,
}: AssignJob): Promise<Assignment> {
  const known = record.students.size;
  const seats = students.map((student) => ({ student, given: enrol(record, student) }));
  const present = seats.map(({ given }) => given).sort(byId);
  const renames = renameWarnings(set, record, present);
  const redraws = (student: RecordedStudent, problem?: string): boolean =>
    redraw !== undefined &&
    (redraw.students?.includes(student.id) ?? true) &&
    (redraw.problems === "all" || (problem !== undefined && redraw.problems.includes(problem)));

  const outdated: Outdated[] = [];
  const hasTooMany: Repick = (student, group) => heldFrom(group, student).length > group.count;
  for (const group of set.pick) {
    const over = present.filter(
      (student) => hasTooMany(student, group) && !group.from.some((id) => redraws(student, id)),
    );
    const why = `\`pick\` now allows only ${group.count} of ${group.from.join(", ")}`;
    if (over.length > 0) outdated.push({ problem: group.from[0] ?? "", file: set.file, students: over, why });
  }
  layOutSheets(set, present, (student, group) => redraws(student) || hasTooMany(student, group));

  const outcomes: Outcome[] = [];
  function* assignAll(): Steps<void> {
    for (const problem of set.problems) {
      const getting = present.filter(({ sheet }) => sheet.includes(problem.id));
      const isRedrawn = (student: RecordedStudent): boolean => redraws(student, problem.id);
      outcomes.push(
        yield* assignProblem({ set, record, problem, students: getting, redraws: isRedrawn, isDraft }),
      );
      reporter.progress?.("Drawing numbers", outcomes.length, set.problems.length);
    }
  }
  await watched(assignAll());
  for (const { problem, mismatches } of outcomes) {
    const [first] = mismatches;
    const affected = mismatches.map(({ student }) => student);
    if (first)
      outdated.push({ problem: problem.id, file: problem.file, students: affected, why: first.mismatch });
  }
  const { notes, warnings } = outcomeMessages(set, outcomes);
  return {
    seats,
    outdated,
    newcomers: record.students.size - known,
    notes,
    warnings: [...renames, ...warnings],
  };
}
