// What the sheet says about rounding. Whoever follows it keeps the mark.
import type { Words } from "../../document/words.js";
import type { Tolerance } from "../../numbers/tolerance.js";
import type { NumericOptions } from "./format.js";

interface TolerantKey {
  readonly value: number;
  readonly tolerance: Tolerance;
}

export function figuresHint(figures: number, words: Words): string {
  return figures === 1 ? words.oneFigure : words.figures.replace("#", `${figures}`);
}

function decimalsHint(decimals: number, words: Words): string {
  if (decimals < 0) return words.nearest.replace("#", `1${"0".repeat(-decimals)}`);
  return [words.nearestWhole, words.oneDecimal][decimals] ?? words.decimals.replace("#", `${decimals}`);
}

/** The fewest decimals whose rounding stays within `margin`. */
function placesFor(margin: number): number {
  return Math.ceil(Math.log10(0.5 / margin) - 1e-9);
}

/** Tolerances of tiny numbers are better told in figures than in this many decimals. */
const MOST_DECIMALS = 6;

/** By the tightest of all the keys, since one student's tolerance may give their answer away. */
function hintOfTolerances(keys: readonly TolerantKey[], words: Words): string | undefined {
  const tolerant = keys.filter(
    ({ value, tolerance }) =>
      (typeof tolerance === "string" || value !== 0) && Number.parseFloat(`${tolerance}`) > 0,
  );
  if (tolerant.length === 0)
    return keys.every(({ value }) => Number.isInteger(value)) ? undefined : words.unrounded;
  // Not a number if any is a percentage.
  const decimals = Math.max(...tolerant.map(({ tolerance }) => placesFor(Number(tolerance))));
  if (Math.abs(decimals) <= MOST_DECIMALS) return decimalsHint(Math.max(0, decimals), words);
  const shares = tolerant.map(({ value, tolerance }) =>
    typeof tolerance === "number" ? tolerance / Math.abs(value) : Number.parseFloat(tolerance) / 100,
  );
  return figuresHint(Math.max(1, placesFor(Math.min(...shares)) + 1), words);
}

/** `keys` are this answer's and others for other numbers. */
export function hintOf(
  format: NumericOptions,
  keys: readonly TolerantKey[],
  words: Words,
): string | undefined {
  const { decimals, sigfigs, scientific, requireSigfigs } = format;
  if (sigfigs !== undefined)
    return `${requireSigfigs ? `${words.exactly} ` : ""}${figuresHint(sigfigs, words)}`;
  if (decimals === undefined) {
    const isNeverRounded = !scientific && keys.every(({ value }) => Number.isSafeInteger(value));
    return isNeverRounded ? undefined : hintOfTolerances(keys, words);
  }
  return scientific ? figuresHint(decimals + 1, words) : decimalsHint(decimals, words);
}
