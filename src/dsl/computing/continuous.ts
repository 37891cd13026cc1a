// Continuous distributions. jstat gives the special functions. Its own distributions round far tails
// to 0 and stop short of far quantiles, so both are worked out here.
import { createRequire } from "node:module";
import { withoutNoise } from "../../numbers/rounding.js";
import { need } from "../../support/arguments.js";
import { checkedNumber, checkedProbability } from "./inputs.js";

export interface ContinuousDistribution {
  /** The probability of `x` or less. */
  cdf(x: number): number;
  /** The `x` whose `cdf` is `p`. */
  quantile(p: number): number;
  /** The height of the density curve at `x`. */
  pdf(x: number): number;
}

interface SpecialFunctions {
  erf(x: number): number;
  gammaln(x: number): number;
  betaln(a: number, b: number): number;
  lowRegGamma(a: number, x: number): number;
  ibeta(x: number, a: number, b: number): number;
}

let library: SpecialFunctions | undefined;

function jstat(): SpecialFunctions {
  library ??= createRequire(import.meta.url)("jstat") as SpecialFunctions;
  return library;
}

type Curve = (x: number) => number;

/** The positive number at which `isReached` turns true, by halving. */
function turningPoint(isReached: (x: number) => boolean): number {
  let [low, high] = [0, 1];
  while (high < Infinity && !isReached(high)) [low, high] = [high, 2 * high];
  for (let middle = (low + high) / 2; low < middle && middle < high; middle = (low + high) / 2) {
    if (isReached(middle)) high = middle;
    else low = middle;
  }
  return high;
}

function checked(name: string, { cdf, quantile, pdf }: ContinuousDistribution): ContinuousDistribution {
  return {
    cdf: (x) => cdf(checkedNumber(`stats.${name}(...).cdf`, x)),
    quantile: (p) => quantile(checkedProbability(`stats.${name}(...).quantile`, p)),
    pdf: (x) => pdf(checkedNumber(`stats.${name}(...).pdf`, x)),
  };
}

/** `tail` gives the probability beyond a positive distance from 0, on one side. */
function aroundZero(tail: Curve, pdf: Curve): ContinuousDistribution {
  const distance: Curve = (p) => (p === 0 ? Infinity : turningPoint((x) => tail(x) <= p));
  return {
    cdf: (x) => (x === 0 ? 0.5 : x < 0 ? tail(-x) : 1 - tail(x)),
    quantile: (p) => (p === 0.5 ? 0 : p < 0.5 ? -distance(p) : distance(1 - p)),
    pdf,
  };
}

/** Near 0 its density is `x ** power` times `rest(x)`, whose logarithm is given. */
function fromZero(cdf: Curve, power: number, logOfRest: Curve): ContinuousDistribution {
  return {
    cdf: (x) => (x <= 0 ? 0 : x === Infinity ? 1 : cdf(x)),
    quantile: (p) => (p === 0 ? 0 : p === 1 ? Infinity : turningPoint((x) => cdf(x) >= p)),
    pdf: (x) => (x < 0 || x === Infinity ? 0 : Math.exp((power && power * Math.log(x)) + logOfRest(x))),
  };
}

const bell: Curve = (z) => Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);

/** From here on, 1 − erf has lost digits, and Laplace's continued fraction has all of them at this depth. */
const FAR_TAIL = { from: 3, depth: 60 };

function normalTail(z: number): number {
  if (z < FAR_TAIL.from) return (1 - jstat().erf(z / Math.SQRT2)) / 2;
  let denominator = z;
  for (let level = FAR_TAIL.depth; level > 0; level--) denominator = z + level / denominator;
  return bell(z) / denominator;
}

/** The standard normal unless told otherwise. */
export function normal(mean = 0, sd = 1): ContinuousDistribution {
  need(Number.isFinite(mean), "stats.normal", "a number as its mean", mean);
  need(Number.isFinite(sd) && sd > 0, "stats.normal", "a standard deviation above zero", sd);
  const standard = aroundZero(normalTail, bell);
  return checked("normal", {
    cdf: (x) => standard.cdf((x - mean) / sd),
    quantile: (p) => withoutNoise(mean + sd * standard.quantile(p)),
    pdf: (x) => bell((x - mean) / sd) / sd,
  });
}

/** Beyond this, jstat's series are cut off before they settle. */
const MOST_FREEDOM = 100_000;

function checkFreedom(where: string, df: number): void {
  const fits = typeof df === "number" && df > 0 && df <= MOST_FREEDOM;
  need(fits, where, "degrees of freedom above 0 and up to 100,000", df);
}

/** Student's t. */
export function t(df: number): ContinuousDistribution {
  if (df === Infinity) return checked("t", aroundZero(normalTail, bell));
  const stretch: Curve = (x) => Math.log1p((x * x) / df);
  if (df > MOST_FREEDOM) {
    // Here it is a normal with slightly stretched tails, to within terms in 1 / df².
    const tail: Curve = (x) => normalTail(Math.sqrt((df - 0.5) * stretch(x)));
    return checked(
      "t",
      aroundZero(tail, (x) => bell(Math.sqrt((df + 1) * stretch(x))) * (1 - 0.25 / df)),
    );
  }
  checkFreedom("stats.t", df);
  const tail: Curve = (x) => jstat().ibeta(df / (df + x * x), df / 2, 0.5) / 2;
  const pdf: Curve = (x) =>
    Math.exp((-(df + 1) / 2) * stretch(x) - jstat().betaln(df / 2, 0.5)) / Math.sqrt(df);
  return checked("t", aroundZero(tail, pdf));
}

export function chiSquare(df: number): ContinuousDistribution {
  checkFreedom("stats.chiSquare", df);
  const half = df / 2;
  const cdf: Curve = (x) => jstat().lowRegGamma(half, x / 2);
  const rest: Curve = (x) => -x / 2 - half * Math.LN2 - jstat().gammaln(half);
  return checked("chiSquare", fromZero(cdf, half - 1, rest));
}

/** With `df1` degrees of freedom in the numerator. */
export function f(df1: number, df2: number): ContinuousDistribution {
  for (const df of [df1, df2]) checkFreedom("stats.f", df);
  const [a, b, ratio] = [df1 / 2, df2 / 2, df1 / df2];
  const cdf: Curve = (x) => jstat().ibeta((ratio * x) / (ratio * x + 1), a, b);
  const rest: Curve = (x) => a * Math.log(ratio) - (a + b) * Math.log1p(ratio * x) - jstat().betaln(a, b);
  return checked("f", fromZero(cdf, a - 1, rest));
}
