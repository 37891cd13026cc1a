// Puts values into a formula.

import {
  type DecimalMark,
  isScientific,
  listSeparator,
  numberToTex,
  numberToText,
} from "../numbers/notation.js";
import { InputError } from "../support/errors.js";
import { isFraction } from "./amount.js";
import { bareNumber, refuseValue } from "./showable.js";
import { type Amount, isShownAnswer, isSnippet, type Showable, type Tex } from "./snippets.js";
import { type Slot, slotsOf } from "./tex-slots.js";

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
export function unitToTex(unit: string | Tex, mark: DecimalMark): string {
  if (typeof unit !== "string") return fillTex(unit, mark);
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

/** A number or fraction in math mode, without its unit. */
export function amountToTex(amount: Amount, mark: DecimalMark): string {
  return isFraction(amount)
    ? amount.shown.replace(/(\d+)\/(\d+)/, "\\frac{$1}{$2}")
    : numberToTex(amount.shown, mark);
}

function quantityToTex(amount: Amount, mark: DecimalMark): string {
  const number = amountToTex(amount, mark);
  if (amount.unit === undefined) return number;
  const unit = unitToTex(amount.unit, mark);
  if (isLeadingUnit(amount.unit)) return number.replace(/^-?/, (sign) => sign + unit);
  return `${number}${amount.unit === "°" ? "" : "\\,"}${unit}`;
}

/** A number as one unit of the formula: `x^{10}`, never `x^10`. */
function asOneUnit(tex: string, slot: Slot): string {
  if (slot.mode === "text") return /\\/.test(tex) ? `$${tex}$` : slot.afterCommand ? `{${tex}}` : tex;
  if (slot.enclosed) return tex;
  // A power of 2 × 10^3, of a fraction or of 3 m would otherwise sit on its last part alone.
  if (slot.beforePower && !slot.isArgument && tex.includes("\\")) return `\\left(${tex}\\right)`;
  if (slot.mode === "chemistry") return slot.isArgument ? `{${tex}}` : tex;
  return slot.afterCommand || tex.startsWith("-") ? `{${tex}}` : tex;
}

function fillNumber(bare: string, slot: Slot, mark: DecimalMark): string {
  if (slot.mode === "quantity")
    return slot.afterCommand ? `{${numberToTex(bare, mark)}}` : numberToTex(bare, mark);
  return asOneUnit(
    slot.mode === "text" && !isScientific(bare) ? numberToText(bare, mark) : numberToTex(bare, mark),
    slot,
  );
}

function fillText(text: string, slot: Slot): string {
  // In \ce{${formula}} and \SI{3}{${unit}}, a string can only be meant as a formula or a unit.
  if (slot.mode === "chemistry" && /^[\w\s+\-()[\]^.*/=<>]*$/.test(text)) return text;
  const tex = slot.mode === "text" ? escaped(text) : `\\text{${escaped(text)}}`;
  return slot.afterCommand ? `{${tex}}` : tex;
}

function fillSlot(value: Showable, slot: Slot, mark: DecimalMark): string {
  if (typeof value === "number" || typeof value === "bigint")
    return fillNumber(bareNumber(value), slot, mark);
  if (typeof value === "string" || typeof value === "boolean") return fillText(String(value), slot);
  if (Array.isArray(value)) {
    const inner = { ...slot, isArgument: false, afterCommand: false, enclosed: true, beforePower: false };
    const items = value.map((item) => fillSlot(item, inner, mark)).join(`${listSeparator(mark)} `);
    return slot.afterCommand ? `{${items}}` : items;
  }
  if (!isSnippet(value)) return refuseValue(value);
  if (isShownAnswer(value)) return fillSlot(value.printed, slot, mark);
  switch (value.kind) {
    case "amount":
      if (!Number.isFinite(value.value)) return refuseValue(value.value);
      return !isFraction(value) && (value.unit === undefined || slot.mode === "quantity")
        ? fillNumber(value.shown, slot, mark)
        : asOneUnit(quantityToTex(value, mark), slot);
    case "tex": {
      const tex = fillTex(value, mark);
      if (slot.mode === "text") return `$${tex}$`;
      // Braces would turn the `+` of `signed` from an operation into a sign.
      return slot.isArgument || (slot.afterCommand && !/^[+-]/.test(tex)) ? `{${tex}}` : tex;
    }
    default:
      throw new InputError(
        `${value.kind === "md" ? "md`...`" : `A ${value.kind}`} stands inside a formula. ` +
          "Move it out of the $...$, or write a piece of a formula as tex`...`.",
      );
  }
}

/** The TeX of a formula, with its values in place. */
export function fillTex({ strings, values }: Pick<Tex, "strings" | "values">, mark: DecimalMark): string {
  let tex = strings[0] ?? "";
  slotsOf(strings).forEach((slot, index) => {
    const filled = fillSlot(values[index] as Showable, slot, mark);
    const after = strings[index + 1] ?? "";
    // A fragment that ends in \pi must not run into the letter after it.
    tex += filled + (/^[a-zA-Z]|^$/.test(after) && /\\[a-zA-Z]+$/.test(filled) ? " " : "") + after;
  });
  return tex;
}
