// What a list of numbers comes to. Each divides once, at the end, so that short decimals leave no noise.
import { withoutNoise } from "../../numbers/rounding.js";
import { need } from "../../support/arguments.js";
import { InputError } from "../../support/errors.js";
import { inWholeUnits, NO_RESULT, type Numbers, numbersIn, pairedNumbers } from "./inputs.js";

function total(xs: Numbers): number {
  return xs.reduce((sum, x) => sum + x, 0);
}

/** n Σxy − Σx Σy, taken from the first pair so that a large offset costs no digits. */
function coSpread(xs: Numbers, ys: Numbers): number {
  const [dx, dy] = [xs.map((x) => x - (xs[0] ?? 0)), ys.map((y) => y - (ys[0] ?? 0))];
  return xs.length * total(dx.map((x, place) => x * (dy[place] ?? 0))) - total(dx) * total(dy);
}

export function sum(xs: Numbers): number {
  const { units, scale } = inWholeUnits(numbersIn("stats.sum", xs, 0));
  return total(units) / scale;
}

export function mean(xs: Numbers): number {
  const { units, scale } = inWholeUnits(numbersIn("stats.mean", xs));
  return total(units) / (scale * units.length);
}

function varianceOf(xs: Numbers): number {
  const { units, scale } = inWholeUnits(xs);
  return coSpread(units, units) / (xs.length * (xs.length - 1) * scale * scale);
}

/** Of a sample: it divides by n − 1. */
export function variance(xs: Numbers): number {
  return varianceOf(numbersIn("stats.variance", xs, 2));
}

/** Of a sample: it divides by n − 1. */
export function sd(xs: Numbers): number {
  return withoutNoise(Math.sqrt(varianceOf(numbersIn("stats.sd", xs, 2))));
}

function quantileOf(xs: Numbers, p: number): number {
  const { units, scale } = inWholeUnits([...xs].sort((a, b) => a - b));
  const place = withoutNoise((xs.length - 1) * p);
  const [below = 0, above = below] = units.slice(Math.floor(place));
  return withoutNoise((below + withoutNoise(place % 1) * (above - below)) / scale);
}

/** By R's default rule, which is also that of Excel's QUARTILE.INC: between the two nearest values. */
export function quantile(xs: Numbers, p: number): number {
  need(typeof p === "number" && p >= 0 && p <= 1, "stats.quantile", "a share from 0 to 1 second", p);
  return quantileOf(numbersIn("stats.quantile", xs), p);
}

export function median(xs: Numbers): number {
  return quantileOf(numbersIn("stats.median", xs), 0.5);
}

/** Pearson's r. */
export function correlation(xs: Numbers, ys: Numbers): number {
  const [first, second] = pairedNumbers("stats.correlation", xs, ys, 2);
  const [x, y] = [inWholeUnits(first).units, inWholeUnits(second).units];
  const spreads = Math.sqrt(coSpread(x, x) * coSpread(y, y));
  if (spreads === 0)
    throw new InputError(`There is no correlation with a list whose numbers are all equal. ${NO_RESULT}`);
  return Math.max(-1, Math.min(1, withoutNoise(coSpread(x, y) / spreads)));
}

/** The least-squares line of `ys` on `xs`. */
export function regression(xs: Numbers, ys: Numbers): { slope: number; intercept: number } {
  const [first, second] = pairedNumbers("stats.regression", xs, ys, 2);
  const [x, y] = [inWholeUnits(first), inWholeUnits(second)];
  const [xx, xy] = [coSpread(x.units, x.units), coSpread(x.units, y.units)];
  if (xx === 0) throw new InputError(`There is no regression line if every x is the same. ${NO_RESULT}`);
  return {
    slope: withoutNoise((xy * x.scale) / (xx * y.scale)),
    intercept: withoutNoise((total(y.units) * xx - xy * total(x.units)) / (xs.length * xx * y.scale)),
  };
}
