import Big from "big.js";
import type { Style } from "../../document/sheet.js";
import type { Words } from "../../document/words.js";
import type { Reading } from "../../numbers/reading.js";
import { round, scaled, toDecimal, toDecimals, toSigfigs, withoutNoise } from "../../numbers/rounding.js";
import type { Tolerance } from "../../numbers/tolerance.js";
import { checkOptions, checkSwitches, isWhole, need } from "../../support/arguments.js";
import { InputError } from "../../support/errors.js";
import { counted } from "../../support/phrases.js";
import { amount } from "../../wording/amount.js";
import type { Amount } from "../../wording/snippets.js";
import type { Answer, AnswerSpace } from "../answer.js";
import type { Credit, Doubt } from "../response.js";
import { isNear, isRatio } from "./compare.js";
import { DEFAULT_SIGFIGS, defaultTolerance, type NumericOptions, PLAIN_TOLERANCE, show } from "./format.js";
import { hintOf } from "./hints.js";
import { isNoise, mayBeNoise } from "./noise.js";
import { QUANTITY_OPTIONS, Quantity } from "./quantity.js";

export type { NumericOptions };

/** With what only this folder sets. */
interface Settings extends NumericOptions {
  readonly currency?: string;
  /** The problem's other keys, where the hint has to suit them all. */
  readonly alike?: readonly NumericAnswer[];
  /** Another key, whose hint this one shows so as not to stand out as whole. */
  readonly hintLike?: Answer | undefined;
}

export class NumericAnswer extends Quantity {
  readonly kind = "numeric";
  readonly value: number;
  readonly shown: string;
  /** Around `value`. */
  readonly tolerance: Tolerance;
  /** How many significant figures a student's answer must have, if that is marked. */
  readonly requiredSigfigs: number | undefined;
  readonly #options: Settings;

  constructor(value: number, options: Settings, shown?: string) {
    super(options);
    this.#options = options;
    this.value = withoutNoise(value);
    this.shown = shown ?? show(this.value, options);
    this.tolerance = options.tolerance ?? defaultTolerance(this.value, options);
    this.requiredSigfigs = options.requireSigfigs ? options.sigfigs : undefined;
  }

  /** Another number in the same format and unit. */
  like(value: number): NumericAnswer {
    return new NumericAnswer(value, this.#options);
  }

  override get printed(): Amount {
    return amount(this.value, this.shown, this.unit, this.#options.currency);
  }

  /** A plain key that happens to be whole is marked like the others, and all get one hint. */
  override among(others: () => readonly Answer[]): NumericAnswer {
    const { decimals, sigfigs, tolerance } = this.#options;
    const isPlainWhole = tolerance === undefined && this.tolerance === 0;
    if (decimals !== undefined || sigfigs !== undefined) return this;
    if (tolerance === undefined && !isPlainWhole) return this;
    const alike = others().filter((each) => each instanceof NumericAnswer);
    const isWidened = isPlainWhole && alike.some((each) => each.tolerance === PLAIN_TOLERANCE);
    const hintLike = isPlainWhole
      ? others().find(({ number }) => number && number.tolerance !== 0)
      : undefined;
    const options = { ...this.#options, alike, hintLike, tolerance: isWidened ? PLAIN_TOLERANCE : tolerance };
    return new NumericAnswer(this.value, options as Settings, this.shown);
  }

  override space(style: Style): AnswerSpace {
    return this.#options.hintLike?.space(style) ?? super.space(style);
  }

  protected hint(words: Words): string | undefined {
    return hintOf(this.#options, [this, ...(this.#options.alike ?? [])], words);
  }

  protected requiredForm(): string | undefined {
    return this.requiredSigfigs === undefined
      ? undefined
      : counted(this.requiredSigfigs, "significant figure");
  }

  compare({ decimal }: Reading): number | Doubt {
    const { shown, value, tolerance } = this;
    if (
      Number(decimal) === 0 &&
      mayBeNoise(value) &&
      !isNear(decimal, value, tolerance) &&
      Number(shown) !== 0
    )
      return { doubt: "The key is so small that it may be a 0 with rounding noise." };
    if (Number(decimal) === Number(shown) && (decimal === shown || new Big(decimal).eq(shown))) return 1;
    // Of a whole number too long for a double, only `shown` has every digit.
    return Number(!(tolerance === 0 && /^-?\d{16,}$/.test(shown)) && isNear(decimal, value, tolerance));
  }

  protected isOtherNumber(given: Reading, value: number): boolean {
    const { tolerance } = this;
    // A whole key is marked exactly, but a student's own numbers may lead to a value that has to be rounded.
    if (tolerance === 0)
      return Number.isInteger(this.value) ? numeric(value).compare(given) === 1 : isRatio(given, value);
    if (typeof tolerance === "string" || value === 0 || this.value === 0)
      return isNear(given.decimal, value, tolerance);
    // A fixed tolerance may stand for decimals or for significant figures; only the latter grows with the size.
    const shift = toDecimal(value).e - toDecimal(this.value).e;
    const isFine = tolerance <= Math.abs(this.value) * 0.005;
    if ((shift <= 0 || isFine) && isNear(given.decimal, value, tolerance * scaled(1, shift))) return true;
    return tolerance <= Math.abs(value) / 2 && isNear(given.decimal, value, tolerance);
  }

  override faultOfForm(
    { decimal, figures = 0, mostFigures = 0, cellFigures }: Reading,
    { words }: Style,
  ): Credit | Doubt | undefined {
    const required = this.requiredSigfigs;
    if (required === undefined || figures === required || Number(decimal) === 0) return undefined;
    if (figures < required && cellFigures === required) return undefined;
    if (figures < required && cellFigures !== undefined)
      return {
        doubt: `The value is right, but the spreadsheet may have dropped zeros of its ${required} figures.`,
      };
    return figures < required && required <= mostFigures
      ? {
          doubt: `The value is right, but its zeros leave open whether it has ${required} significant figures.`,
        }
      : { share: 0, comment: `${words.wrongFigures} ${required}.` };
  }

  override warnings(name: string): string[] {
    if (Number(this.shown) !== 0 && isNoise(this.value)) {
      return [
        `The answer "${name}" is tiny, and looks like a 0 with rounding noise. Give it \`decimals\`, or write round(x, 9).`,
      ];
    }
    if (Number(this.shown) !== 0 || Math.abs(this.value) <= 1e-13) return [];
    return [
      `The answer "${name}" rounds to zero. Show more decimals, use \`sigfigs\` or a smaller unit, or rule these values out with \`where\`.`,
    ];
  }

  /** So that a plain answer is still a number to the `solution` that receives it. */
  toFixed(decimals = 0): string {
    return toDecimals(this.value, decimals);
  }

  toPrecision(sigfigs: number): string {
    return toSigfigs(this.value, sigfigs);
  }

  toExponential(decimals = DEFAULT_SIGFIGS - 1): string {
    return toSigfigs(this.value, decimals + 1, true);
  }
}

const NUMERIC_OPTIONS = [
  "decimals",
  "sigfigs",
  "tolerance",
  ...QUANTITY_OPTIONS,
  "scientific",
  "requireSigfigs",
];

function isTolerance(tolerance: unknown): boolean {
  if (typeof tolerance === "string") return /^(\d+\.?\d*|\.\d+) ?%$/.test(tolerance);
  return typeof tolerance === "number" && Number.isFinite(tolerance) && tolerance >= 0;
}

/**
 * A number with its precision, tolerance, unit and points.
 * @example numeric(distance / time, { decimals: 2, unit: "m/s" })
 */
export function numeric(value: number, options: NumericOptions = {}): NumericAnswer {
  checkOptions("numeric", options, NUMERIC_OPTIONS);
  if (options.allowExpression !== undefined) checkSwitches(options, ["allowExpression"]);
  const { decimals, sigfigs, tolerance } = options;
  const number = value?.valueOf();
  need(typeof number === "number", "numeric", "a number", value);
  need(decimals === undefined || isWhole(decimals, -20, 100), "`decimals`", "a whole number", decimals);
  need(sigfigs === undefined || isWhole(sigfigs, 1, 15), "`sigfigs`", "a whole number from 1 to 15", sigfigs);
  need(
    tolerance === undefined || isTolerance(tolerance),
    "`tolerance`",
    'an amount such as 0.05, or "1%"',
    tolerance,
  );
  if (decimals !== undefined && sigfigs !== undefined) {
    throw new InputError("numeric takes `decimals` or `sigfigs`, not both. Remove one.");
  }
  if (options.requireSigfigs && sigfigs === undefined) {
    throw new InputError("`requireSigfigs` needs to know how many. Add `sigfigs: 3` or the like.");
  }
  return new NumericAnswer(number, options);
}

/** A whole number too large for a double, in full and marked exactly. */
export function wholeNumber(value: bigint): NumericAnswer {
  return new NumericAnswer(Number(value), { tolerance: 0 }, String(value));
}

/**
 * A number for the wording, rounded and with its trailing zeros.
 * @example md`It costs ${fixed(price, 2)} euros.` // 4.50
 */
export function fixed(value: number, decimals: number): NumericAnswer {
  return numeric(round(value, decimals), { decimals });
}
