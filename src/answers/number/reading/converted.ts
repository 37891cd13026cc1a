// A typed number in the key's unit.
import type { Reading } from "../../../numbers/reading.js";
import { inFull, lastPlaceOf } from "../../../numbers/rounding.js";
import type { Doubt } from "../../response.js";
import { FEWEST_FIGURES } from "../compare.js";
import { type Conversion, UNCHANGED, type UnitFit } from "../units/compare.js";

export interface NumberToMatch {
  readonly value: number;
  readonly shown: string;
  compare(given: Reading): number | Doubt;
}

function inKeyUnit(reading: Reading, convert: Conversion): Reading[] {
  if (convert === UNCHANGED) return [reading];
  const value = convert(Number(reading.decimal));
  return Number.isFinite(value) ? [{ ...reading, decimal: inFull(value) }] : [];
}

/** Whether it is the key, rightly rounded in the student's own unit: 35.6 km/h for 9.876 m/s. */
function isRoundedKey(
  { decimal, mostFigures = 0 }: Reading,
  convert: Conversion,
  key: NumberToMatch,
): boolean {
  const value = Number(decimal);
  // A power of ten moves no digit, so there the key's own tolerance is fair.
  const power = Math.log10(Math.abs(convert(1)));
  if (mostFigures < FEWEST_FIGURES || mostFigures > 15 || Math.abs(power - Math.round(power)) < 1e-9)
    return false;
  const half = 10 ** lastPlaceOf(value, mostFigures) / 2;
  return (convert(value - half) - key.value) * (convert(value + half) - key.value) <= 0;
}

/** What the readings come to. Of the sure ones, the first is the one to mark by. */
export function converted(
  readings: readonly Reading[],
  fit: UnitFit,
  key: NumberToMatch,
): Record<"sure" | "possible", Reading[]> {
  const by = (convert: Conversion): Reading[] => readings.flatMap((reading) => inKeyUnit(reading, convert));
  const lists = fit.sure.map(by);
  const [likeliest] = readings;
  const possible = fit.possible.flatMap(by);
  if (!likeliest || (lists.length === 1 && fit.sure[0] === UNCHANGED))
    return { sure: lists.flat(), possible };
  const right = lists.find(([first]) => first && key.compare(first) === 1);
  if (right) return { sure: right, possible: [] };
  if (!fit.sure.some((convert) => isRoundedKey(likeliest, convert, key)))
    return { sure: lists.flat(), possible };
  const asKey = { ...likeliest, decimal: String(key.value) };
  const keyFigures = key.shown.replace(/e.*|\D/g, "").replace(/^0+/, "").length;
  const isFineEnough = (likeliest.mostFigures ?? 0) >= keyFigures;
  return isFineEnough
    ? { sure: [asKey], possible: [] }
    : { sure: lists.flat(), possible: [...possible, asKey] };
}
