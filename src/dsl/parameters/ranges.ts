import type Big from "big.js";
import { round, scaled, toDecimal, withoutNoise } from "../../numbers/rounding.js";
import { checkOptions, isWhole, need } from "../../support/arguments.js";
import { InputError } from "../../support/errors.js";
import { type Choice, type Parameter, skipping, UNDRAWN } from "./parameter.js";

/** Evenly spaced decimals, held as whole multiples of 10^`exponent` so that they are exact. */
interface Grid {
  readonly first: number;
  readonly step: number;
  readonly exponent: number;
  readonly count: number;
}

function lastPlace(decimal: Big): number {
  return decimal.e - decimal.c.length + 1;
}

function gridOf(call: string, min: Big, max: Big, step: Big): Grid {
  const exponent = Math.min(lastPlace(step), min.eq(0) ? lastPlace(step) : lastPlace(min));
  const units = (decimal: Big): Big => decimal.times(`1e${-exponent}`);
  if (step.c.length > 12 || units(min).abs().gte(1e15) || units(max).abs().gte(1e15)) {
    throw new InputError(
      `${call} has too many digits to be exact. Draw whole numbers, and multiply them in \`derive\`.`,
    );
  }
  const span = units(max).minus(units(min));
  const count =
    span
      .minus(span.mod(units(step)))
      .div(units(step))
      .toNumber() + 1;
  return { first: units(min).toNumber(), step: units(step).toNumber(), exponent, count };
}

function fromGrid(grid: Grid, leftOut: readonly number[]): Choice<number> {
  const size = grid.count - leftOut.length;
  if (size === 0)
    throw new InputError("`.except` leaves this range no values. Widen it, or leave out fewer.");
  const onGrid = (index: number): number => scaled(grid.first + index * grid.step, grid.exponent);
  const at = (index: number): number => onGrid(skipping(index, leftOut));
  const nearestIndex = (value: number): number =>
    Math.round((value / scaled(1, grid.exponent) - grid.first) / grid.step);
  const has = (value: number): boolean => {
    const index = nearestIndex(value);
    return index >= 0 && index < grid.count && onGrid(index) === value && !leftOut.includes(index);
  };
  return {
    ...UNDRAWN,
    size,
    at,
    draw: (random) => at(Math.floor(random() * size)),
    corners: () => [...new Set([at(0), at(size - 1), ...[0, 1, -1].filter(has)])],
    recognise: (recorded) => (typeof recorded === "number" && has(recorded) ? recorded : undefined),
    value: (stored) => Number(stored),
    except: (...values) => {
      for (const value of values)
        need(Number.isFinite(value), "`.except`", "numbers, as in .except(0, 1)", value);
      const more = values.map(withoutNoise).filter(has).map(nearestIndex);
      return fromGrid(
        grid,
        [...new Set([...leftOut, ...more])].sort((a, b) => a - b),
      );
    },
  };
}

function checkStep(name: string, step: number): void {
  need(Number.isFinite(step) && step > 0, name, "a step above zero", step);
}

/**
 * A number from `min` to `max`, both included, exact in decimal.
 * @param step 1 unless given.
 * @example range(0.1, 0.3, 0.1) // 0.1, 0.2 or 0.3
 */
export function range(min: number, max: number, step?: number): Choice<number> {
  for (const end of [min, max]) need(Number.isFinite(end), "range", "two numbers, as in range(1, 10)", end);
  checkStep("range", step ?? 1);
  const rest = step === undefined ? "" : `, ${step}`;
  const call = `range(${min}, ${max}${rest})`;
  if (min > max) throw new InputError(`${call} is the wrong way round. Write range(${max}, ${min}${rest}).`);
  const grid = gridOf(call, toDecimal(min), toDecimal(max), toDecimal(step ?? 1));
  if (step === undefined && grid.count === 1 && min < max) {
    const finer = scaled(1, Math.min(lastPlace(toDecimal(min)), lastPlace(toDecimal(max))));
    throw new InputError(
      `${call} steps by 1, so it never leaves ${min}. Write range(${min}, ${max}, ${finer}).`,
    );
  }
  return fromGrid(grid, []);
}

/**
 * A multiple of `step` between `-max` and `max`, exact zero among them.
 * @example symmetric(1.1, 0.25) // -1, -0.75, ... 1
 */
export function symmetric(max: number, step = 1): Choice<number> {
  need(Number.isFinite(max) && max >= 0, "symmetric", "its largest value, as in symmetric(5)", max);
  checkStep("symmetric", step);
  const reach = toDecimal(max).minus(toDecimal(max).mod(toDecimal(step)));
  return fromGrid(gridOf(`symmetric(${max}, ${step})`, reach.neg(), reach, toDecimal(step)), []);
}

/** A recorded measurement this many deviations from the mean was drawn from another distribution. */
const PLAUSIBLE_DEVIATIONS = 9;

/**
 * A measurement from a normal distribution, rounded to `decimals` (2 unless given).
 * @example normal(170, 8, { decimals: 1 })
 */
export function normal(mean: number, sd: number, options: { decimals?: number } = {}): Parameter<number> {
  checkOptions("normal", options, ["decimals"]);
  const { decimals = 2 } = options;
  need(Number.isFinite(mean), "normal", "a number as its mean", mean);
  need(Number.isFinite(sd) && sd > 0, "normal", "a standard deviation above zero", sd);
  need(isWhole(decimals, -20, 100), "normal", "a whole number of decimals", decimals);
  const away = (deviations: number): number => round(mean + deviations * sd, decimals);
  return {
    ...UNDRAWN,
    size: Number.POSITIVE_INFINITY,
    at: () => away(0),
    // Box and Muller's transform.
    draw: (random) => away(Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random())),
    corners: () => [away(-4), away(4)],
    recognise: (recorded) =>
      typeof recorded === "number" &&
      recorded === round(recorded, decimals) &&
      recorded >= away(-PLAUSIBLE_DEVIATIONS) &&
      recorded <= away(PLAUSIBLE_DEVIATIONS)
        ? recorded
        : undefined,
    value: (stored) => Number(stored),
  };
}
