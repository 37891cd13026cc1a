import type { Axis, Series } from "../../document/plot.js";
import { checkOptions, checkSwitches, isRecord, need } from "../../support/arguments.js";
import { InputError } from "../../support/errors.js";
import type { Visual } from "../../wording/snippets.js";
import { type Curve, sampled } from "./plot-curves.js";
import { type BoxValues, boxesOf, dotsOf, numbers, type Pair, pair } from "./plot-data.js";
import { areasOf, type Shading } from "./plot-shading.js";
import { type FigureOptions, figure } from "./visuals.js";

export interface PlotOptions extends FigureOptions {
  /** A function to draw; or several, by the names that the legend gives them. Needs `x`. */
  readonly f?: Curve | Readonly<Record<string, Curve>>;
  /** Points `[x, y]`, drawn as dots. They are labelled if given as `{ A: [x, y] }` or `[x, y, "A"]`. */
  readonly points?: readonly (readonly (number | string)[])[] | Readonly<Record<string, Pair>>;
  /** Points `[x, y]`, joined by straight lines. */
  readonly line?: readonly Pair[];
  /** The bars' heights, by their labels. */
  readonly bars?: Readonly<Record<string, number>>;
  /** Values to count into bins. */
  readonly histogram?: readonly number[];
  /** A box plot's values, or its five numbers; or those of several boxes, by their labels. */
  readonly boxes?: BoxValues | Readonly<Record<string, BoxValues>>;
  /** Lays the boxes along the x axis. */
  readonly horizontal?: boolean;
  /** From where to where the area under the curve is shaded: `[1, 3]`, or a list of such stretches. */
  readonly shade?: Shading;
  /** Makes a unit as long on one axis as on the other, so that a circle is round. */
  readonly equalScales?: boolean;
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

const OPTIONS = `alt width f points line bars histogram boxes horizontal shade equalScales
  x y xStep yStep xLabel yLabel grid`.split(/\s+/);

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

/**
 * A plot of functions or data.
 * @example plot({ alt: "A parabola", f: (x) => a * x ** 2, x: [-3, 3] })
 */
export function plot(options: PlotOptions): Visual {
  checkOptions("plot", options, OPTIONS);
  checkSwitches(options, ["horizontal", "equalScales"]);
  const { f, points, bars, histogram, boxes, horizontal = false, shade, equalScales, grid = true } = options;
  if (horizontal && !boxes)
    throw new InputError("The plot's `horizontal` goes only with `boxes`. Remove it.");
  if (equalScales && (bars || boxes))
    throw new InputError("Bars and boxes have only one scale. Remove the plot's `equalScales`.");
  if (boxes && options[horizontal ? "y" : "x"]) {
    const [wrong, right] = horizontal ? "yx" : "xy";
    throw new InputError(
      `These boxes have their values along ${right}. Give \`${right}\` in place of \`${wrong}\`, or change \`horizontal\`.`,
    );
  }
  const line = options.line?.map((each) => pair("Each point of `line`", each));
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
  if (boxes) series.push(boxesOf(boxes, horizontal));
  if (typeof f === "object")
    series.push(...Object.entries(f).map(([label, curve]) => sampled(curve, x, y, label)));
  else if (f !== undefined) series.push(sampled(f, x, y));
  if (line) series.push({ type: "line", points: line });
  if (points) series.push(dotsOf(points));
  if (shade) series.unshift(...areasOf(shade, { f, line, range: x.range }));
  if (series.length === 0)
    throw new InputError("The plot is empty. Give it `f`, `points`, `line`, `bars`, `histogram` or `boxes`.");
  return figure("plot", options, {
    type: "plot",
    plot: { x, y, grid, series, hasEqualScales: equalScales || undefined },
  });
}
