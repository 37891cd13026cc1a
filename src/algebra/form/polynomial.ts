// Multiplies a formula out in exact fractions. Whatever is no sum, product or whole power, such as
// sin(x) or √2, is carried along as an unknown of its own.

import { createRequire } from "node:module";
import type Fraction from "fraction.js";
import type { Call, Expression } from "../expression.js";
import { toText } from "../write/text.js";

export interface Monomial {
  readonly coefficient: Fraction;
  /** As text, sorted, and each as often as its power says. */
  readonly unknowns: readonly string[];
}

/** No two terms are alike, and none is zero. */
export type Polynomial = readonly Monomial[];

const MOST_PRODUCTS = 20_000;
const HIGHEST_POWER = 2000;
const LARGEST_FACTORIAL = 170n;
const LARGEST_COEFFICIENT = 10n ** 400n;

let library: typeof Fraction | undefined;

export function ratio(top: bigint | number, bottom = 1n): Fraction {
  library ??= createRequire(import.meta.url)("fraction.js") as typeof Fraction;
  return new library(BigInt(top), bottom);
}

function decimalRatio(digits: string): Fraction {
  const [mantissa = "", power = "0"] = digits.split("e");
  const exponent = Number(power) - (mantissa.split(".")[1]?.length ?? 0);
  const [whole, shift] = [BigInt(mantissa.replace(".", "")), 10n ** BigInt(Math.abs(exponent))];
  return exponent < 0 ? ratio(whole, shift) : ratio(whole * shift);
}

const factorial = (n: bigint): bigint => (n === 0n ? 1n : n * factorial(n - 1n));

class TooLarge extends Error {}

function collected(terms: readonly Monomial[]): Polynomial {
  const alike = new Map<string, Monomial>();
  for (const { coefficient, unknowns } of terms) {
    const key = unknowns.join("\n");
    const total = alike.get(key)?.coefficient.add(coefficient) ?? coefficient;
    if (total.n > LARGEST_COEFFICIENT || total.d > LARGEST_COEFFICIENT) throw new TooLarge();
    alike.set(key, { coefficient: total, unknowns });
  }
  return [...alike.values()].filter(({ coefficient }) => coefficient.n !== 0n);
}

const constant = (coefficient: Fraction): Polynomial => collected([{ coefficient, unknowns: [] }]);

function constantIn(polynomial: Polynomial): Fraction | undefined {
  const [only, second] = polynomial;
  return second || only?.unknowns.length ? undefined : (only?.coefficient ?? ratio(0));
}

class Expansion {
  /** Each unknown by its text. */
  readonly unknowns = new Map<string, Expression>();
  #products = 0;

  #times(a: Polynomial, b: Polynomial): Polynomial {
    this.#products += a.length * b.length * (1 + (a[0]?.unknowns.length ?? 0) / 10);
    if (this.#products > MOST_PRODUCTS) throw new TooLarge();
    return collected(
      a.flatMap((left) =>
        b.map((right) => ({
          coefficient: left.coefficient.mul(right.coefficient),
          unknowns: [...left.unknowns, ...right.unknowns].sort(),
        })),
      ),
    );
  }

  #unknown(expression: Expression): Polynomial {
    const text = toText(expression);
    this.unknowns.set(text, expression);
    return [{ coefficient: ratio(1), unknowns: [text] }];
  }

  #power(base: Polynomial, exponent: Fraction | undefined): Polynomial | undefined {
    if (exponent?.d !== 1n) return undefined;
    if (exponent.n > HIGHEST_POWER) throw new TooLarge();
    const number = constantIn(base);
    if (exponent.s < 0 && !number?.n) return undefined;
    if (number) {
      if (String(number.n + number.d).length * Number(exponent.n) > 2 * HIGHEST_POWER) throw new TooLarge();
      return constant(number.pow(exponent));
    }
    let result = constant(ratio(1));
    for (let count = 0; count < exponent.n; count++) result = this.#times(result, base);
    return result;
  }

  /** Counts such as 20! have more digits than a double. */
  #counted({ name, parts }: Call): Polynomial | undefined {
    if (name !== "factorial" && name !== "choose") return undefined;
    const [n, k] = parts.map((part) => {
      const count = constantIn(this.of(part));
      return count?.d === 1n && count.s > 0 && count.n <= LARGEST_FACTORIAL ? count.n : undefined;
    });
    if (n === undefined) return undefined;
    if (name === "factorial") return constant(ratio(factorial(n)));
    return k === undefined || k > n
      ? undefined
      : constant(ratio(factorial(n), factorial(k) * factorial(n - k)));
  }

  of(expression: Expression): Polynomial {
    switch (expression.type) {
      case "number":
        return constant(decimalRatio(expression.digits));
      case "brackets":
        return this.of(expression.parts[0]);
      case "minus":
        return this.#times(this.of(expression.parts[0]), constant(ratio(-1)));
      case "sum":
        return collected(expression.parts.flatMap((part) => this.of(part)));
      case "product":
        return expression.parts.map((part) => this.of(part)).reduce((a, b) => this.#times(a, b));
      case "quotient": {
        const [top, bottom] = expression.parts;
        const inverse = this.#power(this.of(bottom), ratio(-1));
        return inverse ? this.#times(this.of(top), inverse) : this.#unknown(expression);
      }
      case "power": {
        const [base, exponent] = expression.parts;
        return this.#power(this.of(base), constantIn(this.of(exponent))) ?? this.#unknown(expression);
      }
      case "call":
        return this.#counted(expression) ?? this.#unknown(expression);
      default:
        return this.#unknown(expression);
    }
  }
}

export interface Expanded {
  readonly terms: Polynomial;
  /** What each unknown's text stands for. */
  readonly unknowns: ReadonlyMap<string, Expression>;
}

/** `undefined` if it would take too long. */
export function expand(expression: Expression): Expanded | undefined {
  const expansion = new Expansion();
  try {
    return { terms: expansion.of(expression), unknowns: expansion.unknowns };
  } catch (thrown) {
    if (thrown instanceof TooLarge) return undefined;
    throw thrown;
  }
}

export function degreeOf(terms: Polynomial): number {
  return Math.max(0, ...terms.map(({ unknowns }) => unknowns.length));
}
