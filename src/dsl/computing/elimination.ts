// Gauss-Jordan elimination in exact fractions, so that whole numbers in give no noise out.
import { createRequire } from "node:module";
import type Fraction from "fraction.js";
import { withoutNoise } from "../../numbers/rounding.js";
import type { NumberRows } from "./inputs.js";

let library: typeof Fraction | undefined;

/** The decimal that `x` prints as. Given a double, the library would settle for a fraction nearby. */
function exactly(x: number): Fraction {
  library ??= createRequire(import.meta.url)("fraction.js") as typeof Fraction;
  const [mantissa = "", power = ""] = x.toExponential().split("e");
  const exponent = Number(power) - (mantissa.split(".")[1]?.length ?? 0);
  const [digits, shift] = [BigInt(mantissa.replace(".", "")), 10n ** BigInt(Math.abs(exponent))];
  return exponent < 0 ? new library(digits, shift) : new library(digits * shift, 1n);
}

/** Its two parts may each be too long for a double. */
function toNumber({ s, n, d }: Fraction): number {
  const spare = BigInt(Math.max(0, (n < d ? n : d).toString(2).length - 64));
  return Number(s * (n >> spare)) / Number(d >> spare);
}

/** A number with this many digits, such as 1/3 or √2, has been rounded already. */
function isRounded(x: number): boolean {
  return !Number.isSafeInteger(x) && Number(x.toPrecision(14)) !== x;
}

/** Among rounded numbers, a difference that is this much smaller than its terms stands for 0. */
const CANCELLED = 1e-13;

export interface Eliminated {
  readonly determinant: number;
  /** The X of A X = B, unless the determinant is 0. */
  readonly solution?: number[][];
}

/** For a square `a`, and a `b` with as many rows. */
export function eliminate(a: NumberRows, b: NumberRows): Eliminated {
  const given = a.map((row, place) => [...row, ...(b[place] ?? [])]);
  const hasRounded = given.flat().some(isRounded);
  const result = (x: Fraction): number => (hasRounded ? withoutNoise(toNumber(x)) : toNumber(x));
  const minus = (x: Fraction, y: Fraction): Fraction => {
    const rest = x.sub(y);
    return hasRounded && Math.abs(toNumber(rest)) < CANCELLED * Math.abs(toNumber(x)) ? exactly(0) : rest;
  };

  let rows = given.map((row) => row.map(exactly));
  let determinant = exactly(1);
  for (const column of a.keys()) {
    const lead = (row: readonly Fraction[]): Fraction => row[column] as Fraction;
    const place = rows.findIndex((row, index) => index >= column && lead(row).n !== 0n);
    const [pivot, displaced] = [rows[place], rows[column]];
    if (!pivot || !displaced) return { determinant: 0 };
    determinant = determinant.mul(place === column ? lead(pivot) : lead(pivot).neg());
    const unit = pivot.map((x) => x.div(lead(pivot)));
    rows[place] = displaced;
    rows = rows.map((row, index) =>
      index === column ? unit : row.map((x, at) => minus(x, lead(row).mul(unit[at] as Fraction))),
    );
  }
  return { determinant: result(determinant), solution: rows.map((row) => row.slice(a.length).map(result)) };
}
