import { isEmail } from "../spreadsheet/cell-kinds.js";
import { filledCells } from "../spreadsheet/header.js";
import { meaningOf } from "../spreadsheet/header-words.js";
import { LIMITS } from "../spreadsheet/limits.js";
import { type Rows, rowsNamed } from "../spreadsheet/table.js";
import { InputError } from "../support/errors.js";
import { addTo } from "../support/lists.js";
import { counted, listed } from "../support/phrases.js";
import { plainText, quoted } from "../support/text.js";
import { nameIndexes, showColumn } from "./columns.js";
import { identify, isRounded } from "./identify.js";
import type { Layout } from "./layout.js";
import { isRemark } from "./not-students.js";
import type { StudentRow } from "./student-rows.js";

const LONGEST = LIMITS["characters in an id or a name"];

/** Stops at rows whose cells are not under the headers that they belong to. */
export function checkShape(
  { header, titles, columns }: Layout,
  entries: readonly StudentRow[],
  source: Rows,
): void {
  const { file, dialect } = source;
  if (!header) return;
  const shape = (id: string) => (isEmail(id) ? "@" : id.replace(/\d/g, "0"));
  const shapes = new Set(titles.length > 0 ? entries.map(({ who }) => shape(who.id)) : []);
  const above = titles.filter((row) => {
    const { id } = identify(row.cells, columns);
    const label = row.cells.find((cell) => cell.trim() !== "") ?? "";
    const isTitle = isRemark(label) || /:\s*$/.test(label) || filledCells(row) * 2 <= filledCells(header);
    return !isTitle && /^\S*[\d@]\S*$/.test(id) && (shapes.size === 0 || shapes.has(shape(id)));
  });
  // Sorting a sheet can take its header along.
  if (above.length > 0 && above.at(-1) === titles.at(-1)) {
    throw new InputError(
      `There seem to be students above the header (row ${header.number}), in ${rowsNamed(above)}. Move the header to the top, or delete what is no student.`,
      { file },
    );
  }
  if (dialect.container !== "text") return;
  const long = entries.filter(({ row }) =>
    row.cells.slice(header.cells.length).some((cell) => cell.trim() !== ""),
  );
  if (long[0]) {
    throw new InputError(
      `There are more cells than headers in ${rowsOf(long)}: ${quoted(long[0].row.cells.join(dialect.separator))}. ` +
        `Put quotation marks around a cell that has ${dialect.separator === "\t" ? "a tab" : `"${dialect.separator}"`} in it, or add the missing header.`,
      { file },
    );
  }
  const identifying = [...columns.keys.map(({ index }) => index), ...nameIndexes(columns.name)];
  const swallows = (cell = "") => cell.includes("\n") && cell.includes(dialect.separator, cell.indexOf("\n"));
  const joined = entries.filter(({ row }) => identifying.some((index) => swallows(row.cells[index])));
  if (joined.length > 0) {
    throw new InputError(
      `A stray quotation mark in ${rowsOf(joined)} has pulled the next lines into one cell. Remove it in a text editor.`,
      { file },
    );
  }
}

/** Stops at missing, rounded and repeated ids, naming all such rows at once. */
export function checkIds({ columns }: Layout, entries: readonly StudentRow[], file: string): void {
  const faults: string[] = [];
  const report = (
    fits: (entry: StudentRow) => boolean,
    message: (rows: string, first: StudentRow) => string,
  ) => {
    const found = entries.filter(fits);
    if (found[0]) faults.push(message(rowsOf(found), found[0]));
  };
  const text = ({ row }: StudentRow) => quoted(row.cells.filter((cell) => cell.trim() !== "").join(", "));
  const spaced = entries.filter(({ who }) => who.id.includes(" ")).length;
  report(
    ({ who }) => who.id === "",
    (rows, first) =>
      `There is no id in ${rows} (${text(first)}). Fill one in, or delete the row if it is no student.`,
  );
  report(
    ({ who, row }) =>
      who.id.includes(" ") &&
      spaced * 2 <= entries.length &&
      columns.headers.length > 1 &&
      filledCells(row) === 1 &&
      who.idColumn !== undefined,
    (rows, first) =>
      `There is only one cell in ${rows} (${text(first)}). Put the id and the name in their own columns, or delete the row if it is no student.`,
  );
  report(
    ({ who }) => isRounded(who.id),
    (rows, { who }) =>
      `A spreadsheet has rounded the id in ${rows} (${who.id}), and the last digits are lost. ` +
      "Export the roster again and use it without saving it in Excel, or choose another column with --id-column.",
  );
  report(
    ({ who }) => who.id.length > LONGEST || who.name.length > LONGEST,
    (rows, first) =>
      `The id or the name in ${rows} (${text(first)}) is longer than ${LONGEST} characters, which is the limit. Check that this is a class list.`,
  );
  const byId = new Map<string, StudentRow[]>();
  for (const entry of entries) {
    const { id, idColumn } = entry.who;
    if (id !== "" && !isRounded(id)) addTo(byId, isEmail(id) || !idColumn ? id.toLowerCase() : id, entry);
  }
  const repeats = [...byId.values()].filter((same) => same.length > 1);
  const first = repeats[0]?.[0]?.who;
  if (first) {
    const places = repeats.map((same) => `${quoted(same[0]?.who.id ?? "")} (${rowsOf(same)})`);
    faults.push(
      first.idColumn
        ? `Each student needs an id of their own, but ${showColumn(columns.headers, first.idColumn.index)} repeats ${listed(places, 5)}. ` +
            "Delete the extra rows, correct the ids, or choose another column with --id-column."
        : `With no column of ids, names must differ, but this list repeats ${listed(places, 5)}. ` +
            'Delete the extra rows, tell the names apart with an initial, or add a column "id".',
    );
  }
  if (faults.length > 0) throw new InputError(faults.join("\n"), { file });
}

/** What deserves a look, though every student could be read. */
export function rosterWarnings({ columns }: Layout, entries: readonly StudentRow[], file: string): string[] {
  const warnings: string[] = [];
  const named = (found: readonly StudentRow[]) =>
    listed(
      found.map(({ who, row }) => `${who.name || who.id} (row ${row.number})`),
      5,
    );
  const hasOtherNames = (): boolean =>
    columns.headers.some((header) => meaningOf(header) === undefined && /first|given|name|nom/i.test(header));
  const garbled = entries.filter(({ who }) => /[?\ufffd]|Ã[\u00a0-\u00bf]|â€/.test(who.name));
  if (garbled.length > 0) {
    warnings.push(
      `${file}: letters seem to be lost or garbled in ${named(garbled)}. Correct them, and save the file as "CSV UTF-8".`,
    );
  }
  const whole = "whole" in columns.name ? columns.headers[columns.name.whole ?? -1] : undefined;
  if (
    whole &&
    meaningOf(whole) === "family" &&
    entries.every(({ who }) => !who.name.includes(" ")) &&
    hasOtherNames()
  ) {
    warnings.push(
      `${file}: the names come from ${quoted(whole)} alone. If a column has the first names, head it "first name".`,
    );
  }
  const left = /\b(drop|dropped|withdrawn?|withdrew|inactive|suspended|abgemeldet|desinscrit|baja)\b/;
  const gone = entries.filter(({ row }) => left.test(plainText(row.cells[columns.status ?? -1] ?? "")));
  if (gone.length > 0) {
    warnings.push(
      `${file}: ${counted(gone.length, "student")} marked as having left will get a sheet too: ${named(gone)}.`,
    );
  }
  return warnings;
}

function rowsOf(entries: readonly StudentRow[]): string {
  return rowsNamed(entries.map(({ row }) => row));
}
