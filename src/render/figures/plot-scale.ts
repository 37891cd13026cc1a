import type { Axis } from "../../document/plot.js";
import { FigureError } from "./picture.js";
import { tickLabels } from "./plot-ticks.js";

const MOST_TICKS = 50;

/** An axis with its ends and ticks settled. */
export interface Scale {
  readonly step: number;
  readonly domain: readonly [from: number, to: number];
  readonly ticks: number[];
  readonly tickFormat: (tick: number) => string;
}

export interface Bin {
  readonly from: number;
  readonly to: number;
  readonly count: number;
}

interface Manner {
  readonly roomy: boolean;
  /** The values that a roomy axis keeps clear of its ends, and by how many steps. */
  readonly clear: { readonly values: readonly number[]; readonly steps: number };
  /** Whether only whole numbers make sense on it. */
  readonly isCount: boolean;
  readonly decimalMark: string;
  /** About how many. */
  readonly ticks: number;
}

/** The given range, or else the values' own; a `roomy` axis ends on round numbers beyond them. */
export function scaleOf(axis: Axis, values: readonly number[], manner: Manner): Scale {
  const { roomy, clear, isCount, decimalMark, ticks } = manner;
  let [low, high] = extent(axis.range ?? values);
  const step = axis.step ?? Math.max(isCount ? 1 : 0, roundStep((high - low) / ticks));
  if ((high - low) / step > MOST_TICKS)
    throw new FigureError(`A step of ${step} gives an axis too many lines. Take a larger one.`);
  if (roomy && !axis.range) {
    const gap = clear.steps * step;
    low = clear.values.reduce((end, value) => Math.min(end, value - gap), floorTo(low, step));
    high = clear.values.reduce((end, value) => Math.max(end, value + gap), -floorTo(-high, step));
  }
  const first = -floorTo(-low, step);
  const count = Math.round((floorTo(high, step) - first) / step) + 1;
  return {
    step,
    domain: axis.range && axis.range[0] > axis.range[1] ? [high, low] : [low, high],
    ticks: Array.from({ length: count }, (_, index) => tidy(Math.round(first / step) + index, step)),
    tickFormat: tickLabels(step, Math.max(-low, high), decimalMark),
  };
}

/** Classes of a round width, about as many as Sturges' rule gives. Each includes its lower end only. */
export function binsOf(values: readonly number[]): Bin[] {
  const finite = values.filter(Number.isFinite);
  if (finite.length === 0) return [];
  const [low, high] = extent(finite);
  const step = roundStep((high - low) / (Math.log2(finite.length) + 2));
  const counts = new Map<number, number>();
  for (const from of finite.map((value) => floorTo(value, step)))
    counts.set(from, (counts.get(from) ?? 0) + 1);
  return [...counts].map(([from, count]) => ({ from, to: tidy(Math.round(from / step) + 1, step), count }));
}

function extent(values: readonly number[]): [number, number] {
  const low = values.reduce((a, b) => Math.min(a, b));
  const high = values.reduce((a, b) => Math.max(a, b));
  // A constant, or one that only binary noise moves, gets an axis around it.
  const flat = high - low <= Math.abs(high) * 1e-12;
  const margin = flat ? Math.abs(high) / 2 || 1 : 0;
  return [low - margin, high + margin];
}

/** The nearest of 1, 2 and 5 times a power of ten. */
function roundStep(rough: number): number {
  const power = Math.floor(Math.log10(rough));
  const factor = [1, 2, 5].find((candidate) => rough / 10 ** power < candidate * 1.5) ?? 10;
  return Number(`${factor}e${power}`);
}

function floorTo(value: number, step: number): number {
  return tidy(Math.floor(value / step + 1e-9), step);
}

/** So many steps, without binary noise or a negative zero. */
function tidy(steps: number, step: number): number {
  return Number((steps * step).toPrecision(15)) + 0;
}
