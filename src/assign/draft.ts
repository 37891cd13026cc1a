// A class with its numbers, as `generate` would give them, but with nothing recorded.
import { type Course, findCourse } from "../course/course.js";
import { loadSet } from "../course/load-set.js";
import type { LoadedSet } from "../course/loaded.js";
import type { IssuedRecord } from "../record/record.js";
import { readRecord } from "../record/record-files.js";
import { findStudent } from "../roster/find-student.js";
import type { Student } from "../roster/student.js";
import { InputError } from "../support/errors.js";
import { fileNames } from "../support/file-names.js";
import type { ClassOptions, SetOptions } from "../support/options.js";
import type { Reporter } from "../support/reporter.js";
import { assign, type Seat } from "./assign.js";
import { type ClassList, knownAs, readClass, rostersIn } from "./class-list.js";
import { outdatedNotice } from "./messages.js";

export interface DraftOptions extends SetOptions, ClassOptions {
  /** An id, an email or an unambiguous part of a name. */
  readonly student?: string;
}

export interface Draft {
  readonly course: Course;
  readonly set: LoadedSet;
  readonly seats: readonly Seat[];
  /** One for each seat. */
  readonly fileNames: readonly string[];
  /** The seat of the student who was asked for, or else the first. */
  readonly chosen: number;
  /** The first roster's path, if one was read. */
  readonly roster: string | undefined;
  /** What `generate` would warn of, such as answers that differ from the printed key. */
  readonly foreseen: readonly string[];
}

/** A class for when there is no roster. */
export function samples(count: number): ClassList {
  const sample = (_: unknown, index: number): Student => {
    const number = count === 1 ? "" : ` ${index + 1}`;
    return { id: `sample${number.replace(" ", "-")}`, name: `Sample Student${number}`, keys: {}, cells: [] };
  };
  return { students: Array.from({ length: count }, sample), columns: [] };
}

function hasStudent(who: string, { students }: ClassList): boolean {
  try {
    findStudent(who, students);
    return true;
  } catch {
    return false;
  }
}

/** Where to look for a student when no roster is named: in the record, or else in the course's only roster. */
async function classWith(
  who: string,
  course: Course,
  set: LoadedSet,
  record: IssuedRecord,
  reporter: Reporter,
): Promise<ClassList> {
  const recorded = {
    students: [...record.students.values()].map((student) => ({ ...student, cells: [] })),
    columns: [],
  };
  const found = hasStudent(who, recorded)
    ? record.students.get(findStudent(who, recorded.students).id)
    : undefined;
  const picked = set.pick.flatMap(({ from }) => from);
  if (found && set.problems.every(({ id }) => found.problems.has(id) || picked.includes(id))) return recorded;

  const rosters = rostersIn(course);
  const list = rosters.length === 1 ? await readClass(course, { roster: rosters }, reporter) : undefined;
  if (list && (!found || hasStudent(who, list))) return list;
  if (found)
    reporter.note?.(
      "Some problems are not handed out yet. Give --roster to see exactly the numbers that they will get.",
    );
  if (recorded.students.length > 0) return recorded;
  throw new InputError(
    `Nothing is handed out for ${set.name} yet, so "${who}" can be found only in a roster. Add --roster and its name.`,
  );
}

/** With neither a roster nor a student, the class is the one that `standIns` gives. */
export async function draft(
  options: DraftOptions,
  reporter: Reporter,
  standIns: (record: IssuedRecord) => ClassList = () => samples(1),
): Promise<Draft> {
  const course = findCourse(options.cwd);
  const set = await loadSet(course, options.set, options.seed);
  for (const warning of set.warnings) reporter.warn?.(warning);
  const record = readRecord(course, set);
  const { student: who } = options;
  const list =
    (await readClass(course, options, reporter)) ??
    (who === undefined ? standIns(record) : await classWith(who, course, set, record, reporter));
  const students = knownAs(list, record, reporter);
  const chosen = who === undefined ? 0 : students.indexOf(findStudent(who, students));
  const { seats, outdated, warnings } = await assign({ set, record, students, isDraft: true, reporter });
  for (const each of outdated) reporter.warn?.(outdatedNotice(each));
  return {
    course,
    set,
    seats,
    fileNames: fileNames(students.map(({ id }) => id)),
    chosen,
    roster: list.sources?.[0]?.path,
    foreseen: warnings,
  };
}
