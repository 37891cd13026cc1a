// Rounding as a person does it: on the decimal digits, with halves away from zero.
// The results are "bare" numbers, strings such as `1.50`, `-3` or `6.022e23`, which every output starts from.
import Big from "big.js";

/** Outside these sizes, a number is easier to read in scientific notation. */
const SMALLEST_POSITIONAL = 1e-9;
const LARGEST_POSITIONAL = 1e21;

const PLAIN_SIGFIGS = 4;

/** Powers of ten, all exact as doubles. */
const POWERS = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** `units` × 10^`exponent`, as the double nearest to that decimal. */
export function scaled(units: number, exponent: number): number {
  const power = POWERS[Math.abs(exponent)];
  if (power === undefined) return Number(`${units}e${exponent}`);
  return (exponent < 0 ? units / power : units * power) + 0;
}

export function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? Math.abs(a) : greatestCommonDivisor(b, a % b);
}

function distanceFromWhole(x: number): number {
  return Math.abs(x - Math.round(x));
}

/** The short decimal that `x` was meant to be (0.1 for 100.1 - 100), or else `x` itself. */
export function withoutNoise(x: number): number {
  if (Number.isSafeInteger(x) || !Number.isFinite(x)) return x + 0;
  if (Math.abs(x) > 1e-6 && Math.abs(x) < 1e6) {
    // The common cases need no strings: already short, or nowhere near a short decimal.
    if (Math.round(x * 1e6) / 1e6 === x) return x;
    const sevenDigits = x * (POWERS[6 - Math.floor(Math.log10(Math.abs(x)))] ?? 1);
    if (distanceFromWhole(sevenDigits) > 0.01 && distanceFromWhole(sevenDigits * 1e6) > 0.02) return x;
  }
  // A difference is only as fine as the larger numbers that it came from, so its last bits are zeros.
  const seven = Number(x.toPrecision(7));
  const error = Math.abs(seven - x);
  const lastBit = 2 ** Math.ceil(Math.log2(error / 2));
  if (error < Math.abs(x) * 1e-9 && Number.isInteger(x / lastBit) && error < 1e-7) return seven;
  const thirteen = Number(x.toPrecision(13));
  return thirteen === Number(x.toPrecision(15)) ? thirteen : x;
}

/** `x` as an exact decimal, without the digits that a double does not really hold. */
export function toDecimal(x: number): Big {
  if (Number.isSafeInteger(x)) return new Big(x + 0);
  // A difference that was then multiplied is told only by a long run of 0s or 9s.
  const nine = Number(x.toPrecision(9));
  const isNoisy = String(x).length > 15 && nine === Number(x.toPrecision(12)) && Math.abs(nine - x) < 1e-7;
  return new Big((isNoisy ? nine : withoutNoise(x)).toPrecision(15));
}

function isPositional(x: number): boolean {
  return x === 0 || (Math.abs(x) >= SMALLEST_POSITIONAL && Math.abs(x) < LARGEST_POSITIONAL);
}

function tidy(text: string): string {
  return text.replace("e+", "e").replace(/^-(?=[0.]+$)/, "");
}

/** `x` in units of its last place, or `undefined` when it is too near a half for doubles to decide. */
function quickUnits(x: number, decimals: number): number | undefined {
  const size = Math.abs(x) * (POWERS[decimals] ?? Number.NaN);
  const fromHalf = Math.abs(size - Math.floor(size) - 0.5);
  return size < 1e9 && (fromHalf > 1e-6 + size * 1e-8 || fromHalf === 0)
    ? Math.sign(x) * Math.round(size) + 0
    : undefined;
}

/** Several times quicker than `toFixed`, and a search for unused answers shows many. */
function withPoint(units: number, decimals: number): string {
  const digits = String(Math.abs(units)).padStart(decimals + 1, "0");
  const number = decimals === 0 ? digits : `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
  return units < 0 ? `-${number}` : number;
}

/** The power of ten of the last of `sigfigs` significant figures of `x`, once it is rounded. */
export function lastPlaceOf(x: number, sigfigs: number): number {
  const size = Math.log10(Math.abs(x));
  // Just below a power of ten, rounding may add a digit.
  const isClear = size - Math.floor(size) < 0.97 && size - Math.floor(size) > 1e-9;
  return (isClear ? Math.floor(size) : toDecimal(x).prec(sigfigs, Big.roundHalfUp).e) - sigfigs + 1;
}

/** `x` with exactly this many decimals; a negative count rounds to tens, hundreds and so on. */
export function toDecimals(x: number, decimals: number): string {
  const units = quickUnits(x, decimals);
  if (units !== undefined) return withPoint(units, decimals);
  return tidy(toDecimal(x).round(decimals, Big.roundHalfUp).toFixed(Math.max(0, decimals)));
}

/** `x` with exactly this many significant figures. */
export function toSigfigs(x: number, sigfigs: number, scientific = !isPositional(x)): string {
  if (!scientific || x === 0) return toDecimals(x, -lastPlaceOf(x, sigfigs));
  return tidy(toDecimal(x).toExponential(sigfigs - 1, Big.roundHalfUp));
}

/** `x` in full, as a parameter is shown. */
export function inFull(x: number): string {
  if (Number.isSafeInteger(x)) return String(x);
  const short = String(x);
  if (short.length < 12 && !short.includes("e")) return short;
  return tidy(isPositional(x) ? toDecimal(x).toFixed() : toDecimal(x).toExponential());
}

/** `x` as a plain answer is shown: four significant figures, but every digit before the point. */
export function asPlainAnswer(x: number): string {
  if (Number.isSafeInteger(x)) return String(x);
  if (!isPositional(x)) return inFull(Number(toSigfigs(x, PLAIN_SIGFIGS)));
  const decimals = Math.max(0, PLAIN_SIGFIGS - 1 - Math.floor(Math.log10(Math.abs(x))));
  return decimals === 0 ? toDecimals(x, 0) : toDecimals(x, decimals).replace(/\.?0+$/, "");
}

/**
 * Rounds as a person would: `round(1.005, 2)` is 1.01 and `round(-2.5)` is -3.
 * The result is a number, so 1.50 reads `1.5`; `fixed` keeps the zeros.
 */
export function round(x: number, decimals = 0): number {
  // `Number`, because `solution` hands over answers as objects that stand for numbers.
  const value = Number(x);
  if (!Number.isFinite(value)) return value;
  if (!Number.isInteger(decimals))
    throw new RangeError(`round needs a whole number of decimals, not ${decimals}.`);
  const units = quickUnits(value, decimals);
  return units === undefined ? Number(toDecimals(value, decimals)) : scaled(units, -decimals);
}
