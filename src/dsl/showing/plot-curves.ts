// A function, as points close enough to be joined.
import type { Axis, Point, Series } from "../../document/plot.js";
import { need } from "../../support/arguments.js";
import { InputError } from "../../support/errors.js";

export type Curve = (x: number) => number;

const STEPS = 160;
const HALVINGS = 30;
/** A curve that is still this share as steep after all halvings has a jump. */
const JUMP = 0.25;
/** Only a step that climbs this share of the curve's height is searched for a jump. */
const STEEP = 0.02;

/** Evenly spaced, with both ends. */
export function placesBetween(min: number, max: number): number[] {
  return Array.from({ length: STEPS + 1 }, (_, step) => min + ((max - min) * step) / STEPS);
}

/** What belongs between two samples: the very end of a curve that stops there, or the gap of a jump. */
function between(curve: Curve, first: Point, last: Point, height: number): Point[] {
  const hasValue = ([, y]: Point): boolean => Number.isFinite(y);
  const rise = (a: Point, b: Point): number => Math.abs(b[1] - a[1]);
  const ends = hasValue(first) !== hasValue(last);
  const climb = rise(first, last);
  if (!ends && !(climb > STEEP * height)) return [];
  let [left, right] = [first, last];
  for (let round = 0; round < HALVINGS; round++) {
    const x = (left[0] + right[0]) / 2;
    const middle: Point = [x, curve(x)];
    if (ends ? hasValue(middle) === hasValue(left) : rise(left, middle) < rise(middle, right)) left = middle;
    else right = middle;
    if (!ends && rise(left, right) < JUMP * climb) return [];
  }
  // Beside a pole the values are too large to draw to.
  const isNear = (point: Point, sample: Point): boolean => rise(point, sample) < height / 2;
  return [
    ...(isNear(left, first) ? [left] : []),
    [left[0], Number.NaN],
    ...(isNear(right, last) ? [right] : []),
  ];
}

export function sampled(curve: Curve, x: Axis, y: Axis, label?: string): Series {
  need(typeof curve === "function", "The plot's `f`", "a function, as in (x) => x ** 2", curve);
  if (!x.range) throw new InputError("A plot of a function needs its interval, as in x: [-3, 3].");
  const [min, max] = x.range;
  const points: Point[] = [];
  for (const at of placesBetween(min, max)) {
    const [height, before] = [curve(at), points.at(-1)?.[1] ?? 0];
    // At a pole the curve leaves by one edge and returns by the other, with no line between.
    if (y.range && Math.min(height, before) < y.range[0] && Math.max(height, before) > y.range[1]) {
      points.push([at, Number.NaN]);
    }
    points.push([at, height]);
  }
  const heights = points.map(([, height]) => height).filter(Number.isFinite);
  if (heights.length === 0) {
    throw new InputError(
      `The plot's function has no value between ${min} and ${max}. Check that it returns a number.`,
    );
  }
  const [low, high] = y.range ?? [Math.min(...heights), Math.max(...heights)];
  const refined = points.flatMap((point, index) => [
    ...between(curve, points[index - 1] ?? point, point, high - low),
    point,
  ]);
  return { type: "line", points, label, ...(refined.length > points.length && { refined }) };
}
