// What `numeric` and `fraction` share.
import type { Style } from "../../document/sheet.js";
import type { Words } from "../../document/words.js";
import type { Reading } from "../../numbers/reading.js";
import { roughMargin } from "../../numbers/tolerance.js";
import { describe, need } from "../../support/arguments.js";
import { InputError } from "../../support/errors.js";
import { amount, amountIn } from "../../wording/amount.js";
import { bareText } from "../../wording/bare-text.js";
import { type Amount, isKind, type Showable, type Tex } from "../../wording/snippets.js";
import { ANSWER_OPTIONS, Answer, type AnswerOptions, type AnswerSpace, type NumberKey } from "../answer.js";
import type { RawKey } from "../raw-key.js";
import type { Asking, Doubt, Understood } from "../response.js";
import { readAmount } from "./reading/read.js";

export interface QuantityOptions extends AnswerOptions<number> {
  /** Such as `"min"` or `"m/s^2"`. A student's answer in a compatible unit is converted. */
  readonly unit?: string | Tex;
  /** Take an expression such as `2sqrt(3)` for its value. Otherwise it goes to review. */
  readonly allowExpression?: boolean;
}

export const QUANTITY_OPTIONS = ["unit", ...ANSWER_OPTIONS, "allowExpression"];

/** Slips that can be told whatever a student's numbers are: what the key was multiplied by. */
const SLIPS: readonly (readonly [factor: number, what: keyof Words, times?: number])[] = [
  [-1, "slipSign"],
  [2, "slipTwice"],
  [0.5, "slipHalf"],
  ...[10, 60, 100, 1000, 3600].flatMap((times) => [
    [times, "slipLarge", times] as const,
    [1 / times, "slipSmall", times] as const,
  ]),
];

function checkedUnit({ unit }: QuantityOptions): QuantityOptions["unit"] {
  need(
    unit === undefined || typeof unit === "string" || isKind(unit, "tex"),
    "`unit`",
    'text, such as "m/s^2"',
    unit,
  );
  if (typeof unit === "string" && (unit.includes("\\") || unit.includes("$", unit.indexOf("$") + 1))) {
    throw new InputError(
      `The unit "${unit}" holds TeX. Write it plainly ("µm", "Ω", "m/s^2") or as tex\`...\`.`,
    );
  }
  return unit || undefined;
}

function isNumber(value: Showable): boolean {
  return typeof value === "number" || amountIn(value) !== undefined;
}

/** An answer that is a number, perhaps with a unit. A response is read into the key's unit. */
export abstract class Quantity extends Answer<Reading, number> {
  /** The true value, unrounded. */
  abstract readonly value: number;
  readonly allowsExpression: boolean;

  constructor(options: QuantityOptions) {
    super(options, checkedUnit(options));
    this.allowsExpression = options.allowExpression ?? false;
  }

  get unitText(): string {
    return this.unit === undefined ? "" : bareText(this.unit);
  }

  get printed(): Amount {
    return amount(this.value, this.shown, this.unit);
  }

  get madeOf(): number[] {
    return [this.value];
  }

  get tellsApart(): "always" {
    return "always";
  }

  override get number(): NumberKey {
    return this;
  }

  /** How far to round, if rounding could cost the mark. It must not differ with the student's numbers. */
  protected abstract hint(words: Words): string | undefined;

  /** The rule on how it is written, if that is marked. */
  protected abstract requiredForm(): string | undefined;

  space({ precision, words }: Style): AnswerSpace {
    const hint = precision ? this.hint(words) : undefined;
    return hint === undefined ? {} : { hint };
  }

  rawKey(): RawKey {
    const { value, shown, tolerance = 0 } = this.number;
    const [margin, requiredForm] = [roughMargin(value, tolerance), this.requiredForm()];
    return { type: "number", value, margin, shown, unit: this.unit, ...(requiredForm && { requiredForm }) };
  }

  override valueOf(): number {
    return this.value;
  }

  override toString(): string {
    return this.unit === undefined ? this.shown : `${this.shown} ${this.unitText}`;
  }

  read(typed: string, asking: Asking): Understood<Reading> {
    return readAmount(typed, this, asking);
  }

  abstract override compare(given: Reading): number | Doubt;

  /** Whether `given` is `value` about as closely as the key has to be given, though their sizes may differ. */
  protected abstract isOtherNumber(given: Reading, value: number): boolean;

  isValue(given: Reading, value: Showable): boolean {
    const number = typeof value === "string" ? Number.NaN : Number(value);
    return Number.isFinite(number) && this.isOtherNumber(given, number);
  }

  override agreesWith(value: Showable): boolean {
    if (!isNumber(value) || !Number.isFinite(Number(value))) return false;
    return super.agreesWith(value) || this.compare({ decimal: String(Number(value)) }) === 1;
  }

  override refuseMistake(name: string, value: Showable): string | undefined {
    if (isNumber(value)) return undefined;
    return `"${name}" is a number, so its mistake needs one too, not ${describe(value)}.`;
  }

  keyAsGiven(): Reading {
    return { decimal: String(this.value) };
  }

  meant({ decimal }: Reading): number {
    return Number(decimal);
  }

  describeSlip(given: Reading, words: Words): string | undefined {
    if (this.value === 0) return undefined;
    const ratio = Number(given.decimal) / this.value;
    const slip = SLIPS.find(
      ([factor]) => Math.abs(ratio / factor - 1) < 0.05 && this.isValue(given, this.value * factor),
    );
    if (slip) return words[slip[1]].replace("#", `${slip[2]}`);
    return Math.abs(ratio - 1) <= 0.02 ? words.slipNear : undefined;
  }
}
