// Puts a template's values in, as a person would write them: no 1x, + -3, x^1 or 0x. Nothing is
// worked out or reordered, for the form may be what the question is about.

import {
  combined,
  type Expression,
  literal,
  minus,
  over,
  raised,
  unbracketed,
  variablesIn,
  withParts,
} from "../expression.js";

const ZERO = literal(0);
const ONE = literal(1);

function is(value: number, expression: Expression): boolean {
  const bare = unbracketed(expression);
  return bare.type === "number" && Number(bare.digits) === value;
}

function isNumber(expression: Expression): boolean {
  const bare = unbracketed(expression);
  return (
    bare.type === "number" ||
    ((bare.type === "minus" || bare.type === "quotient") && bare.parts.every(isNumber))
  );
}

function negated(expression: Expression): Expression {
  return expression.type === "minus" ? expression.parts[0] : is(0, expression) ? ZERO : minus(expression);
}

function tidySum(terms: readonly Expression[]): Expression {
  const kept = terms.flatMap((term) => (term.type === "sum" ? term.parts : is(0, term) ? [] : [term]));
  return kept.length === 0 ? ZERO : combined("sum", kept);
}

function tidyProduct(parts: readonly Expression[], template: Expression): Expression {
  const [first = ONE, ...rest] = parts;
  if (first.type === "minus") return negated(tidyProduct([first.parts[0], ...rest], template));
  const factors = parts.flatMap((part) => (part.type === "product" ? part.parts : [part]));
  // 1 × 5 is a question in itself, but not as what is left of 5x^0.
  if (factors.every(isNumber) && variablesIn(template).length === 0) return combined("product", factors);
  // Brackets that the author wrote, as in f(0), hold more than a factor.
  const isBare = (value: number, factor: Expression): boolean =>
    factor.type === "number" && is(value, factor);
  if (factors.some((factor) => isBare(0, factor))) return ZERO;
  const kept = factors.filter((factor) => !isBare(1, factor));
  if (kept.length === 0) return ONE;
  return kept.length === 1 && factors.length > 1
    ? unbracketed(kept[0] as Expression)
    : combined("product", kept);
}

function tidyQuotient(top: Expression, bottom: Expression): Expression {
  if (top.type === "minus") return negated(tidyQuotient(top.parts[0], bottom));
  if (bottom.type === "minus") return negated(tidyQuotient(top, bottom.parts[0]));
  if (is(1, bottom)) return unbracketed(top);
  return is(0, top) && !is(0, bottom) ? ZERO : over(top, bottom);
}

function tidyPower(base: Expression, exponent: Expression): Expression {
  if (isNumber(base)) return raised(base, exponent);
  if (is(1, exponent)) return base;
  return is(0, exponent) ? ONE : raised(base, exponent);
}

export function tidied(template: Expression, values: readonly Expression[] = []): Expression {
  if (template.type === "slot") return values[template.place] as Expression;
  const filled = withParts(template, (part) => tidied(part, values));
  switch (filled.type) {
    case "minus":
      return negated(filled.parts[0]);
    case "sum":
      return tidySum(filled.parts);
    case "product":
      return tidyProduct(filled.parts, template);
    case "quotient":
      return tidyQuotient(...filled.parts);
    case "power":
      return tidyPower(...filled.parts);
    case "brackets": {
      // Brackets go with what they were written for: (x + 0) is x.
      const [written, inner] = [unbracketed(template).type, filled.parts[0]];
      const hasShrunk = written !== "slot" && written !== inner.type && inner.type !== "sum";
      return hasShrunk || inner.type === "brackets" || inner.type === "quotient" ? inner : filled;
    }
    default:
      return filled;
  }
}
