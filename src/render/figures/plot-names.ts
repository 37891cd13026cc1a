// Writes the names of points, each where it covers least.
import { textWidth } from "../../document/measure.js";
import type { Point, Series } from "../../document/plot.js";
import { escapeHtml } from "../html/escape.js";
import { FONT_SIZE } from "./plot-legend.js";

/** In pixels, with y growing downwards. */
export interface Rectangle {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** From the point to its name, the usual first. */
const DIRECTIONS: readonly Point[] = [
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
  [0, -1],
  [1, 0],
  [-1, 0],
  [0, 1],
];
const GAP = 4;
const INK_SPACING = 3;

/** Points along a line, close enough that no name fits between two. */
function inkOf(line: readonly Point[]): Point[] {
  return line.slice(1).flatMap(([x2, y2], index) => {
    const [x1, y1] = line[index] as Point;
    const length = Math.min(300, Math.ceil(Math.hypot(x2 - x1, y2 - y1) / INK_SPACING)) || 0;
    return Array.from(
      { length },
      (_, at): Point => [x1 + ((x2 - x1) * at) / length, y1 + ((y2 - y1) * at) / length],
    );
  });
}

function holds({ left, top, right, bottom }: Rectangle, [x, y]: Point): boolean {
  return x >= left - 0.5 && x <= right + 0.5 && y >= top - 0.5 && y <= bottom + 0.5;
}

function overlap(a: Rectangle, b: Rectangle): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

/** SVG markup for the names. `toPixels` tells where a point is drawn. */
export function pointNames(
  all: readonly Series[],
  frame: Rectangle,
  toPixels: (point: Point) => Point,
): string {
  const dots = all.flatMap((series) =>
    series.type === "dots"
      ? series.points.map((point, index) => ({ at: toPixels(point), name: series.names?.[index] }))
      : [],
  );
  if (!dots.some(({ name }) => name)) return "";
  const [x0, y0] = toPixels([0, 0]);
  const ink = [
    ...all.flatMap((series) => (series.type === "line" ? inkOf(series.points.map(toPixels)) : [])),
    ...inkOf([
      [frame.left, y0],
      [frame.right, y0],
    ]),
    ...inkOf([
      [x0, frame.top],
      [x0, frame.bottom],
    ]),
  ];
  const taken = dots.map(
    ({ at: [x, y] }): Rectangle => ({ left: x - 3, right: x + 3, top: y - 3, bottom: y + 3 }),
  );
  const cost = (place: Rectangle): number =>
    (holds(frame, [place.left, place.top]) && holds(frame, [place.right, place.bottom]) ? 0 : 1000) +
    100 * taken.filter((other) => overlap(place, other)).length +
    ink.filter((point) => holds(place, point)).length;

  let markup = "";
  for (const { at, name } of dots) {
    if (!name || !holds(frame, at)) continue;
    const [width, height] = [textWidth(name) * FONT_SIZE, FONT_SIZE];
    const places = DIRECTIONS.map(([across, down]): Rectangle => {
      const gap = across && down ? GAP : 1.6 * GAP;
      const [x, y] = [at[0] + across * (gap + width / 2), at[1] + down * (gap + height / 2)];
      return { left: x - width / 2, right: x + width / 2, top: y - height / 2, bottom: y + height / 2 };
    });
    const best = places.reduce((a, b) => (cost(b) < cost(a) ? b : a));
    taken.push(best);
    // The width is a generous guess, so a name is held by its end that is nearer to the point.
    const [anchor, x] =
      best.left > at[0] ? ["start", best.left] : best.right < at[0] ? ["end", best.right] : ["middle", at[0]];
    const slant = /^\p{L}['′]*$/u.test(name) ? ' font-style="italic"' : "";
    markup += `<text x="${x.toFixed(1)}" y="${(best.bottom - 2).toFixed(1)}" text-anchor="${anchor}"${slant}>${escapeHtml(name)}</text>`;
  }
  return markup;
}
