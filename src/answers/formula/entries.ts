// What sets, vectors, matrices and intervals share. Each entry of a key is an answer in its own right,
// and is marked as one: a number within its tolerance, a formula by equivalence.

import { fingerprintOf } from "../../algebra/compare/fingerprint.js";
import { NO_ASSUMPTIONS } from "../../algebra/compare/places.js";
import type { Sameness } from "../../algebra/compare/sampling.js";
import { isDefined } from "../../algebra/evaluate/estimate.js";
import { NOWHERE, realValueAt, valueAt } from "../../algebra/evaluate/evaluate.js";
import {
  type Expression,
  infinitySign,
  isStatement,
  signedLiteral,
  variablesIn,
} from "../../algebra/expression.js";
import type { Vocabulary } from "../../algebra/read/tokens.js";
import { toText } from "../../algebra/write/text.js";
import type { Style } from "../../document/sheet.js";
import { type Reading, readNumber } from "../../numbers/reading.js";
import { need } from "../../support/arguments.js";
import { amount } from "../../wording/amount.js";
import type { Showable } from "../../wording/snippets.js";
import { Answer, type AnswerOptions, isAnswer } from "../answer.js";
import { type NumericOptions, numeric } from "../number/numeric.js";
import type { Credit, Doubt } from "../response.js";
import { FormulaAnswer } from "./formula.js";
import { knownIn } from "./meanings.js";
import { isFormulaLike, sourceOf, sourceOfTree } from "./template.js";

/** An entry as an author's function gets it: a number, or a formula if it has no real value. */
export type MeantEntry = number | FormulaAnswer;

export function entryOf(where: string, value: unknown, format: NumericOptions = {}): Answer {
  if (typeof value === "number") return numeric(value, format);
  need(isFormulaLike(value), where, "numbers, fractions or formulas", value);
  return isAnswer(value) ? value : new FormulaAnswer(sourceOf(value));
}

export function hasValue(entry: Answer): boolean {
  return entry.madeOf.every((value) => Number.isFinite(Number(value)));
}

/** Without its unit, which stands once after the whole answer. */
export function printedEntry(entry: Answer): Showable {
  return entry.number ? amount(entry.number.value, entry.number.shown) : entry;
}

export function entryAsGiven(entry: Answer): Expression {
  return entry instanceof FormulaAnswer
    ? entry.keyAsGiven()
    : signedLiteral(String(entry.number?.value).replace("e+", "e"));
}

/** The number as typed, with its figures, if it is no more than a number or a fraction. */
export function plainNumber(given: Expression): Reading | undefined {
  const number = readNumber(toText(given), ".");
  return number?.unit === "" ? number.readings[0] : undefined;
}

function asNumber(given: Expression): Reading | undefined {
  const value = realValueAt(given);
  return Number.isNaN(value) ? undefined : (plainNumber(given) ?? { decimal: String(value) });
}

export function sameEntry(entry: Answer, given: Expression): Sameness {
  if (entry instanceof FormulaAnswer) return entry.key.sameness(given);
  const number = asNumber(given);
  if (!number) {
    const isOther = isStatement(given) || infinitySign(given) !== 0 || isDefined(valueAt(given, NOWHERE));
    return isOther ? "different" : { unsure: `${toText(given)} is no number.` };
  }
  const share = entry.compare(number);
  return typeof share !== "number" ? { unsure: share.doubt } : share === 1 ? "same" : "different";
}

/** Different if any is, and otherwise unsure if any is. */
export function allSame(verdicts: readonly Sameness[]): Sameness {
  return verdicts.includes("different")
    ? "different"
    : (verdicts.find((verdict) => verdict !== "same") ?? "same");
}

export function faultOfEntry(entry: Answer, given: Expression, style: Style): Credit | Doubt | undefined {
  const own = entry instanceof FormulaAnswer ? given : asNumber(given);
  return own && entry.faultOfForm?.(own, style);
}

export function meantEntry(given: Expression): MeantEntry {
  const value = realValueAt(given);
  return Number.isNaN(value) ? new FormulaAnswer(sourceOfTree(given), {}, () => Number.NaN) : value;
}

/** Three figures, for a classmate's key is copied as it was rounded. */
export function entryFingerprint(given: Expression): string {
  const value = variablesIn(given).length === 0 ? realValueAt(given) : Number.NaN;
  if (Number.isNaN(value)) return fingerprintOf(given, NO_ASSUMPTIONS);
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(3)));
}

function entriesOfAll(answers: readonly Answer[]): Answer[] {
  return answers.flatMap((answer) => (answer instanceof Collection ? answer.entries : []));
}

/** A fraction has no tolerance, but says how many figures a decimal needs. */
function mayBeRounded({ number }: Answer): boolean {
  return number !== undefined && number.tolerance !== 0;
}

/** Every sheet asks this of the same few hundred keys. */
const firstRounded = new WeakMap<readonly Answer[], Answer | undefined>();

function firstRoundedOf(answers: readonly Answer[]): Answer | undefined {
  if (!firstRounded.has(answers)) firstRounded.set(answers, entriesOfAll(answers).find(mayBeRounded));
  return firstRounded.get(answers);
}

/** An answer that is made of entries. */
export abstract class Collection<Given, Meant> extends Answer<Given, Meant> {
  readonly tellsApart = "always";
  /** The same answer for other numbers. */
  #others: (() => readonly Answer[]) | undefined;
  #alike: Answer[] | undefined;
  #marked = new Map<Answer, Answer>();

  constructor(
    readonly entries: readonly Answer[],
    options: AnswerOptions,
    unit?: Answer["unit"],
  ) {
    super(options, unit);
  }

  protected abstract copy(): Collection<Given, Meant>;
  abstract override fingerprint(given: Given): string;

  override among(others: () => readonly Answer[]): Answer {
    const copy = this.copy();
    copy.#others = others;
    return copy;
  }

  /** `entry`, to be marked by the rule that suits all that are like it. */
  protected marked(entry: Answer): Answer {
    const others = this.#others;
    if (!others) return entry;
    const alike = (): Answer[] => {
      this.#alike ??= entriesOfAll([this, ...others()]);
      return this.#alike;
    };
    const marked = this.#marked.get(entry) ?? entry.among?.(alike) ?? entry;
    this.#marked.set(entry, marked);
    return marked;
  }

  /** `how` to write it, and how far to round. That is the same for everyone, even if a key is empty. */
  protected hint(how: string, style: Style): string {
    const rounded = this.entries.find(mayBeRounded) ?? (this.#others && firstRoundedOf(this.#others()));
    const rounding = rounded && this.marked(rounded).space(style).hint;
    return rounding ? `${how}; ${rounding}` : how;
  }

  /** The key as printed has decimal points in every locale. */
  protected vocabulary(typed: string, { decimalMark }: Style): Vocabulary {
    const formulas = this.entries.filter((entry) => entry instanceof FormulaAnswer);
    return {
      mark: typed === this.shown ? "." : decimalMark,
      known: knownIn(formulas.map((each) => each.keyAsGiven())),
    };
  }

  get madeOf(): readonly unknown[] {
    return this.entries;
  }

  /** Whether every entry has a value. What a student's own earlier answer leads to may not. */
  get isSound(): boolean {
    return this.entries.every(hasValue);
  }

  override get identity(): string {
    return this.fingerprint(this.keyAsGiven());
  }

  override warnings(name: string): string[] {
    return [...new Set(this.entries.flatMap((entry) => entry.warnings(name)))];
  }
}
