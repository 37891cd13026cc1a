// CSV that a spreadsheet opens as it is meant.
import Papa from "papaparse";

/** Without it, Excel reads UTF-8 as Windows-1252. */
export const BYTE_ORDER_MARK = "\uFEFF";

const STARTS_FORMULA = /^(\s*[=+\-@]|[\t\r])/;
const NEGATIVE_NUMBER = /^-(\d*[.,]?\d+(e[+-]?\d+)?|\d+\/\d+)$/i;

/** One line of CSV. A cell that a spreadsheet would run as a formula gets a leading `'`. */
export function spreadsheetLine(cells: readonly string[], separator = ","): string {
  const safe = cells.map((cell) =>
    STARTS_FORMULA.test(cell) && !NEGATIVE_NUMBER.test(cell) ? `'${cell}` : cell,
  );
  return `${Papa.unparse([safe], { delimiter: separator })}\r\n`;
}
