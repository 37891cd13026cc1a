// Reads a table of responses.
import type { RecordedStudent } from "../../record/record.js";
import { nameIndexes } from "../../roster/columns.js";
import { findLayout, type Layout } from "../../roster/layout.js";
import { showStudent } from "../../roster/student-index.js";
import { type StudentRow, studentRows } from "../../roster/student-rows.js";
import { type Row, type Rows, rowsNamed } from "../../spreadsheet/table.js";
import { InputError } from "../../support/errors.js";
import { counted, listed } from "../../support/phrases.js";
import { quoted } from "../../support/text.js";
import { printOf, type Submission } from "../kept/batch.js";
import { isAllWritten } from "../papers.js";
import { withCanvasId } from "./canvas-report.js";
import { cellIn, cellText, responsesIn } from "./cells.js";
import { type AnswerColumn, type ColumnJob, columnsFitting, matchColumns } from "./columns.js";
import { showUnknown, sortRows, type UnknownRow } from "./owners.js";
import { Times } from "./times.js";

export interface SubmissionJob extends Omit<ColumnJob, "layout" | "file"> {
  readonly rows: Rows;
  readonly idColumn: string | undefined;
}

const MOST_NAMED = 30;

function layoutOf({ rows, idColumn, papers }: SubmissionJob): Layout {
  const { file } = rows;
  if (rows.rows.length === 0) throw new InputError("This is empty. Download the responses again.", { file });
  const remedy = 'Head that column "id", or name it with --id-column.';
  const layout = findLayout(rows, { idColumn });
  const { header, columns } = layout;
  if (!header) throw new InputError(`No row has a header for the students' ids. ${remedy}`, { file });
  if (columns.keys.length + nameIndexes(columns.name).length === 0) {
    const headers = listed(columns.headers.map(quoted));
    throw new InputError(`None of ${headers} says who the student is. ${remedy}`, { file });
  }
  return withCanvasId(
    layout,
    papers.map(({ student }) => student),
  );
}

function answeredRows(
  layout: Layout,
  columns: readonly AnswerColumn[],
  { rows, papers, reporter }: SubmissionJob,
): StudentRow[] {
  const { entries, skipped } = studentRows(layout);
  if (skipped.length > 0) reporter.note(`${rows.file}: passed over ${listed(skipped, MOST_NAMED)}.`);
  const answered = entries.filter(({ row }) =>
    columns.some((column) => cellText(cellIn(row, column)) !== ""),
  );
  if (answered.length === 0 && !papers.every(isAllWritten))
    throw new InputError("No row has an answer in it. Fill it in, and save it.", { file: rows.file });
  // A decimal comma without quotes pushes every later answer one column along.
  const width = layout.header?.cells.length ?? 0;
  const long = answered.map(({ row }) => row).filter(({ cells }) => cells.slice(width).some(cellText));
  if (long.length > 0 && rows.dialect.container === "text") {
    throw new InputError(
      `There are more cells than headers in ${rowsNamed(long)}, so answers may stand in the wrong columns. ` +
        `Put quotes around any answer with "${rows.dialect.separator}" in it, or give the last column a header.`,
      { file: rows.file },
    );
  }
  return answered;
}

/** For each student, their last row. */
function lastRows(
  rowsOf: ReadonlyMap<RecordedStudent, readonly Row[]>,
  layout: Layout,
  columns: readonly AnswerColumn[],
  { papers, reporter, rows: { file } }: SubmissionJob,
): Submission[] {
  const paperOf = new Map(papers.map((paper) => [paper.student, paper]));
  const times = new Times(
    layout,
    columns.map(({ index }) => index),
  );
  const rowPrint = (row: Row): string => printOf(columns.map((column) => cellText(cellIn(row, column))));
  const [byTime, byRow, strays]: [string[], string[], string[]] = [[], [], []];
  const submissions = [...rowsOf].flatMap(([student, rows]): Submission[] => {
    const [paper, { row, isByTime }] = [paperOf.get(student), times.lastOf(rows)];
    if (!paper || !row) return [];
    if (rows.length > 1) (isByTime ? byTime : byRow).push(`${showStudent(student)} in row ${row.number}`);
    const { responses, stray } = responsesIn(row, paper, columns);
    if (stray.length > 0) strays.push(`${showStudent(student)} under ${listed(stray.map(quoted))}`);
    const print = rowPrint(row);
    const replaces = rows.length > 1 ? rows.map(rowPrint).filter((other) => other !== print) : undefined;
    const redraws = student.earlier.length;
    return [
      {
        student: student.id,
        print,
        replaces,
        when: times.of(row),
        redraws,
        responses: Object.fromEntries(responses),
      },
    ];
  });
  if (byTime.length + byRow.length > 0) {
    const sentences = [
      `${file}: ${counted(byTime.length + byRow.length, "student")} submitted more than once.`,
      byTime.length > 0 && `The last counts: ${listed(byTime, MOST_NAMED)}.`,
      byRow.length > 0 &&
        `Where no time tells which is the last, the order of the rows decides: ${listed(byRow, MOST_NAMED)}.`,
    ];
    reporter.note(sentences.filter(Boolean).join(" "));
  }
  if (strays.length > 0)
    reporter.warn(
      `${file}: not marked, because their sheet has no such question: ${listed(strays, MOST_NAMED)}.`,
    );
  return submissions;
}

/** What each student handed in, in the file's order. A row without any answer is no submission. */
export function readSubmissions(job: SubmissionJob): {
  submissions: Submission[];
  unknown: UnknownRow[];
  headers: Set<string>;
} {
  const { reporter } = job;
  const { file, warnings } = job.rows;
  for (const warning of warnings) reporter.warn(warning);
  const layout = layoutOf(job);
  const columns = matchColumns({ ...job, file, layout });
  const students = job.papers.map(({ student }) => student);
  const isIdAlone = job.idColumn !== undefined;
  const { rowsOf, unknown } = sortRows(
    answeredRows(layout, columns, job),
    students,
    { file, isIdAlone },
    reporter,
  );
  if (rowsOf.size === 0 && unknown.length > 0) {
    throw new InputError(
      `None of these students is in the record of this set.${showUnknown(unknown, 3)}\n` +
        `The record has ${listed(students.map(showStudent), 3)}. ` +
        "Check the set and --seed, or name the column of ids with --id-column.",
      { file },
    );
  }
  const submissions = lastRows(rowsOf, layout, columns, job);
  if (unknown.length > 0) {
    reporter.warn(
      `${file}: ${counted(unknown.length, "row")} could not be marked. Correct the id in the file, ` +
        `or say with --id-column which column to trust.${showUnknown(unknown, MOST_NAMED)}`,
    );
  }
  const all = layout.columns.headers;
  const mapped = Object.keys(job.columnMap).flatMap((header) => columnsFitting(header, all));
  const headers = new Set([...columns.map(({ index }) => index), ...mapped].map((index) => all[index] ?? ""));
  return { submissions, unknown, headers };
}
