// The students that a command is for.
import { join } from "node:path";
import { type Course, findFile, shownPath } from "../course/course.js";
import { entriesOf } from "../course/problem-files.js";
import type { IssuedRecord } from "../record/record.js";
import { joinRosters } from "../roster/join-rosters.js";
import { matchStudents } from "../roster/match.js";
import { rosterFromRows } from "../roster/read-roster.js";
import type { Roster, Student } from "../roster/student.js";
import { readRows } from "../spreadsheet/rows.js";
import { isWhole } from "../support/arguments.js";
import { UsageError } from "../support/errors.js";
import { allOf, type ClassOptions } from "../support/options.js";
import { grouped, listed } from "../support/phrases.js";
import type { Reporter } from "../support/reporter.js";

const MAX_COPIES = 100_000;

export interface ClassList {
  readonly students: readonly Student[];
  /** The headers of the roster's other columns. */
  readonly columns: readonly string[];
  /** Nameless copies have none. */
  readonly sources?: readonly RosterFile[];
}

export interface RosterFile {
  readonly path: string;
  /** As messages give it. */
  readonly file: string;
  /** Where its students are in the class. */
  readonly places: readonly number[];
  /** Its names, by what they were if an earlier run took it for another encoding. */
  readonly misread: ReadonlyMap<string, string>;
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

/** The files in `rosters/` that could be class lists. */
export function rostersIn(course: Course): string[] {
  const folder = join(course.root, "rosters");
  return entriesOf(folder)
    .filter(
      ({ name, isFolder }) => !isFolder && /\.(csv|tsv|txt|xlsx?)$/i.test(name) && !/^readme\./i.test(name),
    )
    .map(({ name }) => join(folder, name));
}

async function misreadNames(
  path: string,
  { students }: Roster,
  options: ClassOptions,
): Promise<Map<string, string>> {
  const names = new Map<string, string>();
  for (const encoding of ["windows-1252", undefined]) {
    try {
      const other = rosterFromRows(await readRows(path, path, { encoding }), options).students;
      if (other.length === students.length)
        for (const [at, { name }] of other.entries()) names.set(name, students[at]?.name ?? name);
    } catch {
      // Then no earlier run read it so.
    }
  }
  return names;
}

/** The class that the options name, if they name one. */
export async function readClass(
  course: Course,
  options: ClassOptions,
  reporter: Reporter,
): Promise<ClassList | undefined> {
  const names = allOf(options.roster);
  if (names.length > 0 && options.copies !== undefined)
    throw new UsageError("Give --roster or --copies, not both.");
  if (options.copies !== undefined) return copiesList(options.copies);
  if (names.length === 0) return undefined;
  const rosters = [];
  for (const path of new Set(names.map((name) => findFile(course, name, "rosters")))) {
    const file = shownPath(course, path);
    const rows = await readRows(path, file, options);
    const roster = rosterFromRows(rows, options);
    reporter.note?.(roster.reading);
    for (const warning of roster.warnings) reporter.warn?.(warning);
    const misread = rows.dialect.encoding.startsWith("utf-")
      ? new Map()
      : await misreadNames(path, roster, options);
    rosters.push({ ...roster, path, file, misread });
  }
  const { students, columns, places, warnings } = joinRosters(rosters);
  for (const warning of warnings) reporter.warn?.(warning);
  const sources = rosters.map(({ path, file, misread }, at) => ({
    path,
    file,
    misread,
    places: places[at] ?? [],
  }));
  return { students, columns, sources };
}

/** The class, with those whom the record knows under the ids that it has for them. */
export function knownAs(list: ClassList, record: IssuedRecord, reporter: Reporter): readonly Student[] {
  if (!list.sources) return list.students;
  const files = listed(list.sources.map(({ file }) => file));
  const spelt = new Map(list.sources.flatMap(({ misread }) => [...misread]));
  const known = [...record.students.values()].map(({ id, name, keys }) => ({
    id,
    name: spelt.get(name) ?? name,
    keys,
  }));
  const { students, notes } = matchStudents(list.students, known, files);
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
