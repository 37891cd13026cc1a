// Reads a file of responses, and tells whose they are.
import type { RecordedStudent } from "../../record/record.js";
import { nameIndexes } from "../../roster/columns.js";
import { findLayout, type Layout } from "../../roster/layout.js";
import { showStudent } from "../../roster/student-index.js";
import { type StudentRow, studentRows } from "../../roster/student-rows.js";
import { type Row, type Rows, rowsNamed } from "../../spreadsheet/table.js";
import { InputError } from "../../support/errors.js";
import { addTo } from "../../support/lists.js";
import { counted, listed } from "../../support/phrases.js";
import { quoted } from "../../support/text.js";
import type { Paper } from "../papers.js";
import { cellIn, cellText, type Response, responsesIn } from "./cells.js";
import { type AnswerColumn, type ColumnJob, matchColumns } from "./columns.js";
import { lastOf } from "./times.js";
import { finderOf } from "./whose.js";

export interface SubmissionJob extends Omit<ColumnJob, "layout" | "file"> {
  readonly rows: Rows;
  readonly idColumn: string | undefined;
}

export interface Submission {
  readonly paper: Paper;
  /** By `<problem>_<answer>`. A question that no column holds has none. */
  readonly responses: ReadonlyMap<string, Response>;
}

/** A row with answers that were marked for nobody. */
export interface UnknownRow {
  readonly row: number;
  /** As the row says it. */
  readonly who: string;
  readonly why: string;
}

const MOST_NAMED = 30;

function layoutOf({ rows, idColumn }: SubmissionJob): Layout {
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
  return layout;
}

/** Each student's rows, and the rows that are nobody's. */
function sortRows(
  entries: readonly StudentRow[],
  { papers, idColumn, reporter, rows: { file } }: SubmissionJob,
): { rowsOf: Map<RecordedStudent, Row[]>; unknown: UnknownRow[] } {
  const find = finderOf(papers.map(({ student }) => student));
  const rowsOf = new Map<RecordedStudent, Row[]>();
  const unknown: UnknownRow[] = [];
  const byName: string[] = [];
  for (const { row, who } of entries) {
    const { found, isByName } = find(idColumn === undefined ? who : { id: who.id, name: who.id, keys: {} });
    const [student, second] = found;
    if (student && !second) {
      addTo(rowsOf, student, row);
      if (isByName) byName.push(showStudent(student));
      continue;
    }
    const label = [...new Set([who.name, who.id, ...Object.values(who.keys).flat()])]
      .filter(Boolean)
      .join(", ");
    const why = student
      ? `could be ${found.map(showStudent).join(" or ")}`
      : label
        ? "was given no sheet"
        : "says nobody's id";
    unknown.push({ row: row.number, who: label, why });
  }
  if (byName.length > 0)
    reporter.note(`${file}: known by their name alone: ${listed([...new Set(byName)])}.`);
  return { rowsOf, unknown };
}

function showUnknown(unknown: readonly UnknownRow[], most: number): string {
  const lines = unknown
    .slice(0, most)
    .map(({ row, who, why }) => `\n  row ${row}: ${who && `${quoted(who)} `}${why}`);
  return lines.join("") + (unknown.length > most ? `\n  and ${counted(unknown.length - most, "other")}` : "");
}

function answeredRows(
  layout: Layout,
  columns: readonly AnswerColumn[],
  { rows, reporter }: SubmissionJob,
): StudentRow[] {
  const { entries, skipped } = studentRows(layout);
  if (skipped.length > 0) reporter.note(`${rows.file}: passed over ${listed(skipped, MOST_NAMED)}.`);
  const answered = entries.filter(({ row }) =>
    columns.some((column) => cellText(cellIn(row, column)) !== ""),
  );
  if (answered.length === 0)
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

/** What each student handed in, in the file's order. A row without any answer is no submission. */
export function readSubmissions(job: SubmissionJob): { submissions: Submission[]; unknown: UnknownRow[] } {
  const { papers, reporter } = job;
  const { file, warnings } = job.rows;
  for (const warning of warnings) reporter.warn(warning);
  const layout = layoutOf(job);
  const columns = matchColumns({ ...job, file, layout });
  const { rowsOf, unknown } = sortRows(answeredRows(layout, columns, job), job);
  if (rowsOf.size === 0) {
    throw new InputError(
      `None of these students is in the record of this set.${showUnknown(unknown, 3)}\n` +
        `The record has ${listed(
          papers.map(({ student }) => showStudent(student)),
          3,
        )}. ` +
        "Check the set and --seed, or name the column of ids with --id-column.",
      { file },
    );
  }

  const paperOf = new Map(papers.map((paper) => [paper.student, paper]));
  const repeated: string[] = [];
  const strays: string[] = [];
  const submissions = [...rowsOf].flatMap(([student, rows]) => {
    const [paper, row] = [paperOf.get(student), lastOf(rows, layout.columns.headers)];
    if (!paper || !row) return [];
    if (rows.length > 1) repeated.push(`${showStudent(student)} in row ${row.number}`);
    const { responses, stray } = responsesIn(row, paper, columns);
    if (stray.length > 0) strays.push(`${showStudent(student)} under ${listed(stray.map(quoted))}`);
    return { paper, responses };
  });
  if (repeated.length > 0) {
    const who = counted(repeated.length, "student");
    reporter.note(
      `${file}: ${who} submitted more than once. The last counts: ${listed(repeated, MOST_NAMED)}.`,
    );
  }
  if (strays.length > 0)
    reporter.warn(
      `${file}: not marked, because their sheet has no such question: ${listed(strays, MOST_NAMED)}.`,
    );
  if (unknown.length > 0) {
    reporter.warn(
      `${file}: ${counted(unknown.length, "row")} could not be marked. Correct the id in the file, ` +
        `or say with --id-column which column to trust.${showUnknown(unknown, MOST_NAMED)}`,
    );
  }
  return { submissions, unknown };
}
