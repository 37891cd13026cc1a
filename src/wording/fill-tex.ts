// Puts values into a formula.

import type { Style } from "../document/sheet.js";
import { moneyToText } from "../numbers/money.js";
import {
  type DecimalMark,
  isScientific,
  listSeparator,
  type Notation,
  notationOf,
  numberToTex,
  numberToText,
} from "../numbers/notation.js";
import { InputError } from "../support/errors.js";
import { isFraction } from "./amount.js";
import { mathIn } from "./math-strings.js";
import { bareNumber, refuseValue } from "./showable.js";
import {
  type Amount,
  isKind,
  isProse,
  isShownAnswer,
  isSnippet,
  type Showable,
  type Tex,
} from "./snippets.js";
import { type Slot, slotsOf } from "./tex-slots.js";

interface TexNotation extends Notation, Pick<Style, "macros"> {
  /** Whether this is for `storedTex`. */
  readonly isStored?: boolean;
}

const NAMED: Readonly<Record<string, string>> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
};

function escaped(text: string): string {
  return text
    .replace(/\s+/g, " ")
    .replace(/[\\~^&%$#_{}]/g, (sign) => NAMED[sign] ?? `\\${sign}`)
    .replace(/-(?=-)/g, "-{}");
}

/** A unit in math mode. In a plain string, `^2` is a power and `*` a product. */
export function unitToTex(unit: string | Tex, notation: TexNotation): string {
  if (typeof unit !== "string") return fillTex(unit, notation);
  return unit
    .split(/(\^\{?-?\d+\}?|\s*\*\s*)/)
    .map((piece, index) => {
      if (index % 2 === 0) return piece && `\\text{${escaped(piece)}}`;
      return piece.startsWith("^") ? `^{${piece.replace(/[\^{}]/g, "")}}` : "{\\cdot}";
    })
    .join("");
}

/** Currency signs that stand before the amount. */
export function isLeadingUnit(unit: unknown): unit is "$" | "£" | "¥" {
  return unit === "$" || unit === "£" || unit === "¥";
}

/** Money has its digits grouped in any set. */
export function notationFor({ unit }: Amount, notation: TexNotation): Notation {
  return (isLeadingUnit(unit) || unit === "€") && !notation.isStored
    ? { ...notation, grouping: true }
    : notation;
}

/** A number or fraction in math mode, without its unit. */
export function amountToTex(amount: Amount, notation: Notation): string {
  return isFraction(amount)
    ? amount.shown.replace(/(\d+)\/(\d+)/, "\\frac{$1}{$2}")
    : numberToTex(amount.shown, notationFor(amount, notation));
}

function quantityToTex(amount: Amount, notation: TexNotation): string {
  if (amount.currency !== undefined) {
    const money = moneyToText(amount.shown, amount.currency, notation.locale);
    return money.replace(/[^-].*/, (unsigned) => `\\text{${escaped(unsigned)}}`);
  }
  const number = amountToTex(amount, notation);
  if (amount.unit === undefined) return number;
  const unit = unitToTex(amount.unit, notation);
  if (isLeadingUnit(amount.unit)) return number.replace(/^-?/, (sign) => sign + unit);
  return `${number}${amount.unit === "°" ? "" : "\\,"}${unit}`;
}

/** A number as one unit of the formula: `x^{10}`, never `x^10`. */
function asOneUnit(tex: string, slot: Slot, { isStored }: TexNotation): string {
  if (slot.mode === "text") return /\\/.test(tex) ? `$${tex}$` : slot.afterCommand ? `{${tex}}` : tex;
  // A power or a division would otherwise take only one part of 2 × 10^3, of a fraction or of 3 m.
  const hasParts = /\\(?!,\d{3}|text\{’)/.test(tex);
  const isDivisor = slot.isDivisor && hasParts && !/^-?\\frac\{\d+\}\{\d+\}$/.test(tex);
  const isBase =
    hasParts && !slot.isArgument && (slot.enclosed ? slot.isBracedBase && !isStored : slot.beforePower);
  if (isBase || (isDivisor && !isStored)) return `\\left(${tex}\\right)`;
  if (slot.enclosed) return tex;
  if (slot.mode === "chemistry") return slot.isArgument ? `{${tex}}` : tex;
  return slot.afterCommand || tex.startsWith("-") ? `{${tex}}` : tex;
}

function fillNumber(bare: string, slot: Slot, notation: TexNotation): string {
  if (slot.mode === "quantity") {
    // siunitx would take a comma between groups for a decimal mark.
    const number = numberToTex(bare, notation.decimalMark);
    return slot.afterCommand ? `{${number}}` : number;
  }
  return asOneUnit(
    slot.mode === "text" && !isScientific(bare) ? numberToText(bare, notation) : numberToTex(bare, notation),
    slot,
    notation,
  );
}

function fillText(text: string, slot: Slot): string {
  // In \ce{${formula}} and \SI{3}{${unit}}, a string can only be meant as a formula or a unit.
  if (slot.mode === "chemistry" && /^[\w\s+\-()[\]^.*/=<>]*$/.test(text)) return text;
  const tex = slot.mode === "text" ? escaped(text) : `\\text{${escaped(text)}}`;
  return slot.afterCommand ? `{${tex}}` : tex;
}

function fillSlot(value: Showable, slot: Slot, notation: TexNotation): string {
  if (typeof value === "number" || typeof value === "bigint")
    return fillNumber(bareNumber(value), slot, notation);
  if (!notation.isStored && slot.mode === "math") {
    // What `paren` gives for a positive number is that number, and needs the same care.
    if (isKind(value, "tex") && value.values.length === 1 && value.strings.join("") === "")
      return fillSlot(value.values[0] as Showable, slot, notation);
    const math = typeof value === "string" && mathIn(value, slot);
    if (math) return math;
  }
  if (typeof value === "string" || typeof value === "boolean") return fillText(String(value), slot);
  if (Array.isArray(value)) {
    const inner = {
      ...slot,
      isArgument: false,
      afterCommand: false,
      enclosed: true,
      isBracedBase: false,
      isDivisor: false,
    };
    const items = value
      .map((item) => fillSlot(item, inner, notation))
      .join(`${listSeparator(notation.decimalMark)} `);
    return slot.afterCommand ? `{${items}}` : items;
  }
  if (!isSnippet(value)) return refuseValue(value);
  if (isShownAnswer(value)) return fillSlot(value.printed, slot, notation);
  switch (value.kind) {
    case "amount":
      if (!Number.isFinite(value.value)) return refuseValue(value.value);
      return !isFraction(value) && ((value.currency ?? value.unit) === undefined || slot.mode === "quantity")
        ? fillNumber(value.shown, slot, notation)
        : asOneUnit(quantityToTex(value, notation), slot, notation);
    case "tex": {
      const tex = fillTex(value, notation);
      if (slot.mode === "text") return `$${tex}$`;
      // Braces would turn the `+` of `signed` from an operation into a sign.
      return slot.isArgument || (slot.afterCommand && !/^[+-]/.test(tex)) ? `{${tex}}` : tex;
    }
    case "blank":
      throw new InputError(
        `blank("${value.answer}") stands inside a formula. End the formula before it, as in $x =$ \${blank("${value.answer}")}.`,
      );
    default:
      throw new InputError(
        `${isProse(value) ? `${value.kind}\`...\`` : `A ${value.kind}`} stands inside a formula. ` +
          "Move it out of the $...$, or write a piece of a formula as tex`...`.",
      );
  }
}

/** The TeX of a formula, with its values in place. A set's style is a notation that may bring macros. */
export function fillTex(formula: Pick<Tex, "strings" | "values">, given: TexNotation | DecimalMark): string {
  const notation: TexNotation = notationOf(given);
  // Macros come first, so that a value is written as suits the place where it ends up.
  const { strings = formula.strings, places } = notation.macros?.inFormula(formula.strings) ?? {};
  const values = places?.map((place) => formula.values[place]) ?? formula.values;
  let tex = strings[0] ?? "";
  slotsOf(strings).forEach((slot, index) => {
    const filled = fillSlot(values[index] as Showable, slot, notation);
    const after = strings[index + 1] ?? "";
    const currency = !notation.isStored && /^\{?-\d/.test(filled) && /(?:\\\$|\\pounds|[£€¥])\s*$/.exec(tex);
    if (currency) {
      tex = `${tex.slice(0, currency.index)}{-}${currency[0]}${filled.replace("-", "")}${after}`;
      return;
    }
    // A fragment that ends in \pi must not run into the letter after it.
    tex += filled + (/^[a-zA-Z]|^$/.test(after) && /\\[a-zA-Z]+$/.test(filled) ? " " : "") + after;
  });
  return tex;
}

/**
 * A formula as the record keeps it, and as options are told apart. It must never change, or recorded
 * draws and letters would no longer be found, so it lacks the brackets and variables of the printed one.
 */
export function storedTex(formula: Tex): string {
  return fillTex(formula, { ...notationOf("."), isStored: true }).trim();
}
