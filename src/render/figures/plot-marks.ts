// How each kind of series is drawn.
import type { Markish } from "@observablehq/plot";
import type { Box, Plot, Series } from "../../document/plot.js";
import { lookOf } from "./plot-legend.js";
import { binsOf, type Scale } from "./plot-scale.js";

// The one library that cannot be required, as the build does with every other `import`.
export const Plotting = await import("@observablehq/plot");

const OUTLINE = { stroke: "black", strokeWidth: 0.75, clip: true };
const FILLS = ["#c4ced9", "#5b6b7d", "#ffffff", "#93a1b1"];
/** In pixels. */
const THICKEST_BOX = 44;

/** `band` is the room for each, in pixels. */
function boxMarks(boxes: readonly Box[], isHorizontal: boolean, band: number): Markish {
  const [place, value, across] = isHorizontal
    ? ["y", "x", ["insetTop", "insetBottom"]]
    : ["x", "y", ["insetLeft", "insetRight"]];
  const [whisker, bar, tick] = isHorizontal
    ? [Plotting.ruleY, Plotting.barX, Plotting.tickX]
    : [Plotting.ruleX, Plotting.barY, Plotting.tickY];
  const thickness = Math.min(band, THICKEST_BOX);
  const thick = (pixels: number): object => ({
    ...OUTLINE,
    [place]: "label",
    ...Object.fromEntries(across.map((side) => [side, (band - pixels) / 2])),
  });
  const outliers = boxes.flatMap(({ label, outliers }) => outliers.map((outlier) => ({ label, outlier })));
  return [
    whisker(boxes, { ...OUTLINE, [place]: "label", [`${value}1`]: "min", [`${value}2`]: "max" }),
    ...["min", "max"].map((end) => tick(boxes, { ...thick(thickness / 2), [value]: end })),
    bar(boxes, { ...thick(thickness), [`${value}1`]: "q1", [`${value}2`]: "q3", fill: FILLS[0] }),
    tick(boxes, { ...thick(thickness), [value]: "median", strokeWidth: 2 }),
    Plotting.dot(outliers, { ...OUTLINE, [place]: "label", [value]: "outlier", r: 2.75, fill: "white" }),
  ];
}

/** `band` is the width of a category, in pixels. */
export function markOf(series: Series, plot: Plot, { domain }: Scale, band: number): Markish {
  const peers = plot.series.filter(({ type }) => type === series.type);
  const place = peers.indexOf(series);
  const fill = FILLS[place % FILLS.length];
  if (series.type === "boxes") return boxMarks(series.boxes, series.isHorizontal, band);
  if (series.type === "histogram") {
    const fillOpacity = peers.length > 1 ? 0.6 : 1;
    const bins = binsOf(series.values);
    return Plotting.rectY(bins, { ...OUTLINE, x1: "from", x2: "to", y1: 0, y2: "count", fill, fillOpacity });
  }
  if (series.type === "bars") {
    // Several series of bars share each category's band, side by side.
    const share = band / peers.length;
    const insets = { insetLeft: place * share, insetRight: (peers.length - 1 - place) * share };
    return Plotting.barY(series.bars, { ...OUTLINE, ...insets, x: "0", y1: 0, y2: "1", fill });
  }
  const { colour, dashes, symbol } = lookOf(series, plot.series);
  if (series.type === "dots") {
    const inside = (value: number, [from, to] = [value, value] as Scale["domain"]): boolean =>
      (value - from) * (value - to) <= 0;
    const shown = series.points.filter(([x, y]) => inside(x, plot.x.range) && inside(y, plot.y.range));
    return Plotting.dot(shown, { fill: colour, symbol, r: 3 });
  }
  // Viewers drop a path whose coordinates are enormous, as they are beside a pole.
  const reach = 1000 * Math.abs(domain[1] - domain[0]);
  const near = (y: number): number => Math.max(domain[0] - reach, Math.min(domain[1] + reach, y));
  const points = ((series.type === "line" && series.refined) || series.points).map(([x, y]) => [
    x,
    Number.isFinite(y) ? near(y) : Number.NaN,
  ]);
  if (series.type === "area")
    return Plotting.line(points, {
      ...OUTLINE,
      strokeWidth: 0.5,
      curve: "linear-closed",
      fill: "#12355b",
      fillOpacity: 0.25,
    });
  return Plotting.line(points, { stroke: colour, strokeWidth: 1.6, strokeDasharray: dashes, clip: true });
}
