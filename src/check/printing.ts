// What shows only when wording is printed: figures that cannot be drawn, and characters that no font has.
import type { Style } from "../document/sheet.js";
import { figuresIn } from "../document/walk.js";
import { Figures } from "../render/figures/figures.js";
import { FigureError } from "../render/figures/picture.js";
import { missingFontWarnings } from "../render/pdf/font-check.js";
import type { Findings } from "./findings.js";
import type { Composed } from "./survey.js";
import { wordingByKey } from "./wording.js";

/** Drawings are slow and much alike, so only this many variants' are made. Each file is looked at once. */
const FIGURES_DRAWN = 3;

export async function checkPrinting(
  wordings: readonly Composed[],
  style: Style,
  findings: Findings,
): Promise<void> {
  const figures = new Figures(style.decimalMark);
  const files = new Set<string>();
  for (const [index, { draw, composed }] of wordings.entries()) {
    const shown = wordingByKey(composed).flatMap(([key, blocks]) =>
      figuresIn(blocks).map((figure) => ({ key, figure })),
    );
    for (const { key, figure } of shown) {
      if (figure.source.type === "file" ? files.has(figure.source.path) : index >= FIGURES_DRAWN) continue;
      if (figure.source.type === "file") files.add(figure.source.path);
      await figures.prepare([figure]);
      try {
        figures.pictureOf(figure);
      } catch (thrown) {
        if (!(thrown instanceof FigureError)) throw thrown;
        findings.error(key, thrown.message, draw);
      }
    }
  }
  for (const warning of await missingFontWarnings(wordings.map(({ composed }) => composed)))
    findings.warn("text", warning);
}
