// Whether a number that a student gave is near enough to another.

import Big from "big.js";
import type { Reading } from "../../numbers/reading.js";
import { toDecimal, toSigfigs } from "../../numbers/rounding.js";
import { isWithin, roughMargin, type Tolerance } from "../../numbers/tolerance.js";

/** A decimal with fewer figures than this does not stand for a fraction or for a rounded value. */
export const FEWEST_FIGURES = 3;
const DOUBLE_DIGITS = 15;

/** `isWithin`, which needs exact arithmetic only near an edge. */
export function isNear(decimal: string, value: number, tolerance: Tolerance): boolean {
  const margin = roughMargin(value, tolerance);
  const beyond = Math.abs(Number(decimal) - value) - margin;
  const doubt = (Math.abs(value) + margin) * 1e-9;
  return Math.abs(beyond) > doubt ? beyond < 0 : isWithin(decimal, value, tolerance);
}

/** Whether a reading is `value` exactly, or rounded to the figures that it has. */
export function isRatio({ decimal, figures = 0 }: Reading, value: number): boolean {
  const given = Number(decimal);
  if (Math.abs(given - value) <= Math.abs(value) * 1e-14) return true;
  return figures >= FEWEST_FIGURES && given === Number(toSigfigs(value, Math.min(figures, DOUBLE_DIGITS)));
}

/** Whether a reading is the first figures of `value`, cut off where they should be rounded: 0.666 for 2/3. */
export function isCutOff({ decimal, figures = 0 }: Reading, value: number): boolean {
  if (figures < FEWEST_FIGURES || figures > DOUBLE_DIGITS || !Number.isFinite(value)) return false;
  return Number(decimal) === toDecimal(value).prec(figures, Big.roundDown).toNumber();
}
