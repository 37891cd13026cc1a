import { isRecord } from "../../support/arguments.js";
import { InputError } from "../../support/errors.js";
import type { Random } from "../../support/random.js";

/** A drawn value as the record keeps it. */
export type Stored =
  number | string | boolean | null | readonly Stored[] | { readonly [field: string]: Stored };

/** The longest list that a parameter may draw or draw from. */
export const MAX_LIST = 100_000;

/** Something to draw for each student. Make one with `range`, `oneOf` and their like. */
export interface Parameter<T = unknown> {
  readonly kind: "parameter";
  /** How many values it has; `Infinity` when they cannot be counted through. */
  readonly size: number;
  /** Its `index`th value, for a finite `size`. */
  at(index: number): Stored;
  draw(random: Random): Stored;
  /** The extreme values, where formulas tend to fail. */
  corners(): Stored[];
  /** A recorded value in today's form, or `undefined` if it could no longer be drawn. */
  recognise(recorded: Stored): Stored | undefined;
  /** What the problem's functions see for a value that one of the above gave. */
  value(stored: Stored): T;
}

/** A parameter from which single values can be left out. */
export interface Choice<T> extends Parameter<T> {
  /** The same without these values: `range(-5, 5).except(0)`. */
  except(...values: readonly T[]): Choice<T>;
}

/** What the author is told who uses a parameter where nothing draws it. */
export const NOT_DRAWN =
  "range, oneOf and their like are drawn only as values of `params` or `dependent`. Give it a name there, as in " +
  "dependent: ({ a }) => ({ b: range(1, a) }), and compute with that name in `derive`.";

function refuseAsValue(): never {
  throw new InputError(NOT_DRAWN);
}

/** What every parameter starts from. Arithmetic on one would otherwise give NaN, far from its cause. */
export const UNDRAWN = { kind: "parameter", valueOf: refuseAsValue, toString: refuseAsValue } as const;

export function isParameter(value: unknown): value is Parameter {
  return typeof value === "object" && value !== null && "kind" in value && value.kind === "parameter";
}

/** Whether `value` is a parameter or has one inside, where nothing would draw it. */
export function holdsParameter(value: unknown): boolean {
  return (
    isParameter(value) ||
    ((Array.isArray(value) || isRecord(value)) && Object.values(value).some(holdsParameter))
  );
}

/** A count, or `Infinity` beyond what a double counts exactly. */
export function countable(size: number): number {
  return size <= Number.MAX_SAFE_INTEGER ? size : Number.POSITIVE_INFINITY;
}

/** The `rank`th whole number from 0 that is not among the ascending `taken`. */
export function skipping(rank: number, taken: readonly number[]): number {
  let index = rank;
  for (const gap of taken) {
    if (gap > index) break;
    index++;
  }
  return index;
}
