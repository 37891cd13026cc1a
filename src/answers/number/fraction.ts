import type { Style } from "../../document/sheet.js";
import type { Words } from "../../document/words.js";
import type { Reading } from "../../numbers/reading.js";
import { greatestCommonDivisor, withoutNoise } from "../../numbers/rounding.js";
import { checkOptions, checkSwitches, need } from "../../support/arguments.js";
import { InputError } from "../../support/errors.js";
import type { Asking, Credit, Doubt, Understood } from "../response.js";
import { FEWEST_FIGURES, isCutOff, isRatio } from "./compare.js";
import { figuresHint } from "./hints.js";
import { QUANTITY_OPTIONS, Quantity, type QuantityOptions } from "./quantity.js";
import { doubtOfDay, typedForDay } from "./reading/spreadsheet.js";

export interface FractionOptions extends QuantityOptions {
  /** Mark a student's answer right only as a fraction in lowest terms. */
  readonly lowestTerms?: boolean;
}

/** Beside a key below this, a number the size of a spreadsheet's day number is no honest attempt. */
const SMALL_KEY = 1000;

/** In lowest terms, with the sign on the numerator. */
export class FractionAnswer extends Quantity {
  readonly kind = "fraction";
  readonly value: number;
  readonly shown: string;
  readonly needsLowestTerms: boolean;

  constructor(
    readonly numerator: number,
    readonly denominator: number,
    options: FractionOptions,
  ) {
    super(options);
    this.value = numerator / denominator;
    this.shown = denominator === 1 ? String(numerator) : `${numerator}/${denominator}`;
    this.needsLowestTerms = options.lowestTerms ?? false;
  }

  protected hint(words: Words): string {
    return this.needsLowestTerms
      ? words.lowestTerms
      : `${words.fractionOr} ${figuresHint(FEWEST_FIGURES, words)}`;
  }

  protected requiredForm(): string | undefined {
    return this.needsLowestTerms ? "lowest terms" : undefined;
  }

  override read(typed: string, asking: Asking): Understood<Reading> {
    const before = Math.abs(this.value) < SMALL_KEY ? typedForDay(typed) : [];
    return before.length > 0 ? { unreadable: doubtOfDay(before) } : super.read(typed, asking);
  }

  compare(given: Reading): number | Doubt {
    if (isRatio(given, this.value)) return 1;
    if (!isCutOff(given, this.value)) return 0;
    return (given.figures ?? 0) > FEWEST_FIGURES ? 1 : { doubt: "Its decimals are cut off, not rounded." };
  }

  override faultOfForm(
    { decimal, isLowest, cellFigures }: Reading,
    { words }: Style,
  ): Credit | Doubt | undefined {
    if (!this.needsLowestTerms || (isLowest ?? Number.isInteger(Number(decimal)))) return undefined;
    return cellFigures === undefined
      ? { share: 0, comment: words.wrongTerms }
      : { doubt: "The value is right, but the spreadsheet may have made a decimal of a fraction." };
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
  checkOptions("fraction", options, [...QUANTITY_OPTIONS, "lowestTerms"]);
  checkSwitches(options, ["lowestTerms", "allowExpression"]);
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
