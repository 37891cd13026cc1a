// What a plot's axes show: numbers on a scale, or the names of bars or boxes.
import type { Plot, Point, Series } from "../../document/plot.js";
import { FigureError } from "./picture.js";
import { binsOf, type Scale, scaleOf } from "./plot-scale.js";

export interface Axes {
  readonly x: Scale;
  readonly y: Scale;
  readonly categories: readonly string[];
  /** The axis that shows the categories, in place of its scale. */
  readonly named: "x" | "y" | undefined;
}

/** The points that the axes must reach. */
function extremesOf(series: Series): readonly Point[] {
  switch (series.type) {
    case "bars":
      return series.bars.flatMap(([, height]): Point[] => [
        [0, 0],
        [0, height],
      ]);
    case "histogram":
      return binsOf(series.values).flatMap(({ from, to, count }): Point[] => [
        [from, 0],
        [to, count],
      ]);
    case "boxes":
      return series.boxes
        .flatMap(({ min, max, outliers }) => [min, max, ...outliers])
        .map((value) => (series.isHorizontal ? [value, 0] : [0, value]));
    default:
      return series.points;
  }
}

function categoriesOf(series: Series): string[] {
  if (series.type === "boxes") return series.boxes.map(({ label }) => label);
  return series.type === "bars" ? series.bars.map(([label]) => label) : [];
}

/** `width` is the plot's, in pixels. */
export function axesOf(plot: Plot, decimalMark: string, width: number): Axes {
  const kinds = new Set(plot.series.map(({ type }) => type));
  for (const kind of ["bars", "boxes"] as const)
    if (kinds.has(kind) && kinds.size > 1)
      throw new FigureError(`A plot cannot mix ${kind} with lines, dots or a histogram. Draw two plots.`);
  const drawn = plot.series.flatMap(extremesOf).filter(([x, y]) => Number.isFinite(x) && Number.isFinite(y));
  if (drawn.length === 0 && !(plot.x.range && plot.y.range))
    throw new FigureError("The plot has nothing to draw. Give it values, or a range for both axes.");

  const isHorizontal = plot.series.some((series) => series.type === "boxes" && series.isHorizontal);
  const dots = plot.series.flatMap((series) => (series.type === "dots" ? series.points : []));
  const hasNames = plot.series.some((series) => series.type === "dots" && series.names);
  const isCount = kinds.has("bars")
    ? drawn.every(([, y]) => Number.isInteger(y))
    : kinds.has("histogram") && kinds.size === 1;
  const scale = (name: "x" | "y", step = plot[name].step): Scale => {
    const along = (points: readonly Point[]): number[] => points.map(([x, y]) => (name === "x" ? x : y));
    // What lies on the frame is hard to see, but a graph may stand on its baseline.
    const values = along(drawn);
    const lowest = values.reduce((a, b) => Math.min(a, b), 0);
    const highest = values.reduce((a, b) => Math.max(a, b), 0);
    const peaks = name === "y" ? [lowest, highest].filter((value) => value !== 0) : [];
    const clear = kinds.has("boxes") ? values : [...along(dots), ...peaks];
    return scaleOf({ ...plot[name], step }, values, {
      roomy: name === "y" || kinds.has("dots") || isHorizontal,
      clear: { values: clear, steps: hasNames ? 0.6 : 0.25 },
      isCount: name === "y" && isCount,
      decimalMark,
      ticks: Math.min(8, width / 60),
    });
  };
  const categories = [...new Set(plot.series.flatMap(categoriesOf))];
  const named = categories.length === 0 ? undefined : isHorizontal ? "y" : "x";
  const [x, y] = [scale("x"), scale("y")];
  if (!plot.hasEqualScales) return { x, y, categories, named };
  // The grid is square, unless the author asks for another.
  const step = plot.x.step ?? plot.y.step ?? Math.max(x.step, y.step);
  const isRound = Number(step.toPrecision(6)) === step;
  const shared = (name: "x" | "y"): Scale => scale(name, plot[name].step ?? (isRound ? step : undefined));
  return { x: shared("x"), y: shared("y"), categories, named };
}
