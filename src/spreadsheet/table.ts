import { listed } from "../support/phrases.js";
import { checkLimit } from "./limits.js";

export interface Row {
  /** From 1, as a spreadsheet shows it. */
  readonly number: number;
  /** Exactly as stored, stray spaces included. Rows may differ in length. */
  readonly cells: readonly string[];
  /** In a workbook, each cell that is stored as a number, as its format displays it: `2.50` for 2.5. */
  readonly shown?: readonly (string | undefined)[];
  /** In a workbook, whether each cell is formatted as a date or a time. */
  readonly isDate?: readonly boolean[];
}

/** A worksheet, or a table of a web page. */
export interface Worksheet {
  readonly name: string;
  readonly rows: readonly Row[];
}

/** How a file was stored. A workbook or a web page has the other values of an ordinary CSV file. */
export interface FileStyle {
  readonly container: "text" | "xlsx" | "html";
  /** Such as `utf-8`, `utf-16le` or `windows-1252`. */
  readonly encoding: string;
  readonly bom: boolean;
  readonly separator: string;
  /** Whether the file began with a `sep=` line. */
  readonly separatorLine: boolean;
  readonly lineEnding: "\n" | "\r\n" | "\r";
  /** Whether every cell of the first row was in quotes. */
  readonly allQuoted: boolean;
}

/** A file as rows of text. */
export interface Rows {
  readonly file: string;
  /** Without the empty ones. */
  readonly rows: readonly Row[];
  readonly dialect: FileStyle;
  /** The worksheet or table that was read, when the file has several. */
  readonly sheet?: string;
  readonly warnings: readonly string[];
}

/** Adds a row to `rows` unless it is empty. */
export type AddRow = (rows: Row[], row: Row) => void;

/** An `AddRow` that holds all the tables of one file within the limits. */
export function rowAdder(file: string): AddRow {
  let rowCount = 0;
  let cellCount = 0;
  let characters = 0;
  return (rows, row) => {
    cellCount += row.cells.length;
    checkLimit("columns", row.cells.length, file);
    checkLimit("cells", cellCount, file);
    for (const { length } of row.cells) {
      checkLimit("characters in one cell", length, file);
      characters += length;
    }
    // A workbook can store a text once and use it in every cell.
    checkLimit("characters in all cells", characters, file);
    if (!row.cells.some((cell) => cell.trim() !== "")) return;
    checkLimit("rows", ++rowCount, file);
    rows.push(row);
  };
}

/** `row 4`, `rows 4 and 9`. */
export function rowsNamed(rows: readonly Row[]): string {
  return `${rows.length === 1 ? "row" : "rows"} ${listed(rows.map((row) => row.number))}`;
}
