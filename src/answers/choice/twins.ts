// Options that a student could not choose between.
import type { Style } from "../../document/sheet.js";
import { WORDS } from "../../document/words.js";
import { readNumber } from "../../numbers/reading.js";
import { amountIn } from "../../wording/amount.js";
import { bareText } from "../../wording/bare-text.js";
import type { Showable } from "../../wording/snippets.js";
import type { ChoiceOption } from "../answer.js";
import { fraction } from "../number/fraction.js";
import { numeric } from "../number/numeric.js";

/** An option's text as it is seen, whatever TeX it took. */
export function lookOf(content: Showable, withUnits = true): string {
  return bareText(content, withUnits)
    .replace(/\\[dt]?frac\{(\d+)\}\{(\d+)\}/g, "$1/$2")
    .replace(/[\s$]|\{(-?[\d.]+)\}/g, "$1")
    .replace(/^-?\d+\.\d+$/, (decimal) => String(Number(decimal)));
}

export function haveSameLook(options: readonly ChoiceOption[]): boolean {
  return new Set(options.map(({ content }) => lookOf(content))).size < options.length;
}

/** The number that an option shows. */
export interface OptionNumber {
  readonly value: number;
  readonly unit: string;
  /** Typed as `2/4` or `12e2`, where the form may be what is asked about. */
  readonly hasOwnForm: boolean;
}

export function numberIn(content: Showable): OptionNumber | undefined {
  const amount = amountIn(content);
  if (amount) {
    const value = Number.isNaN(Number(amount.shown)) ? amount.value : Number(amount.shown);
    return { value, unit: bareText(amount.unit ?? ""), hasOwnForm: false };
  }
  const text = bareText(content)
    .replace(/^\$(.+)\$$/, "$1")
    .replace(/\{(-[\d.]+)\}/, "$1");
  const read = /^(-?[\d.]|-?\\[dt]?frac)/.test(text) ? readNumber(text, ".") : undefined;
  if (!read?.readings[0]) return undefined;
  const look = lookOf(content);
  const [, top, bottom] = /^(-?\d+)\/(\d+)/.exec(look) ?? [];
  const isUnreduced =
    bottom !== undefined && fraction(Number(top), Number(bottom)).denominator !== Number(bottom);
  const { decimal } = read.readings[0];
  return { value: Number(decimal), unit: read.unit, hasOwnForm: isUnreduced || decimal.includes("e") };
}

/** Options are compared as the table has them. */
const BARE = { decimalMark: ".", words: WORDS.en, locale: "en" } as Style;

function areEqual(a: OptionNumber, b: OptionNumber): boolean {
  const isClose = (value: number): boolean => Math.abs(value - a.value) <= Math.abs(a.value) * 1e-12;
  if (a.unit === b.unit) return isClose(b.value);
  if (a.unit === "" || b.unit === "" || /[\\$]/.test(a.unit)) return false;
  const read = numeric(a.value, { unit: a.unit }).read(`${b.value} ${b.unit}`, { style: BARE });
  const [converted] = "meanings" in read ? read.meanings : [];
  // With the same digits, the unit was rather taken for a slip than converted.
  return converted !== undefined && a.value !== b.value && isClose(Number(converted.decimal));
}

/** The wrong options that are worth as much as a right one, as 0.5 is beside 1/2 and 1000 m beside 1 km. */
export function equalToRight(options: readonly ChoiceOption[]): { place: number; hasOwnForm: boolean }[] {
  const numbers = options.map(({ content }) => numberIn(content));
  const right = numbers.filter((_, place) => options[place]?.correct);
  return numbers.flatMap((number, place) => {
    const twin = number && !options[place]?.correct && right.find((each) => each && areEqual(each, number));
    return twin ? { place, hasOwnForm: twin.hasOwnForm || number.hasOwnForm } : [];
  });
}
