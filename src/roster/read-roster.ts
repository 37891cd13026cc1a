import { readRows } from "../spreadsheet/rows.js";
import { type Row, type Rows, rowsNamed } from "../spreadsheet/table.js";
import { InputError } from "../support/errors.js";
import { addTo } from "../support/lists.js";
import { counted, listed } from "../support/phrases.js";
import { composed, quoted } from "../support/text.js";
import { type ColumnChoice, nameIndexes, showColumn, valuesOf } from "./columns.js";
import type { RowIdentity } from "./identify.js";
import { checkIdColumn, findLayout, type Layout } from "./layout.js";
import { checkIds, checkShape, rosterWarnings } from "./roster-checks.js";
import type { Identity, Roster } from "./student.js";
import { type StudentRow, studentRows } from "./student-rows.js";

/** Reads a class list as an LMS, a registrar or a spreadsheet wrote it. */
export async function readRoster(file: string, choice: ColumnChoice = {}): Promise<Roster> {
  return rosterFromRows(await readRows(file), choice);
}

/** `readRoster` for rows that have been read already. */
export function rosterFromRows(source: Rows, choice: ColumnChoice = {}): Roster {
  const { file } = source;
  if (source.rows.length === 0) throw new InputError("This file is empty. List one student a row.", { file });
  const layout = findLayout(source, choice);
  const { entries, skipped } = studentRows(layout);
  checkShape(layout, entries, source);
  if (entries.length === 0) {
    const why = skipped.length > 0 ? ` It has only ${listed(skipped)}.` : "";
    throw new InputError(
      `There are no students in this file.${why} List one student a row, below the header.`,
      { file },
    );
  }
  if (choice.idColumn === undefined) checkIdColumn(layout, file);
  checkIds(layout, entries, file);

  const idColumns = idColumnsOf(layout, entries);
  const { headers, name } = layout.columns;
  const taken = [idColumns[0]?.index, "given" in name ? undefined : name.whole];
  const rows = entries.map(({ row }) => row);
  const others = [...headers.keys()].filter(
    (at) => !taken.includes(at) && (headers[at] || valuesOf(rows, at, 1).length > 0),
  );
  const shared = sharedKeys(entries);
  return {
    students: entries.map(({ row, who }) => ({
      id: who.id,
      name: who.name,
      keys: ownKeys(who, shared),
      cells: others.map((at) => composed((row.cells[at] ?? "").trim())),
    })),
    columns: others.map((at) => headers[at] || `column ${at + 1}`),
    reading: describe(source, layout, idColumns, entries.length, skipped),
    warnings: [
      ...source.warnings,
      ...rosterWarnings(layout, entries, file),
      ...[...shared]
        .slice(0, 3)
        .map(
          ([key, same]) =>
            `${file}: ${rowsNamed(same)} share ${quoted(key)}. They count as different students.`,
        ),
    ],
  };
}

/** The columns that gave ids, the best first, each with its rows. */
function idColumnsOf({ columns }: Layout, entries: readonly StudentRow[]): { index: number; rows: Row[] }[] {
  return columns.keys
    .map((column) => ({
      index: column.index,
      rows: entries.flatMap(({ row, who }) => (who.idColumn === column ? row : [])),
    }))
    .filter(({ rows }) => rows.length > 0);
}

/** Keys that several rows have, such as a family's email. They tell nobody apart. */
function sharedKeys(entries: readonly StudentRow[]): Map<string, Row[]> {
  const rows = new Map<string, Row[]>();
  for (const { row, who } of entries) {
    for (const key of new Set(commonKeys(who.keys))) addTo(rows, key, row);
  }
  return new Map([...rows].filter(([, same]) => same.length > 1));
}

function commonKeys({ number = [], login = [], email = [] }: Identity["keys"]): string[] {
  return [...number, ...login, ...email.map((address) => address.toLowerCase())];
}

function ownKeys({ id, keys }: RowIdentity, shared: ReadonlyMap<string, unknown>): Identity["keys"] {
  if (shared.size === 0) return keys;
  const isOwn = (kind: string, key: string) =>
    key === id || !commonKeys({ [kind]: [key] }).some((common) => shared.has(common));
  const kinds = Object.entries(keys).map(
    ([kind, all]) => [kind, all.filter((key) => isOwn(kind, key))] as const,
  );
  return Object.fromEntries(kinds.filter(([, own]) => own.length > 0));
}

function describe(
  { file, sheet }: Rows,
  { header, columns: { headers, name } }: Layout,
  idColumns: readonly { index: number; rows: Row[] }[],
  count: number,
  skipped: readonly string[],
): string {
  const [main, ...spare] = idColumns;
  const instead = spare.map(({ index, rows }) => `${showColumn(headers, index)} in ${rowsNamed(rows)}`);
  const names = nameIndexes(name).map((index) => showColumn(headers, index));
  const id = main ? `id from ${showColumn(headers, main.index)}` : "names serve as ids";
  const parts = [
    `${counted(count, "student")}${sheet === undefined ? "" : ` in ${quoted(sheet)}`}${header ? "" : ", no header"}`,
    instead.length > 0 ? `${id}, or where that is empty from ${listed(instead)}` : id,
    names.length > 0 ? `name from ${listed(names)}` : "no names",
    ...(skipped.length > 0 ? [`skipped ${listed(skipped, 12)}`] : []),
  ];
  return `${file}: ${parts.join("; ")}.`;
}
