import { isEmail, isNameLike, isNumberLike } from "../spreadsheet/cell-kinds.js";
import { filledCells, findHeader, headerScore, isComment, ROWS_SEARCHED } from "../spreadsheet/header.js";
import type { HeaderMeaning } from "../spreadsheet/header-words.js";
import { checkLimit } from "../spreadsheet/limits.js";
import type { Row, Rows } from "../spreadsheet/table.js";
import { InputError } from "../support/errors.js";
import { listed } from "../support/phrases.js";
import { plainText, quoted, tidy } from "../support/text.js";
import {
  type ColumnChoice,
  type Columns,
  findColumns,
  isParticipantColumn,
  nameIndexes,
  showColumn,
  valuesOf,
} from "./columns.js";
import { isRemark } from "./not-students.js";
import { onePerRow, rejoined, typedLine } from "./typed-lists.js";

/** A file taken apart into titles, header and the rows below. */
export interface Layout {
  /** The rows above the header. */
  readonly titles: readonly Row[];
  /** None in a bare list. */
  readonly header: Row | undefined;
  readonly body: readonly Row[];
  readonly columns: Columns;
}

/** Finds the header and what its columns mean. Without a header, the values must make that plain. */
export function findLayout({ file, rows, dialect }: Rows, choice: ColumnChoice = {}): Layout {
  const isHeaded = findHeader(rows) !== undefined;
  if (!isHeaded && !choice.idColumn) checkNoLateHeader(rows, file);
  const spread = isHeaded || choice.idColumn ? undefined : onePerRow(rows, dialect.separator);
  const all = spread ?? rows;
  const header = spread ? undefined : headerRow(all, choice);
  const start = header ? all.indexOf(header) + 1 : titleCount(all);
  const titles = all.slice(0, header ? start - 1 : start);
  let body = all.slice(start);
  const oneColumn = (header?.cells.length ?? 1) === 1;
  if (!spread && oneColumn && dialect.container === "text" && dialect.separator === ",")
    body = rejoined(body, !header);
  if (!header) body = body.map(typedLine);
  const width = body.reduce((most, { cells }) => Math.max(most, cells.length), header?.cells.length ?? 0);
  checkLimit("cells", width * body.length, file);
  const headers = Array.from({ length: width }, (_, at) => tidy(header?.cells[at] ?? ""));
  const listedRows = body.filter((row) => !isComment(row));
  const meanings = header ? undefined : meaningsOfValues(listedRows, width, choice, file);
  return { titles, header, body, columns: findColumns(headers, listedRows, file, choice, meanings) };
}

function headerRow(rows: readonly Row[], { idColumn, nameColumn }: ColumnChoice): Row | undefined {
  const first = rows.slice(0, ROWS_SEARCHED);
  const typed = [idColumn, nameColumn].flatMap((text) =>
    text && !/^(\d+|[A-Z])$/i.test(text) ? plainText(text) : [],
  );
  const hasTyped = (row: Row) => row.cells.some((cell) => cell !== "" && typed.includes(plainText(cell)));
  const known = findHeader(rows);
  if (known && (typed.length === 0 || hasTyped(known))) return known;
  const found = first.find(hasTyped) ?? known;
  if (found) return found;
  // Headers in a language that we do not know: words above a column of numbers or emails.
  const [top, ...below] = first.slice(titleCount(first));
  if (!top || filledCells(top) < 2) return undefined;
  const isKey = (value: string) => isEmail(value) || isNumberLike(value);
  const heads = (cell: string, at: number) => {
    const values = valuesOf(below, at);
    return isNameLike(tidy(cell)) && values.length > 0 && values.every(isKey);
  };
  return typed.length > 0 || top.cells.some(heads) ? top : undefined;
}

/** How many rows at the top of a file with no known header are titles. */
function titleCount(rows: readonly Row[]): number {
  const last = rows.slice(0, ROWS_SEARCHED).filter((row) => !isComment(row));
  const texts = last.map((row) => tidy(row.cells.join(" ")));
  const mostly = (fits: (text: string) => boolean) => texts.filter(fits).length * 2 > texts.length;
  const ofKeys = mostly((text) => text.includes("@") || /^\S*\d/.test(text));
  const ofNames = mostly(isNameLike);
  const isTitle = (row: Row) => {
    const text = tidy(row.cells.join(" "));
    if (isComment(row)) return true;
    if (filledCells(row) > 1 || text.includes("@") || isNumberLike(text)) return false;
    // Among logins such as bob2, a word without a digit is one more.
    if (ofKeys) return !/^\S*\d/.test(text) && (text.includes(" ") || !/^[a-z._-]+$/.test(text));
    return ofNames && (isRemark(text) || !isNameLike(text));
  };
  const count = rows.findIndex((row) => !isTitle(row));
  return count < 0 ? rows.length : count;
}

/** Stops at a header that is too far down, above which everything would be taken for students. */
function checkNoLateHeader(rows: readonly Row[], file: string): void {
  const late = rows
    .slice(ROWS_SEARCHED, ROWS_SEARCHED * 50)
    .find(({ cells }) => headerScore(cells.flatMap((cell) => cell.split(/[;\t|]/))) > 1);
  if (!late) return;
  throw new InputError(
    `The header seems to be in row ${late.number}, but it must be within the first ${ROWS_SEARCHED} rows that are not empty. ` +
      "Delete the rows above it.",
    { file },
  );
}

function meaningsOfValues(
  body: readonly Row[],
  width: number,
  choice: ColumnChoice,
  file: string,
): (HeaderMeaning | undefined)[] {
  const columns = Array.from({ length: width }, (_, at) => valuesOf(body, at));
  const alone = columns.filter((values) => values.length > 0).length === 1;
  const meanings = columns.map((values): HeaderMeaning | undefined => {
    if (values.length === 0) return undefined;
    if (values.every(isEmail)) return "email";
    if (values.every(isNumberLike)) return "id";
    if (alone) return values.some((value) => isEmail(value) || isNumberLike(value)) ? "id" : "name";
    return values.every(isNameLike) ? "name" : undefined;
  });
  const count = (meaning: HeaderMeaning) => meanings.filter((other) => other === meaning).length;
  const unsureOfId = count("id") > 1 || count("email") > 1 || count("id") + count("email") === 0;
  const unsure = (unsureOfId && !choice.idColumn) || (count("name") > 1 && !choice.nameColumn);
  if (!alone && body[0] && unsure) {
    throw new InputError(
      `No row${body.length > ROWS_SEARCHED ? ` of the first ${ROWS_SEARCHED}, which is the limit,` : ""} has a header such as "id", "email" or "name", and the values leave open which column is which ` +
        `(row ${body[0].number} has ${listed(body[0].cells.filter(Boolean).map(quoted), 5)}). ` +
        'Add a header row, such as "id,first name,last name", or give --id-column and --name-column, as in --id-column 1.',
      { file },
    );
  }
  // Of several columns of numbers, only the chosen one is known to identify anyone.
  return meanings.map((meaning) =>
    meaning && meaning !== "name" && count(meaning) > 1 ? undefined : meaning,
  );
}

/** Stops where the choice of the id column would be a guess. */
export function checkIdColumn({ columns, body }: Layout, file: string): void {
  const { headers, keys, name } = columns;
  const [best, next] = keys.filter(
    ({ index, kind }) => kind !== "previous" && valuesOf(body, index, 1).length > 0,
  );
  const example = (index: number) => `--id-column ${headers[index] ? quoted(headers[index]) : index + 1}`;
  if (best) {
    if (best.kind === "email" || best.rank !== next?.rank) return;
    if (`${valuesOf(body, best.index)}` === `${valuesOf(body, next.index)}`) return;
    const same = headers[best.index]?.toLowerCase() === headers[next.index]?.toLowerCase();
    const both = [best, next].map(({ index }) => (same ? `--id-column ${index + 1}` : example(index)));
    throw new InputError(
      `Both ${showColumn(headers, best.index)} and ${showColumn(headers, next.index)} could be the student's id. ` +
        `Choose with ${both.join(" or ")}.`,
      { file },
    );
  }
  const named = nameIndexes(name);
  if (named.length === 0 && headers.some((_, index) => isParticipantColumn(body, index))) {
    throw new InputError(
      "This worksheet of Moodle's has only participant numbers, which change with each assignment. Use the course's list " +
        `of participants instead. If this set was handed out under those numbers, add ${example(0)}.`,
      { file },
    );
  }
  const likely = headers.findIndex((_, index) => {
    const values = valuesOf(body, index);
    const distinct = values.length > 0 && new Set(values).size === values.length;
    return (
      distinct &&
      !isParticipantColumn(body, index) &&
      ![...named, ...keys.map((key) => key.index)].includes(index) &&
      values.every((value) => isEmail(value) || /^([a-z]+|\d)\d{3,}[a-z]?$/i.test(value))
    );
  });
  if (likely < 0 && named.length > 0) return;
  const byName = named[0] === undefined ? "" : `, or ${example(named[0])} to go by names alone`;
  const all = headers.flatMap((header) => (header ? quoted(header) : []));
  throw new InputError(
    `No column is headed as an id, a username or an email${all.length > 0 ? `: the headers are ${listed(all, 12)}` : ""}. ` +
      `Say which one identifies a student, as in ${example(Math.max(likely, 0))}${byName}.`,
    { file },
  );
}
