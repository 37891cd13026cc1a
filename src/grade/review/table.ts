// review.csv as rows of named cells, however a spreadsheet has saved it.
import type { Style } from "../../document/sheet.js";
import { readNumber } from "../../numbers/reading.js";
import type { Rows } from "../../spreadsheet/table.js";
import { BYTE_ORDER_MARK, spreadsheetLine } from "../../spreadsheet/write-csv.js";
import { InputError, type Place } from "../../support/errors.js";
import { quoted, tidy } from "../../support/text.js";
import type { Ruling } from "../marking/mark.js";
import { cellText } from "../responses/cells.js";

const HEADERS = "id,name,answer,response,key,why,out of,points,read as,comment,check".split(",");
const NEEDED = ["id", "answer", "points"];
const RULING = ["points", "read as", "comment"];

export interface ReviewRow {
  readonly cells: Map<string, string>;
  readonly place: Place;
  readonly ruling: Ruling;
  /** Whether the instructor wrote anything in it, be it in a column of their own. */
  readonly isFilledIn: boolean;
}

function rulingIn(cells: ReadonlyMap<string, string>, place: Place): Ruling {
  const [typed = "", readAs = "", comment = ""] = RULING.map((header) => cellText(cells.get(header)));
  const number = readNumber(typed.replace(",", "."), ".");
  const points = number?.unit === "" ? Number(number.readings[0]?.decimal) : Number.NaN;
  if (typed !== "" && !(points >= 0))
    throw new InputError(
      `${quoted(typed)} is no number of points. Write one such as 0, 0.5 or 1, or leave it empty.`,
      place,
    );
  return { points: typed === "" ? undefined : points, readAs, comment };
}

export class ReviewTable {
  readonly rows: readonly ReviewRow[];
  readonly #headers: string[];
  readonly #separator: string;
  /** The file's lines as they were read; `undefined` if there is no file. */
  readonly #before: string | undefined;

  constructor(read: Rows | undefined, { decimalMark }: Style) {
    const [header, ...body] = read?.rows ?? [];
    const file = read?.file ?? "";
    const written = (header?.cells ?? [])
      .map(tidy)
      .map((cell) => (HEADERS.includes(cell.toLowerCase()) ? cell.toLowerCase() : cell));
    const missing = header && NEEDED.find((name) => !written.includes(name));
    if (missing)
      throw new InputError(
        `The column "${missing}" is missing. Put its header back, or delete the file to start afresh.`,
        { file },
      );
    const width = body.reduce((most, { cells }) => Math.max(most, cells.length), written.length);
    const own = Array.from({ length: width }, (_, at) => written[at] || `column ${at + 1}`);
    this.#headers = [...new Set([...HEADERS, ...own])];
    this.rows = body.map(({ cells: all, number }) => {
      const cells = new Map(own.map((name, at) => [name, (all[at] ?? "").replace(/^'(?=[-+=@])/, "")]));
      const place = { file, line: number };
      const isFilledIn = [...cells].some(
        ([name, cell]) => cell.trim() !== "" && (RULING.includes(name) || !HEADERS.includes(name)),
      );
      return { cells, place, ruling: rulingIn(cells, place), isFilledIn };
    });
    // Where the comma is the decimal mark, Excel parts columns by semicolons, and saves them so.
    this.#separator = decimalMark === "," || read?.dialect.separator === ";" ? ";" : ",";
    this.#before = read && `${this.#linesOf(this.rows.map(({ cells }) => cells)).sort()}`;
  }

  /** The file with these rows; `undefined` if it has them already, in whatever order. */
  textWith(rows: readonly ReadonlyMap<string, string>[]): string | undefined {
    const lines = this.#linesOf(rows);
    return `${[...lines].sort()}` === this.#before ? undefined : BYTE_ORDER_MARK + lines.join("");
  }

  #linesOf(rows: readonly ReadonlyMap<string, string>[]): string[] {
    const body = rows.map((cells) => this.#headers.map((name) => cells.get(name) ?? ""));
    return [this.#headers, ...body].map((cells) => spreadsheetLine(cells, this.#separator));
  }
}
