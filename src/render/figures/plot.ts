import type { Markish } from "@observablehq/plot";
import { parseHTML } from "linkedom";
import { textWidth } from "../../document/measure.js";
import type { Axis, Plot, Point, Series } from "../../document/plot.js";
import { FigureError } from "./picture.js";
import { FONT_SIZE, legend, lookOf } from "./plot-legend.js";
import { type Bin, binsOf, type Scale, scaleOf } from "./plot-scale.js";

// The one library that cannot be required, as the build does with every other `import`.
const Plotting = await import("@observablehq/plot");

/** In pixels. A plot is drawn at the size it is printed, so that its type is the same at any width. */
const [USUAL_WIDTH, NARROWEST, WIDEST] = [420, 220, 600];
const OUTLINE = { stroke: "black", strokeWidth: 0.75, clip: true };
const BAR_FILLS = ["#c4ced9", "#5b6b7d", "#ffffff", "#93a1b1"];
const { document } = parseHTML("<html></html>");

/** Draws a plot as SVG markup. Series differ in dashes and symbols, so that a grey print reads too. */
export function drawPlot(plot: Plot, decimalMark: string, asked = USUAL_WIDTH): string {
  const width = Math.round(Math.min(WIDEST, Math.max(NARROWEST, asked)));
  const categories = [
    ...new Set(plot.series.flatMap((s) => (s.type === "bars" ? s.bars.map(([x]) => x) : []))),
  ];
  if (categories.length > 0 && plot.series.some(({ type }) => type !== "bars")) {
    throw new FigureError("A plot cannot mix bars with lines, dots or a histogram. Draw two plots.");
  }
  const bins = plot.series.map((series) => (series.type === "histogram" ? binsOf(series.values) : []));
  const points = plot.series.flatMap((series, index) => extremesOf(series, bins[index] ?? []));
  const drawn = points.filter(([x, y]) => Number.isFinite(x) && Number.isFinite(y));
  if (drawn.length === 0 && !(plot.x.range && plot.y.range)) {
    throw new FigureError("The plot has nothing to draw. Give it values, or a range for both axes.");
  }
  const scale = (axis: Axis, side: 0 | 1, roomy: boolean) =>
    scaleOf(
      axis,
      drawn.map((point) => point[side]),
      { roomy, decimalMark, ticks: Math.min(8, width / 60) },
    );
  const x = scale(
    plot.x,
    0,
    plot.series.some(({ type }) => type === "dots"),
  );
  const y = scale(plot.y, 1, true);
  const widest = (labels: readonly string[]) => Math.max(0, ...labels.map(textWidth)) * FONT_SIZE;
  const marginLeft = widest(y.ticks.map(y.tickFormat)) + (plot.y.label ? 36 : 16);
  const across = categories.length > 0 ? categories : x.ticks.map(x.tickFormat);
  const slanted = widest(across) > (width - marginLeft - 20) / across.length;
  const below = slanted ? widest(across) * 0.7 : 0;
  const key = legend(plot.series, marginLeft, width);
  const axis = { labelAnchor: "center", labelArrow: "none" } as const;
  const chart = Plotting.plot({
    document,
    width,
    height: Math.round(width * 0.65) + key.height + below,
    marginTop: 10 + key.height,
    marginRight: Math.max(20, widest(across.slice(-1)) / 2),
    marginBottom: (plot.x.label ? 44 : 26) + below,
    marginLeft,
    x: {
      ...axis,
      ...(categories.length > 0
        ? { type: "band", padding: 0.25, domain: categories, tickFormat: String }
        : x),
      label: plot.x.label ?? null,
      tickRotate: slanted ? -40 : 0,
    },
    y: { ...axis, ...y, label: plot.y.label ?? null },
    marks: [
      plot.grid ? Plotting.gridY(y.ticks, { strokeOpacity: 0.2 }) : null,
      plot.grid && categories.length === 0 ? Plotting.gridX(x.ticks, { strokeOpacity: 0.2 }) : null,
      crossesZero(x.domain) && plot.series.every(({ type }) => type === "line" || type === "dots")
        ? Plotting.ruleX([0], { strokeWidth: 0.75 })
        : null,
      crossesZero(y.domain) ? Plotting.ruleY([0], { strokeWidth: 0.75 }) : null,
      ...plot.series.map((series, index) =>
        markOf(series, plot, bins[index] ?? [], y, (width - marginLeft - 20) / categories.length),
      ),
      Plotting.frame({ strokeWidth: 0.75 }),
    ],
  });
  chart.querySelector("style")?.remove();
  chart.setAttribute("font-size", String(FONT_SIZE));
  chart.setAttribute("font-family", "New Computer Modern, Georgia, serif");
  chart.setAttribute("color", "black");
  // The library numbers its clip paths by how many it has drawn, which would differ from run to run.
  return chart.outerHTML.replace(/plot-clip-\d+/g, "frame").replace(/<\/svg>$/, () => `${key.markup}</svg>`);
}

/** The points that the axes must reach. */
function extremesOf(series: Series, bins: readonly Bin[]): readonly Point[] {
  if (series.type === "bars")
    return series.bars.flatMap(([, height]): Point[] => [
      [0, 0],
      [0, height],
    ]);
  if (series.type === "histogram")
    return bins.flatMap(({ from, to, count }): Point[] => [
      [from, 0],
      [to, count],
    ]);
  return series.points;
}

function crossesZero([from, to]: Scale["domain"]): boolean {
  return from * to < 0;
}

function markOf(series: Series, plot: Plot, bins: readonly Bin[], { domain }: Scale, band: number): Markish {
  const peers = plot.series.filter(({ type }) => type === series.type);
  const place = peers.indexOf(series);
  const fill = BAR_FILLS[place % BAR_FILLS.length];
  if (series.type === "histogram") {
    const fillOpacity = peers.length > 1 ? 0.6 : 1;
    return Plotting.rectY(bins, { ...OUTLINE, x1: "from", x2: "to", y1: 0, y2: "count", fill, fillOpacity });
  }
  if (series.type === "bars") {
    // Several series of bars share each category's band, side by side.
    const share = (0.75 * band) / peers.length;
    const insets = { insetLeft: place * share, insetRight: (peers.length - 1 - place) * share };
    return Plotting.barY(series.bars, { ...OUTLINE, ...insets, x: "0", y1: 0, y2: "1", fill });
  }
  const { colour, dashes, symbol } = lookOf(series, plot.series);
  if (series.type === "dots") {
    const inside = (value: number, [from, to] = [value, value] as Scale["domain"]) =>
      (value - from) * (value - to) <= 0;
    const shown = series.points.filter(([x, y]) => inside(x, plot.x.range) && inside(y, plot.y.range));
    return Plotting.dot(shown, { fill: colour, symbol, r: 3 });
  }
  // Viewers drop a path whose coordinates are enormous, as they are beside a pole.
  const reach = 1000 * Math.abs(domain[1] - domain[0]);
  const near = (y: number) => Math.max(domain[0] - reach, Math.min(domain[1] + reach, y));
  const points = series.points.map(([x, y]) => [x, Number.isFinite(y) ? near(y) : Number.NaN]);
  return Plotting.line(points, { stroke: colour, strokeWidth: 1.6, strokeDasharray: dashes, clip: true });
}
