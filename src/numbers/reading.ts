// Numbers as students type them. Nothing here is evaluated: what fits no pattern is unreadable.
import type { DecimalMark } from "./notation.js";
import { readDigits } from "./reading-digits.js";
import { greatestCommonDivisor } from "./rounding.js";

/** One way to understand a typed number. */
export interface Reading {
  /** A bare number: `-1.50`, `1.2e3`. */
  readonly decimal: string;
  /** How many significant figures were typed. A fraction has none. */
  readonly figures?: number;
  /** The same with the zeros that end a whole number, which may or may not be significant. */
  readonly mostFigures?: number;
  /** If it was typed as a fraction: whether that is in lowest terms. */
  readonly isLowest?: boolean;
  /** If a workbook kept it as a number, without its last zeros: the figures that the cell displays. */
  readonly cellFigures?: number | undefined;
}

export interface TypedNumber {
  /** The likelier first. There are two for `1,234`. */
  readonly readings: readonly Reading[];
  /** Whatever stands after the number, with any currency sign from before it. May be empty. */
  readonly unit: string;
  /** The number alone, with its sign. */
  readonly digits: string;
}

const LONGEST = 400;
const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
const DIGITS = String.raw`(?:0[.,](?:\d{3} )+\d{1,3}(?![\d/])|\d+(?:[.,]\d+|[ ']\d{3}(?!\d|\s?/))*\.?|[.,]\d+)`;
const EXPONENT = String.raw`[({]?\s?([+-]?)\s?(\d{1,3})(?![.,]?\d)\s?[)}]?`;
const TEN_TO = String.raw`10\s?(?:\^|\*\*)\s?`;
const MIXED = /^(\d+) (\d+) ?\/ ?(\d+)(?![.,]?\d)/;
const FRACTION = new RegExp(`^(${DIGITS}) ?/ ?([+-]?)(${DIGITS})`);
// Pasting drops the raising of a power, but nobody means a subtraction by `4.7 x 10-6`.
const SCIENTIFIC = new RegExp(
  `^(?:(${DIGITS}) ?(?:[eE]|[x×X*·⋅∙] ?(?:${TEN_TO}|10(?=-\\d)))|${TEN_TO})${EXPONENT}`,
);
const PLAIN = new RegExp(`^${DIGITS}`);
const LABEL = /^(?:\p{L}[\p{L}\d_ ']*(?:\([^()=]*\))? ?[=≈:]|\[\p{L}[^[\]=]*\] ?=|[=≈~]) ?/u;
const BRACKETED = new RegExp(
  String.raw`(?<=^|^[+-] ?|^\p{Sc} ?|\d ?/ ?)\( ?([+-]?\p{Sc}?${DIGITS}(?: ?/ ?[+-]?${DIGITS}| ?\p{Sc})?) ?\)`,
  "u",
);
/** `0.333...` and `0.1818…` go on as they began. */
const REPEATING = /(?<=[.,]\d*?)(\d{1,6}?)\1+\.{3}/;

/** One spelling for each sign, space and raised digit. */
export function normalised(text: string): string {
  return text
    .replace(/[⁰¹²³⁴-⁹⁻⁺]+/g, (raised) =>
      [...raised].reduce((power, each) => power + "0123456789-+".charAt(SUPERSCRIPTS.indexOf(each)), "^"),
    )
    .replace(/(?<=\d)[¼-¾⅐-⅞]/g, " $&")
    .replace(/[º˚]/g, "°")
    .replace(/[″“”]|''/g, '"')
    .normalize("NFKC")
    .replace(/[\u200b-\u200f\u2060\ufeff]/g, "")
    .replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/٫/g, ".")
    .replace(/[−–—‐‑]/g, "-")
    .replace(/[’‘′]/g, "'")
    .replace(/[⁄∕]/g, "/")
    .replace(/\s+/g, " ")
    .trim();
}

/** Without the TeX that a formula editor leaves. */
function withoutTex(text: string): string {
  return text
    .replace(/^\$(.+)\$$/, "$1")
    .replace(/\\[dt]?frac ?\{([^{}]+)\}\{([^{}]+)\}/, "$1/$2")
    .replace(/\\times|\\cdot/, "*")
    .replace("{,}", ",")
    .replace(/\\(?=[%$])/g, "");
}

function quotient(top: Reading, bottom: Reading, whole = 0): Reading[] {
  const [above, below] = [Number(top.decimal), Number(bottom.decimal)];
  const value = whole + above / below;
  const isLowest =
    Number.isInteger(above) && Number.isInteger(below) && greatestCommonDivisor(above, below) === 1;
  return Number.isFinite(value) ? [{ decimal: value.toPrecision(15), isLowest }] : [];
}

/** The unsigned number at the start of `text`, and how long it is. */
function leadingNumber(text: string, mark: DecimalMark): [readings: Reading[], length: number] {
  const [mixed, whole, above = "", below = ""] = MIXED.exec(text) ?? [];
  if (mixed) {
    const isProper = Number(above) < Number(below);
    return [isProper ? quotient({ decimal: above }, { decimal: below }, Number(whole)) : [], mixed.length];
  }
  const [fraction, top = "", sign, bottom = ""] = FRACTION.exec(text) ?? [];
  if (fraction) {
    const all = readDigits(top, mark).flatMap((a) => readDigits(bottom, mark).flatMap((b) => quotient(a, b)));
    return [sign === "-" ? all.map(negated) : all, fraction.length];
  }
  const [scientific, digits = "1", direction, power] = SCIENTIFIC.exec(text) ?? [];
  if (scientific) {
    const exponent = `e${direction === "-" ? "-" : ""}${Number(power)}`;
    // Nobody groups the thousands of a mantissa, so its mark is the decimal one.
    const all = readDigits(digits.replace(/^(\d+)[.,](?=\d+$)/, `$1${mark}`), mark).slice(0, 1);
    return [all.map((each) => ({ ...each, decimal: each.decimal + exponent })), scientific.length];
  }
  const [plain = ""] = PLAIN.exec(text) ?? [];
  return [plain ? readDigits(plain, mark) : [], plain.length];
}

export function negated(reading: Reading): Reading {
  const { decimal } = reading;
  return { ...reading, decimal: decimal.startsWith("-") ? decimal.slice(1) : `-${decimal}` };
}

/** The response without a label such as `x =`, and without what only dresses its number. */
function undressed(typed: string): string {
  return withoutTex(
    normalised(typed)
      .replace(/^'|(?<=[^?]) ?\?$/g, "")
      .replace(/^"([^"]+)"$/, "$1"),
  )
    .replace(LABEL, "")
    .replace(BRACKETED, "$1")
    .replace(BRACKETED, "$1")
    .replace(REPEATING, (_, group: string) => group.repeat(20).slice(0, 20))
    .replace(/(?<=[.,]\d+)\.{3}|(?<=\.\d+)\.$|(?<=\d)[.,]--?(?= |$|\p{Sc})/u, "");
}

/**
 * Reads a response such as `x = −1,5 × 10^3 m/s`, or gives `undefined` if it does not start with a
 * number. `mark` is the decimal mark of the student's sheet.
 */
export function readNumber(typed: string, mark: DecimalMark): TypedNumber | undefined {
  if (/^-?\d{1,15}(\.\d+)?$/.test(typed)) {
    const readings = readDigits(typed.replace("-", ""), mark);
    return { readings: typed.startsWith("-") ? readings.map(negated) : readings, unit: "", digits: typed };
  }
  if (typed.length > LONGEST) return undefined;
  const text = undressed(typed);
  const [start = "", before, currency, after] = /^([+-]?) ?(\p{Sc}?) ?([+-]?)/u.exec(text) ?? [];
  const [readings, length] = leadingNumber(text.slice(start.length), mark);
  const rest = text.slice(start.length + length).replace(/^ | ?\.$/g, "");
  if (readings.length === 0 || (before && after) || /^(\d(?!\/)|[.,]\d)/.test(rest)) return undefined;
  const sign = before || after || "";
  return {
    readings: sign === "-" ? readings.map(negated) : readings,
    unit: currency && rest && !rest.startsWith("/") ? `${currency} ${rest}` : `${currency}${rest}`,
    digits: sign + text.slice(start.length, start.length + length),
  };
}
