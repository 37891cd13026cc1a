// Whether a formula is written in the form that was asked for. `undefined` leaves it to a person.

import {
  combined,
  type Expression,
  isConstantName,
  isRelation,
  literal,
  minus,
  over,
  raised,
  unbracketed,
  variablesIn,
} from "../expression.js";
import { tidied } from "../write/tidy.js";
import { expand, type Monomial } from "./polynomial.js";
import { isReducible } from "./reducible.js";

const varies = (expression: Expression): boolean => variablesIn(expression).length > 0;

function wholeExponent(exponent: Expression): number | undefined {
  const bare = unbracketed(exponent);
  if (bare.type === "minus") return wholeExponent(bare.parts[0]);
  return bare.type === "number" && /^\d{1,2}$/.test(bare.digits) ? Number(bare.digits) : undefined;
}

/** Those above and below the line, and on both sides of an equation, each as often as its power says. */
function factorsOf(expression: Expression): { factor: Expression; count: number }[] {
  const { type } = expression;
  if (
    type === "product" ||
    type === "quotient" ||
    type === "minus" ||
    type === "brackets" ||
    isRelation(expression)
  )
    return "parts" in expression ? expression.parts.flatMap(factorsOf) : [];
  if (type !== "power" || !varies(expression.parts[0]))
    return varies(expression) ? [{ factor: expression, count: 1 }] : [];
  const power = wholeExponent(expression.parts[1]) ?? 1;
  return factorsOf(expression.parts[0]).map(({ factor, count }) => ({ factor, count: count * power }));
}

function isPrime(factor: Expression): boolean | undefined {
  if (factor.type !== "sum") return true;
  const terms = expand(factor)?.terms;
  if (!terms?.[0]) return undefined;
  const coefficients = terms.map(({ coefficient }) => coefficient);
  const common = coefficients.reduce((a, b) => a.gcd(b));
  if (common.d === 1n && common.n > 1n) return false;
  const isShared = (unknown: string): boolean => terms.every(({ unknowns }) => unknowns.includes(unknown));
  if (terms.length > 1 && terms[0].unknowns.some(isShared)) return false;
  const splits = isReducible(terms);
  return splits === undefined ? undefined : !splits;
}

function allOf(verdicts: readonly (boolean | undefined)[]): boolean | undefined {
  return verdicts.includes(false) ? false : verdicts.includes(undefined) ? undefined : true;
}

/** Factored as far as fractions allow, and as far as `key` is, which may use roots. */
export function isFactored(expression: Expression, key: Expression): boolean | undefined {
  const total = (factors: readonly { count: number }[]): number =>
    factors.reduce((sum, { count }) => sum + count, 0);
  const factors = factorsOf(expression);
  const verdict = allOf(factors.map(({ factor }) => isPrime(factor)));
  if (!verdict) return verdict;
  const hasRoots = (factor: Expression): boolean =>
    [...(expand(factor)?.unknowns.values() ?? [])].some((unknown) => !varies(unknown));
  const own = factorsOf(key);
  return total(factors) >= total(own) || !own.some(({ factor }) => hasRoots(factor));
}

function termsOf(expression: Expression): Expression[] {
  const { type } = expression;
  if (type === "minus" && unbracketed(expression.parts[0]).type !== "sum")
    return termsOf(expression.parts[0]);
  return type === "sum" || type === "brackets" ? expression.parts.flatMap(termsOf) : [expression];
}

/** Whether there is a sum in it to multiply out. Beside a variable, (1 + √2) is a mere coefficient. */
function holdsSum(term: Expression, counts: (sum: Expression) => boolean): boolean {
  const inner = (part: Expression): boolean => holdsSum(part, counts);
  switch (term.type) {
    case "sum":
      return counts(term);
    case "product":
    case "minus":
    case "brackets":
      return term.parts.some(inner);
    case "quotient":
      return inner(term.parts[0]);
    case "power":
      return (
        term.parts[1].type !== "minus" && wholeExponent(term.parts[1]) !== undefined && inner(term.parts[0])
      );
    default:
      return false;
  }
}

/** A sum of single terms. Like terms left apart, or a sum over one denominator, may or may not do. */
export function isExpanded(expression: Expression): boolean | undefined {
  if (isRelation(expression)) return allOf(expression.parts.map(isExpanded));
  const counts = varies(expression) ? varies : (): boolean => true;
  const terms = termsOf(expression);
  const open = terms.filter((term) => holdsSum(term, counts));
  if (open.length > 0)
    return open.every((term) => term.type === "quotient" && isExpanded(term.parts[0]) !== false)
      ? undefined
      : false;
  const kinds = terms.map((term) => expand(term)?.terms[0]?.unknowns.join() ?? "");
  return new Set(kinds).size === terms.length ? true : undefined;
}

/** `expression` multiplied out, the highest powers first, if it is a polynomial. */
export function expandedForm(expression: Expression): Expression | undefined {
  const expanded = expand(expression);
  const unknowns = [...(expanded?.unknowns.values() ?? [])];
  if (!expanded || unknowns.some((each) => each.type !== "name" || isConstantName(each.name)))
    return undefined;
  const termOf = ({ coefficient: { s, n, d }, unknowns: names }: Monomial): Expression => {
    const powers = [...new Set(names)].map((name) =>
      raised(
        expanded.unknowns.get(name) as Expression,
        literal(names.filter((each) => each === name).length),
      ),
    );
    const term = combined("product", [over(literal(String(n)), literal(String(d))), ...powers]);
    return s < 0 ? minus(term) : term;
  };
  const ordered = expanded.terms.toSorted(
    (a, b) => b.unknowns.length - a.unknowns.length || (a.unknowns.join() < b.unknowns.join() ? -1 : 1),
  );
  return tidied(combined("sum", [literal(0), ...ordered.map(termOf)]));
}
