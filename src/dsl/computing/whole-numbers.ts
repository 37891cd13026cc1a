import { greatestCommonDivisor, withoutNoise } from "../../numbers/rounding.js";
import { need } from "../../support/arguments.js";
import { InputError } from "../../support/errors.js";
import { type Numbers, plain } from "./inputs.js";

function wholeNumber(where: string, given: number): number {
  const value = plain(given);
  const whole = typeof value === "number" ? withoutNoise(value) : value;
  need(Number.isSafeInteger(whole), where, "whole numbers of up to 15 digits", given);
  return whole;
}

function sizesIn(where: string, given: readonly (number | Numbers)[]): number[] {
  const numbers = given.flat();
  if (numbers.length === 0) throw new InputError(`${where} needs some numbers, as in ${where}(12, 18).`);
  return numbers.map((each) => Math.abs(wholeNumber(where, each)));
}

/** The greatest common divisor, of numbers or of a list. It is never negative. */
export function gcd(...numbers: readonly (number | Numbers)[]): number {
  return sizesIn("gcd", numbers).reduce(greatestCommonDivisor);
}

/** The least common multiple, of numbers or of a list. */
export function lcm(...numbers: readonly (number | Numbers)[]): number {
  const multiple = sizesIn("lcm", numbers).reduce((a, b) => a && b && (a / greatestCommonDivisor(a, b)) * b);
  if (Number.isSafeInteger(multiple)) return multiple;
  throw new InputError(`lcm(${numbers.join(", ")}) has too many digits to be exact. Draw smaller numbers.`);
}

/** In how many ways `k` of `n` things can be chosen. Exact up to 15 digits, and rounded beyond. */
export function choose(n: number, k: number): number {
  const [all, chosen] = [wholeNumber("choose", n), wholeNumber("choose", k)];
  need(all >= 0, "choose", "a first number that is not negative", n);
  if (chosen < 0 || chosen > all) return 0;
  let ways = 1n;
  for (let taken = 0; taken < Math.min(chosen, all - chosen); taken++) {
    ways = (ways * BigInt(all - taken)) / BigInt(taken + 1);
    if (ways > Number.MAX_VALUE)
      throw new InputError(`choose(${all}, ${chosen}) is too large to compute with. Draw smaller numbers.`);
  }
  return Number(ways);
}
