// Sets of real numbers, as the stretches of the number line that they cover.

export interface End<Written> {
  readonly value: number;
  /** How it was written. An infinite end has none. */
  readonly written?: Written;
  readonly isClosed: boolean;
}

export type Stretch<Written> = readonly [from: End<Written>, to: End<Written>];

export const BELOW_ALL = { value: Number.NEGATIVE_INFINITY, isClosed: false };
export const ABOVE_ALL = { value: Number.POSITIVE_INFINITY, isClosed: false };

function covers<Written>(stretches: readonly Stretch<Written>[], x: number): boolean {
  return stretches.some(
    ([from, to]) =>
      (from.value < x || (from.isClosed && from.value === x)) &&
      (x < to.value || (to.isClosed && to.value === x)),
  );
}

/**
 * The fewest stretches, from left to right, that cover the numbers for which `keeps` is true.
 * It is told which of the `sets` hold the number.
 */
export function joinedBy<Written>(
  sets: readonly (readonly Stretch<Written>[])[],
  keeps: (isIn: boolean[]) => boolean,
): Stretch<Written>[] {
  const finite = sets.flat(2).filter(({ value }) => Number.isFinite(value));
  const ends = [...new Map(finite.map((end) => [end.value, end])).values()].sort((a, b) => a.value - b.value);
  const holds = (x: number): boolean => keeps(sets.map((set) => covers(set, x)));
  const stretches: Stretch<Written>[] = [];
  let from: End<Written> | undefined = holds(-Number.MAX_VALUE) ? BELOW_ALL : undefined;
  ends.forEach((end, index) => {
    const next = ends[index + 1];
    const [isAt, isAfter] = [holds(end.value), holds(next ? (end.value + next.value) / 2 : Number.MAX_VALUE)];
    const here = { ...end, isClosed: isAt };
    if (isAt && isAfter) from ??= here;
    else {
      if (from || isAt) stretches.push([from ?? here, here]);
      from = isAfter ? here : undefined;
    }
  });
  return from ? [...stretches, [from, ABOVE_ALL]] : stretches;
}

export function unionOf<Written>(stretches: readonly Stretch<Written>[]): Stretch<Written>[] {
  return joinedBy([stretches], ([isIn]) => isIn === true);
}
