// What a typed number means beside a key that may have a unit.
import { valueOfText } from "../../../algebra/value.js";
import type { DecimalMark } from "../../../numbers/notation.js";
import { negated, normalised, type Reading, readNumber, type TypedNumber } from "../../../numbers/reading.js";
import { inFull } from "../../../numbers/rounding.js";
import { quoted } from "../../../support/text.js";
import { type Asking, type Doubted, surely, type Understood } from "../../response.js";
import { compareUnits } from "../units/compare.js";
import { converted, type NumberToMatch } from "./converted.js";
import { byHabit } from "./habits.js";
import { mixedAmount } from "./mixed.js";
import { keyBeforeCell, withCell } from "./spreadsheet.js";
import { fitOfSuffix, isCurrency, type SuffixFit, wordsAfterUnit } from "./suffix.js";
import { QuestionWords } from "./words.js";

/** What reading needs to know of a numeric or fraction answer. */
export interface ReadKey extends NumberToMatch {
  /** Empty if it has none. */
  readonly unitText: string;
  readonly allowsExpression: boolean;
}

interface Setting {
  readonly key: ReadKey;
  readonly mark: DecimalMark;
  readonly question: QuestionWords;
  readonly wrongUnit: string;
}

const LONGEST = 400;

/** The number in a response, perhaps after known words or a currency: `The speed is 12 m/s`, `CHF 40`. */
function numberIn(typed: string, { key, mark, question }: Setting): TypedNumber | undefined {
  // The key's own unit may start with a digit, as `10^3 kg` does.
  const isOwnUnit = /^\d/.test(key.unitText) && typed.endsWith(` ${key.unitText}`);
  const own = isOwnUnit ? readNumber(typed.slice(0, -key.unitText.length), mark) : undefined;
  const number = own?.unit === "" ? own : readNumber(typed, mark);
  if (number || typed.length > LONGEST) return number;
  const [, before = "", rest = ""] =
    /^(\p{L}[\p{L}\s.,']*?\$?) ?((?:[-+(]|\p{Sc}|\.?\d).*)$/u.exec(normalised(typed)) ?? [];
  const after = readNumber(rest, mark);
  if (!after) return undefined;
  if (
    /^([A-Z]{3}|[A-Z]{1,2}\$|(Fr|Rs|kr)\.?)$/.test(before) &&
    (key.unitText === "" ? before.endsWith("$") : compareUnits(before, key.unitText))
  )
    return { ...after, unit: `${before} ${after.unit}`.trim() };
  if (/^(minus|neg|negative|negativ|moins|menos)$/i.test(before) && /^[\d.]/.test(rest))
    return readNumber(`-${rest}`, mark);
  return typed.includes(`${before} `) && question.effectOf(before) === "none" ? after : undefined;
}

/** Accountants put a negative sum in brackets. Elsewhere brackets are more likely just brackets. */
function inAccounts(typed: string, number: TypedNumber, key: ReadKey): TypedNumber {
  if (!/^\p{Sc}? ?\([^-+()/]+\)[^\d]*$/u.test(typed)) return number;
  const negative = number.readings.map(negated);
  const isMoney = isCurrency(key.unitText) || isCurrency(number.unit);
  return {
    ...number,
    readings: isMoney ? [...negative, ...number.readings] : [...number.readings, ...negative],
  };
}

/** A unit that fits stays with the number, so that a ruling on the words after it does not drop it. */
function doubtedIn({ unit, digits }: TypedNumber, { key }: Setting): Doubted {
  const text = wordsAfterUnit(unit, key.unitText);
  return { text, rest: `${digits} ${unit.slice(0, -text.length)}`.trim() };
}

function withFit(number: TypedNumber, fit: SuffixFit, setting: Setting): Understood<Reading> {
  const { key, wrongUnit } = setting;
  const { readings, unit, digits } = number;
  const { sure, possible } = converted(readings, fit, key);
  const ofDigits =
    readings.length > 1 ? `It may mean ${readings.map(({ decimal }) => decimal).join(" or ")}.` : "";
  const ofUnit =
    fit.doubt || (possible.length > 0 ? `It fits only as closely as it is rounded in ${quoted(unit)}.` : "");
  const doubt = `${ofDigits} ${possible.length > 0 ? ofUnit : ""}`.trim();
  const isShared = unit !== "" && ofDigits === "";
  if (sure.length > 0)
    return {
      meanings: [...sure, ...possible],
      doubt,
      doubted: isShared ? { text: unit, rest: digits } : undefined,
    };
  if (fit.sure.length > 0) return { unreadable: "The number is too large to convert." };
  const doubted = isShared ? doubtedIn(number, setting) : undefined;
  return { wrong: fit.isOtherDimension ? wrongUnit : "", unless: { meanings: possible, doubt }, doubted };
}

/** An expression such as `2sqrt(3)`, perhaps with a unit after a space. */
function readExpression(typed: string, setting: Setting): Understood<Reading> | undefined {
  const { key, mark, question } = setting;
  const ends = typed.length > LONGEST ? [] : [...typed.matchAll(/ (?=[\p{L}\p{Sc}%°])|[%°]|$/gu)];
  for (const { index } of ends) {
    const [digits, unit] = [typed.slice(0, index), normalised(typed.slice(index))];
    const fit = fitOfSuffix(unit, key.unitText, question);
    const value = fit && valueOfText(digits, mark);
    if (!fit || value === undefined) continue;
    const readings = [{ decimal: inFull(value) }];
    if (key.allowsExpression) return withFit({ readings, unit, digits }, fit, setting);
    const worth = `${inFull(Number(value.toPrecision(8)))} ${unit}`;
    return { unreadable: `It is an expression, whose value is ${worth.trim()}.` };
  }
  return undefined;
}

function readAsTyped(typed: string, key: ReadKey, asking: Asking): Understood<Reading> {
  const { decimalMark, words } = asking.style;
  // The table, and a number that a workbook stores, have decimal points in every locale.
  const hasPoint =
    asking.numberShown !== undefined || typed === key.shown || typed === `${key.shown} ${key.unitText}`;
  const mark = hasPoint ? "." : decimalMark;
  const setting = { key, mark, question: new QuestionWords(asking.wording), wrongUnit: words.wrongUnit };
  const number = numberIn(typed, setting);
  const mixed = number && /\d/.test(number.unit) ? mixedAmount(number, key.unitText, mark) : undefined;
  if (mixed !== undefined && Number.isFinite(mixed)) return surely({ decimal: inFull(mixed) });
  const fit = number && fitOfSuffix(number.unit, key.unitText, setting.question);
  if (number && fit) return withCell(withFit(inAccounts(typed, number, key), fit, setting), typed, asking);
  const expression = readExpression(typed, setting);
  if (expression) return expression;
  if (!number || !/^[\p{L}\p{Sc}%°(/]/u.test(number.unit))
    return { unreadable: "It cannot be read as one number." };
  const doubted = doubtedIn(number, setting);
  const isUnit = key.unitText !== "" && doubted.text === number.unit;
  const why = isUnit
    ? `cannot be converted to "${key.unitText}"`
    : "is neither a known unit nor in the question's words";
  return { unreadable: `${quoted(doubted.text)} ${why}.`, doubted };
}

/** Adds other meanings, which a person decides on if they would earn more. */
function orElse(read: Understood<Reading>, others: readonly Reading[], doubt: string): Understood<Reading> {
  if ("unreadable" in read || others.length === 0) return read;
  if ("wrong" in read)
    return { ...read, unless: { meanings: [...(read.unless?.meanings ?? []), ...others], doubt } };
  return { ...read, meanings: [...read.meanings, ...others], doubt: `${read.doubt} ${doubt}`.trim() };
}

/** A bare share where a percentage is wanted: the student's own, or what a spreadsheet keeps of `12%`. */
function asPercentage(typed: string, key: ReadKey, mark: DecimalMark): Reading[] {
  const number = key.unitText === "%" ? readNumber(typed, mark) : undefined;
  const value = Number(number?.readings[0]?.decimal) * 100;
  return number?.unit === "" && Number.isFinite(value)
    ? [{ ...number.readings[0], decimal: inFull(value) }]
    : [];
}

/** Understands a response to a numeric or fraction answer. */
export function readAmount(typed: string, key: ReadKey, asking: Asking): Understood<Reading> {
  const { locale, decimalMark } = asking.style;
  const [likely, other] = byHabit(typed, locale);
  const read = readAsTyped(likely, key, asking);
  if (other) {
    const second = readAsTyped(other.text, key, asking);
    return orElse(read, "meanings" in second ? second.meanings : [], other.doubt);
  }
  const shortened = keyBeforeCell(typed, key.shown);
  if (shortened) return orElse(read, [shortened], "A spreadsheet may have dropped its last digits.");
  const share = asPercentage(typed, key, decimalMark);
  return orElse(read, share, "It fits as a share of 1, but not as a percentage.");
}
