// What a typed number means beside a key that may have a unit.

import type { Style } from "../../document/sheet.js";
import { type Reading, readNumber } from "../../numbers/reading.js";
import { inFull } from "../../numbers/rounding.js";
import { bareText } from "../../wording/bare-text.js";
import type { ShownAnswer } from "../../wording/snippets.js";
import type { Understood } from "../response.js";
import { compareUnits } from "./units.js";

// Words after a number that change its value, so that they cannot be passed over as a unit.
const NO_UNIT =
  /^(\p{Sc} )?(pi|sqrt|root|squared|cubed|or|and|to|not|dozen|hundred|thousand|tausend|mil|mille|mio|mrd|bn|[mb]illi[oóa]\p{L}*|millones|trillions?|half|halves|thirds?|quarters?|\p{L}{3,}ths?(?<!months?))(?!\p{L})/iu;
// As capitals, some of these are units.
const SYMBOL = /^(\p{Sc} )?[eijkxXyznπ](?!\p{L})/u;
const SHARES: readonly (readonly [RegExp, number])[] = [
  [/^(%|percent|per cent|prozent)$/i, 100],
  [/^‰$/, 1000],
];

function meaningOf(reading: Reading, convert?: (value: number) => number): Reading[] {
  const value = convert?.(Number(reading.decimal));
  if (value === undefined) return [reading];
  return Number.isFinite(value) ? [{ ...reading, decimal: inFull(value) }] : [];
}

function understood(meanings: readonly Reading[], doubt: string): Understood<Reading> {
  return meanings.length > 0 ? { meanings, doubt } : { unreadable: "The number is too large to convert." };
}

function withoutKeyUnit(
  readings: readonly Reading[],
  unit: string,
  bare: Understood<Reading>,
): Understood<Reading> {
  const [, parts] = SHARES.find(([pattern]) => pattern.test(unit)) ?? [];
  if (parts === undefined)
    return NO_UNIT.test(unit) || SYMBOL.test(unit) ? { unreadable: `"${unit}" is no unit.` } : bare;
  const shares = readings.flatMap((reading) => meaningOf(reading, (value) => value / parts));
  return understood(
    [...shares, ...readings.flatMap((reading) => meaningOf(reading))],
    `It fits only without its "${unit}". If a percentage was asked for, give the answer unit: "%".`,
  );
}

/** Understands a response to a numeric or fraction answer. */
export function readAmount(typed: string, answer: ShownAnswer, style: Style): Understood<Reading> {
  const mark = style.decimalMark;
  const wanted = answer.unit === undefined ? "" : bareText(answer.unit);
  // The key's own unit is right however it is spelt, as in `mg/100 mL`.
  const isOwnUnit = wanted !== "" && typed.endsWith(wanted) && /\d ?$/.test(typed.slice(0, -wanted.length));
  const text = isOwnUnit ? typed.slice(0, -wanted.length).trimEnd() : typed;
  // The table has decimal points in every locale.
  const number = readNumber(text, text === answer.shown ? "." : mark) ?? readNumber(typed, mark);
  if (!number) return { unreadable: "It cannot be read as one number." };
  const { readings, unit } = number;
  const plain = readings.flatMap((reading) => meaningOf(reading));
  const doubt = plain.length > 1 ? `It may mean ${readings.map(({ decimal }) => decimal).join(" or ")}.` : "";
  const bare = { meanings: plain, doubt };
  if (unit === "") return bare;
  if (wanted === "") return withoutKeyUnit(readings, unit, bare);

  const verdict = compareUnits(unit, wanted);
  if (verdict === "same") return bare;
  if (verdict === "other dimension") return { wrong: style.words.wrongUnit };
  if (verdict === "unknown") return { unreadable: `"${unit}" cannot be converted to "${wanted}".` };
  const converted = verdict.conversions.flatMap((convert) =>
    readings.flatMap((reading) => meaningOf(reading, convert)),
  );
  if (verdict.differsBy === "case")
    return understood([...converted, ...plain], `"${unit}" may be a slip for "${wanted}".`);
  return understood(converted, doubt || "It fits only as a difference of temperatures.");
}
