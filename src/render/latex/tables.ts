import type { Cell } from "../../document/content.js";
import type { Band } from "../layout/bands.js";
import { type PlacedCell, placedRows } from "../layout/spans.js";
import { inlinesToLatex } from "./inlines.js";

const SIDES = { left: "\\raggedright", center: "\\centering", right: "\\raggedleft" };

/** A table. A `long` one can break across pages and repeats its header. */
export function tableToLatex(band: Band, long: boolean): string {
  const { header, rows, align, shares, widths } = band;
  const breaks = (cell: Cell) => cell.some(({ type }) => type === "break");
  const shapeOf = ({ column, columns, align }: Pick<PlacedCell, "column" | "columns" | "align">) => {
    // A long table cannot be shrunk to fit, so its columns must keep to their widths.
    if (!shares && !long && ![header ?? [], ...rows].some((row) => breaks(row[column] ?? [])))
      return align[0];
    const size = (shares ?? widths).slice(column, column + columns).reduce((sum, one) => sum + one, 0);
    const width = shares ? `${(size * 0.998).toFixed(4)}\\linewidth` : `${size.toFixed(2)}em`;
    return `>{${SIDES[align]}\\let\\newline\\\\\\arraybackslash}p{\\dimexpr${width}-2\\tabcolsep}`;
  };
  const columns = align.map((side, column) => shapeOf({ column, columns: 1, align: side }));
  const cell = (placed: PlacedCell, look: string) => {
    const latex = look + inlinesToLatex(placed.content);
    const isPlain = placed.columns === 1 && placed.align === align[placed.column];
    return isPlain ? latex : `\\multicolumn{${placed.columns}}{${shapeOf(placed)}}{${latex}}`;
  };
  const line = (cells: readonly PlacedCell[], look = "") =>
    `${cells.map((one) => cell(one, look)).join(" & ")}\\tabularnewline\n`;
  const placed = placedRows(band);
  const top = placed.splice(0, band.headRows).map((row) => line(row, "\\bfseries "));
  const headings = header ? `${top.join("")}\\hline\n` : "";
  const body = placed.map((row) => line(row)).join("");
  const name = long ? "longtable" : "tabular";
  const table = `\\begin{${name}}{${columns.join("")}}\n\\hline\n${headings}${long ? "\\endhead\n" : ""}${body}\\hline\n\\end{${name}}`;
  const spacing = "\\tabcolsep.5em\\renewcommand\\arraystretch{1.25}";
  if (long) return `{${spacing}\n${table}}`;
  return `{\\centering\\smallskip${spacing}\\adjustbox{max width=\\linewidth}{%\n${table}}\\par\\smallskip}`;
}
