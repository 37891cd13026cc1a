// The headers and cells of the key's columns.
import type { Cell, Span } from "../../document/content.js";
import { plain, strong } from "../../document/inline.js";
import type { Part } from "../../document/sheet.js";
import type { Words } from "../../document/words.js";
import { onOneLine } from "./fractions.js";
import { isPlainLabel, keyAndUnit } from "./labels.js";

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
      const own = keyAndUnit({ ...entry, answer, unit: unit ? [] : entry.unit });
      return [
        ...(number ? [] : [strong(plain(`[${entry.number}]`)), TIE]),
        ...own.key,
        ...(own.unit.length > 0 ? [TIE, ...own.unit] : []),
      ];
    },
  };
}
