import type { Expression } from "../../algebra/expression.js";
import { toTex } from "../../algebra/write/tex.js";
import type { Style } from "../../document/sheet.js";
import { numberToTex } from "../../numbers/notation.js";
import { amount } from "../../wording/amount.js";
import type { Amount, Tex } from "../../wording/snippets.js";
import { texOf } from "../../wording/templates.js";
import type { FormulaSource } from "./template.js";

/** Its decimals are values of the `Tex`, so that they get the set's decimal mark. */
export function printedFormula(expression: Expression, connectives: FormulaSource["connectives"]): Tex {
  const decimals: Amount[] = [];
  const marked = toTex(expression, {
    ...connectives,
    number: (digits) => `\0${decimals.push(amount(Number(digits), digits)) - 1}\0`,
  }).split("\0");
  return texOf(
    marked.filter((_, index) => index % 2 === 0),
    marked.flatMap((place, index) => (index % 2 === 0 ? [] : (decimals[Number(place)] ?? []))),
  );
}

export function typeset(expression: Expression, { decimalMark, words }: Style): string {
  return toTex(expression, {
    and: words.and,
    or: words.or,
    number: (digits) => numberToTex(digits, decimalMark),
  });
}
