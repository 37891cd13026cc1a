// Whether a polynomial has factors with rational coefficients.

import type Fraction from "fraction.js";
import { degreeOf, type Polynomial, ratio } from "./polynomial.js";

/** In one unknown, the constant first. The last is not zero. */
type Coefficients = readonly Fraction[];
type Complex = readonly [re: number, im: number];

const HIGHEST_DEGREE = 10;
const ROOT_STEPS = 300;
/** A polynomial in several unknowns that splits along this many lines is taken to split. */
const LINES = 4;
const SMALL_PRIMES = [2, -3, 5, 7, -11, 13, -2, 3, -7, 11, -5];

function remainder(dividend: Coefficients, divisor: Coefficients): Coefficients {
  const rest = [...dividend];
  while (rest.length >= divisor.length) {
    const factor = (rest.pop() as Fraction).div(divisor.at(-1) as Fraction);
    const start = rest.length - divisor.length + 1;
    for (let at = start; at < rest.length; at++)
      rest[at] = (rest[at] as Fraction).sub(factor.mul(divisor[at - start] as Fraction));
  }
  return rest.slice(0, rest.findLastIndex(({ n }) => n !== 0n) + 1);
}

function hasRepeatedRoot(polynomial: Coefficients): boolean {
  let [a, b]: Coefficients[] = [
    polynomial,
    polynomial.slice(1).map((each, power) => each.mul(power + 1)),
  ] as const;
  while (b?.length) [a, b] = [b, remainder(a as Coefficients, b)];
  return (a as Coefficients).length > 1;
}

const times = ([a, b]: Complex, [c, d]: Complex): Complex => [a * c - b * d, a * d + b * c];
const less = ([a, b]: Complex, [c, d]: Complex): Complex => [a - c, b - d];

/** All at once, by Weierstrass's iteration. `monic` has its constant first. */
function rootsOf(monic: readonly number[]): Complex[] {
  const degree = monic.length - 1;
  const radius =
    1 + Math.max(...monic.slice(0, -1).map((each, power) => Math.abs(each) ** (1 / (degree - power))));
  const roots = monic.slice(1).map((_, index): Complex => {
    const angle = 0.4 + (2 * Math.PI * index) / degree;
    return [radius * Math.cos(angle), radius * Math.sin(angle)];
  });
  for (let step = 0, moved = 1; step < ROOT_STEPS && moved > 1e-15; step++) {
    moved = 0;
    roots.forEach((root, index) => {
      const value = monic.reduceRight((sum: Complex, each) => less(times(sum, root), [-each, 0]), [0, 0]);
      const [re, im] = roots.reduce(
        (all, other, at) => (at === index ? all : times(all, less(root, other))),
        [1, 0],
      );
      const change = times(value, [re / (re * re + im * im), -im / (re * re + im * im)]);
      roots[index] = less(root, change);
      moved = Math.max(moved, Math.hypot(...change) / radius);
    });
  }
  return roots;
}

/** A factor is the product of some of the roots' own. Doubles suggest it, and exact division proves it. */
function splits(polynomial: Coefficients): boolean {
  if (polynomial.length <= 2) return false;
  if (hasRepeatedRoot(polynomial)) return true;
  const top = polynomial.at(-1) as Fraction;
  const lead = Number(top.div(polynomial.reduce((a, b) => a.gcd(b))));
  const roots = rootsOf(polynomial.map((each) => Number(each.div(top))));
  for (let subset = 1; subset < 2 ** roots.length - 1; subset++) {
    const chosen = roots.filter((_, index) => subset & (1 << index));
    if (chosen.length > roots.length / 2) continue;
    let factor: Complex[] = [[lead, 0]];
    for (const root of chosen) {
      const lower = factor;
      factor = [[0, 0] as const, ...lower].map((each, power) =>
        less(each, times(lower[power] ?? [0, 0], root)),
      );
    }
    if (!factor.every(([re, im]) => Math.hypot(re - Math.round(re), im) < 0.1)) continue;
    if (
      remainder(
        polynomial,
        factor.map(([re]) => ratio(Math.round(re))),
      ).length === 0
    )
      return true;
  }
  return false;
}

/** With the first unknown as t, and each other one as at + b. */
function alongLine(terms: Polynomial, names: readonly string[], line: number): Coefficients {
  const total: Fraction[] = [];
  for (const { coefficient, unknowns } of terms) {
    let product = [coefficient];
    for (const unknown of unknowns) {
      const place = names.indexOf(unknown);
      const pick = (step: number): number =>
        SMALL_PRIMES[(place * step + line * (step + 1)) % SMALL_PRIMES.length] ?? 1;
      const [slope, shift] = place === 0 ? [1, 0] : [pick(1), pick(3) + 1];
      const lower = product;
      product = [ratio(0), ...lower].map((each, power) => each.mul(slope).add(lower[power]?.mul(shift) ?? 0));
    }
    product.forEach((each, power) => {
      total[power] = each.add(total[power] ?? 0);
    });
  }
  return total;
}

/** `undefined` if its degree is too high to tell. */
export function isReducible(terms: Polynomial): boolean | undefined {
  const degree = degreeOf(terms);
  if (degree <= 1) return false;
  if (degree > HIGHEST_DEGREE || terms.some(({ coefficient: { n, d } }) => n > 1e12 || d > 1e12))
    return undefined;
  const names = [...new Set(terms.flatMap(({ unknowns }) => unknowns))];
  const lines = Array.from({ length: names.length === 1 ? 1 : LINES }, (_, line) =>
    alongLine(terms, names, line),
  );
  const whole = lines.filter((line) => line.at(-1)?.n !== 0n);
  return whole.length === 0 ? undefined : whole.every(splits);
}
