import type { MathNode, MathTable } from "../../nodes.js";
import { appended, em, NOTHING } from "./signs.js";

function space(width: number): string {
  return width === 0 ? "" : `#h(${em(width)})`;
}

/** A table with rules. Typst's matrices cannot draw them as TeX does, so a helper measures the cells. */
function ruledCode(
  { rows, columns, rowRules, columnRules, rowGap }: MathTable,
  cellCode: (cell: MathNode[]) => string,
): string {
  const list = (items: readonly (string | number)[]) => `(${items.map((item) => `${item},`).join("")})`;
  const cells = rows.map((row) => list(columns.map((_, at) => `$${cellCode(row.cells[at] ?? [])}$`)));
  const shares = columns.map(({ align, before, after }) =>
    list([{ l: 0, c: 0.5, r: 1 }[align], em(before), em(after)]),
  );
  const depths = rows.map(({ extraGap }) => em(0.16 + rowGap + extraGap));
  return `#tex-array(${[cells, shares, depths, rowRules, columnRules].map(list).join(",")})`;
}

/** A table as Typst math. `cellCode` writes a row of pieces, which carry their own size. */
export function tableCode(table: MathTable, cellCode: (cell: MathNode[]) => string): string {
  const { rows, columns, rowRules, columnRules, rowGap, layout } = table;
  if (rows.length === 0) return NOTHING;
  if ([...rowRules, ...columnRules].some(Boolean)) return ruledCode(table, cellCode);
  const tagged = rows.some(({ tag }) => tag);
  const lines = rows.map(({ cells, extraGap, tag }) => {
    const codes = columns.map(({ align, before, after }, at) => {
      const code = appended(space(before), cellCode(cells[at] ?? [])) + space(after);
      // What stands after a point of alignment is flush left; what stands before it, flush right.
      return align === "l" ? `&${code}` : align === "r" ? `${code}&` : code;
    });
    if (tagged) codes.push(`#h(3em)${tag ? cellCode(tag) : ""}&`);
    const depth = extraGap + { lines: 0.7, cases: 0.43, matrix: 0.25, array: 0.25, stack: 0.2 }[layout];
    const height = layout === "cases" ? 1 : 0;
    const strut =
      extraGap > 0 || height > 0 ? `#box(height:${em(height + depth)},baseline:${em(depth)})` : "";
    return strut + codes.join(",");
  });
  const matrix = `mat(delim:#none,column-gap:#0em,row-gap:#${em(layout === "cases" ? 0.05 : rowGap)},${lines.join(" ;")})`;
  // Typst takes the least height of a row from the size around the matrix.
  return rowGap === 0 ? `inline(${matrix})` : `display(${matrix})`;
}
