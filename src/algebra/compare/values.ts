// Whether two formulas have the same value.

import { isDefined } from "../evaluate/estimate.js";
import { NOWHERE, type Substitution, valueAt } from "../evaluate/evaluate.js";
import {
  callsIn,
  type Expression,
  gapOf,
  infinitySign,
  namesIn,
  subexpressionsOf,
  variablesIn,
} from "../expression.js";
import { expand } from "../form/polynomial.js";
import { toText } from "../write/text.js";
import {
  type Assumptions,
  allowed,
  isVariable,
  landmarksOf,
  moved,
  usualPlaces,
  withPositive,
} from "./places.js";
import { closeness, isNought, NARROWER, type Sameness, sameEverywhere, UNDECIDED } from "./sampling.js";
import { newBudget, turnsAlong, valuesBetween } from "./zeros.js";

/** With this many digits, a rounded decimal is too close for doubles to tell from the true value. */
const MANY_DIGITS = 13;
const BESIDE = [-0.9, -0.37, -0.06, 0.06, 0.37, 0.9];

function longDecimalsIn(expression: Expression): string[] {
  return subexpressionsOf(expression).flatMap((piece) =>
    piece.type === "number" && piece.digits.length > MANY_DIGITS && !Number.isSafeInteger(+piece.digits)
      ? [piece.digits]
      : [],
  );
}

/** The verdict of exact fractions, where the two differ by a polynomial. */
function exactSameness(key: Expression, given: Expression): Sameness | undefined {
  const gap = expand(gapOf({ type: "=", parts: [key, given] }));
  if (!gap) return undefined;
  if (gap.terms.length === 0) return "same";
  const isFree = (text: string): boolean => gap.unknowns.get(text)?.type === "name" && text !== "i";
  return gap.terms.every(({ unknowns }) => unknowns.every(isFree)) ? "different" : undefined;
}

function sameConstants(key: Expression, given: Expression): Sameness {
  const [a, b] = [valueAt(key, NOWHERE), valueAt(given, NOWHERE)];
  if (!isDefined(a) || !isDefined(b)) return UNDECIDED;
  const found = closeness(a, b);
  if (found === "differ") return "different";
  if (a.error + b.error === 0) return "same";

  return (
    exactSameness(key, given) ?? (found === "agree" || (isNought(a) && isNought(b)) ? "same" : UNDECIDED)
  );
}

/** What is squared under a root, as x - 50 is in √((x - 50)²). */
function squaresUnderRoots(expression: Expression): Expression[] {
  const isRoot = (piece: Expression): boolean =>
    piece.type === "power"
      ? piece.parts[1].type !== "number" || piece.parts[1].digits.includes(".")
      : piece.type === "call" && (piece.name === "sqrt" || piece.name === "root");
  return subexpressionsOf(expression)
    .flatMap((piece) =>
      "parts" in piece && isRoot(piece) ? subexpressionsOf(piece.parts[0] as Expression) : [],
    )
    .flatMap((piece) =>
      piece.type === "power" && piece.parts[0].type === "brackets" ? piece.parts[0].parts : [],
    );
}

/** What is under a bar or an even root: |x - 50| and 50 - x part only beyond its zero. */
function cornersIn(expression: Expression): Map<string, Expression> {
  const corners = callsIn(expression, "abs", "sign", "min", "max").map(({ parts: [first, second] }) =>
    second ? gapOf({ type: "=", parts: [first as Expression, second] }) : (first as Expression),
  );
  corners.push(...squaresUnderRoots(expression));
  return new Map(corners.filter(({ type }) => type !== "name").map((corner) => [toText(corner), corner]));
}

/** Places on each side of the corners that only one formula has, and near its numbers if need be. */
export function tellingPlaces(
  key: Expression,
  given: Expression,
  assumptions: Assumptions,
  areFew: boolean,
): Substitution[] {
  const [own, theirs] = [cornersIn(key), cornersIn(given)];
  const corners = [...own, ...theirs].filter(([text]) => !own.has(text) || !theirs.has(text));
  if (corners.length === 0 && !areFew) return [];
  const start = usualPlaces(assumptions)[0] as Substitution;
  const landmarks = landmarksOf(key, given);
  const budget = newBudget();
  return variablesIn(key).flatMap((name) => {
    const turns = corners.flatMap(([, corner]) => turnsAlong(corner, name, start, landmarks, budget));
    const near = areFew ? landmarks.flatMap((x) => BESIDE.map((step) => x + step)) : [];
    return [...valuesBetween(turns), ...near].map((x) => moved(start, name, allowed(name, x, assumptions)));
  });
}

export function sameValues(key: Expression, given: Expression, declared: Assumptions): Sameness {
  const own = namesIn(key);
  const strangers = variablesIn(given).filter((name) => !own.includes(name));
  const verdict = sameAssuming(key, given, declared);
  if (strangers.length === 0 || typeof verdict === "string") return verdict;
  // A letter that the key lacks need only make sense where it is positive, as the base in log(a^x, a).
  return sameAssuming(key, given, withPositive(declared, strangers));
}

function sameAssuming(key: Expression, given: Expression, assumptions: Assumptions): Sameness {
  const names = namesIn(key, given);
  if (names.includes("infinity")) {
    const signs = [key, given].map(infinitySign);
    if (signs[0] === 0 && signs[1] === 0) return UNDECIDED;
    return signs[0] === signs[1] ? "same" : "different";
  }
  const verdict = names.some((name) => isVariable(name, assumptions))
    ? sameEverywhere(
        [key, given],
        (place) => [valueAt(key, place), valueAt(given, place)],
        assumptions,
        (areFew) => tellingPlaces(key, given, assumptions, areFew),
      )
    : sameConstants(key, given);
  if (verdict === "different") return verdict;
  // The bars of ln|x| are there for the very places that ln x leaves out.
  if (verdict === NARROWER && callsIn(key, "abs").length > 0 && callsIn(given, "abs").length === 0)
    return "different";
  const long = longDecimalsIn(given);
  if (long.length === 0 || long.every((digits) => longDecimalsIn(key).includes(digits))) return verdict;
  return exactSameness(key, given) ?? { unsure: "It may be a rounded value with very many digits." };
}
