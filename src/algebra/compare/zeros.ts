// Finds where a formula in one variable is zero, or starts or stops having a value.

import type { Estimate } from "../evaluate/estimate.js";
import { type Evaluated, type Substitution, valueAt } from "../evaluate/evaluate.js";
import { type Expression, subexpressionsOf } from "../expression.js";
import { moved } from "./places.js";

export type SignOfValue = "-" | "0" | "+" | "none" | "unknown";

/** Where the sign changes, with the width of the doubt as its error. */
export interface Turn extends Estimate {
  /** Whether the formula only touches zero here. */
  readonly touches: boolean;
}

/** Counts down the work that one comparison may take. */
export interface Budget {
  steps: number;
}

export const newBudget = (): Budget => ({ steps: 1_500_000 });

const HALVINGS = 60;
/** A probe is a few doubles wide, so that it can land on a zero that no double hits. */
const PROBE_WIDTH = 2e-15;
/** Close together among the small numbers, where most roots are, and ever wider beyond. */
const SIZES = [
  ...[1e-9, 1e-6, 1e-4, 1e-3, 0.01, 0.04],
  ...Array.from({ length: 60 }, (_, step) => 0.11 + step * 0.21),
  ...Array.from({ length: 45 }, (_, step) => 13 * 1.07 ** step),
  ...Array.from({ length: 20 }, (_, step) => 300 * 2.3 ** step),
];
const GRID = [...SIZES.map((size) => -size).reverse(), 0, ...SIZES];

export function signOf({ re, im, error, isOutside, isExtreme }: Evaluated): SignOfValue {
  if (isExtreme) return "unknown";
  if (isOutside || im !== 0 || !Number.isFinite(re + error)) return "none";
  return Math.abs(re) <= error ? "0" : re < 0 ? "-" : "+";
}

interface Probe {
  readonly x: number;
  readonly sign: SignOfValue;
  readonly size: number;
}

type Edge = readonly [Probe, Probe];

/** Narrows down each change of sign between two probes. */
function edgesBetween(probe: (x: number) => Probe, low: Probe, high: Probe, halvings = HALVINGS): Edge[] {
  if (low.sign === high.sign) return [];
  if (halvings === 0 || high.x - low.x <= Math.abs(low.x) * 1e-13) return [[low, high]];
  const middle = probe((low.x + high.x) / 2);
  return [
    ...edgesBetween(probe, low, middle, halvings - 1),
    ...edgesBetween(probe, middle, high, halvings - 1),
  ];
}

/** Follows a dip towards zero, and gives a probe of another sign if it gets there. */
function bottomOf(probe: (x: number) => Probe, ...around: [Probe, Probe, Probe]): Probe | undefined {
  let [low, least, high] = around;
  for (let step = 0; step < 2 * HALVINGS && high.x - low.x > Math.abs(least.x) * 1e-15; step++) {
    const isLeft = least.x - low.x > high.x - least.x;
    const next = probe(least.x + 0.382 * ((isLeft ? low : high).x - least.x));
    if (next.sign !== least.sign) return next;
    if (next.size < least.size) [low, least, high] = isLeft ? [low, next, least] : [least, next, high];
    else if (isLeft) low = next;
    else high = next;
    // It has levelled out above zero.
    if (Math.max(low.size, high.size) < least.size * 1.001) break;
  }
  return undefined;
}

/** Rounding makes a zero a narrow band. Its two edges are one turn. */
function turnsOf(edges: readonly Edge[]): Turn[] {
  const bands: Edge[] = [];
  for (const [low, high] of edges) {
    const last = bands.at(-1);
    const gap = last ? low.x - last[1].x : Number.POSITIVE_INFINITY;
    const share = low.sign === "0" || low.sign === "none" ? 1e-3 : 1e-9;
    if (last && gap <= share * Math.abs(low.x) + (low.sign === "0" ? 1e-7 : 0))
      bands[bands.length - 1] = [last[0], high];
    else bands.push([low, high]);
  }
  return bands.map(([low, high]) => ({
    re: (low.x + high.x) / 2,
    im: 0,
    error: high.x - low.x,
    touches: low.sign === high.sign,
  }));
}

/** The turns of `expression` as `name` runs through the reals. `landmarks` are looked at as well. */
export function turnsAlong(
  expression: Expression,
  name: string,
  place: Substitution,
  landmarks: readonly number[],
  budget: Budget,
): Turn[] {
  const cost = subexpressionsOf(expression).length;
  const probe = (x: number): Probe => {
    budget.steps -= cost;
    if (budget.steps < 0) return { x, sign: "unknown", size: 0 };
    const value = valueAt(expression, moved(place, name, { re: x, im: 0, error: Math.abs(x) * PROBE_WIDTH }));
    return { x, sign: signOf(value), size: Math.abs(value.re) };
  };
  const beside = landmarks.flatMap((x) => [x * 0.997, x * 1.003]);
  const probes = [...GRID, ...beside].sort((a, b) => a - b).map(probe);
  const bottoms = probes.flatMap((here, index) => {
    const [low, high] = [probes[index - 1], probes[index + 1]];
    if (!low || !high || low.sign !== here.sign || high.sign !== here.sign || !"+-".includes(here.sign))
      return [];
    return here.size < low.size && here.size <= high.size ? (bottomOf(probe, low, here, high) ?? []) : [];
  });
  const all = [...probes, ...bottoms].sort((a, b) => a.x - b.x);
  return turnsOf(all.slice(1).flatMap((high, index) => edgesBetween(probe, all[index] as Probe, high)));
}

/** A value on each stretch that these turns leave. */
export function valuesBetween(turns: readonly Estimate[]): number[] {
  const sorted = turns.toSorted((a, b) => a.re - b.re);
  const [first, last] = [sorted[0]?.re ?? 0, sorted.at(-1)?.re ?? 0];
  const inner = sorted.slice(1).flatMap((high, index) => {
    const low = sorted[index] as Estimate;
    return high.re - low.re > 4 * (high.error + low.error) ? [low.re + 0.47 * (high.re - low.re)] : [];
  });
  return [first - 0.73 - Math.abs(first) / 7, ...inner, last + 0.73 + Math.abs(last) / 7];
}
