// The numbers that an author hands to `stats` and `linalg`, checked.
import { isAnswer } from "../../answers/answer.js";
import { describe, need } from "../../support/arguments.js";
import { InputError } from "../../support/errors.js";
import { isParameter } from "../parameters/parameter.js";

export type Numbers = readonly number[];
export type NumberRows = readonly Numbers[];

/** `solution` hands over answers as objects that stand for numbers. */
export function plain<T>(value: T): T | number {
  return isAnswer(value) ? (value.number?.value ?? value) : value;
}

export function numbersIn(where: string, list: Numbers, least = 1): number[] {
  if (isParameter(list))
    throw new InputError(
      `${where} needs drawn numbers. Draw the list in \`params\`, and use it by its name.`,
    );
  need(Array.isArray(list), where, "a list of numbers, as in [1, 2, 3]", list);
  if (list.length < least)
    throw new InputError(
      `${where} needs a list of ${least} or more numbers, and this one has ${list.length}.`,
    );
  return Array.from(list, (item, place) => {
    const value = plain(item);
    if (Number.isFinite(value)) return value;
    throw new InputError(`${where} needs numbers, but item ${place + 1} of its list is ${describe(item)}.`);
  });
}

/** Two lists that go together item by item. */
export function pairedNumbers(where: string, xs: Numbers, ys: Numbers, least = 1): [number[], number[]] {
  const pair: [number[], number[]] = [numbersIn(where, xs, least), numbersIn(where, ys, least)];
  if (xs.length === ys.length) return pair;
  throw new InputError(`${where} needs two lists of one length, not of ${xs.length} and ${ys.length}.`);
}

export function rowsIn(where: string, rows: NumberRows): number[][] {
  const isMatrix = Array.isArray(rows) && rows.length > 0 && rows.every(Array.isArray);
  need(isMatrix, where, "a matrix as a list of rows, as in [[1, 2], [3, 4]]", rows);
  const lengths = [...new Set(rows.map((row) => row.length))];
  if (lengths.length > 1)
    throw new InputError(`${where} needs rows of one length, not of ${lengths[0]} and ${lengths[1]}.`);
  return rows.map((row) => numbersIn(where, row));
}

const SCALES = [1, 10, 100, 1e3, 1e4, 1e5, 1e6];

/** Short decimals as whole `units`, `scale` to the 1, in which sums and products are exact. Others stay as they are. */
export function inWholeUnits(xs: Numbers): { units: Numbers; scale: number } {
  const scale = SCALES.find((each) => xs.every((x) => Math.round(x * each) / each === x));
  return scale ? { units: xs.map((x) => Math.round(x * scale)), scale } : { units: xs, scale: 1 };
}

/** What to do about values for which there is no result. */
export const NO_RESULT = "Rule out these values with `where`, and compute this in `solve`.";

/** It may be infinite, as the end of a range of a distribution. */
export function checkedNumber(where: string, given: number): number {
  const x = plain(given);
  need(typeof x === "number" && !Number.isNaN(x), where, "a number", given);
  return x;
}

export function checkedProbability(where: string, given: number): number {
  const p = plain(given);
  need(typeof p === "number" && p >= 0 && p <= 1, where, "a probability from 0 to 1, such as 0.95", given);
  return p;
}
