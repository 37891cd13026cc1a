import type { Expression } from "../expression.js";
import {
  add,
  divide,
  type Estimate,
  exactly,
  exp,
  I,
  multiply,
  negative,
  power,
  rounded,
  UNDEFINED,
} from "./estimate.js";
import { FUNCTIONS, PI } from "./functions.js";

/** A value for each variable. It may give one to `e` or `i`, which is then no constant. */
export type Substitution = (name: string) => Estimate | undefined;

export interface Evaluated extends Estimate {
  /** Whether a root or logarithm had no real value on the way, so that at school this has none either. */
  readonly isOutside: boolean;
  /** Whether something on the way was too large or too small to go by, as e^1000 is. */
  readonly isExtreme: boolean;
}

export const NOWHERE: Substitution = () => undefined;

const EXTREME = 1e150;
const E = rounded(Math.E, 0, 0);

function constantOf(name: string): Estimate {
  return name === "e" ? E : name === "pi" ? PI : name === "i" ? I : UNDEFINED;
}

const MOST_NUMBERS = 10_000;
/** Each number of a formula is needed at every place. */
const numbers = new Map<string, Estimate>();

function numberOf(digits: string): Estimate {
  const known = numbers.get(digits);
  if (known) return known;
  const value = Number(digits);
  const isExact = Number.isSafeInteger(value) && digits.length < 16 && (value !== 0 || !digits.includes("e"));
  const number = isExact ? exactly(value) : rounded(value, 0, 0);
  if (numbers.size < MOST_NUMBERS) numbers.set(digits, number);
  return number;
}

class Evaluation {
  isOutside = false;
  isExtreme = false;

  constructor(readonly place: Substitution) {}

  of(expression: Expression): Estimate {
    switch (expression.type) {
      case "number":
        return numberOf(expression.digits);
      case "name":
        return this.place(expression.name) ?? constantOf(expression.name);
      case "brackets":
        return this.of(expression.parts[0]);
      case "minus":
        return negative(this.of(expression.parts[0]));
      case "sum":
      case "product": {
        const { parts } = expression;
        const combine = expression.type === "sum" ? add : multiply;
        let result = this.of(parts[0] as Expression);
        for (let index = 1; index < parts.length; index++)
          result = combine(result, this.of(parts[index] as Expression));
        return result;
      }
      case "quotient":
        return divide(this.of(expression.parts[0]), this.of(expression.parts[1]));
      case "power": {
        const base = this.of(expression.parts[0]);
        const exponent = this.of(expression.parts[1]);
        return this.#noting(base === E ? exp(exponent) : power(base, exponent), base, exponent);
      }
      case "call": {
        const x = this.of(expression.parts[0] as Expression);
        const second = expression.parts[1] && this.of(expression.parts[1]);
        // Two logarithms that are not real may have a real quotient.
        if (expression.name === "log" && second && second.re < 0) this.isOutside = true;
        return this.#noting(FUNCTIONS[expression.name]?.(x, second as Estimate) ?? UNDEFINED, x, second);
      }
      default:
        return UNDEFINED;
    }
  }

  #noting(result: Estimate, x: Estimate, second: Estimate | undefined): Estimate {
    if (result.im !== 0 && x.im === 0 && !second?.im) this.isOutside = true;
    const size = Math.abs(result.re) + Math.abs(result.im) + result.error;
    if (size > EXTREME || (size < 1 / EXTREME && Math.abs(x.re) > x.error && result.error > 0 && x.re !== 1))
      this.isExtreme = true;
    return result;
  }
}

export function valueAt(expression: Expression, place: Substitution): Evaluated {
  const evaluation = new Evaluation(place);
  const { re, im, error } = evaluation.of(expression);
  return { re, im, error, isOutside: evaluation.isOutside, isExtreme: evaluation.isExtreme };
}

/** The value as a plain number, or NaN if it has no real one. What cannot be told from a short decimal is that. */
export function realValueAt(expression: Expression, place: Substitution = NOWHERE): number {
  const { re, im, error } = valueAt(expression, place);
  if (im !== 0 || !Number.isFinite(re + error)) return Number.NaN;
  if (Math.abs(re) <= error) return error < 1e-9 ? 0 : Number.NaN;
  const short = Number(re.toPrecision(12));
  return Math.abs(short - re) <= error && !Number.isSafeInteger(re) ? short : re;
}
