// Amounts in two or more units: `1 h 30 min`, `5 ft 3 in`, `1h30`, `12€50`.
import type { DecimalMark } from "../../../numbers/notation.js";
import { readNumber, type TypedNumber } from "../../../numbers/reading.js";
import { compareUnits, SAME_UNIT } from "../units/compare.js";

/** After these units, the next smaller one often goes unnamed. The pattern is of what then follows. */
const UNNAMED: readonly (readonly [unit: string, follows: RegExp, smaller: string])[] = [
  ["h", /^(\d\d)$|^(\d\d?) ?m$/, "min"],
  ["min", /^(\d\d)$/, "s"],
  ["ft", /^(\d\d?)$/, "in"],
  ["EUR", /^(\d\d)$/, "cent"],
];

function withUnitNamed(rest: string, after: string, wanted: string): string {
  const [, follows, smaller] =
    UNNAMED.find(
      ([unit]) => compareUnits(after, unit) === SAME_UNIT && compareUnits(unit, wanted)?.sure.length,
    ) ?? [];
  const [found, bare, lettered] = follows?.exec(rest) ?? [];
  return found ? `${bare ?? lettered} ${smaller}` : rest;
}

/** Its value in the unit `wanted`, if each amount is less than one of the unit before it. */
export function mixedAmount(
  { readings: [first], unit }: TypedNumber,
  wanted: string,
  mark: DecimalMark,
): number | undefined {
  const [, own = unit, rest] = /^([^\d^/-]+?),? ?(?:\b(?:and|und|et|y) )?(\d.*)$/.exec(unit) ?? [];
  if (/\d/.test(own)) return undefined;
  const [convert] = (own && wanted && compareUnits(own, wanted)?.sure) || [];
  if (!first || convert?.(0) !== 0) return undefined;
  const next = rest === undefined ? undefined : readNumber(withUnitNamed(rest, own, wanted), mark);
  const smaller = rest === undefined ? 0 : next && mixedAmount(next, wanted, mark);
  if (smaller === undefined || smaller >= convert(1)) return undefined;
  return convert(Number(first.decimal)) + (first.decimal.startsWith("-") ? -smaller : smaller);
}
