// How a vector or a matrix is printed, in wording and on the key.

import type { Showable, Tex } from "../../wording/snippets.js";
import { texOf } from "../../wording/templates.js";
import type { AnswerOptions } from "../answer.js";
import type { NumericOptions } from "../number/numeric.js";

export const MATRICES = { "(": "pmatrix", "[": "bmatrix", "|": "vmatrix" };

export interface GridOptions<Meant> extends Omit<NumericOptions, keyof AnswerOptions>, AnswerOptions<Meant> {
  readonly brackets?: keyof typeof MATRICES;
}

/** The options that hold for each entry. */
export function formatOf({
  brackets,
  points,
  label,
  accept,
  unit,
  ...format
}: GridOptions<never>): NumericOptions {
  return format;
}

export function gridTex(rows: readonly (readonly Showable[])[], { brackets = "(" }: GridOptions<never>): Tex {
  const cells = rows.flat();
  const width = rows[0]?.length ?? 1;
  const between = cells.slice(1).map((_, index) => ((index + 1) % width === 0 ? " \\\\ " : " & "));
  return texOf([`\\begin{${MATRICES[brackets]}} `, ...between, ` \\end{${MATRICES[brackets]}}`], cells);
}
