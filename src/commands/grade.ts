import { shownPath } from "../course/course.js";
import { type Change, keepMarks } from "../grade/changes.js";
import { GradingFolder } from "../grade/grading-folder.js";
import { type Grade, gradeOf, markClass } from "../grade/mark-class.js";
import { findMatches, type Match } from "../grade/matches/matches.js";
import type { UnknownRow } from "../grade/responses/submissions.js";
import { uploadText } from "../grade/results/upload.js";
import { RESULTS, type Result, writeResults } from "../grade/results/write.js";
import { reportGaps, reportOpen } from "../grade/warnings.js";
import { FORMATS, type Format } from "../render/formats.js";
import { withLock } from "../saving/lock.js";
import { type OutResult, writeOut } from "../saving/out-folder.js";
import { UsageError } from "../support/errors.js";
import { fileNames } from "../support/file-names.js";
import { hashOf } from "../support/hash.js";
import { checkChoices, listening, type Remarks } from "../support/options.js";
import { watched } from "../variants/calling.js";
import { type GradeSources, readInputs } from "./grade-inputs.js";

export interface GradeOptions extends GradeSources {
  /** The output folder; `out/<set>` unless given. */
  readonly out?: string;
  /** Write only these. The tables are written in any case; `table` is the same as `grades`. */
  readonly only?: readonly ("table" | Result)[];
  /** Of the feedback. PDF unless given. */
  readonly formats?: readonly Format[];
}

export interface GradeResult extends OutResult, Remarks {
  readonly set: string;
  /** Of those who handed something in, in the order of the responses. */
  readonly grades: readonly Grade[];
  /** Those who were given a sheet and handed nothing in. */
  readonly missing: readonly { readonly id: string; readonly name: string }[];
  readonly unknown: readonly UnknownRow[];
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

function checkUsage({ responses, gradebook, column, only, formats }: GradeOptions): void {
  if (!responses) throw new UsageError("Say where the students' answers are: --responses answers.csv.");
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

/**
 * Marks each student's responses against the numbers that they were given, and writes the grades, the
 * feedback and a report. It needs no roster, and never changes the record. If anything fails, it
 * throws an `InputError` and the earlier output stays as it was.
 * @example await grade({ set: "set4", responses: "answers.csv", only: ["grades"] });
 */
export async function grade(options: GradeOptions): Promise<GradeResult> {
  checkUsage(options);
  const { reporter, remarks } = listening(options.reporter);
  const { only, formats = ["pdf"] } = options;
  const results = RESULTS.filter((result) => only?.includes(result) ?? true);
  const { course, set, students, inputs, book, papers, asked, submissions, unknown } = await readInputs(
    options,
    reporter,
  );

  const folder = new GradingFolder(course, set);
  return withLock(folder.marksPath, shownPath(course, folder.marksPath), reporter, async () => {
    const review = await folder.readReview(papers);
    const markedPapers = await watched(markClass(submissions, review, set.style));
    const marked = new Set(markedPapers.map(({ student }) => student));
    const missing = students.filter((student) => !marked.has(student));
    const open = markedPapers.flatMap(({ student, marks }) =>
      marks.filter(({ doubt }) => doubt !== undefined).map((mark) => [student, mark] as const),
    );
    const grades = markedPapers.map(gradeOf);
    const kept = folder.readMarks(reporter);
    const isFirst = kept.size === 0;
    const changes = keepMarks(kept, grades);
    const matches = findMatches(markedPapers, papers);
    const upload = book && uploadText(book, markedPapers, papers, reporter);
    reportGaps(set, asked, markedPapers, reporter);

    const names = fileNames(students.map(({ id }) => id));
    const nameOf = new Map(students.map(({ id }, index) => [id, names[index] ?? ""]));
    const written = await writeOut(
      {
        course,
        set: set.name,
        command: "grade",
        out: options.out,
        inputs,
        students: new Map(grades.map(({ id }) => [nameOf.get(id) ?? "", id])),
        edition: hashOf(set.script, set.seed, JSON.stringify(grades)),
        beforeShowing: () => folder.write(review, review.updated(open), kept),
        reporter,
      },
      (out) =>
        writeResults(
          {
            set,
            asked,
            markedPapers,
            grades,
            missing,
            changes: isFirst ? undefined : changes,
            matches,
            upload,
            results,
            formats,
            nameOf,
            reporter,
          },
          out,
        ),
    );
    reportOpen(shownPath(course, folder.reviewPath), review, open.length, missing, reporter);
    return {
      ...written,
      ...remarks,
      set: set.name,
      grades,
      missing: missing.map(({ id, name }) => ({ id, name })),
      unknown,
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
