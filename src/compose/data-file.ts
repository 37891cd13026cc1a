import { BYTE_ORDER_MARK, spreadsheetLine } from "../spreadsheet/write-csv.js";
import { isRecord, need } from "../support/arguments.js";
import { safeFileName } from "../support/file-names.js";
import { blaming, call } from "../variants/calling.js";
import type { Variant } from "../variants/variant.js";
import { bareText } from "../wording/bare-text.js";
import type { Showable } from "../wording/snippets.js";

/** The name of a student's data file, which lies beside their sheet. */
export function dataFileName(studentFileName: string, problem: string): string {
  return `${studentFileName}-${safeFileName(problem)}.csv`;
}

function toRows(data: unknown): unknown[][] {
  if (Array.isArray(data)) {
    need(
      data.length > 0 && data.every(isRecord),
      "`data`",
      "columns by name, as in ({ height: heights })",
      data,
    );
    const headers = Object.keys(data[0] ?? {});
    return [headers, ...data.map((row) => headers.map((header) => row[header]))];
  }
  need(isRecord(data), "`data`", "columns by name, as in ({ height: heights })", data);
  const columns = Object.entries(data).map(([header, column]) => {
    need(Array.isArray(column), `The column "${header}"`, "a list of values", column);
    return [header, ...column];
  });
  const [first = []] = columns;
  for (const column of columns)
    need(
      column.length === first.length,
      `The column "${column[0]}"`,
      `${first.length - 1} values like the first`,
      column.length - 1,
    );
  return first.map((_, row) => columns.map((column) => column[row]));
}

/** The text of a variant's data file, if its problem has one. */
export function dataFileText({ problem, draw, values }: Variant): string | undefined {
  const { data } = problem.steps;
  if (!data) return undefined;
  const text = blaming(problem, "data", draw, () =>
    toRows(call(problem, "data", data, values, draw))
      .map((row) => spreadsheetLine(row.map((cell) => bareText(cell as Showable, false))))
      .join(""),
  );
  // R takes the mark for part of the first header, so it is there only when Excel needs it.
  return /\P{ASCII}/u.test(text) ? BYTE_ORDER_MARK + text : text;
}
