// `vector` and `matrix`, as problem files call them.

import { checkOptions, need } from "../../support/arguments.js";
import type { Showable } from "../../wording/snippets.js";
import { AnswerableTex } from "../formula/answerable.js";
import type { FormulaLike } from "../formula/declare.js";
import type { MeantEntry } from "../formula/entries.js";
import { numeric } from "../number/numeric.js";
import { QUANTITY_OPTIONS } from "../number/quantity.js";
import { GridAnswer } from "./grid.js";
import { formatOf, type GridOptions, gridTex, MATRICES } from "./look.js";

/** What a student meant is typed as the key is. */
type MeantLike<Value> = Value extends number ? number : MeantEntry;

const GRID_OPTIONS = [
  "brackets",
  "decimals",
  "sigfigs",
  "tolerance",
  "scientific",
  "requireSigfigs",
  ...QUANTITY_OPTIONS,
];

function checkGridOptions(where: string, options: GridOptions<never>): void {
  checkOptions(where, options, GRID_OPTIONS);
  need(Object.hasOwn(MATRICES, options.brackets ?? "("), "`brackets`", '"(", "[" or "|"', options.brackets);
  if (options.unit !== undefined) numeric(0, { unit: options.unit });
}

/**
 * A vector, marked entry by entry. It takes `numeric`'s options, and prints as a column.
 * @example vector([1, 2, 3])
 */
export function vector<Value extends FormulaLike>(
  entries: readonly Value[],
  options: GridOptions<MeantLike<Value>[]> = {},
): GridAnswer<MeantLike<Value>[]> {
  checkGridOptions("vector", options);
  need(
    Array.isArray(entries) && entries.length > 0,
    "vector",
    "its entries in square brackets, as in vector([1, 2])",
    entries,
  );
  return new GridAnswer(
    "vector",
    entries.map((entry) => [entry]),
    options,
  );
}

/**
 * A matrix from its rows, for the wording or as an answer; a flat list makes a column vector.
 * @example matrix([[a, b], [c, d]], { brackets: "[" })
 */
export function matrix(
  rows: readonly Showable[],
  options: GridOptions<number[][]> = {},
): AnswerableTex<GridAnswer<number[][]>> {
  checkGridOptions("matrix", options);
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
  const isRounded = options.decimals !== undefined || options.sigfigs !== undefined || options.scientific;
  const cells = grid.map((row) =>
    row.map((cell) => (isRounded && typeof cell === "number" ? numeric(cell, formatOf(options)) : cell)),
  );
  return new AnswerableTex(gridTex(cells, options), () => new GridAnswer("matrix", grid, options));
}
