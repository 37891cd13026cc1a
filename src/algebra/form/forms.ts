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
import { toText } from "../write/text.js";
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
  // Any sum can be split with a variable below the line: x + 1 is x(1 + 1/x).
  const isBelow = (piece: Expression): boolean => piece.type === "quotient" && varies(piece.parts[1]);
  if (!terms?.[0] || factor.parts.some((term) => isBelow(term.type === "minus" ? term.parts[0] : term)))
    return undefined;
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

/** The whole numbers that are multiplied in `2^3 * 3`, or `undefined` if it is not of that shape. */
function wholeFactorsOf(expression: Expression): number[] | undefined {
  if (expression.type === "number")
    return /^\d{1,12}$/.test(expression.digits) ? [Number(expression.digits)] : undefined;
  if (expression.type === "power")
    return /^\d+$/.test(toText(unbracketed(expression.parts[1])))
      ? wholeFactorsOf(expression.parts[0])
      : undefined;
  if (expression.type !== "product" && expression.type !== "brackets" && expression.type !== "minus")
    return undefined;
  const lists = expression.parts.map(wholeFactorsOf);
  return lists.every((list) => list !== undefined) ? lists.flat() : undefined;
}

function isComposite(whole: number): boolean {
  for (let divisor = 2; divisor * divisor <= whole; divisor++) if (whole % divisor === 0) return true;
  return false;
}

/** Factored as far as fractions allow, and as far as `key` is, which may use roots or be a product of primes. */
export function isFactored(expression: Expression, key: Expression): boolean | undefined {
  if ((key.type === "product" || key.type === "power") && wholeFactorsOf(key)) {
    const wholes = wholeFactorsOf(expression);
    return wholes && !wholes.some(isComposite);
  }
  const total = (factors: readonly { count: number }[]): number =>
    factors.reduce((sum, { count }) => sum + count, 0);
  const factors = factorsOf(expression);
  const verdict = allOf(factors.map(({ factor }) => isPrime(factor)));
  if (!verdict) return verdict;
  const hasRoots = (factor: Expression): boolean =>
    [...(expand(factor)?.unknowns.values() ?? [])].some((unknown) => !varies(unknown));
  const own = factorsOf(key);
  if (total(factors) >= total(own)) return true;
  return own.some(({ factor }) => hasRoots(factor)) ? false : undefined;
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

/** The factors above the line. */
function upperFactorsOf(term: Expression): readonly Expression[] {
  if (term.type === "quotient") return upperFactorsOf(term.parts[0]);
  const { type } = term;
  return type === "product" || type === "minus" || type === "brackets"
    ? term.parts.flatMap(upperFactorsOf)
    : [term];
}

/** Whether a product is left to work out, as in `2x * 3x` or `(2x)^2`. */
function isUnfinished(term: Expression): boolean {
  const factors = upperFactorsOf(term);
  const bases = factors.map((factor) =>
    factor.type === "power" && wholeExponent(factor.parts[1]) !== undefined
      ? unbracketed(factor.parts[0])
      : factor,
  );
  const kinds = bases.map((base) => (base.type === "number" ? "" : toText(base)));
  const isRaised = (base: Expression, index: number): boolean =>
    base !== factors[index] && ["number", "product", "minus", "power"].includes(base.type);
  return new Set(kinds).size < kinds.length || bases.some(isRaised);
}

/** A sum of single terms. Unfinished or like terms, or a sum over one denominator, may or may not do. */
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
  return new Set(kinds).size === terms.length && !terms.some(isUnfinished) ? true : undefined;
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
