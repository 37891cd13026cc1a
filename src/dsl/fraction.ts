import { withoutNoise } from "../numbers/rounding.js";
import { InputError } from "../support/errors.js";
import { type FractionOptions, Quantity } from "./answers.js";
import { checkOptions, need } from "./arguments.js";
import type { FractionAnswer } from "./snippets.js";

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? Math.abs(a) : greatestCommonDivisor(b, a % b);
}

class Fraction extends Quantity implements FractionAnswer {
  readonly kind = "fraction";
  readonly value: number;
  readonly shown: string;

  constructor(
    readonly numerator: number,
    readonly denominator: number,
    options: FractionOptions,
  ) {
    super(options);
    this.value = numerator / denominator;
    this.shown = denominator === 1 ? String(numerator) : `${numerator}/${denominator}`;
  }
}

/**
 * An exact fraction, shown in lowest terms.
 * @example fraction(6, -8) // -3/4
 */
export function fraction(
  numerator: number,
  denominator: number,
  options: FractionOptions = {},
): FractionAnswer {
  checkOptions("fraction", options, ["points", "unit", "label"]);
  for (const part of [numerator, denominator])
    need(typeof part === "number", "fraction", "two numbers", part);
  // Not an error yet: `where` may still rule these values out.
  if (!Number.isFinite(numerator / denominator + denominator))
    return new Fraction(numerator / denominator, 1, options);
  for (let scale = 1; scale <= 1e6; scale *= 10) {
    const [top, bottom] = [withoutNoise(numerator * scale), withoutNoise(denominator * scale)];
    if (!Number.isSafeInteger(top) || !Number.isSafeInteger(bottom)) continue;
    const divisor = greatestCommonDivisor(top, bottom) * Math.sign(bottom);
    return new Fraction(top / divisor + 0, bottom / divisor, options);
  }
  throw new InputError(
    `fraction(${numerator}, ${denominator}) is not exact. Give it whole numbers, or use numeric.`,
  );
}
