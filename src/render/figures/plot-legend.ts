import { textWidth } from "../../document/measure.js";
import type { Series } from "../../document/plot.js";
import { escapeHtml } from "../html/escape.js";

export const FONT_SIZE = 13;
const ROW = 18;
const COLOURS = ["#12355b", "#b3401e", "#1d6b3c", "#6b3fa0", "#000000"];
const DASHES = ["none", "7 5", "0.5 4", "9 4 0.5 4", "14 5", "3 4"];
const SYMBOLS = [
  ["circle", "M-3,0a3,3 0 1 0 6,0a3,3 0 1 0 -6,0"],
  ["triangle", "M0,-4.5L4,2.5H-4Z"],
  ["square", "M-2.7,-2.7h5.4v5.4h-5.4Z"],
  ["diamond", "M0,-5L3,0L0,5L-3,0Z"],
] as const;

interface Look {
  readonly colour: string | undefined;
  readonly dashes: string | undefined;
  readonly symbol: (typeof SYMBOLS)[number][0];
  readonly outline: string;
}

/** How a line or a set of dots is told from the others in its plot. */
export function lookOf(series: Series, all: readonly Series[]): Look {
  const place = all.filter(({ type }) => type === series.type).indexOf(series);
  const [symbol, outline] = SYMBOLS[place % SYMBOLS.length] ?? SYMBOLS[0];
  const colour = COLOURS[all.filter(({ type }) => type !== "area").indexOf(series) % COLOURS.length];
  return { colour, dashes: DASHES[place % DASHES.length], symbol, outline };
}

/** Rows of samples and labels above a plot. The library's own legend is HTML, which a PDF cannot show. */
export function legend(
  all: readonly Series[],
  left: number,
  right: number,
): { markup: string; height: number } {
  let [markup, x, rows] = ["", left, 0];
  for (const series of all) {
    if (!("label" in series) || !series.label) continue;
    const natural = textWidth(series.label) * FONT_SIZE;
    const shrink = Math.min(1, (right - left - 32) / natural);
    if (rows === 0 || x + 32 + natural > right) [x, rows] = [left, rows + 1];
    const { colour, dashes, outline } = lookOf(series, all);
    const sample =
      series.type === "line"
        ? `<path d="M0,0H26" stroke="${colour}" stroke-width="1.6" stroke-linecap="round" stroke-dasharray="${dashes}"/>`
        : `<path d="${outline}" fill="${colour}" transform="translate(20,0)"/>`;
    const label = `<text x="32" y="4" text-anchor="start" font-size="${FONT_SIZE * shrink}">${escapeHtml(series.label)}</text>`;
    markup += `<g transform="translate(${x},${rows * ROW - 7})">${sample}${label}</g>`;
    x += natural + 46;
  }
  return { markup, height: rows * ROW };
}
