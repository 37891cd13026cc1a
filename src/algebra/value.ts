import type { DecimalMark } from "../numbers/notation.js";
import { realValueAt } from "./evaluate/evaluate.js";
import { isRival, readingsOf, spelt, unlessUnreadable } from "./read/readings.js";

/** The real value of a typed constant such as `2sqrt(3)`, if it has one and notation leaves no doubt of it. */
export function valueOfText(typed: string, mark: DecimalMark): number | undefined {
  const readings = unlessUnreadable(() => readingsOf(spelt(typed), { mark, known: [] }));
  if ("unreadable" in readings) return undefined;
  const [value, ...others] = readings
    .filter((reading, index) => index === 0 || isRival(reading))
    .map(({ expression }) => realValueAt(expression));
  return Number.isFinite(value) && others.every((other) => other === value) ? value : undefined;
}
