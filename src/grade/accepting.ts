// Whether what a student gave counts as the key, or as another value such as a foreseen mistake.
import Big from "big.js";
import { bareText } from "../dsl/bare-text.js";
import { numeric } from "../dsl/numeric.js";
import { isQuantity } from "../dsl/showable.js";
import type { Answer, FractionAnswer, NumericAnswer, PhraseAnswer, Showable } from "../dsl/snippets.js";
import { scaled, toDecimal, toSigfigs } from "../numbers/rounding.js";
import { isWithin, roughMargin, type Tolerance } from "../numbers/tolerance.js";
import { tidy } from "../roster/text.js";

export type Quantity = NumericAnswer | FractionAnswer;

/** A bare decimal in the key's unit. `figures` counts the digits that were typed; a fraction has none. */
export interface Amount {
  readonly kind: "amount";
  readonly decimal: string;
  readonly figures?: number;
}

/** A response, understood. Options are given by their places on the sheet, ascending. */
export type Given =
  | Amount
  | { readonly kind: "words"; readonly text: string }
  | { readonly kind: "options"; readonly places: readonly number[] };

/** A decimal with fewer figures than this does not stand for a fraction or for a rounded value. */
const FEWEST_FIGURES = 3;
const DOUBLE_DIGITS = 15;

/** `isWithin`, which needs exact arithmetic only near an edge. */
function isNear(decimal: string, value: number, tolerance: Tolerance): boolean {
  const margin = roughMargin(value, tolerance);
  const beyond = Math.abs(Number(decimal) - value) - margin;
  const doubt = (Math.abs(value) + margin) * 1e-9;
  return Math.abs(beyond) > doubt ? beyond < 0 : isWithin(decimal, value, tolerance);
}

function isRatio({ decimal, figures = 0 }: Amount, value: number): boolean {
  const given = Number(decimal);
  if (Math.abs(given - value) <= Math.abs(value) * 1e-14) return true;
  return figures >= FEWEST_FIGURES && given === Number(toSigfigs(value, Math.min(figures, DOUBLE_DIGITS)));
}

function isKeyAmount(answer: Quantity, amount: Amount): boolean {
  if (answer.kind === "fraction") return isRatio(amount, answer.value);
  const { shown, value, tolerance } = answer;
  const { decimal } = amount;
  if (Number(decimal) === Number(shown) && (decimal === shown || new Big(decimal).eq(shown))) return true;
  // Of a whole number too long for a double, only `shown` has every digit.
  return !(tolerance === 0 && /^-?\d{16,}$/.test(shown)) && isNear(decimal, value, tolerance);
}

/** Whether `amount` is `value` about as closely as the key has to be given, though their sizes may differ. */
function isOtherAmount(answer: Quantity, amount: Amount, value: number): boolean {
  if (!Number.isFinite(value)) return false;
  if (answer.kind === "fraction") return isRatio(amount, value);
  const { tolerance } = answer;
  // A whole key is marked exactly, but a student's own numbers may lead to a value that has to be rounded.
  if (tolerance === 0)
    return Number.isInteger(answer.value) ? isKeyAmount(numeric(value), amount) : isRatio(amount, value);
  if (typeof tolerance === "string" || value === 0 || answer.value === 0)
    return isNear(amount.decimal, value, tolerance);
  // A fixed tolerance may stand for decimals or for significant figures; only the latter grows with the size.
  const shift = toDecimal(value).e - toDecimal(answer.value).e;
  const isFine = tolerance <= Math.abs(answer.value) * 0.005;
  if ((shift <= 0 || isFine) && isNear(amount.decimal, value, tolerance * scaled(1, shift))) return true;
  return tolerance <= Math.abs(value) / 2 && isNear(amount.decimal, value, tolerance);
}

/** Text without its case, stray spaces and typographic quotes or dashes. */
export function folded(text: string): string {
  return tidy(text).toLowerCase().replace(/[’‘]/g, "'").replace(/[−–]/g, "-");
}

function wordingsOf({ shown, also }: PhraseAnswer): string[] {
  return [shown, ...also].map(folded);
}

/** The place of the option that an author's value stands for, or -1. */
export function placeOfOption(answer: Answer, value: Showable): number {
  if (answer.kind !== "choice") return -1;
  const text = bareText(typeof value === "number" && Number.isFinite(value) ? numeric(value) : value);
  return answer.options.findIndex(
    ({ content }) => bareText(content) === text || (isQuantity(content) && content.value === value),
  );
}

/** Whether `given` is the right answer. The value printed on the key always is. */
export function isKey(answer: Answer, given: Given): boolean {
  if (answer.kind === "phrase")
    return given.kind === "words" && wordingsOf(answer).includes(folded(given.text));
  if (answer.kind !== "choice") return given.kind === "amount" && isKeyAmount(answer, given);
  return (
    given.kind === "options" &&
    answer.options.every(({ correct }, place) => correct === given.places.includes(place))
  );
}

/** Whether `given` is `value`, which an author's `mistakes` or `carry` worked out for this answer. */
export function isValue(answer: Answer, given: Given, value: Showable): boolean {
  if (given.kind === "amount") return isQuantity(answer) && isOtherAmount(answer, given, Number(value));
  if (typeof value === "number" && !Number.isFinite(value)) return false;
  if (given.kind === "words") return folded(given.text) === folded(bareText(value));
  const place = placeOfOption(answer, value);
  if (answer.kind !== "choice" || !answer.selectAll) return `${given.places}` === `${place}`;
  // Of several options, a mistake names the one that was ticked along with all the right ones.
  return (
    place >= 0 &&
    answer.options.every(({ correct }, at) => (correct || at === place) === given.places.includes(at))
  );
}

/** The key as a student who knew it exactly would give it. */
export function keyAsGiven(answer: Answer): Given {
  if (isQuantity(answer)) return { kind: "amount", decimal: String(answer.value) };
  if (answer.kind === "phrase") return { kind: "words", text: answer.shown };
  return { kind: "options", places: answer.options.flatMap(({ correct }, place) => (correct ? place : [])) };
}
