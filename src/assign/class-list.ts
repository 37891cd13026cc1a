// The students that a command is for.
import { type Course, findFile, shownPath } from "../course/course.js";
import type { IssuedRecord } from "../record/record.js";
import { matchStudents } from "../roster/match.js";
import { rosterFromRows } from "../roster/read-roster.js";
import type { Student } from "../roster/student.js";
import { readRows } from "../spreadsheet/rows.js";
import { isWhole } from "../support/arguments.js";
import { UsageError } from "../support/errors.js";
import type { ClassOptions } from "../support/options.js";
import { grouped } from "../support/phrases.js";
import type { Reporter } from "../support/reporter.js";

const MAX_COPIES = 100_000;

export interface ClassList {
  readonly students: readonly Student[];
  /** The headers of the roster's other columns. */
  readonly columns: readonly string[];
  /** The roster, in full and as messages give it. Nameless copies have none. */
  readonly source?: { readonly path: string; readonly file: string };
}

/** Nameless students. Their ids do not depend on how many there are. */
function copiesList(copies: number): ClassList {
  if (!isWhole(copies, 1, MAX_COPIES)) {
    throw new UsageError(`--copies needs a whole number from 1 to ${grouped(MAX_COPIES)}.`);
  }
  const students = Array.from({ length: copies }, (_, index) => ({
    id: `copy-${String(index + 1).padStart(3, "0")}`,
    name: "",
    keys: {},
    cells: [],
  }));
  return { students, columns: [] };
}

/** The class that the options name, if they name one. */
export async function readClass(
  course: Course,
  options: ClassOptions,
  reporter: Reporter,
): Promise<ClassList | undefined> {
  const { roster, copies, idColumn, nameColumn } = options;
  if (roster !== undefined && copies !== undefined)
    throw new UsageError("Give --roster or --copies, not both.");
  if (copies !== undefined) return copiesList(copies);
  if (roster === undefined) return undefined;
  const path = findFile(course, roster, "rosters");
  const file = shownPath(course, path);
  const { students, columns, reading, warnings } = rosterFromRows(await readRows(path, file, options), {
    idColumn,
    nameColumn,
  });
  reporter.note?.(reading);
  for (const warning of warnings) reporter.warn?.(warning);
  return { students, columns, source: { path, file } };
}

/** The class, with those whom the record knows under the ids that it has for them. */
export function knownAs(list: ClassList, record: IssuedRecord, reporter: Reporter): readonly Student[] {
  if (!list.source) return list.students;
  const { students, notes } = matchStudents(list.students, [...record.students.values()], list.source.file);
  for (const note of notes) reporter.note?.(note);
  return students;
}

/** Everyone in the record, as a class. */
export function recordedList(record: IssuedRecord): ClassList {
  return {
    students: [...record.students.values()].map(({ id, name, keys }) => ({ id, name, keys, cells: [] })),
    columns: [],
  };
}
