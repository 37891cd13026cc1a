// Everything that `grade` reads before it marks.
import { type Course, findCourse, findFile, shownPath } from "../course/course.js";
import { loadSet } from "../course/load-set.js";
import type { LoadedSet } from "../course/loaded.js";
import { type Asked, askedOf, type Paper, papersOf } from "../grade/papers.js";
import { readSubmissions, type Submission, type UnknownRow } from "../grade/responses/submissions.js";
import { type Gradebook, openGradebook } from "../grade/results/upload.js";
import { byId, type RecordedStudent } from "../record/record.js";
import { readRecord, recordedSets, recordPath, showSeed } from "../record/record-files.js";
import { readRows } from "../spreadsheet/rows.js";
import { InputError } from "../support/errors.js";
import type { SetOptions } from "../support/options.js";
import { listed } from "../support/phrases.js";
import type { Reporter } from "../support/reporter.js";
import { watched } from "../variants/calling.js";

export interface GradeSources extends SetOptions {
  /** The students' answers: a table, or a download from a form. */
  readonly responses: string;
  /** The header of its column of ids, which then alone says whose a row is. */
  readonly idColumn?: string;
  /** What its columns hold, by header: `<problem>_<answer>`, a label such as `3b`, or `ignore`. */
  readonly columnMap?: Readonly<Record<string, string>>;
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

export interface GradeInputs {
  readonly course: Course;
  readonly set: LoadedSet;
  readonly students: RecordedStudent[];
  /** The paths of all the files that were read. */
  readonly inputs: string[];
  readonly book: Gradebook | undefined;
  readonly papers: Paper[];
  readonly asked: Asked[];
  readonly submissions: Submission[];
  readonly unknown: UnknownRow[];
}

/** Reads the set, its record, the responses and any gradebook. */
export async function readInputs(options: GradeSources, reporter: Required<Reporter>): Promise<GradeInputs> {
  const { idColumn, columnMap = {} } = options;
  const course = findCourse(options.cwd);
  const inputs: string[] = [];
  const read = (name: string) => {
    const path = findFile(course, name, "rosters");
    inputs.push(path);
    return readRows(path, shownPath(course, path));
  };
  const set = await loadSet(course, options.set, options.seed);
  for (const warning of set.warnings) reporter.warn(warning);
  const students = recordedStudents(course, set);
  const rows = await read(options.responses);
  const book =
    options.gradebook === undefined
      ? undefined
      : openGradebook(await read(options.gradebook), options.column ?? "", reporter);
  const papers = await watched(papersOf(set, students));
  const asked = askedOf(set, papers);
  if (asked.length === 0)
    throw new InputError(
      `No problem of ${set.name} that was handed out has a \`solve\`, so there is nothing to mark.`,
    );
  const problemWord = set.style.words.problem;
  const { submissions, unknown } = readSubmissions({
    rows,
    papers,
    asked,
    problemWord,
    idColumn,
    columnMap,
    reporter,
  });

  inputs.push(...set.inputs, recordPath(course, set));
  return { course, set, students, inputs, book, papers, asked, submissions, unknown };
}
