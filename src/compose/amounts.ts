// Numbers in running text, with their units and currencies.
import type { Inline } from "../document/content.js";
import { plain } from "../document/inline.js";
import type { Style } from "../document/sheet.js";
import { moneyDigits, moneyToText } from "../numbers/money.js";
import { isScientific, type Notation, numberToTex, numberToText } from "../numbers/notation.js";
import { isFraction } from "../wording/amount.js";
import { amountToTex, isLeadingUnit, notationFor, unitToTex } from "../wording/fill-tex.js";
import { refuseValue } from "../wording/showable.js";
import type { Amount, Tex } from "../wording/snippets.js";
import { TIE } from "./typography.js";

export function numberInline(bare: string, style: Notation): Inline {
  return isScientific(bare)
    ? { type: "math", tex: numberToTex(bare, style) }
    : plain(numberToText(bare, style));
}

/** A number or fraction without its unit. */
export function amountInline(amount: Amount, style: Style): Inline {
  if (amount.currency !== undefined) return plain(moneyDigits(amount.shown, amount.currency, style.locale));
  if (!isFraction(amount)) return numberInline(amount.shown, notationFor(amount, style));
  return { type: "math", tex: amountToTex(amount, style) };
}

export function unitInline(unit: string | Tex, style: Style): Inline {
  return typeof unit === "string" && !/[\^*]/.test(unit)
    ? plain(unit)
    : { type: "math", tex: unitToTex(unit, style) };
}

export function quantityInlines(quantity: Amount, style: Style): Inline[] {
  const { unit, value, shown, currency } = quantity;
  if (!Number.isFinite(value)) refuseValue(value);
  if (currency !== undefined) return [plain(moneyToText(shown, currency, style.locale))];
  const amount = amountInline(quantity, style);
  if (unit === undefined) return [amount];
  if (isLeadingUnit(unit))
    return amount.type === "text"
      ? [plain(amount.text.replace(/^-?/, (sign) => sign + unit))]
      : [plain(unit), amount];
  return [amount, plain(unit === "°" ? "" : TIE), unitInline(unit, style)];
}
