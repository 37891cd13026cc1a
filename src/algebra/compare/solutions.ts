// Whether two statements hold for the same real values. Truth can change only where a side crosses the
// other or stops having a value, so each variable in turn is tried at those places and between them.

import { type Estimate, exactly } from "../evaluate/estimate.js";
import { type Substitution, valueAt } from "../evaluate/evaluate.js";
import {
  type Expression,
  gapOf,
  infinitySign,
  isRelation,
  namesIn,
  type Relation,
  type RelationSign,
  subexpressionsOf,
} from "../expression.js";
import { type Assumptions, allowed, isVariable, landmarksOf, moved, usualPlaces } from "./places.js";
import { newBudget, type SignOfValue, signOf, type Turn, turnsAlong, valuesBetween } from "./zeros.js";

const HOLDS: Readonly<Record<RelationSign, string>> = {
  "=": "0",
  "!=": "-+",
  "<": "-",
  "<=": "-0",
  ">": "+",
  ">=": "+0",
};
/** Which of the usual places the other variables are held at: small ones of both signs, and some larger. */
const LINES = [0, 1, 10, 11, 12, 13, 22, 23, 26, 27];

export interface Agreement {
  readonly differs: boolean;
  /** Whether some place could not be judged, or the work ran out. */
  readonly isIncomplete: boolean;
  /** Whether both were seen to hold, and both to fail. */
  readonly sawTrue: boolean;
  readonly sawFalse: boolean;
  /** Whether a solution is one where the sides only touch, as in x² = 0. */
  readonly touches: boolean;
}

/** `undefined` if it cannot be told. */
export function truthOf(
  statement: Expression,
  signAt: (relation: Relation) => SignOfValue,
): boolean | undefined {
  if (isRelation(statement)) {
    const [left = 0, right = 0] = statement.parts.map(infinitySign);
    const sign = left === right ? signAt(statement) : left > right ? "+" : "-";
    return sign === "unknown" ? undefined : HOLDS[statement.type].includes(sign);
  }
  const truths = "parts" in statement ? statement.parts.map((part) => truthOf(part, signAt)) : [undefined];
  if (truths.includes(undefined)) return undefined;
  return statement.type === "not"
    ? !truths[0]
    : statement.type === "or"
      ? truths.includes(true)
      : !truths.includes(false);
}

/** The other side of `x = ...` or `... < x`, if x is not in it. */
function boundOf({ parts }: Relation, name: string): Expression | undefined {
  const other = parts[1 - parts.findIndex((side) => side.type === "name" && side.name === name)];
  return other && !namesIn(other).includes(name) ? other : undefined;
}

/** Where the other variables are held. Lines through `x = 1 and y = 2` are among them, or none would meet it. */
function linesFor(
  statements: Expression[],
  names: readonly string[],
  assumptions: Assumptions,
): Substitution[] {
  const usual = usualPlaces(assumptions);
  const start = usual[0] as Substitution;
  if (names.length === 1) return [start];
  const held = statements
    .flatMap((statement) => subexpressionsOf(statement))
    .flatMap((piece) => (piece.type === "and" ? [piece.parts.filter(isRelation)] : []))
    .map((relations) =>
      names.reduce((place, name) => {
        const bound = relations.flatMap((each) => (each.type === "=" ? (boundOf(each, name) ?? []) : []))[0];
        return bound ? moved(place, name, valueAt(bound, place)) : place;
      }, start),
    );
  const near = landmarksOf(...statements).filter((x) => Math.abs(x) > 3);
  const shifted = near.slice(0, 8).map(
    (x): Substitution =>
      (name) =>
        start(name) && allowed(name, x + (start(name)?.re ?? 0) / 9, assumptions),
  );
  return [...held, ...LINES.map((index) => usual[index] as Substitution), ...shifted];
}

export function surveySolutions(key: Expression, given: Expression, assumptions: Assumptions): Agreement {
  const survey = { differs: false, isIncomplete: false, sawTrue: false, sawFalse: false, touches: false };
  const names = namesIn(key, given).filter((name) => isVariable(name, assumptions));
  const pieces = [...subexpressionsOf(key), ...subexpressionsOf(given)];
  const denominators = pieces.flatMap((piece) => (piece.type === "quotient" ? [piece.parts[1]] : []));
  const landmarks = landmarksOf(key, given);
  const budget = newBudget();

  const turnsOf = (name: string, line: Substitution): Turn[] =>
    [...pieces.filter(isRelation), ...denominators].flatMap((piece) => {
      if (!namesIn(piece).includes(name)) return [];
      const bound = isRelation(piece) ? boundOf(piece, name) : undefined;
      if (!bound) return turnsAlong(isRelation(piece) ? gapOf(piece) : piece, name, line, landmarks, budget);
      const value = valueAt(bound, line);
      return "-0+".includes(signOf(value)) ? [{ ...value, touches: false }] : [];
    });

  const look = (name: string, line: Substitution, x: Estimate | Turn): void => {
    if (assumptions.positive.includes(name) && x.re <= x.error) return;
    budget.steps -= pieces.length;
    let isLevel = false;
    // For y = -100, ln(x - 1) = y has its solution closer to x = 1 than a double can tell.
    const isFarOut =
      x.error > 0 && names.some((other) => other !== name && Math.abs(line(other)?.re ?? 0) > 4);
    const signAt = (relation: Relation): SignOfValue => {
      const at = (value: Estimate): SignOfValue => signOf(valueAt(gapOf(relation), moved(line, name, value)));
      const sign = at(x);
      // Far out, tanh x is 1 to a double, though it never is.
      if (sign === "0" && Math.abs(x.re) > 8 && at(exactly(x.re * 1.01)) === "0") isLevel = true;
      return sign === "none" && isFarOut ? "unknown" : sign;
    };
    const [own, theirs] = [truthOf(key, signAt), truthOf(given, signAt)];
    if (own === undefined || theirs === undefined) return;
    if (own !== theirs) survey[isLevel ? "isIncomplete" : "differs"] = true;
    else survey[own ? "sawTrue" : "sawFalse"] = true;
    if (own && "touches" in x && x.touches) survey.touches = true;
  };

  for (const line of linesFor([key, given], names, assumptions)) {
    for (const name of names) {
      const turns = turnsOf(name, line);
      if (budget.steps < 0) return { ...survey, isIncomplete: true };
      const values = [...turns, ...[...valuesBetween([...turns, exactly(0)])].map(exactly)];
      const wholes = (): Estimate[] =>
        values.flatMap(({ re }) => [-1, 0, 1].map((step) => exactly(Math.round(re) + step)));
      for (const x of assumptions.integer.includes(name) ? wholes() : values) look(name, line, x);
      if (survey.differs) return survey;
    }
  }
  return survey;
}
