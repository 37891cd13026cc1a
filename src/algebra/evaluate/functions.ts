// The functions that a formula may call. Off the real line they are built from exp, ln and powers.

import {
  add,
  divide,
  type Estimate,
  exactly,
  exp,
  I,
  ln,
  multiply,
  negative,
  ONE,
  onReals,
  power,
  rounded,
  sizeOf,
  subtract,
  UNDEFINED,
} from "./estimate.js";

type Unary = (x: Estimate) => Estimate;

export const PI = rounded(Math.PI, 0, 0);
const HALF = exactly(0.5);
/** Beyond this, a factorial is too large for a double. */
const LARGEST_FACTORIAL = 170;

function extending(real: (x: number) => number, complex: Unary = () => UNDEFINED): Unary {
  return (x) => onReals(real, x) ?? complex(x);
}

/** Its slope is at most 1, which bounds the error however wide that is. */
function wave(real: (x: number) => number, complex: Unary): Unary {
  return (x) => (x.im === 0 ? rounded(real(x.re), 0, x.error) : complex(x));
}

/** A step is sharp, unless `x` may lie on either side of it. */
function stepped(real: (x: number) => number): Unary {
  return ({ re, im, error }) =>
    im === 0 && real(re - error) === real(re + error) ? exactly(real(re)) : UNDEFINED;
}

/** Stirling's series, which is exact to a double's digits from 20 on, and n! = (n+1)!/(n+1) below that. */
function realFactorial(x: number): number {
  if (!(Math.abs(x) <= LARGEST_FACTORIAL)) return Number.NaN;
  if (Number.isInteger(x) && x >= 0) return x === 0 ? 1 : x * realFactorial(x - 1);
  if (x < 20) return realFactorial(x + 1) / (x + 1);
  const series = 1 / (12 * x) - 1 / (360 * x ** 3) + 1 / (1260 * x ** 5) - 1 / (1680 * x ** 7);
  return Math.sqrt(2 * Math.PI * x) * (x / Math.E) ** x * Math.exp(series);
}

function factorial(x: Estimate): Estimate {
  const value = onReals(realFactorial, x) ?? UNDEFINED;
  if (x.error === 0 && Number.isInteger(x.re) && Number.isSafeInteger(value.re)) return exactly(value.re);
  return rounded(value.re, 0, value.error + Math.abs(value.re) * 1e-13);
}

const half: Unary = (x) => multiply(x, HALF);
const timesI: Unary = (x) => multiply(x, I);
const overI: Unary = (x) => negative(timesI(x));
const inverse: Unary = (x) => divide(ONE, x);

const sqrt = extending(Math.sqrt, (x) => power(x, HALF));
const sinh = extending(Math.sinh, (x) => half(subtract(exp(x), exp(negative(x)))));
const cosh = extending(Math.cosh, (x) => half(add(exp(x), exp(negative(x)))));
const tanh = extending(Math.tanh, (x) => divide(sinh(x), cosh(x)));
const sin = wave(Math.sin, (x) => overI(sinh(timesI(x))));
const cos = wave(Math.cos, (x) => cosh(timesI(x)));
const asinh = extending(Math.asinh, (x) => ln(add(x, sqrt(add(multiply(x, x), ONE)))));
const acosh = extending(Math.acosh, (x) => ln(add(x, multiply(sqrt(add(x, ONE)), sqrt(subtract(x, ONE))))));
const logOfOdds: Unary = (x) => half(subtract(ln(add(ONE, x)), ln(subtract(ONE, x))));
const atanh: Unary = (x) => (Math.abs(x.re) < 0.5 ? onReals(Math.atanh, x) : undefined) ?? logOfOdds(x);
const asin = extending(Math.asin, (x) => overI(asinh(timesI(x))));
const acos = extending(Math.acos, (x) => subtract(half(PI), asin(x)));
const atan = extending(Math.atan, (x) => overI(atanh(timesI(x))));

/** Takes the larger or the smaller of two real values. */
function picking(pick: (a: number, b: number) => number): (a: Estimate, b: Estimate) => Estimate {
  return (a, b) =>
    a.im === 0 && b.im === 0 ? { re: pick(a.re, b.re), im: 0, error: a.error + b.error } : UNDEFINED;
}

export const FUNCTIONS: Readonly<Record<string, (x: Estimate, second: Estimate) => Estimate>> = {
  ...{ exp, ln, sqrt, sin, cos, sinh, cosh, tanh, asin, acos, atan, asinh, acosh, atanh, factorial },
  tan: (x) => divide(sin(x), cos(x)),
  cot: (x) => divide(cos(x), sin(x)),
  sec: (x) => inverse(cos(x)),
  csc: (x) => inverse(sin(x)),
  coth: (x) => inverse(tanh(x)),
  sech: (x) => inverse(cosh(x)),
  csch: (x) => inverse(sinh(x)),
  acot: (x) => atan(inverse(x)),
  asec: (x) => acos(inverse(x)),
  acsc: (x) => asin(inverse(x)),
  acoth: (x) => atanh(inverse(x)),
  asech: (x) => acosh(inverse(x)),
  acsch: (x) => asinh(inverse(x)),
  log: (x, base = exactly(10)) => divide(ln(x), ln(base)),
  root: (x, index) => power(x, inverse(index)),
  abs: (x) => (x.im === 0 ? { re: Math.abs(x.re), im: 0, error: x.error } : rounded(sizeOf(x), 0, x.error)),
  conj: ({ re, im, error }) => ({ re, im: 0 - im, error }),
  sign: stepped(Math.sign),
  floor: stepped(Math.floor),
  ceil: stepped(Math.ceil),
  min: picking(Math.min),
  max: picking(Math.max),
  choose: (n, k) => divide(factorial(n), multiply(factorial(k), factorial(subtract(n, k)))),
  degrees: (x) => divide(multiply(x, PI), exactly(180)),
};
