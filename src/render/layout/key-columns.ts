// The headers and cells of the key's columns.
import type { Cell, Inline, Span } from "../../document/content.js";
import { plain, strong } from "../../document/inline.js";
import type { Part } from "../../document/sheet.js";
import type { Words } from "../../document/words.js";
import { isPlainLabel } from "./labels.js";

interface KeyEntry extends Pick<Part, "label" | "unit" | "unitIsBefore"> {
  /** As on this student's sheet: `3`, `3b`. */
  readonly number: string;
  readonly answer: Cell;
}

export interface KeyColumn {
  readonly problem: string;
  readonly file: string;
  readonly title: Cell;
  /** The answer's name. */
  readonly name: string;
  /** By the student's row; students without this problem leave holes. */
  readonly entries: Map<number, KeyEntry>;
}

const TIE = plain("\u00a0");

/** With spaces, a long id wraps instead of widening its column. */
function inWords(name: string): Cell {
  return [plain(name.replace(/[-_]/g, " "))];
}

/** The key's first row: each problem's title, or else its id, over all of its columns. */
export function titlesOver(
  columns: readonly KeyColumn[],
  skipped: number,
): { titles: Cell[]; spans: Span[] } {
  const titles: Cell[] = Array(skipped).fill([]);
  const spans: Span[] = [];
  columns.forEach(({ problem, title }, index) => {
    const isFirst = columns[index - 1]?.problem !== problem;
    const count = columns.filter((column) => column.problem === problem).length;
    if (isFirst && count > 1)
      spans.push({ row: 0, column: titles.length, rows: 1, columns: count, align: "center" });
    titles.push(!isFirst ? [] : title.length > 0 ? title : inWords(problem));
  });
  return { titles, spans };
}

/** What all students share, be it the number, the label or the unit, is said once in the header. */
export function printedColumn(
  { name, entries }: KeyColumn,
  words: Words,
): { header: Cell; cell(row: number): Cell } {
  const all = [...entries.values()];
  const shared = <T>(values: T[]) => {
    const first = JSON.stringify(values[0]);
    return values.every((value) => JSON.stringify(value) === first) ? values[0] : undefined;
  };
  const number = shared(all.map((entry) => entry.number));
  const label = shared(all.map((entry) => entry.label)) ?? inWords(name);
  const unit = shared(all.map((entry) => entry.unit));
  // Where the numbers differ, nothing else would tell a problem's columns apart.
  const unlabelled = !number && all.some((entry) => /\D/.test(entry.number)) ? inWords(name) : [];
  const lines: Cell[] = [
    number ? [plain(number)] : [],
    isPlainLabel(label, words) ? unlabelled : label,
    unit?.length ? [plain("("), ...unit, plain(")")] : [],
  ];
  return {
    header: lines
      .filter((line) => line.length > 0)
      .flatMap((line, at): Cell => (at ? [{ type: "break" }, ...line] : line)),
    cell(row) {
      const entry = entries.get(row);
      if (!entry) return [];
      const answer = entry.answer.map(onOneLine);
      const withUnit = entry.unitIsBefore ? [...entry.unit, TIE, ...answer] : [...answer, TIE, ...entry.unit];
      return [
        ...(number ? [] : [strong(plain(`[${entry.number}]`)), TIE]),
        ...(unit || entry.unit.length === 0 ? answer : withUnit),
      ];
    },
  };
}

const FRACTION = /^\s*(-?)\\[dt]?frac\{(\d+)\}\{(\d+)\}\s*$/;
const MATRIX = /^\\begin\{[bp]matrix\}(.*)\\end\{[bp]matrix\}$/s;

/** `3/4` and `[1  2;  3  4]`: stacked, the one would be too small to read and the other would fill the page. */
function onOneLine(inline: Inline): Inline {
  if (inline.type !== "math") return inline;
  const [, sign, top, bottom] = FRACTION.exec(inline.tex) ?? [];
  if (bottom) return plain(`${sign && "−"}${top}/${bottom}`);
  const entries = MATRIX.exec(inline.tex.trim())?.[1];
  if (entries === undefined || entries.includes("\\begin")) return inline;
  // In braces, a minus is the entry's sign and no subtraction.
  const entry = (tex: string) => `{${tex.replace(FRACTION, "$1$2/$3")}}`;
  const rows = entries.split(/\\\\(?:\[.*?\])?/).map((row) => row.split("&").map(entry).join("\\quad "));
  return { type: "math", tex: `[${rows.join(";\\quad ")}]` };
}
