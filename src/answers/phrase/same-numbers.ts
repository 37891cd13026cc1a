// A key with digits is often a number, a ratio, a time or a point, which can be written in many ways.
import { normalised, readNumber } from "../../numbers/reading.js";
import { compareUnits, UNCHANGED } from "../number/units/compare.js";

const MINUTES_A_DAY = 1440;

function isClose(a: number, b: number): boolean {
  return Math.abs(a - b) <= Math.abs(b) * 1e-7;
}

/** Its numbers with their signs. A hyphen between two digits may only part them, as in the score 3-1. */
function numbersOf(text: string): number[] {
  return (text.match(/(?:(?<!\d)-)?\d+(?:\.\d+)?/g) ?? []).map(Number);
}

/** `5` or `50 mm` for `5 cm`, and `1000` for `1E3`. */
function isSameAmount(given: string, key: string): boolean {
  const [typed, wanted] = [readNumber(given, "."), readNumber(key, ".")];
  if (!typed || !wanted || /[-+]/.test(typed.unit + wanted.unit)) return false;
  const isBare = (wanted.unit === "" && /^(\p{L}*|\^\d+)$/u.test(typed.unit)) || typed.unit === "";
  const conversions = isBare ? [UNCHANGED] : (compareUnits(typed.unit, wanted.unit)?.sure ?? []);
  const value = Number(wanted.readings[0]?.decimal);
  return (
    !/\d/.test(typed.unit === "" ? wanted.unit.replace(/\^\d/g, "") : "") &&
    typed.readings.some(({ decimal }) =>
      conversions.some((convert) => isClose(convert(Number(decimal)), value)),
    )
  );
}

/** `3 to 1` and `6:2` for `3:1`; `0905`, or what a spreadsheet makes of a time, for `9:05`. */
function isSameRatioOrTime(given: string, key: string): boolean {
  const wanted = numbersOf(key);
  const typed = numbersOf(given.replace(/(?<=:\d\d):00/, ""));
  const [[first = 0, second = 0], [own = 0]] = [wanted, typed];
  if (typed.length === 1 && wanted.length === 2)
    return isClose(own * MINUTES_A_DAY, first * 60 + second) || own === first * 100 + second;
  if (/pm$/i.test(given) && own + 12 === first && typed[1] === second) return true;
  return (
    own !== 0 &&
    typed.length === wanted.length &&
    typed.every((each, at) => isClose(each * first, (wanted[at] ?? 0) * own))
  );
}

/** `3, -2` and `x = 3, y = -2` for `(3, -2)`. Another bracket may make another interval, so it counts. */
function isSameTuple(given: string, key: string): boolean {
  const brackets = (text: string): string => text.replace(/[^()[\]]/g, "");
  const isBracketed = [brackets(key), ""].includes(brackets(given)) || brackets(key) === "";
  return isBracketed && `${numbersOf(given)}` === `${numbersOf(key)}`;
}

/** Whether `given` has the numbers of `key`, in a form that may mean the same. */
export function hasSameNumbers(given: string, key: string): boolean {
  const [typed, wanted] = [normalised(given), normalised(key)];
  if (/^\d+( ?: ?\d+)+$/.test(wanted)) return isSameRatioOrTime(typed, wanted);
  if (/^[([{]?[-\d. ]+([,;|][-\d. ]+)+[)\]}]?$/.test(wanted) && isSameTuple(typed, wanted)) return true;
  return isSameAmount(typed, wanted);
}
