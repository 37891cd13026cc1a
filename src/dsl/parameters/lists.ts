import { isWhole, need } from "../../support/arguments.js";
import { InputError } from "../../support/errors.js";
import { grouped } from "../../support/phrases.js";
import { oneOf } from "./one-of.js";
import {
  countable,
  isParameter,
  MAX_LIST,
  type Parameter,
  type Stored,
  skipping,
  UNDRAWN,
} from "./parameter.js";

/** A short list knows its length, so that `[a, b]` takes it apart with neither possibly missing. */
type DrawnList<T, Length extends number, Items extends T[] = []> = Items["length"] extends 13
  ? T[]
  : number extends Length
    ? T[]
    : Length extends Items["length"]
      ? Items
      : DrawnList<T, Length, [...Items, T]>;

/** What `sample` and `listOf` share: a list of `length` values of `each`. */
function listParts<T>(
  length: number,
  each: Parameter<T>,
): Pick<Parameter<T[]>, "kind" | "recognise" | "value"> {
  return {
    ...UNDRAWN,
    recognise: (recorded) => {
      if (!Array.isArray(recorded) || recorded.length !== length) return undefined;
      const items = recorded.map((item) => each.recognise(item));
      return items.every((item) => item !== undefined) ? items : undefined;
    },
    value: (stored) => (Array.isArray(stored) ? stored.map((item) => each.value(item)) : []),
  };
}

/** The digits of `index` in the mixed base that `baseOf` gives. */
function digits(index: number, length: number, baseOf: (place: number) => number): number[] {
  let rest = index;
  return Array.from({ length }, (_, place) => {
    const digit = rest % baseOf(place);
    rest = (rest - digit) / baseOf(place);
    return digit;
  });
}

/**
 * `length` independent draws of a parameter.
 * @example listOf(5, range(1, 9))
 */
export function listOf<T, Length extends number>(
  length: Length,
  each: Parameter<T>,
): Parameter<DrawnList<T, Length>>;
export function listOf(length: number, each: Parameter): Parameter<unknown[]> {
  need(isWhole(length, 1, MAX_LIST), "listOf", `a length from 1 to ${grouped(MAX_LIST)} first`, length);
  need(isParameter(each), "listOf", "a parameter second, as in listOf(5, range(1, 9))", each);
  const example = each.draw(() => 0);
  if (length * [example].flat(9).length > MAX_LIST) {
    throw new InputError(`listOf draws at most ${grouped(MAX_LIST)} values in all. Make the lists shorter.`);
  }
  return {
    ...listParts(length, each),
    size: countable(each.size ** length),
    at: (index) => digits(index, length, () => each.size).map((digit) => each.at(digit)),
    draw: (random) => Array.from({ length }, () => each.draw(random)),
    // A long list of equal values is no corner that a student will ever meet.
    corners: () =>
      length > 6 || each.size === Number.POSITIVE_INFINITY
        ? []
        : each.corners().map((value) => Array(length).fill(value)),
  };
}

const MAX_SAMPLE = 2_000;

/**
 * `count` different items of a list or a range, in random order.
 * @example sample(["red", "green", "blue"], 2)
 */
export function sample<T, Count extends number>(
  items: readonly T[] | Parameter<T>,
  count: Count,
): Parameter<DrawnList<T, Count>>;
export function sample(items: readonly unknown[] | Parameter, count: number): Parameter<unknown[]> {
  need(
    isParameter(items) || Array.isArray(items),
    "sample",
    "a list first, as in sample([2, 3, 5], 2)",
    items,
  );
  const each = isParameter(items) ? items : oneOf(items);
  need(Number.isFinite(each.size), "sample", "a list or a range to draw from", items);
  const most = Math.min(each.size, MAX_SAMPLE);
  need(isWhole(count, 1, most), "sample", `a count from 1 to ${grouped(most)} for these items`, count);
  const left = (place: number): number => each.size - place;
  const perPlace = (rank: (place: number) => number): number[] =>
    Array.from({ length: count }, (_, place) => rank(place));
  const take = (ranks: readonly number[]): Stored[] => {
    const taken: number[] = [];
    return ranks.map((rank) => {
      const index = skipping(rank, taken);
      taken.splice(index - rank, 0, index);
      return each.at(index);
    });
  };
  return {
    ...listParts(count, each),
    size: countable(perPlace(left).reduce((product, factor) => product * factor)),
    at: (index) => take(digits(index, count, left)),
    draw: (random) => take(perPlace((place) => Math.floor(random() * left(place)))),
    corners: () => [take(perPlace(() => 0)), take(perPlace((place) => left(place) - 1))],
  };
}
