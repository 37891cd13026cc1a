import type { MathTable } from "../nodes.js";

/** A cell that joins its neighbours into an equation. */
const JOINS = /^[=<>≤≥]$/;

function widthOf(text: string): number {
  return [...text.replace(/\p{M}/gu, "")].length;
}

/** A table on one line: commas or bars between the cells, semicolons between the rows. */
export function tableInLine({ layout, columnRules }: MathTable, rows: readonly string[][]): string {
  const line = (cells: readonly string[]) => {
    if (layout === "lines") return cells.filter(Boolean).join(" ");
    const shown = layout === "cases" ? cells.map((cell) => cell.replace(/[,;]$/, "")) : cells;
    const between = (at: number) =>
      JOINS.test(shown[at] ?? "") || JOINS.test(shown[at - 1] ?? "") ? " " : ", ";
    return shown.map((cell, at) => (at === 0 ? "" : columnRules[at] ? " | " : between(at)) + cell).join("");
  };
  return rows.map(line).join("; ");
}

/** A table with its columns lined up and its rules drawn. */
export function tableInLines(
  { layout, columns, columnRules, rowRules }: MathTable,
  rows: readonly string[][],
): string {
  const count = Math.max(0, ...rows.map((cells) => cells.length));
  const widths = Array.from({ length: count }, (_, at) =>
    Math.max(...rows.map((cells) => widthOf(cells[at] ?? ""))),
  );
  const lines = rows.map((cells) => {
    const padded = widths.map((width, at) => {
      const cell = cells[at] ?? "";
      const room = " ".repeat(width - widthOf(cell));
      const gap = columnRules[at]
        ? at === 0
          ? "| "
          : " | "
        : at === 0
          ? ""
          : layout === "lines" && at % 2 === 1
            ? " "
            : "   ";
      return gap + (columns[at]?.align === "r" ? room + cell : cell + room);
    });
    return padded.join("") + (columnRules[count] ? " |" : "");
  });
  const rule = (at: number) => (rowRules[at] ? ["-".repeat(widthOf(lines[0] ?? ""))] : []);
  return [...lines.flatMap((line, at) => [...rule(at), line.trimEnd()]), ...rule(lines.length)].join("\n");
}
