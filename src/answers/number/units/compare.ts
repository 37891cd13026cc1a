// How the unit that a student typed stands to the key's.
import type { Measure } from "./dictionary.js";
import { tidyUnit } from "./factors.js";
import { dimensionOf, keySensesOf, readUnit, type Sense, SPELLING, stemOf } from "./senses.js";

/** Takes a number in the typed unit into the key's. */
export type Conversion = (value: number) => number;

export interface UnitFit {
  /** What the unit can fairly be said to mean. None if it measures something else. */
  readonly sure: readonly Conversion[];
  /** What the student may have meant instead, and why. */
  readonly possible: readonly Conversion[];
  readonly doubt: string;
}

export const UNCHANGED: Conversion = (value) => value;
export const SAME_UNIT: UnitFit = { sure: [UNCHANGED], possible: [], doubt: "" };

const BARE_DEGREES = /^(°|degs?|degrees?|grad|degr[ée]s?|grados?)$/i;

function isSameSize(a: Measure, b: Measure): boolean {
  return Math.abs(a.size / b.size - 1) < 1e-12 && (a.zero ?? b.zero) === (b.zero ?? a.zero);
}

function bySize(from: Measure, to: Measure): Conversion {
  return (value) => (value * from.size) / to.size;
}

/** Temperatures are taken as readings, so 68 °F is 20 °C. */
export function conversionOf(from: Measure, to: Measure): Conversion {
  if (isSameSize(from, to)) return UNCHANGED;
  const [start, end] = [from.zero, to.zero];
  if (start === undefined || end === undefined) return bySize(from, to);
  // Rounded, or 273.15 K would be a little more than 0 °C.
  return (value) => Number((((value + start) * from.size) / to.size - end).toFixed(10));
}

type Pair = readonly [typed: Sense, key: Sense];

function doubtOf(typed: string, wanted: string, sure: Pair | undefined, others: readonly Pair[]): string {
  const [meant, key] = sure ?? [];
  if (others.some(([sense]) => sense.spelling === SPELLING.loose))
    return `"${typed}" means ${readUnit(typed).senses[0]?.name}, but may be a slip of capitals.`;
  if (!meant || !key) return `The number fits, but "${typed}" measures something other than "${wanted}".`;
  if (meant.zero !== undefined) return "It fits only as a difference of temperatures.";
  return `It fits only if "${typed}" and "${wanted}" are not taken as ${meant.name} and ${key.name}.`;
}

function compare(typed: string, wanted: string): UnitFit | undefined {
  const [given, keys] = [readUnit(typed), keySensesOf(wanted)];
  if (tidyUnit(typed).replaceAll(" ", "") === tidyUnit(wanted).replaceAll(" ", "") && keys.length === 0)
    return SAME_UNIT;
  if (BARE_DEGREES.test(typed) && keys[0]?.zero !== undefined) return SAME_UNIT;
  const ownWords = readUnit(wanted).unknown.map(stemOf);
  if (given.senses.length === 0 || given.unknown.some((word) => !ownWords.includes(stemOf(word))))
    return undefined;

  const pairs = keys.flatMap((key) =>
    given.senses
      .filter((sense) => dimensionOf(sense) === dimensionOf(key))
      .map((sense): Pair => [sense, key]),
  );
  // Capitals are mended only in what has no meaning as it stands: `KG`, but not `pA`.
  const hasMeaning = given.senses[0]?.spelling === SPELLING.exact;
  const fair = pairs.filter(
    ([sense, key]) =>
      !(hasMeaning && sense.spelling === SPELLING.loose) && !(sense.isSecondary && key.isSecondary),
  );
  const [first] = fair;
  if (first && isSameSize(...first)) return SAME_UNIT;
  if (!first && (keys.length === 0 || ownWords.length > 0)) return undefined;
  const sure = fair.filter((pair) => pair === first || (pair[1] === first?.[1] && isSameSize(...pair)));
  const others = pairs.filter((pair) => !sure.includes(pair));
  const possible = others.map((pair) => conversionOf(...pair));
  if (first?.[0].zero !== undefined) possible.push(bySize(...first));
  if (!first || first[1].isSecondary) possible.push(UNCHANGED);
  return {
    sure: sure.map((pair) => conversionOf(...pair)),
    possible,
    doubt: doubtOf(typed, wanted, first, others),
  };
}

const fits = new Map<string, UnitFit | undefined>();
const MOST_REMEMBERED = 10_000;

/** `undefined` if either is not known well enough to tell. Neither is empty. */
export function compareUnits(typed: string, wanted: string): UnitFit | undefined {
  if (typed === wanted) return SAME_UNIT;
  const pair = `${typed}\0${wanted}`;
  const fit = fits.has(pair) ? fits.get(pair) : compare(typed, wanted);
  if (fits.size < MOST_REMEMBERED) fits.set(pair, fit);
  return fit;
}
