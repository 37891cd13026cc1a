import type { Axis, Point, Series } from "../../document/plot.js";
import { checkOptions, isRecord, need } from "../../support/arguments.js";
import { InputError } from "../../support/errors.js";
import type { Visual } from "../../wording/snippets.js";
import { type FigureOptions, figure } from "./visuals.js";

type Curve = (x: number) => number;
type Pair = readonly number[];

export interface PlotOptions extends FigureOptions {
  /** A function to draw; or several, by the names that the legend gives them. Needs `x`. */
  readonly f?: Curve | Readonly<Record<string, Curve>>;
  /** Points `[x, y]`, drawn as dots. */
  readonly points?: readonly Pair[];
  /** Points `[x, y]`, joined by straight lines. */
  readonly line?: readonly Pair[];
  /** The bars' heights, by their labels. */
  readonly bars?: Readonly<Record<string, number>>;
  /** Values to count into bins. */
  readonly histogram?: readonly number[];
  /** `[min, max]` */
  readonly x?: Pair;
  /** `[min, max]` */
  readonly y?: Pair;
  /** Between grid lines, for a graph that students read values from. */
  readonly xStep?: number;
  readonly yStep?: number;
  readonly xLabel?: string;
  readonly yLabel?: string;
  /** Drawn unless `false`. */
  readonly grid?: boolean;
}

const OPTIONS = [
  "alt",
  "width",
  "f",
  "points",
  "line",
  "bars",
  "histogram",
  "x",
  "y",
  "xStep",
  "yStep",
  "xLabel",
  "yLabel",
  "grid",
];
const STEPS = 160;

function numbers(where: string, values: unknown): number[] {
  need(Array.isArray(values), where, "numbers in square brackets", values);
  for (const value of values) need(Number.isFinite(value), where, "finite numbers", value);
  return values;
}

function pair(where: string, values: Pair): Point {
  const [first, second, ...rest] = numbers(where, values);
  need(first !== undefined && second !== undefined && rest.length === 0, where, "two numbers", values.length);
  return [first, second];
}

function axis(
  name: string,
  ends: Pair | undefined,
  label: string | undefined,
  step: number | undefined,
): Axis {
  need(
    step === undefined || (Number.isFinite(step) && step > 0),
    `\`${name}Step\``,
    "a number above zero",
    step,
  );
  const range = ends && pair(`The plot's \`${name}\``, ends);
  if (range && range[0] >= range[1])
    throw new InputError(`The plot's \`${name}\` needs its smaller end first.`);
  return { range, label, step };
}

function sampled(curve: Curve, x: Axis, y: Axis, label?: string): Series {
  need(typeof curve === "function", "The plot's `f`", "a function, as in (x) => x ** 2", curve);
  if (!x.range) throw new InputError("A plot of a function needs its interval, as in x: [-3, 3].");
  const [min, max] = x.range;
  const points: Point[] = [];
  for (let step = 0; step <= STEPS; step++) {
    const at = min + ((max - min) * step) / STEPS;
    const [height, before] = [curve(at), points.at(-1)?.[1] ?? 0];
    // At a pole the curve leaves by one edge and returns by the other, with no line between.
    if (y.range && Math.min(height, before) < y.range[0] && Math.max(height, before) > y.range[1]) {
      points.push([at, Number.NaN]);
    }
    points.push([at, height]);
  }
  if (!points.some(([, height]) => Number.isFinite(height))) {
    throw new InputError(
      `The plot's function has no value between ${min} and ${max}. Check that it returns a number.`,
    );
  }
  return { type: "line", points, label };
}

/**
 * A plot of functions or data.
 * @example plot({ alt: "A parabola", f: (x) => a * x ** 2, x: [-3, 3] })
 */
export function plot(options: PlotOptions): Visual {
  checkOptions("plot", options, OPTIONS);
  const { f, points, line, bars, histogram, grid = true } = options;
  const [x, y] = [
    axis("x", options.x, options.xLabel, options.xStep),
    axis("y", options.y, options.yLabel, options.yStep),
  ];
  const series: Series[] = [];
  if (bars) {
    need(isRecord(bars), "The plot's `bars`", "heights by label, as in { red: 3, blue: 5 }", bars);
    numbers("The plot's `bars`", Object.values(bars));
    series.push({ type: "bars", bars: Object.entries(bars) });
  }
  if (histogram) series.push({ type: "histogram", values: numbers("The plot's `histogram`", histogram) });
  if (typeof f === "object")
    series.push(...Object.entries(f).map(([label, curve]) => sampled(curve, x, y, label)));
  else if (f !== undefined) series.push(sampled(f, x, y));
  if (line) series.push({ type: "line", points: line.map((each) => pair("Each point of `line`", each)) });
  if (points) series.push({ type: "dots", points: points.map((each) => pair("Each of `points`", each)) });
  if (series.length === 0)
    throw new InputError("The plot is empty. Give it `f`, `points`, `line`, `bars` or `histogram`.");
  return figure("plot", options, { type: "plot", plot: { x, y, grid, series } });
}
