// Pieces of formulas whose look depends on the numbers drawn.

import { withoutNoise } from "../../numbers/rounding.js";
import { need } from "../../support/arguments.js";
import { amount, amountIn, isFraction } from "../../wording/amount.js";
import type { Amount, ShownAnswer, Tex } from "../../wording/snippets.js";
import { tex } from "../../wording/templates.js";

/** A number, or an answer that is one. */
export type Coefficient = number | Amount | (ShownAnswer & { readonly value: number });

export function amountOf(where: string, coefficient: Coefficient): number {
  if (typeof coefficient === "number") return withoutNoise(coefficient);
  const value = amountIn(coefficient)?.value;
  need(value !== undefined, where, "a number", coefficient);
  return value;
}

export function withoutSign(coefficient: Coefficient): number | Amount {
  if (typeof coefficient === "number") return Math.abs(coefficient);
  const { value, shown, unit } = coefficient;
  const { currency } = amountIn(coefficient) ?? {};
  return amount(Math.abs(value), shown.replace(/^-/, ""), shown.includes("/") ? undefined : unit, currency);
}

/**
 * A term with its sign: `+ 3` or `- 3`.
 * @example md`$2x ${signed(b)} = 0$`
 */
export function signed(term: Coefficient): Tex {
  return amountOf("signed", term) < 0 ? tex`- ${withoutSign(term)}` : tex`+ ${term}`;
}

/**
 * A number, in parentheses if it is negative, or if it has parts and a power follows.
 * @example md`$${paren(b)}^2$` // (-3)^2
 */
export function paren(term: Coefficient): Tex {
  if (amountOf("paren", term) >= 0) return tex`${term}`;
  const size = withoutSign(term);
  return typeof size !== "number" && isFraction(size) ? tex`\left(-${size}\right)` : tex`(-${size})`;
}
