// The area under a curve, or between two.
import type { Point, Series } from "../../document/plot.js";
import { checkOptions, isRecord, need } from "../../support/arguments.js";
import { InputError } from "../../support/errors.js";
import { suggestion } from "../../support/phrases.js";
import { type Curve, placesBetween } from "./plot-curves.js";
import type { Pair } from "./plot-data.js";

/** From one x to another, or several such stretches. */
type Stretches = Pair | readonly Pair[];

export type Shading = Stretches | { readonly x: Stretches; readonly under: string; readonly over?: string };

/** What can be shaded under. */
export interface Outlines {
  readonly f: Curve | Readonly<Record<string, Curve>> | undefined;
  readonly line: readonly Point[] | undefined;
  /** The ends of the x axis. */
  readonly range: Point | undefined;
}

type Edge = (from: number, to: number) => Point[];

function edgeOfCurve(curve: Curve): Edge {
  return (from, to) => placesBetween(from, to).map((x) => [x, curve(x)]);
}

/** The line's own corners, and where it crosses the two ends. */
function edgeOfLine(line: readonly Point[]): Edge {
  return (from, to) =>
    line.slice(1).flatMap(([x2, y2], index): Point[] => {
      const [x1, y1] = line[index] as Point;
      if (x1 === x2 || Math.max(x1, x2) <= from || Math.min(x1, x2) >= to) return [];
      return [x1, x2]
        .map((x) => Math.min(to, Math.max(from, x)))
        .map((x) => [x, y1 + ((y2 - y1) * (x - x1)) / (x2 - x1)]);
    });
}

function edgeNamed(name: string | undefined, { f, line }: Outlines): Edge {
  const curves = typeof f === "object" ? f : {};
  const names = Object.keys(curves);
  if (name !== undefined && !names.includes(name))
    throw new InputError(`The plot's \`f\` has no curve "${name}" to shade. ${suggestion(name, names)}`);
  if (name === undefined && names.length > 1)
    throw new InputError(
      `The plot has several curves. Say which to shade: { x: [0, 1], under: "${names[0]}" }.`,
    );
  const curve = typeof f === "function" ? f : curves[name ?? names[0] ?? ""];
  if (curve) return edgeOfCurve(curve);
  if (line) return edgeOfLine(line);
  throw new InputError("The plot has nothing to shade under. Give it `f` or `line`.");
}

export function areasOf(shading: Shading, outlines: Outlines): Series[] {
  if (isRecord(shading)) checkOptions("The plot's `shade`", shading, ["x", "under", "over"]);
  const { x, under, over } = (isRecord(shading) ? shading : { x: shading }) as {
    x: unknown;
    under?: string;
    over?: string;
  };
  const top = edgeNamed(under, outlines);
  const bottom = over === undefined ? undefined : edgeNamed(over, outlines);
  const [min, max] = outlines.range ?? [-Infinity, Infinity];
  return (Array.isArray(x) && x.every(Array.isArray) ? x : [x]).flatMap((stretch): Series[] => {
    const isPair =
      Array.isArray(stretch) && stretch.length === 2 && stretch.every((end) => typeof end === "number");
    need(isPair, "The plot's `shade`", "from where to where, as in [1, 3]", stretch);
    const [start, end] = stretch as [number, number];
    if (!(start <= end))
      throw new InputError(`The plot's \`shade\` needs its smaller end first, not [${start}, ${end}].`);
    const [from, to] = [Math.max(min, start), Math.min(max, end)];
    const hasValue = ([, y]: Point): boolean => Number.isFinite(y);
    const upper = from < to ? top(from, to).filter(hasValue) : [];
    const [first, last] = [upper[0], upper.at(-1)];
    if (!first || !last) return [];
    const lower: Point[] = bottom?.(first[0], last[0]).filter(hasValue) ?? [
      [first[0], 0],
      [last[0], 0],
    ];
    return [{ type: "area", points: [...upper, ...lower.reverse()] }];
  });
}
