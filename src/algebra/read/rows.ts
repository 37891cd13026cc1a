// The rows of a typed vector or matrix, as texts.

import type { DecimalMark } from "../../numbers/notation.js";
import { unlabelled } from "./labels.js";
import { entriesOf, inside, splitOutside } from "./lists.js";

export interface TypedRows {
  readonly rows: readonly (readonly string[])[];
  /** What every entry is multiplied by, as in `1/3 (1, 2, 2)`. */
  readonly factor?: string;
}

export interface GridSize {
  readonly rows: number;
  readonly columns: number;
}

/** Each bracket with what stands in it, if there is nothing else: `(1, 2), (3, 4)` or `[1 2][3 4]`. */
function bracketedRows(text: string): string[] | undefined {
  const rows = splitOutside(text, /(?<=[)\]}⟩])(?:\s*[,;]\s*|\s+|(?=[([]))/y).map(inside);
  return rows.every((row) => row !== undefined) ? rows : undefined;
}

function rowsIn(text: string, mark: DecimalMark, { rows, columns }: GridSize): string[][] {
  const cut = (row: string, length: number): string[] => {
    const atBars = splitOutside(row, /\|/y);
    const ways =
      atBars.length > 1 && !atBars.includes("") && !/[;&]|, /.test(row) ? [atBars] : entriesOf(row, mark);
    return ways.find((entries) => entries.length === length) ?? (ways[0] as string[]);
  };
  const body = inside(text) ?? text;
  const breaks = [/\s*(?:\\\\|;?\s*\n)\s*/y, ...(rows > 1 && columns > 1 ? [/\s\/\s/y, /\|/y] : []), /;/y];
  const lines =
    bracketedRows(body) ??
    breaks
      .map((rowBreak) => splitOutside(body, rowBreak).filter((line, at) => line !== "" || at === 0))
      .find(({ length }) => length > 1);
  if (lines && lines.length > 1) return lines.map((line) => cut(line, columns));
  return [cut(lines?.[0] ?? body, rows * columns)];
}

/** A factor before the brackets, or a divisor after them. */
function withoutFactor(text: string): [body: string, factor?: string] {
  const [, divided = "", divisor] = /^([\s\S]*?[)\]⟩>])\s*\/([^,;]+)$/.exec(text) ?? [];
  if (divisor && inside(divided) !== undefined) return [divided, `1/(${divisor})`];
  const start = [...text.matchAll(/[([⟨<]/g)]
    .slice(0, 6)
    .find(({ index }) => inside(text.slice(index)) !== undefined)?.index;
  const factor = text
    .slice(0, start ?? 0)
    .replace(/\*\s*$/, "")
    .trim();
  const isList = /[,;&\n]|\d\s+-?\d/;
  if (factor === "" || !isList.test(text.slice(start)) || /[;&\n]|,\s|^[[(].*(,|\d\s+-?\d)/.test(factor))
    return [text];
  return [text.slice(start), factor === "-" ? "-1" : factor];
}

/** `size` settles what a comma or a space means. What has another size is given as it is. */
export function rowsOf(spelt: string, mark: DecimalMark, size: GridSize): TypedRows {
  const text = unlabelled(spelt)
    .replace(/(?:[([]\s*)?begin\s*\{(?:array|matrix)\}(?:\{[lcr|]+\})?|begin\s*\{[pbB]matrix\}/, "[")
    .replace(/end\s*\{(?:array|matrix)\}(?:\s*[)\]])?|end\s*\{[pbB]matrix\}/, "]")
    .replace(/^(?:matrix|vector|np\.array|array|c)\s*(?=[([])/i, "")
    .trim();
  const upright = text.replace(/(?<=[)\]⟩>])\s*(?:\^\s*\{?\s*(?:T|t|top)\s*\}?|'|T)$/, "");
  const [body, factor] = withoutFactor(upright);
  const isTurned = upright !== text;
  const rows = rowsIn(body, mark, isTurned ? { rows: size.columns, columns: size.rows } : size);
  const isEven = rows.every(({ length }) => length === rows[0]?.length);
  return {
    rows:
      isTurned && isEven ? (rows[0] ?? []).map((_, column) => rows.map((row) => row[column] ?? "")) : rows,
    factor,
  };
}
