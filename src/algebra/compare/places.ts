// Where formulas are tried. A variable's values follow from its name alone, so every run marks alike.

import { streamOf } from "../../support/random.js";
import { type Estimate, exactly } from "../evaluate/estimate.js";
import type { Substitution } from "../evaluate/evaluate.js";
import { type Expression, isConstantName, subexpressionsOf } from "../expression.js";

/** What the author declared of the variables. The others are any real numbers. */
export interface Assumptions {
  readonly positive: readonly string[];
  readonly integer: readonly string[];
}

/** Powers of ten, each tried with both signs. */
const SCALES = [0, 0, 0, 0, 0.5, -1, 1, 1.5, 2, -2, 2.5, 3, -4, 4, 6, 9, -12, 15, -30];
const POSITIVE_PLACES = 10;
const MIXED_PLACES = 6;
const USUAL_PLACES = POSITIVE_PLACES + 2 * SCALES.length + MIXED_PLACES;
/** Where a power of a negative number is real again. */
const ROUND_VALUES = [-3, -2, -2, -1, -0.5, 0.5, 0.5, 1.5, 1, 2, 2, 3, 4, 6];
const ROUND_PLACES = 400;
const SPARE_PLACES = 1000;
const LARGEST_WHOLE = 1e6;
const MOST_NAMES = 600;

function drawValues(name: string): Estimate[] {
  const random = streamOf("formula", name);
  const near = (power: number): number => 10 ** (power + 1.4 * random() - 0.8);
  const signed = (size: number): number => (random() < 0.5 ? -size : size);
  return [
    ...Array.from({ length: POSITIVE_PLACES }, () => near(0)),
    ...SCALES.map((power) => signed(near(power))).flatMap((value) => [value, -value]),
    ...Array.from({ length: MIXED_PLACES }, () => signed(near(8 * random() - 4))),
    ...Array.from(
      { length: ROUND_PLACES },
      () => ROUND_VALUES[Math.floor(random() * ROUND_VALUES.length)] ?? 1,
    ),
    ...Array.from({ length: SPARE_PLACES }, () => signed(near(0))),
  ].map(exactly);
}

const drawn = new Map<string, Estimate[]>();

function drawnValue(name: string, index: number): Estimate {
  let values = drawn.get(name);
  if (!values) {
    // Responses may hold any number of names.
    if (drawn.size > MOST_NAMES) drawn.clear();
    values = drawValues(name);
    drawn.set(name, values);
  }
  return values[index] as Estimate;
}

export function isVariable(name: string, { positive, integer }: Assumptions): boolean {
  return !isConstantName(name) || positive.includes(name) || integer.includes(name);
}

/** The nearest value that `name` may have. */
export function allowed(name: string, value: number, { positive, integer }: Assumptions): Estimate {
  const whole = Math.sign(value) * Math.min(Math.ceil(Math.abs(value)), LARGEST_WHOLE);
  const fitted = integer.includes(name) ? whole : value;
  return exactly(positive.includes(name) ? Math.abs(fitted) : fitted);
}

function placesFrom(start: number, count: number, assumptions: Assumptions): Substitution[] {
  const isFree = assumptions.positive.length + assumptions.integer.length === 0;
  return Array.from(
    { length: count },
    (_, offset): Substitution =>
      (name) => {
        if (!isVariable(name, assumptions)) return undefined;
        const value = drawnValue(name, start + offset);
        if (isFree) return value;
        // Twice the size, or nearly every whole number would be 1.
        return allowed(name, assumptions.integer.includes(name) ? value.re * 2 : value.re, assumptions);
      },
  );
}

export const NO_ASSUMPTIONS: Assumptions = { positive: [], integer: [] };
const FREE_PLACES = placesFrom(0, USUAL_PLACES, NO_ASSUMPTIONS);
const usualByAssumptions = new Map<string, Substitution[]>();

/** Small positive values first, and then both signs at many scales. */
export function usualPlaces(assumptions: Assumptions): readonly Substitution[] {
  if (assumptions === NO_ASSUMPTIONS) return FREE_PLACES;
  const name = `${assumptions.positive};${assumptions.integer}`;
  const places = usualByAssumptions.get(name) ?? placesFrom(0, USUAL_PLACES, assumptions);
  if (usualByAssumptions.size < MOST_NAMES) usualByAssumptions.set(name, places);
  return places;
}

const SMOOTH_FUNCTIONS = ["exp", "sin", "cos"];

/** Whether it is one law for all values, with no corner, step or root at which another could take over. */
function isSmooth(expression: Expression): boolean {
  if (!("parts" in expression)) return true;
  if (expression.type === "call" && !SMOOTH_FUNCTIONS.includes(expression.name)) return false;
  if (expression.type === "power") {
    const [base, exponent] = expression.parts;
    const isWholePower = exponent.type === "number" && /^\d$/.test(exponent.digits);
    if (!isWholePower && !(base.type === "name" && base.name === "e")) return false;
  }
  return expression.parts.every(isSmooth);
}

/** Smooth formulas that agree on one side of 0 agree on the other, so they need each scale with one sign only. */
export function placesFor(
  formulas: readonly Expression[],
  assumptions: Assumptions,
): readonly Substitution[] {
  const usual = usualPlaces(assumptions);
  const areSmooth = !isVariable("e", assumptions) && formulas.every(isSmooth);
  return areSmooth ? usual.filter((_, index) => index % 2 === 0) : usual;
}

/** Small whole numbers and halves. */
export function roundPlaces(assumptions: Assumptions): readonly Substitution[] {
  return placesFrom(USUAL_PLACES, ROUND_PLACES, assumptions);
}

/** For a formula such as x^5000, which a double can hold in very few places. */
export function sparePlaces(assumptions: Assumptions): readonly Substitution[] {
  return placesFrom(USUAL_PLACES + ROUND_PLACES, SPARE_PLACES, assumptions);
}

/** With these variables positive as well. */
export function withPositive(assumptions: Assumptions, names: readonly string[]): Assumptions {
  return names.length === 0 ? assumptions : { ...assumptions, positive: [...assumptions.positive, ...names] };
}

export function moved(place: Substitution, name: string, value: Estimate): Substitution {
  return (asked) => (asked === name ? value : place(asked));
}

/** The first few numbers that are written in these formulas, with both signs. */
export function landmarksOf(...expressions: readonly Expression[]): number[] {
  const sizes = expressions
    .flatMap((expression) => subexpressionsOf(expression))
    .flatMap((piece) => (piece.type === "number" ? [Number(piece.digits)] : []));
  return [...new Set(sizes)]
    .filter((size) => size > 0 && size < 1e100)
    .slice(0, 12)
    .flatMap((size) => [size, -size]);
}
