// Complex arithmetic that carries a bound on its own rounding error. Two values differ only if they are
// further apart than their bounds, so no fixed tolerance is needed and 6.6e-34 is not 6.7e-34.

export interface Estimate {
  readonly re: number;
  readonly im: number;
  /** The true value is no further away than this. */
  readonly error: number;
}

const ROUNDING = Number.EPSILON;
/** What may be lost when a result is too small for a double. */
const UNDERFLOW = 1e-300;
/** The largest denominator by which a power is still recognised as an odd root. */
const HIGHEST_ROOT = 99;

export const exactly = (re: number): Estimate => ({ re, im: 0, error: 0 });
export const UNDEFINED = exactly(Number.NaN);
export const ONE = exactly(1);
export const I: Estimate = { re: 0, im: 1, error: 0 };

export function sizeOf({ re, im }: Estimate): number {
  return im === 0 ? Math.abs(re) : Math.hypot(re, im);
}

export function isDefined({ re, im, error }: Estimate): boolean {
  return Number.isFinite(re + im + error);
}

/** A result, with its own rounding added to the `error` that it inherits. */
export function rounded(re: number, im: number, error: number): Estimate {
  const bound = error + (Math.abs(re) + Math.abs(im)) * ROUNDING + UNDERFLOW;
  // An imaginary part that is only noise would land on either side of a branch cut.
  return Math.abs(im) <= bound ? { re, im: 0, error: bound + Math.abs(im) } : { re, im, error: bound };
}

function isExactWhole({ re, im, error }: Estimate): boolean {
  return error === 0 && im === 0 && Number.isSafeInteger(re);
}

/** Whole numbers stay exact, so that `(-1)^(n+1)` and `floor(2n)` are sharp. */
function resultOf(a: Estimate, b: Estimate, re: number, im: number, error: number): Estimate {
  return Number.isSafeInteger(re) && isExactWhole(a) && isExactWhole(b)
    ? exactly(re)
    : rounded(re, im, error);
}

export function negative({ re, im, error }: Estimate): Estimate {
  return { re: 0 - re, im: 0 - im, error };
}

export function add(a: Estimate, b: Estimate): Estimate {
  return resultOf(a, b, a.re + b.re, a.im + b.im, a.error + b.error);
}

export function subtract(a: Estimate, b: Estimate): Estimate {
  return resultOf(a, b, a.re - b.re, a.im - b.im, a.error + b.error);
}

export function multiply(a: Estimate, b: Estimate): Estimate {
  const error = sizeOf(a) * b.error + sizeOf(b) * a.error + a.error * b.error;
  if (a.im === 0 && b.im === 0) return resultOf(a, b, a.re * b.re, 0, error);
  return rounded(
    a.re * b.re - a.im * b.im,
    a.re * b.im + a.im * b.re,
    error + sizeOf(a) * sizeOf(b) * ROUNDING,
  );
}

export function divide(a: Estimate, b: Estimate): Estimate {
  const size = sizeOf(b);
  if (!(size > b.error) || !isDefined(b)) return UNDEFINED;
  const error = (a.error + (sizeOf(a) / size) * b.error) / (size - b.error);
  if (b.im === 0) return resultOf(a, b, a.re / b.re, a.im / b.re, error);
  const { re, im } = multiply(a, { re: b.re / size, im: -b.im / size, error: 0 });
  return rounded(re / size, im / size, error + (sizeOf(a) / size) * 4 * ROUNDING);
}

/** A real function of a real `x`, if it has a value there. Its error is found by trying both edges. */
export function onReals(f: (x: number) => number, x: Estimate): Estimate | undefined {
  if (x.im !== 0) return undefined;
  if (!isDefined(x)) return UNDEFINED;
  const value = f(x.re);
  if (Math.abs(value) === Number.POSITIVE_INFINITY) return exactly(value);
  if (x.error === 0) return Number.isNaN(value) ? undefined : rounded(value, 0, Math.abs(value) * ROUNDING);
  const [below, above] = [f(x.re - x.error), f(x.re + x.error)];
  // Rounding may have pushed `x` just over the edge of the domain.
  const centre = Number.isNaN(value) ? (Number.isNaN(below) ? above : below) : value;
  if (Number.isNaN(centre)) return undefined;
  const spread = Math.max(Math.abs(below - centre) || 0, Math.abs(above - centre) || 0);
  const isAtEdge = Number.isNaN(below + above);
  return rounded(centre, 0, spread + Math.abs(centre) * ROUNDING + (isAtEdge ? Math.sqrt(2 * x.error) : 0));
}

export function exp(x: Estimate): Estimate {
  if (!isDefined(x)) return UNDEFINED;
  const size = Math.exp(x.re);
  if (size === Number.POSITIVE_INFINITY) return exactly(size);
  const error = size * (Math.expm1(x.error) + ROUNDING);
  return x.im === 0 ? rounded(size, 0, error) : rounded(size * Math.cos(x.im), size * Math.sin(x.im), error);
}

export function ln(x: Estimate): Estimate {
  const size = sizeOf(x);
  if (!(size > x.error)) return UNDEFINED;
  const angle = x.im === 0 ? (x.re < 0 ? Math.PI : 0) : Math.atan2(x.im, x.re);
  return rounded(Math.log(size), angle, x.error / (size - x.error) + (x.im === 0 ? 0 : ROUNDING));
}

function wholePower(base: Estimate, count: number): Estimate {
  if (count < 0) return divide(ONE, wholePower(base, -count));
  if (count <= 1) return count === 1 ? base : sizeOf(base) > base.error ? ONE : UNDEFINED;
  const half = wholePower(base, Math.floor(count / 2));
  const square = multiply(half, half);
  return count % 2 === 0 ? square : multiply(square, base);
}

/** The numerator of `x` as a fraction with an odd denominator, if it is one. */
function oddRootNumerator({ re, error }: Estimate): number | undefined {
  for (let root = 1; root <= HIGHEST_ROOT && error < 1e-9; root += 2) {
    const top = Math.round(re * root);
    if (Math.abs(re * root - top) <= (error + Math.abs(re) * ROUNDING) * root) return top;
  }
  return undefined;
}

/** The principal value, except that an odd root of a negative number is real, as it is at school. */
export function power(base: Estimate, exponent: Estimate): Estimate {
  if (!isDefined(base) || !isDefined(exponent)) return UNDEFINED;
  if (isExactWhole(exponent)) return wholePower(base, exponent.re);
  const size = sizeOf(base);
  if (size <= base.error)
    return exponent.re > exponent.error ? rounded(0, 0, (2 * base.error) ** exponent.re) : UNDEFINED;
  const top = base.im === 0 && base.re < 0 && exponent.im === 0 ? oddRootNumerator(exponent) : undefined;
  if (top !== undefined) {
    const ofSize = power(negative(base), exponent);
    return top % 2 === 0 ? ofSize : negative(ofSize);
  }
  const result = exp(multiply(exponent, ln(base)));
  const isReal = base.im === 0 && base.re > 0 && exponent.im === 0;
  // The built-in power is the finer one: 9^0.5 is 3.
  return isReal ? { re: base.re ** exponent.re, im: 0, error: result.error } : result;
}
