import { parseHTML } from "linkedom";
import { textWidth } from "../../document/measure.js";
import type { Plot, Point } from "../../document/plot.js";
import { type Axes, axesOf } from "./plot-axes.js";
import { FONT_SIZE, legend } from "./plot-legend.js";
import { markOf, Plotting } from "./plot-marks.js";
import { pointNames, type Rectangle } from "./plot-names.js";
import type { Scale } from "./plot-scale.js";

/** In pixels. A plot is drawn at the size it is printed, so that its type is the same at any width. */
const [USUAL_WIDTH, NARROWEST, WIDEST] = [420, 220, 600];
/** A plot's height, as a share of its width; and the most that a frame with equal scales gets. */
const [USUAL_SHAPE, TALLEST_SHAPE] = [0.65, 0.9];
const ROW_OF_BOX = 46;
/** Of the name of a bar or box. */
const MOST_LINES = 3;
/** The share of a category's room that stays empty. */
const PADDING = 0.25;
const { document } = parseHTML("<html></html>");

interface PlotLayout {
  readonly height: number;
  readonly frame: Rectangle;
  /** Whether the labels below are too wide to stand level. */
  readonly isSlanted: boolean;
  /** The pixels beyond which the name of a bar or box goes on in another line. */
  readonly nameWidth: number;
  readonly key: string;
  /** From the frame to the label of the y axis. */
  readonly labelOffset: number;
}

function spanOf({ domain: [from, to] }: Scale): number {
  return to - from;
}

function widest(labels: readonly string[]): number {
  return Math.max(0, ...labels.map(textWidth)) * FONT_SIZE;
}

/** The words in lines of at most `room` pixels, as far as each word allows. */
function wrapped(label: string, room: number): string[] {
  const lines: string[] = [];
  for (const word of label.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && widest([longer]) <= room) lines.splice(-1, 1, longer);
    else lines.push(word);
  }
  return lines;
}

function layoutOf(plot: Plot, axes: Axes, width: number): PlotLayout {
  const { x, y, categories, named } = axes;
  const labelsOf = (name: "x" | "y"): readonly string[] =>
    named === name ? categories : axes[name].ticks.map(axes[name].tickFormat);
  const across = labelsOf("x");
  const fits = (room: number): boolean =>
    categories.every((name) => wrapped(name, room).length <= MOST_LINES);
  const beside = fits(width / 4) ? width / 4 : width / 2;
  const left = widest(labelsOf("y").flatMap((label) => wrapped(label, beside))) + (plot.y.label ? 36 : 16);
  const room = width - left - Math.max(20, named === "x" ? 0 : widest(across.slice(-1)) / 2);
  const shape = Math.abs(spanOf(y) / spanOf(x));
  const inner = plot.hasEqualScales ? Math.min(room, (TALLEST_SHAPE * room) / shape) : room;
  const roomForEach = inner / Math.max(1, across.length - (named === "x" ? 0 : 1)) - 2;
  const stacks = across.map((label) => wrapped(label, roomForEach));
  const lines = Math.max(1, ...stacks.map(({ length }) => length));
  const isSlanted = widest(stacks.flat()) > roomForEach || lines > MOST_LINES;
  const below = (plot.x.label ? 44 : 26) + (isSlanted ? widest(across) * 0.7 : (lines - 1) * FONT_SIZE);
  const key = legend(plot.series, left, width);
  const usual =
    named === "y"
      ? ROW_OF_BOX * (categories.length + PADDING)
      : width * USUAL_SHAPE - (plot.x.label ? 54 : 36);
  const top = 10 + key.height;
  const bottom = top + (plot.hasEqualScales ? inner * shape : Math.round(usual));
  const start = left + (room - inner) / 2;
  return {
    height: bottom + below,
    frame: { left: start, right: start + inner, top, bottom },
    isSlanted,
    nameWidth: named === "y" ? beside : isSlanted ? Infinity : roomForEach,
    key: key.markup,
    labelOffset: left - 3,
  };
}

/** The sheets' font lacks most raised digits. */
function withRaisedPowers(markup: string): string {
  return markup.replace(
    /(?<=×10)[⁻⁰¹²³⁴-⁹]+(?=<)/g,
    (power) => `<tspan dy="-4.5" font-size="9">${power.normalize("NFKC")}</tspan>`,
  );
}

function crossesZero({ domain: [from, to] }: Scale): boolean {
  return from * to < 0;
}

/** Draws a plot as SVG markup. Series differ in dashes and symbols, so that a grey print reads too. */
export function drawPlot(plot: Plot, decimalMark: string, asked = USUAL_WIDTH): string {
  const width = Math.round(Math.min(WIDEST, Math.max(NARROWEST, asked)));
  const axes = axesOf(plot, decimalMark, width);
  const { x, y, categories, named } = axes;
  const { height, frame, isSlanted, nameWidth, key, labelOffset } = layoutOf(plot, axes, width);
  const { left, right, top, bottom } = frame;
  const axisOf = (name: "x" | "y"): object => {
    const { domain, ticks, tickFormat } = axes[name];
    return {
      labelAnchor: "center",
      labelArrow: "none",
      label: plot[name].label ?? null,
      ...(named === name
        ? {
            type: "band",
            padding: PADDING,
            round: false,
            domain: categories,
            tickFormat: (label: string) => wrapped(label, nameWidth).join("\n"),
            tickSize: 0,
            tickPadding: 7,
          }
        : { type: "linear", domain, ticks, tickFormat }),
    };
  };
  const band =
    ((named === "y" ? bottom - top : right - left) * (1 - PADDING)) / (categories.length + PADDING);
  const isGraph = plot.series.every((series) => "points" in series);
  const chart = Plotting.plot({
    document,
    width,
    height,
    marginTop: top,
    marginRight: width - right,
    marginBottom: height - bottom,
    marginLeft: left,
    x: { ...axisOf("x"), tickRotate: isSlanted ? -40 : 0 },
    y: { ...axisOf("y"), labelOffset },
    marks: [
      plot.grid && named !== "y" ? Plotting.gridY(y.ticks, { strokeOpacity: 0.2 }) : null,
      plot.grid && named !== "x" ? Plotting.gridX(x.ticks, { strokeOpacity: 0.2 }) : null,
      isGraph && crossesZero(x) ? Plotting.ruleX([0], { strokeWidth: 0.75 }) : null,
      plot.series[0]?.type !== "boxes" && crossesZero(y) ? Plotting.ruleY([0], { strokeWidth: 0.75 }) : null,
      ...plot.series.map((series) => markOf(series, plot, y, band)),
      Plotting.frame({ strokeWidth: 0.75 }),
    ],
  });
  chart.querySelector("style")?.remove();
  chart.setAttribute("font-size", String(FONT_SIZE));
  chart.setAttribute("font-family", "New Computer Modern, Georgia, serif");
  chart.setAttribute("color", "black");
  const toPixels = ([across, up]: Point): Point => [
    left + ((across - x.domain[0]) / spanOf(x)) * (right - left),
    bottom - ((up - y.domain[0]) / spanOf(y)) * (bottom - top),
  ];
  const lettering = key + pointNames(plot.series, frame, toPixels);
  // The library numbers its clip paths by how many it has drawn, which would differ from run to run.
  return withRaisedPowers(chart.outerHTML)
    .replace(/plot-clip-\d+/g, "frame")
    .replace(/<\/svg>$/, () => `${lettering}</svg>`);
}
