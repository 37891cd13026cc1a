// What a spreadsheet may have done to a number: dropped its last zeros, or made a day's number of it.
import { type Reading, readNumber } from "../../../numbers/reading.js";
import type { Asking, Understood } from "../../response.js";

/** 1 January 1930 and 2050, and 1970, as a spreadsheet counts days. */
const DAYS = { first: 10_959, last: 54_789, epoch: 25_569 };
const MILLISECONDS_A_DAY = 86_400_000;
const FIRST_RECENT_YEAR = 2020;

/** What may have been typed for a spreadsheet to keep this day's number: `2/7`, `7/2`, `7.2` or `5/36`. */
export function typedForDay(text: string): string[] {
  if (!/^\d{5}$/.test(text) || Number(text) < DAYS.first || Number(text) > DAYS.last) return [];
  const date = new Date((Number(text) - DAYS.epoch) * MILLISECONDS_A_DAY);
  const [year, month, day] = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
  const ofYear = String(year).slice(2);
  return [
    ...(year >= FIRST_RECENT_YEAR
      ? [`${month}/${day}`, `${day}/${month}`, `${day}.${month}`, `${day}.0${month}`]
      : []),
    ...(day === 1 ? [`${month}/${ofYear}`, `${month}.${ofYear}`] : []),
  ];
}

export function doubtOfDay(typed: readonly string[]): string {
  return `It may be a date, kept as its day's number, that a spreadsheet made of one of these: ${[...new Set(typed)].join(", ")}.`;
}

/** Adds what the cell may have held before. */
export function withCell(
  read: Understood<Reading>,
  text: string,
  { numberShown }: Asking,
): Understood<Reading> {
  if (!("meanings" in read)) return read;
  const before = typedForDay(text);
  if (before.length === 0 && numberShown === undefined) return read;
  const [shown] = readNumber(numberShown ?? "", ".")?.readings ?? [];
  const isSame = Number(shown?.decimal) === Number.parseFloat(text);
  const cellFigures = numberShown === undefined ? undefined : isSame ? (shown?.figures ?? 0) : 0;
  const own = read.meanings.map((each) => ({ ...each, cellFigures }));
  const days = before.flatMap((each) => readNumber(each, ".")?.readings[0] ?? []);
  return { ...read, meanings: [...own, ...days], doubt: days.length > 0 ? doubtOfDay(before) : read.doubt };
}

/** A spreadsheet keeps no more digits of a number than these. */
const KEPT_DIGITS = 15;

/** The key, if a spreadsheet would save it as `text`: `1.23457E+11`, or a long number with zeros at its end. */
export function keyBeforeCell(text: string, shown: string): Reading | undefined {
  const [, decimals] = /^-?\d[.,](\d+)E[-+]\d\d$/.exec(text) ?? [];
  const isShortened =
    decimals === undefined
      ? /^-?\d{16,}$/.test(text) &&
        text === shown.replace(new RegExp(`(?<=\\d{${KEPT_DIGITS}})\\d`, "g"), "0")
      : decimals.length > 1 &&
        decimals.length <= KEPT_DIGITS &&
        Number(Number(shown).toExponential(decimals.length)) === Number(text.replace(",", "."));
  return isShortened ? { decimal: shown } : undefined;
}
