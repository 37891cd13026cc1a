// A short text that is the same for formulas that mean the same, so that thousands can be sorted into
// kinds without comparing each pair. A rounding boundary may part two that are equal; that is harmless.

import { divide, type Estimate, isDefined, subtract } from "../evaluate/estimate.js";
import { type Substitution, valueAt } from "../evaluate/evaluate.js";
import { alternativesOf, type Expression, gapOf, isRelation } from "../expression.js";
import { toText } from "../write/text.js";
import { type Assumptions, moved, usualPlaces } from "./places.js";

const FIGURES = 8;
/** Among the usual places: two positive ones, and one of each sign. */
const PLACES = [0, 1, 10, 11];

function digitsOf({ re, im, error }: Estimate): string {
  const short = (x: number): string => (Math.abs(x) <= error ? "0" : x.toPrecision(FIGURES));
  return im === 0 ? short(re) : `${short(re)}+${short(im)}i`;
}

function printOf(
  expression: Expression,
  places: readonly Substitution[],
  variable: string | undefined,
): string {
  if (expression.type === "and" || expression.type === "or" || expression.type === "not")
    return `${expression.type}(${expression.parts.map((part) => printOf(part, places, variable)).sort()})`;
  const start = places[0] as Substitution;
  const measured = isRelation(expression) ? gapOf(expression) : expression;
  const first = valueAt(measured, start);
  if (!isDefined(first)) return toText(expression);
  if (variable !== undefined) {
    const along = (place: Substitution): Substitution => moved(start, variable, place(variable) as Estimate);
    return places
      .map((place) => digitsOf({ ...subtract(valueAt(measured, along(place)), first), im: 0 }))
      .join();
  }
  if (!isRelation(expression)) return places.map((place) => digitsOf(valueAt(measured, place))).join();
  // Multiples of an equation say the same.
  const { type } = expression;
  const sense = /[<>]/.test(type) ? `${type.length}${first.re > 0 === type.startsWith(">")}` : type;
  return sense + places.map((place) => digitsOf(divide(valueAt(measured, place), first))).join();
}

/** With a `variable`, a constant that is added makes no difference. */
export function fingerprintOf(expression: Expression, assumptions: Assumptions, variable?: string): string {
  const usual = usualPlaces(assumptions);
  const places = PLACES.map((index) => usual[index] as Substitution);
  return alternativesOf(expression)
    .map((each) => printOf(each, places, variable))
    .sort()
    .join(" ");
}
