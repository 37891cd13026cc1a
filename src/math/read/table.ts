import type { MathTable } from "../nodes.js";
import { refuse } from "../refusal.js";
import type { ArrayNode } from "./katex-tree.js";
import { inEm, type MathContext } from "./signs.js";

/** The most that amsmath's matrices take. */
const MATRIX_COLUMNS = 10;

function layoutOf(node: ArrayNode): MathTable["layout"] {
  if (node.addJot) return "lines";
  if (node.arraystretch < 1) return node.colSeparationType === "small" ? "matrix" : "stack";
  if (node.arraystretch > 1) return "cases";
  return node.hskipBeforeAndAfter ? "array" : "matrix";
}

function gapsOf(node: ArrayNode, layout: MathTable["layout"], at: number): [number, number] {
  if (layout === "array") return [0.5, 0.5];
  if (at === 0) return [0, 0];
  if (layout === "lines") return [node.colSeparationType === "align" && at % 2 === 0 ? 2 : 0, 0];
  return [node.colSeparationType === "small" ? 0.4 : 1, 0];
}

/** A matrix, an array, cases or aligned lines. */
export function readTable(node: ArrayNode, setting: MathContext): MathTable {
  const layout = layoutOf(node);
  const count = Math.max(1, ...node.body.map((cells) => cells.length));
  const aligns: ("l" | "c" | "r")[] = [];
  const columnRules = [0];
  for (const { align, separator } of node.cols ?? []) {
    if (separator === ":") refuse("An array cannot have dashed rules. Use | in place of the colon.");
    if (align) aligns.push(align);
    columnRules[aligns.length] = (columnRules[aligns.length] ?? 0) + (align ? 0 : 1);
  }
  if (layout === "array" && aligns.length === 0)
    refuse("An array needs its columns named, as in \\begin{array}{cc}.");
  if (layout === "matrix" && count > MATRIX_COLUMNS) {
    refuse(`LaTeX's matrices have ${MATRIX_COLUMNS} columns at most. Use \\begin{array}{ccc…} for more.`);
  }
  if (layout !== "matrix" && count > Math.max(1, aligns.length)) {
    refuse(
      `A row has ${count} cells where there is room for ${aligns.length}. Remove an &, or add a column.`,
    );
  }
  const rows = node.body.map((cells, at) => {
    const [gap, tag] = [node.rowGaps[at], node.tags?.[at]];
    return {
      cells: cells.map((cell) => setting.row(cell, setting)),
      extraGap: gap ? inEm(gap) : 0,
      tag: Array.isArray(tag) ? setting.row(tag, { ...setting, size: "text" }) : undefined,
    };
  });
  const columns = Array.from({ length: count }, (_, at) => {
    const [before, after] = gapsOf(node, layout, at);
    return { align: aligns[at] ?? "c", before, after };
  });
  return {
    kind: "table",
    role: "ord",
    layout,
    rows,
    columns,
    rowRules: node.hLinesBeforeRow.map((rules) => rules.length),
    columnRules: columnRules.slice(0, count + 1),
    rowGap: layout === "lines" ? 0.5 : node.arraystretch < 1 ? 0 : 1.2 * node.arraystretch - 1,
  };
}
