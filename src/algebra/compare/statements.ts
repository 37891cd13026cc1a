// Whether two equations or inequalities say the same.

import { type Estimate, exactly, isDefined, multiply } from "../evaluate/estimate.js";
import { type Evaluated, NOWHERE, valueAt } from "../evaluate/evaluate.js";
import {
  alternativesOf,
  combined,
  type Expression,
  gapOf,
  isRelation,
  minus,
  namesIn,
  type Relation,
  subexpressionsOf,
  variablesIn,
} from "../expression.js";
import { degreeOf, expand } from "../form/polynomial.js";
import { type Assumptions, isVariable, usualPlaces } from "./places.js";
import { closeness, type Sameness, sameEverywhere, UNDECIDED } from "./sampling.js";
import { surveySolutions, truthOf } from "./solutions.js";
import { signOf } from "./zeros.js";

const REPEATED = {
  unsure: "It has the key's real solutions, but perhaps not as often, or not its complex ones.",
};

/** The ratio's sign if one is a constant multiple of the other: 0 for a complex ratio. */
function signOfRatio(key: Expression, given: Expression, assumptions: Assumptions): number | undefined {
  const isClear = (value: Estimate): boolean => isDefined(value) && closeness(value, exactly(0)) === "differ";
  const start = usualPlaces(assumptions).find(
    (place) => isClear(valueAt(key, place)) && isClear(valueAt(given, place)),
  );
  if (!start) return undefined;
  const [a, b] = [valueAt(key, start), valueAt(given, start)];
  const scaled = (value: Evaluated, by: Estimate): Evaluated => {
    const { re, im, error } = multiply(value, by);
    return { re, im, error, isOutside: false, isExtreme: value.isExtreme };
  };
  const verdict = sameEverywhere(
    [key, given],
    (place) => [scaled(valueAt(key, place), b), scaled(valueAt(given, place), a)],
    assumptions,
  );
  return verdict !== "same" ? undefined : a.im === 0 && b.im === 0 ? Math.sign(a.re * b.re) : 0;
}

/** Its degree, if it is a polynomial in its variables. */
function polynomialDegree(expression: Expression): number | undefined {
  const expanded = expand(expression);
  if (!expanded) return undefined;
  const varying = [...expanded.unknowns].filter(([, unknown]) => variablesIn(unknown).length > 0);
  if (varying.some(([, { type }]) => type !== "name")) return undefined;
  const names = varying.map(([text]) => text);
  return degreeOf(
    expanded.terms.map((term) => ({
      ...term,
      unknowns: term.unknowns.filter((each) => names.includes(each)),
    })),
  );
}

/** `a = 0 or b = 0` is `ab = 0`. */
function productOf(equations: readonly Expression[]): Expression | undefined {
  return equations.every(({ type }) => type === "=")
    ? combined("product", equations.filter(isRelation).map(gapOf))
    : undefined;
}

function sameEquations(
  own: Expression[],
  theirs: Expression[],
  assumptions: Assumptions,
): Sameness | undefined {
  const [key, given] = [productOf(own), productOf(theirs)];
  if (!key || !given) return undefined;
  if (signOfRatio(key, given, assumptions) !== undefined) return "same";
  const survey = surveySolutions(combined("or", own), combined("or", theirs), assumptions);
  if (survey.differs) return "different";
  const [keyDegree, givenDegree] = [polynomialDegree(key), polynomialDegree(given)];
  const isComplex = namesIn(key, given).includes("i");
  if (keyDegree === undefined || givenDegree === undefined) {
    if (survey.isIncomplete || !survey.sawTrue || isComplex) return UNDECIDED;
    return survey.touches ? REPEATED : "same";
  }
  // Polynomials that are no multiples of each other differ in a complex root, or in a repeated one.
  if (!survey.sawTrue || (theirs.length === 1 && givenDegree > keyDegree)) return "different";
  const areSolved = keyDegree <= own.length && givenDegree <= theirs.length;
  return areSolved && !isComplex ? "same" : REPEATED;
}

/** The quick way for `2x < 6` and `3 > x`. */
function areMultiples(key: Relation, given: Relation, assumptions: Assumptions): boolean {
  const facing = (relation: Relation): [string, Expression] =>
    relation.type.startsWith(">")
      ? [relation.type.replace(">", "<"), minus(gapOf(relation))]
      : [relation.type, gapOf(relation)];
  const [[keySign, own], [givenSign, theirs]] = [facing(key), facing(given)];
  // A root, a logarithm or a denominator may leave out values that the other has.
  const hasGaps = (gap: Expression): boolean =>
    subexpressionsOf(gap).some(
      (piece) =>
        piece.type === "call" ||
        ((piece.type === "quotient" || piece.type === "power") && piece.parts[1].type !== "number"),
    );
  if (keySign !== givenSign || hasGaps(own) || hasGaps(theirs)) return false;
  const sign = signOfRatio(own, theirs, assumptions);
  return sign === 1 || (sign !== undefined && keySign === "!=");
}

export function sameStatements(key: Expression, given: Expression, assumptions: Assumptions): Sameness {
  const [own, theirs] = [alternativesOf(key), alternativesOf(given)];
  const [whole, other] = [combined("or", own), combined("or", theirs)];
  const names = namesIn(key, given).filter((name) => isVariable(name, assumptions));
  if (names.length === 0) {
    const truths = [whole, other].map((each) =>
      truthOf(each, (relation) => signOf(valueAt(gapOf(relation), NOWHERE))),
    );
    return truths.includes(undefined) ? UNDECIDED : truths[0] === truths[1] ? "same" : "different";
  }
  const ofEquations = sameEquations(own, theirs, assumptions);
  if (ofEquations) return ofEquations;
  if (isRelation(whole) && isRelation(other) && areMultiples(whole, other, assumptions)) return "same";
  const survey = surveySolutions(whole, other, assumptions);
  if (survey.differs) return "different";
  // In several variables, the lines that were tried may have missed the region altogether.
  const isSeen = names.length === 1 ? survey.sawTrue || survey.sawFalse : survey.sawTrue && survey.sawFalse;
  return isSeen && !survey.isIncomplete ? "same" : UNDECIDED;
}
