// Generous estimates of how much room wording takes, in ems, so that all formats break pages and
// tables alike without asking a typesetter.
import type { Inline } from "./content.js";
import { breakablePieces } from "./inline.js";

/** The ems in a centimetre, at the sheets' size of type. */
export const EMS_A_CM = 2.6;
/** The lines of text in a centimetre. */
export const LINES_A_CM = 2.1;
/** The length of a blank in the wording, in ems. */
export const BLANK_WIDTH = 7;

/** The width of plain text. */
export function textWidth(text: string): number {
  let width = 0;
  for (const character of text) {
    if (/[ .,:;'!|ijlI()]/.test(character)) width += 0.36;
    else if (/[mwMW%@—]/.test(character) || character >= "\u2100") width += 1;
    else width += /\p{Lu}|[+<=>#&]/u.test(character) ? 0.78 : 0.54;
  }
  return width;
}

const SIMPLE_FRACTION = /\\[dt]?frac(\{(?:[^{}]|\{[^{}]*\})*\})(\{(?:[^{}]|\{[^{}]*\})*\})/g;

/** The width of a formula, were all its rows on one line. */
export function formulaWidth(tex: string): number {
  const shown = tex
    .replace(
      SIMPLE_FRACTION,
      (_, top, bottom) => `i${formulaWidth(top) > formulaWidth(bottom) ? top : bottom}`,
    )
    .replace(/\\(begin|end)\{\w+\*?\}|\\(left|right|text\w*|math\w+|operatorname|[dt]?frac)\b/g, "")
    .replace(/\\(sin|cos|tan|log|exp|lim|max|min|det|arc\w+|qquad)/g, "$1x")
    .replace(/\\[a-zA-Z]+\s*/g, "M")
    .replace(/[=<>+-]/g, "Mi")
    .replace(/[{}^_\\ ]/g, "");
  return textWidth(shown) * 1.05;
}

/** The width of a formula's widest row. */
export function widestRow(tex: string): number {
  return Math.max(...tex.split("\\\\").map(formulaWidth));
}

/** The width of content on one line, and of its widest piece that cannot be broken. */
export function widthsOf(content: readonly Inline[]): { natural: number; least: number } {
  let [natural, line, least, word] = [0, 0, 0, 0];
  const add = (width: number) => {
    [line, word] = [line + width, word + width];
    [natural, least] = [Math.max(natural, line), Math.max(least, word)];
  };
  const visit = (inline: Inline, scale: number): void => {
    if ("content" in inline) {
      for (const inner of inline.content) visit(inner, inline.type === "strong" ? 1.15 : scale);
    } else if (inline.type === "break") [line, word] = [0, 0];
    else if (inline.type === "math") add(formulaWidth(inline.tex));
    else if (inline.type === "picture") add((inline.figure.width ?? 0) * EMS_A_CM);
    else if (inline.type === "blank") add(BLANK_WIDTH + (inline.letter ? 1.5 : 0));
    else {
      for (const piece of inline.text.split(/(?<=[ \u2e80-\ud7ff])/).flatMap(breakablePieces)) {
        if (piece !== inline.text) word = 0;
        add(scale * (inline.type === "code" ? piece.length * 0.55 : textWidth(piece)));
      }
    }
  };
  for (const inline of content) visit(inline, 1);
  return { natural, least };
}

/** The lines that a formula takes beyond its first. */
export function extraLines(tex: string): number {
  const rows = tex.match(/\\\\|\\cfrac/g)?.length ?? 0;
  return (rows + 1) * (/\\(d?frac|sum|int|prod|binom)/.test(tex) ? 1.8 : 1) - 1;
}

/** The lines that content takes in a column `room` ems wide. */
export function linesOf(content: readonly Inline[], room: number): number {
  const lines = (inline: Inline): number => {
    if ("content" in inline) return inline.content.reduce((sum, inner) => sum + lines(inner), 0);
    if (inline.type === "break") return 1;
    if (inline.type === "math") return (inline.tex.length * 0.4) / room + extraLines(inline.tex) / 2;
    if (inline.type === "picture") return (inline.figure.height ?? 0) * LINES_A_CM;
    if (inline.type === "blank") return BLANK_WIDTH / room + 0.5;
    return (inline.text.length * (/[\u2e80-\ud7ff]/.test(inline.text) ? 1 : 0.55)) / room;
  };
  return Math.max(1, Math.ceil(content.reduce((sum, inline) => sum + lines(inline), 0)));
}
