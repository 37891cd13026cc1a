import Big from "big.js";
import { toDecimal } from "./rounding.js";

/** How far an answer may be from the true value: an amount, or a percentage of it. */
export type Tolerance = number | `${number}%`;

/** The tolerance as an amount, in doubles: quick, for comparing many keys. */
export function roughMargin(value: number, tolerance: Tolerance): number {
  return typeof tolerance === "number" ? tolerance : (Math.abs(value) * Number.parseFloat(tolerance)) / 100;
}

/** Whether the decimal `given` is within the tolerance of `value`. Exact, with both edges included. */
export function isWithin(given: string, value: number, tolerance: Tolerance): boolean {
  const centre = toDecimal(value);
  const margin =
    typeof tolerance === "number"
      ? toDecimal(tolerance)
      : centre.abs().times(Number.parseFloat(tolerance)).times("0.01");
  const answer = new Big(given);
  return answer.gte(centre.minus(margin)) && answer.lte(centre.plus(margin));
}
