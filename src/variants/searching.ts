/** The place of the first item that reaches `at`, among the first `count` of an ascending list; else `count`. */
export function firstReaching<T>(
  items: readonly T[],
  count: number,
  reach: (item: T) => number,
  at: number,
): number {
  let low = 0;
  let high = count;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (reach(items[middle] as T) < at) low = middle + 1;
    else high = middle;
  }
  return low;
}
