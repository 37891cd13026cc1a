// What an author gives a plot to draw, as series.
import type { Box, Point, Series } from "../../document/plot.js";
import { withoutNoise } from "../../numbers/rounding.js";
import { checkOptions, isRecord, need } from "../../support/arguments.js";
import { InputError } from "../../support/errors.js";
import { quantile } from "../computing/summaries.js";

export type Pair = readonly number[];

/** A box as it is to be drawn. The whiskers end at `min` and `max`. */
export interface FiveNumbers {
  readonly min: number;
  readonly q1: number;
  readonly median: number;
  readonly q3: number;
  readonly max: number;
  readonly outliers?: readonly number[];
}

export type BoxValues = readonly number[] | FiveNumbers;

export function numbers(where: string, values: unknown): number[] {
  need(Array.isArray(values), where, "numbers in square brackets", values);
  for (const value of values) need(Number.isFinite(value), where, "finite numbers", value);
  return values;
}

export function pair(where: string, values: unknown): Point {
  const all = numbers(where, values);
  const [first, second, ...rest] = all;
  need(first !== undefined && second !== undefined && rest.length === 0, where, "two numbers", all.length);
  return [first, second];
}

/** From `[[1, 2], [3, 4, "B"]]` or `{ A: [1, 2] }`. */
export function dotsOf(given: unknown): Series {
  const all = isRecord(given) ? Object.entries(given).map(([name, point]) => [point, name].flat()) : given;
  need(
    Array.isArray(all),
    "The plot's `points`",
    "a list, as in [[1, 2]], or names, as in { A: [1, 2] }",
    all,
  );
  const names = all.map((each) => (typeof each?.[2] === "string" ? each[2] : undefined));
  const points = all.map((each, index) =>
    pair("Each of `points`", names[index] === undefined ? each : each.toSpliced(2, 1)),
  );
  return { type: "dots", points, ...(names.some(Boolean) && { names: names.map((name) => name ?? "") }) };
}

const FIVE = ["min", "q1", "median", "q3", "max"] as const;

/** As Tukey drew it: a whisker ends at the last value within one and a half boxes. */
function summaryOf(values: readonly number[]): FiveNumbers {
  const [q1, median, q3] = [quantile(values, 0.25), quantile(values, 0.5), quantile(values, 0.75)];
  const [low, high] = [withoutNoise(q1 - 1.5 * (q3 - q1)), withoutNoise(q3 + 1.5 * (q3 - q1))];
  const near = values.filter((value) => value >= low && value <= high);
  const [min, max] = [near.reduce((a, b) => Math.min(a, b), q1), near.reduce((a, b) => Math.max(a, b), q3)];
  return { min, q1, median, q3, max, outliers: values.filter((value) => value < low || value > high) };
}

function boxOf(label: string, given: unknown): Box {
  const where = label ? `The box "${label}"` : "The plot's `boxes`";
  if (Array.isArray(given)) need(numbers(where, given).length > 0, where, "one value or more", 0);
  else checkOptions(where, given, [...FIVE, "outliers"]);
  const { outliers = [], ...five } = Array.isArray(given) ? summaryOf(given) : (given as FiveNumbers);
  const ordered = numbers(
    where,
    FIVE.map((name) => five[name]),
  );
  if (ordered.some((value, index) => value < (ordered[index - 1] ?? value)))
    throw new InputError(
      `${where} needs min, q1, median, q3 and max in rising order, not ${ordered.join(", ")}.`,
    );
  return { label, ...five, outliers: numbers(where, outliers) };
}

/** From one box's values, or from several by name. */
export function boxesOf(given: unknown, isHorizontal: boolean): Series {
  const isOne = !isRecord(given) || Object.values(given).some((each) => typeof each === "number");
  const boxes = isOne ? [boxOf("", given)] : Object.entries(given).map(([label, each]) => boxOf(label, each));
  return { type: "boxes", boxes, isHorizontal };
}
