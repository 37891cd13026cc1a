import { checkOptions, need } from "../../support/arguments.js";
import { isSnippet, type Showable, type Tex } from "../../wording/snippets.js";
import { tex, texOf } from "../../wording/templates.js";
import { amountOf, type Coefficient, withoutSign } from "./terms.js";

/**
 * A sum of terms as it is written by hand: no zero terms, no `1x`, no `+ -`. Names are TeX.
 * @example linear([2, -1, 0], ["x", "y", "z"]) // 2x - y
 */
export function linear(coefficients: readonly Coefficient[], names: readonly (string | Tex)[]): Tex {
  need(Array.isArray(coefficients), "linear", "its coefficients in square brackets", coefficients);
  need(
    Array.isArray(names) && names.length === coefficients.length,
    "linear",
    "one name for each coefficient",
    names,
  );
  const strings = [""];
  const values: Showable[] = [];
  const write = (source: string): void => {
    strings[strings.length - 1] += source;
  };
  const put = (value: Showable): void => {
    values.push(value);
    strings.push("");
  };
  let terms = 0;
  coefficients.forEach((coefficient, index) => {
    const size = amountOf("Each coefficient", coefficient);
    const name = names[index] ?? "";
    if (size === 0) return;
    write(terms++ === 0 ? (size < 0 ? "-" : "") : size < 0 ? " - " : " + ");
    if (Math.abs(size) !== 1 || name === "") put(withoutSign(coefficient));
    if (typeof name === "string") write(name);
    else put(name);
  });
  return terms === 0 ? tex`0` : texOf(strings, values);
}

/**
 * A polynomial from its coefficients, highest power first.
 * @example polynomial([1, -2, 0], "x") // x^2 - 2x
 */
export function polynomial(coefficients: readonly Coefficient[], variable: string | Tex = "x"): Tex {
  need(Array.isArray(coefficients), "polynomial", "its coefficients in square brackets", coefficients);
  const names = coefficients.map((_, index) => {
    const power = coefficients.length - 1 - index;
    const raised = power === 1 ? "" : power < 10 ? `^${power}` : `^{${power}}`;
    if (power === 0) return "";
    return isSnippet(variable) ? texOf(["", raised], [variable]) : variable + raised;
  });
  return linear(coefficients, names);
}

const MATRICES = { "(": "pmatrix", "[": "bmatrix", "|": "vmatrix" };

/**
 * A matrix from its rows; a flat list makes a column vector.
 * @example matrix([[a, b], [c, d]], { brackets: "[" })
 */
export function matrix(rows: readonly Showable[], options: { brackets?: "(" | "[" | "|" } = {}): Tex {
  checkOptions("matrix", options, ["brackets"]);
  const environment = MATRICES[options.brackets ?? "("];
  need(environment !== undefined, "`brackets`", '"(", "[" or "|"', options.brackets);
  need(
    Array.isArray(rows) && rows.length > 0,
    "matrix",
    "a list of rows, as in matrix([[1, 2], [3, 4]])",
    rows,
  );
  const grid = rows.map((row): readonly Showable[] => (Array.isArray(row) ? row : [row]));
  const width = grid[0]?.length ?? 0;
  for (const row of grid)
    need(row.length === width && width > 0, "matrix", `${width} entries in every row`, row.length);
  const cells = grid.flat();
  const between = cells.slice(1).map((_, index) => ((index + 1) % width === 0 ? " \\\\ " : " & "));
  return texOf([`\\begin{${environment}} `, ...between, ` \\end{${environment}}`], cells);
}
