// Everything that `grade` reads before it marks.
import { relative, resolve, sep } from "node:path";
import { type Course, findCourse, findFile, shownPath } from "../course/course.js";
import { loadSet } from "../course/load-set.js";
import type { LoadedSet } from "../course/loaded.js";
import type { Naming } from "../grade/kept/batch.js";
import { type Asked, askedOf, type Paper, papersOf } from "../grade/papers.js";
import { type ReadSources, readSources } from "../grade/read-sources.js";
import { type Gradebook, openGradebook } from "../grade/results/gradebook.js";
import { byId, type RecordedStudent } from "../record/record.js";
import { readRecord, recordedSets, recordPath, showSeed } from "../record/record-files.js";
import { showStudent } from "../roster/student-index.js";
import { readRows } from "../spreadsheet/rows.js";
import { InputError } from "../support/errors.js";
import type { SetOptions } from "../support/options.js";
import { listed } from "../support/phrases.js";
import type { Reporter } from "../support/reporter.js";
import { watched } from "../variants/calling.js";

export interface GradeSources extends SetOptions {
  /**
   * The students' answers: tables, downloads from forms, filled PDFs, folders of them, or an LMS's zip.
   * They are added to what earlier runs read. Without any, that is marked again.
   */
  readonly responses?: string | readonly string[];
  /** The header of the tables' column of ids, which then alone says whose a row is. */
  readonly idColumn?: string;
  /** What their columns hold, by header: `<problem>_<answer>`, a label such as `3b`, or `ignore`. */
  readonly columnMap?: Readonly<Record<string, string>>;
  /** Of tables and gradebooks that are not in Unicode, where it is not detected: `windows-1250`. */
  readonly encoding?: string;
  /** An export from Canvas, Moodle, Blackboard or Brightspace, to make upload.csv from. */
  readonly gradebook?: string;
  /** The title of the gradebook's column that gets the marks. */
  readonly column?: string;
}

function recordedStudents(course: Course, set: LoadedSet): RecordedStudent[] {
  const { students } = readRecord(course, set);
  if (students.size > 0) return [...students.values()].sort(byId);
  const seeds = recordedSets(course).flatMap(({ name, seed }) =>
    name === set.name && seed !== set.seed ? seed : [],
  );
  throw new InputError(
    seeds.length > 0
      ? `${set.name} was handed out with ${listed(seeds.map(showSeed))}, not with ${showSeed(set.seed)}. Add --seed "${seeds[0]}".`
      : `Nothing was handed out for ${set.name}: there is no ${shownPath(course, recordPath(course, set))}. ` +
          'Put back the record that "problems generate" wrote; marking needs its numbers.',
  );
}

export interface GradeInputs extends ReadSources {
  readonly course: Course;
  readonly set: LoadedSet;
  readonly students: RecordedStudent[];
  /** The paths of all the files that were read. */
  readonly inputs: string[];
  readonly book: Gradebook | undefined;
  readonly papers: Paper[];
  readonly asked: Asked[];
  readonly naming: Naming;
}

function namingOf(course: Course, students: readonly RecordedStudent[]): Naming {
  const shown = new Map(students.map((student) => [student.id, showStudent(student)]));
  return {
    student: (id) => shown.get(id) ?? id,
    file: (file) => shownPath(course, resolve(course.root, file)),
  };
}

/** Reads the set, its record, the responses and any gradebook. */
export async function readInputs(options: GradeSources, reporter: Required<Reporter>): Promise<GradeInputs> {
  const { idColumn, columnMap = {}, encoding, gradebook, column = "" } = options;
  const course = findCourse(options.cwd);
  const set = await loadSet(course, options.set, options.seed);
  for (const warning of set.warnings) reporter.warn(warning);
  const students = recordedStudents(course, set);
  const paths = [
    ...new Set([options.responses || []].flat().map((name) => findFile(course, name, "rosters"))),
  ];
  const inputs = [...paths, ...set.inputs, recordPath(course, set)];
  let book: Gradebook | undefined;
  if (gradebook !== undefined) {
    const path = findFile(course, gradebook, "rosters");
    inputs.push(path);
    book = openGradebook(await readRows(path, shownPath(course, path), { encoding }), column, reporter);
  }
  const papers = await watched(papersOf(set, students));
  const asked = askedOf(set, papers);
  if (asked.length === 0)
    throw new InputError(
      `No problem of ${set.name} that was handed out has a \`solve\`, so there is nothing to mark.`,
    );
  const sources = paths.map((path) => ({
    path,
    file: relative(course.root, path).split(sep).join("/"),
    shown: shownPath(course, path),
  }));
  const read = await readSources(sources, {
    course,
    set,
    papers,
    asked,
    idColumn,
    columnMap,
    encoding,
    reporter,
  });
  return { ...read, course, set, students, inputs, book, papers, asked, naming: namingOf(course, students) };
}
