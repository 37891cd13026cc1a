// Writes table.csv, csvmerge.csv, csvmerge.tex and responses.csv.
import type { Seat } from "../../assign/assign.js";
import { variantsOf } from "../../assign/student-variants.js";
import type { LoadedSet } from "../../course/loaded.js";
import type { Out } from "../../saving/out-folder.js";
import { BYTE_ORDER_MARK, spreadsheetLine } from "../../spreadsheet/write-csv.js";
import { listed } from "../../support/phrases.js";
import type { Reporter } from "../../support/reporter.js";
import type { Steps } from "../../support/watchdog.js";
import { watched } from "../../variants/calling.js";
import { forStudent } from "../../variants/problem-fault.js";
import type { Variant } from "../../variants/variant.js";
import { bareText } from "../../wording/bare-text.js";
import { standInWarning, unknownCharacters } from "../latex/characters.js";
import { columnName, ProblemColumns, rosterHeaders } from "./columns.js";
import { csvmergeLine, fieldNames } from "./csvmerge-cells.js";
import { csvmergeDocument } from "./csvmerge-document.js";

export interface TableJob {
  readonly set: LoadedSet;
  readonly seats: readonly Seat[];
  /** The headers of the roster's other columns. */
  readonly rosterColumns: readonly string[];
  readonly reporter: Reporter;
  /** Sees each student's variants, which are worked out here anyway. */
  readonly onVariants?: (variants: readonly Variant[]) => void;
}

interface TableLine {
  readonly table: Buffer;
  readonly csvmerge: Buffer;
  /** How many columns were known when it was written. */
  readonly width: number;
}

function* linesOf(
  { set, seats, reporter, onVariants }: TableJob,
  columns: ProblemColumns,
  needs: Set<string>,
): Steps<TableLine[]> {
  const lineOf = ({ student, given }: Seat, isAgain = false): TableLine => {
    const variants = variantsOf(set, given);
    if (!isAgain) onVariants?.(variants);
    const cells = [
      student.id,
      student.name,
      ...student.cells,
      ...forStudent(student, () => columns.cellsOf(variants)),
    ];
    const csvmerge = csvmergeLine(cells, set.style);
    for (const need of csvmerge.match(/\\begin\{[\w*]+\}|\\[a-zA-Z]+\{?|[^\0-~]/gu) ?? []) needs.add(need);
    const table = spreadsheetLine(cells.map((cell) => bareText(cell, false)));
    // As bytes: a string that was built piece by piece keeps all of its pieces.
    return { table: Buffer.from(table), csvmerge: Buffer.from(csvmerge), width: columns.count };
  };
  const lines: TableLine[] = [];
  for (const seat of seats) {
    lines.push(lineOf(seat));
    reporter.progress?.("Writing the table", lines.length, seats.length);
    yield;
  }
  // With `pick`, the first rows were written before every problem's columns were known.
  for (const [index, seat] of seats.entries()) {
    if (lines[index]?.width === columns.count) break;
    lines[index] = lineOf(seat, true);
    yield;
  }
  return lines;
}

function writeLines(out: Out, path: string, header: string, lines: readonly Buffer[]): void {
  const add = out.start(path);
  add(header);
  for (let at = 0; at < lines.length; at += 1000) add(Buffer.concat(lines.slice(at, at + 1000)));
}

/** A table for `grade`, with a row for each student and a column for each answer. */
function emptyResponses({ set, seats }: TableJob, columns: ProblemColumns): string {
  const answers = columns.all
    .map(([problem, name]) => columnName(problem, name))
    .filter((header) => columns.answers.has(header));
  // Where the comma is the decimal mark, Excel splits a file into columns only at semicolons.
  const separator = set.style.decimalMark === "," ? ";" : ",";
  const rest = `${separator.repeat(answers.length)}\r\n`;
  const rows = seats.map(
    ({ student }) => spreadsheetLine([student.id, student.name], separator).slice(0, -2) + rest,
  );
  return BYTE_ORDER_MARK + spreadsheetLine(["id", "name", ...answers], separator) + rows.join("");
}

/** Writes the tables, and returns their columns. */
export async function writeTables(job: TableJob, out: Out): Promise<ProblemColumns> {
  const { set, rosterColumns, reporter } = job;
  const columns = new ProblemColumns(set);
  const needs = new Set<string>();
  const lines = await watched(linesOf(job, columns, needs));

  const generated = columns.all.map(([problem, name]) => columnName(problem, name));
  const others = rosterHeaders(rosterColumns, generated);
  const headers = ["id", "name", ...others, ...generated];
  const fields = fieldNames(headers);
  writeLines(
    out,
    "table.csv",
    BYTE_ORDER_MARK + spreadsheetLine(headers),
    lines.map(({ table }) => table),
  );
  writeLines(
    out,
    "csvmerge.csv",
    `${fields.map(({ field }) => field).join(",")}\n`,
    lines.map(({ csvmerge }) => csvmerge),
  );
  const listedFields = columns.all.map(([problem], index) => ({
    problem,
    field: fields[2 + others.length + index]?.field ?? "",
  }));
  const sample = [...needs].join(" ");
  out.offer("csvmerge.tex", csvmergeDocument(set, listedFields, sample));
  out.offer("responses.csv", emptyResponses(job, columns));

  const renamed = others.flatMap((header, index) =>
    header === rosterColumns[index] ? [] : `"${rosterColumns[index]}" is "${header}"`,
  );
  if (renamed.length > 0)
    reporter.note?.(`The table has a column of that name already, so the roster's ${listed(renamed)}.`);
  const suffixed = fields
    .filter(({ hasSuffix }) => hasSuffix)
    .map(({ header, field }) => `${header} is \\Field{${field}}`);
  if (suffixed.length > 0)
    reporter.note?.(`csvmerge knows names only in lower case, so ${listed(suffixed, 30)}.`);
  if (standInWarning(unknownCharacters(sample))) {
    reporter.note?.(
      "csvmerge.csv holds characters that pdflatex cannot set. csvmerge.tex prints their numbers in boxes; lualatex prints them.",
    );
  }
  return columns;
}
