import { join } from "node:path";
import { shownPath } from "../course/course.js";
import type { Change } from "../grade/changes.js";
import { GradingFolder } from "../grade/grading-folder.js";
import { reportSetAside, type UnmarkedFile } from "../grade/hand-ins/set-aside.js";
import type { Grade } from "../grade/marking/mark-class.js";
import { findMatches, type Match } from "../grade/matches/matches.js";
import { reportFailed } from "../grade/misfits/columns.js";
import { isAllWritten } from "../grade/papers.js";
import type { UnknownRow } from "../grade/responses/owners.js";
import { uploadText } from "../grade/results/upload.js";
import { hasFeedback, RESULTS, type Result, TO_FILL_IN, writeResults } from "../grade/results/write.js";
import { reportGaps, reportMissing, reportOpen } from "../grade/warnings.js";
import { problemsEdition } from "../record/editions.js";
import { FORMATS, type Format } from "../render/formats.js";
import { withLock } from "../saving/lock.js";
import { type OutResult, writeOut } from "../saving/out-folder.js";
import { UsageError } from "../support/errors.js";
import { fileNames } from "../support/file-names.js";
import { hashOf } from "../support/hash.js";
import {
  checkApiOptions,
  checkChoices,
  listening,
  type OptionKinds,
  type Remarks,
  SET_OPTIONS,
} from "../support/options.js";
import type { Reporter } from "../support/reporter.js";
import { watched } from "../variants/calling.js";
import { type GradeInputs, type GradeSources, readInputs } from "./grade-inputs.js";
import { gradedStudents, markAll, type Standing } from "./grade-marks.js";

export interface GradeOptions extends GradeSources {
  /** What earlier runs read and this one drops first: a file's name, a student's id, or `all`. */
  readonly forget?: string | readonly string[];
  /** The output folder; `out/<set>` unless given. */
  readonly out?: string;
  /** Write only these. The tables are written in any case; `table` is the same as `grades`. */
  readonly only?: readonly ("table" | Result)[];
  /** Of the feedback. PDF unless given. */
  readonly formats?: readonly Format[];
}

export interface GradeResult extends OutResult, Remarks {
  readonly set: string;
  /** Of those who handed something in, for this run or an earlier one, in the order of the responses. */
  readonly grades: readonly Grade[];
  /** The ids of those among them who are in none of this run's files. */
  readonly kept: readonly string[];
  /** Those who were given a sheet and handed nothing in. */
  readonly missing: readonly { readonly id: string; readonly name: string }[];
  readonly unknown: readonly UnknownRow[];
  /** Students' files that could not be marked. Their owners are not `missing`. */
  readonly setAside: readonly UnmarkedFile[];
  /** The responses that earn nothing until they are settled in `review`. */
  readonly unsettled: readonly {
    readonly id: string;
    readonly answer: string;
    readonly response: string;
    readonly why: string;
  }[];
  /** The path of the file in which the instructor settles them. */
  readonly review: string;
  /** Since the last run. */
  readonly changes: readonly Change[];
  readonly matches: readonly Match[];
  /** The system that upload.csv is for. */
  readonly system?: string;
}

const OPTIONS: OptionKinds<GradeOptions> = {
  ...SET_OPTIONS,
  responses: "text or list",
  forget: "text or list",
  idColumn: "text",
  columnMap: "other",
  encoding: "text",
  gradebook: "text",
  column: "text",
  out: "text",
  only: "list",
  formats: "list",
};

function checkUsage({ gradebook, column, only, formats }: GradeOptions): void {
  if ((gradebook === undefined) !== (column === undefined))
    throw new UsageError(
      '--gradebook and --column go together, as in --gradebook export.csv --column "Homework 4".',
    );
  if (only)
    checkChoices(
      "--only",
      only.map((each) => (each === "table" ? "grades" : each)),
      RESULTS,
    );
  if (formats) checkChoices("--format", formats, FORMATS);
}

/** Differs whenever anybody's feedback would. */
function editionOf({ set }: GradeInputs, { markedPapers }: Standing): string {
  const papers = markedPapers.map(({ student, marks }) =>
    JSON.stringify([
      student.id,
      student.earlier.length,
      marks.map(({ response, verdict, points, comment }) => [response, verdict, points, comment]),
    ]),
  );
  return hashOf(problemsEdition(set), ...papers.sort());
}

/** Writes the results. The grading folder changes only once they are all ready. */
async function save(
  { out, only, formats = ["pdf"] }: GradeOptions,
  read: GradeInputs,
  standing: Standing & { readonly matches: readonly Match[] },
  folder: GradingFolder,
  reporter: Required<Reporter>,
): Promise<OutResult> {
  const { course, set, students, inputs, book, papers, asked } = read;
  const { markedPapers, grades, review, open, marks, batches } = standing;
  if (book && grades.length === 0) reporter.warn("Nobody is marked yet, so there is nothing to upload.");
  const upload = book && grades.length > 0 ? uploadText(book, markedPapers, papers, reporter) : undefined;
  const results = RESULTS.filter((result) => only?.includes(result) ?? true);
  const names = fileNames(students.map(({ id }) => id));
  const nameOf = new Map(students.map(({ id }, index) => [id, names[index] ?? ""]));
  const run = { edition: editionOf(read, standing), students: gradedStudents(standing) };
  return writeOut(
    {
      course,
      set: set.name,
      command: "grade",
      out,
      inputs,
      students: new Map(grades.map(({ id }) => [nameOf.get(id) ?? "", id])),
      spared: new Set(markedPapers.filter((each) => !hasFeedback(each)).map(({ student }) => student.id)),
      edition: run.edition,
      beforeShowing: () => folder.write({ review: review.updated(open), marks, batches, run }),
      reporter,
    },
    (files) => writeResults({ ...standing, set, asked, upload, results, formats, nameOf, reporter }, files),
  );
}

/**
 * Marks each student's responses against the numbers that they were given, together with those of earlier
 * runs, and writes the grades, the feedback and a report. It needs no roster, and never changes the record.
 * If anything fails, it throws an `InputError` and the earlier output stays as it was.
 * @example await grade({ set: "set4", responses: "answers.csv", only: ["grades"] });
 */
export async function grade(options: GradeOptions): Promise<GradeResult> {
  const { reporter, remarks } = listening(options?.reporter);
  checkApiOptions("grade", options, OPTIONS, reporter);
  checkUsage(options);
  const read = await readInputs(options, reporter);
  const { course, set, papers, asked, fresh, unknown, book } = read;
  const folder = new GradingFolder(course, set);
  if (fresh.length === 0 && folder.isEmpty && !papers.some(isAllWritten))
    throw new UsageError("Say where the students' answers are: --responses answers.csv.");

  return withLock(folder.marksPath, shownPath(course, folder.marksPath), reporter, async () => {
    const standing = await markAll(read, folder, [options.forget ?? []].flat(), reporter);
    const { markedPapers, grades, kept, missing, setAside, review, open, changes = [] } = standing;
    const matches = findMatches(markedPapers, papers);
    reportGaps(set, asked, markedPapers, reporter);
    await watched(reportFailed(markedPapers, set.style, reporter));
    const written = await save(options, read, { ...standing, matches }, folder, reporter);
    folder.reportCopies(reporter);
    reportMissing(missing, grades.length, unknown.length, reporter);
    reportSetAside(setAside, shownPath(course, join(written.folder, TO_FILL_IN)), reporter);
    reportOpen(shownPath(course, folder.reviewPath), review, open, reporter);
    return {
      ...written,
      ...remarks,
      set: set.name,
      grades,
      kept,
      missing: missing.map(({ id, name }) => ({ id, name })),
      unknown,
      setAside,
      unsettled: open.map(([{ id }, { question, response, doubt = "" }]) => ({
        id,
        answer: question.column,
        response,
        why: doubt,
      })),
      review: folder.reviewPath,
      changes,
      matches,
      system: book?.system.name,
    };
  });
}
