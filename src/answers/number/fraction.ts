import type { Reading } from "../../numbers/reading.js";
import { withoutNoise } from "../../numbers/rounding.js";
import { checkOptions, need } from "../../support/arguments.js";
import { InputError } from "../../support/errors.js";
import { isRatio } from "./compare.js";
import { type FractionOptions, Quantity } from "./quantity.js";

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? Math.abs(a) : greatestCommonDivisor(b, a % b);
}

/** In lowest terms, with the sign on the numerator. */
export class FractionAnswer extends Quantity {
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

  compare(given: Reading): number {
    return Number(isRatio(given, this.value));
  }

  protected isOtherNumber(given: Reading, value: number): boolean {
    return isRatio(given, value);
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
    return new FractionAnswer(numerator / denominator, 1, options);
  for (let scale = 1; scale <= 1e6; scale *= 10) {
    const [top, bottom] = [withoutNoise(numerator * scale), withoutNoise(denominator * scale)];
    if (!Number.isSafeInteger(top) || !Number.isSafeInteger(bottom)) continue;
    const divisor = greatestCommonDivisor(top, bottom) * Math.sign(bottom);
    return new FractionAnswer(top / divisor + 0, bottom / divisor, options);
  }
  throw new InputError(
    `fraction(${numerator}, ${denominator}) is not exact. Give it whole numbers, or use numeric.`,
  );
}
