// Composes a variant as a sheet would, and checks what comes out.
import { dataFileText } from "../compose/data-file.js";
import { composeProblem } from "../compose/sheet.js";
import type { Listener } from "../compose/values.js";
import type { Block } from "../document/content.js";
import type { SheetProblem, Style } from "../document/sheet.js";
import { blocksWithin, inlinesInBlocks } from "../document/walk.js";
import { FormulaError } from "../math/formula-error.js";
import { checkFormula } from "../math/read/parse.js";
import type { Variant } from "../variants/variant.js";
import type { Findings } from "./findings.js";
import { wordingByKey } from "./wording-stretches.js";

export { wordingByKey };

export function compose(
  variant: Variant,
  style: Style,
  withAnswers: boolean,
  listener?: Listener,
): SheetProblem {
  return composeProblem(variant, { style, number: 1, withAnswers, fileName: "student", listener });
}

/** Throws a `FormulaError` for the first formula that cannot be printed. */
export function checkFormulas(blocks: readonly Block[]): void {
  for (const block of blocksWithin(blocks)) if (block.type === "formula") checkFormula(block.tex, true);
  for (const inline of inlinesInBlocks(blocks)) if (inline.type === "math") checkFormula(inline.tex, false);
}

export function findBadFormulas(
  stretches: ReturnType<typeof wordingByKey>,
  { draw }: Variant,
  findings: Findings,
): void {
  for (const [key, blocks] of stretches) {
    try {
      checkFormulas(blocks);
    } catch (thrown) {
      if (!(thrown instanceof FormulaError)) throw thrown;
      findings.error(key, thrown.message, draw);
    }
  }
}

/** The same for two variants only if a student is given the same. */
export function questionOf(variant: Variant, style: Style, listener?: Listener): string {
  const { title, text, parts } = compose(variant, style, false, listener);
  return JSON.stringify([
    title,
    text,
    parts.map((part) => [part.text, part.label, part.unit, part.choices?.options]),
    dataFileText(variant),
  ]);
}
