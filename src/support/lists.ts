/** `items.flatMap(each)`, which V8 runs several times slower. For work that is done for every sheet. */
export function joined<T, R>(items: readonly T[], each: (item: T, index: number) => readonly R[]): R[] {
  const all: R[] = [];
  for (let index = 0; index < items.length; index++) {
    for (const result of each(items[index] as T, index)) all.push(result);
  }
  return all;
}

/** Adds `item` to the list kept under `key`. */
export function addTo<K, T>(lists: Map<K, T[]>, key: K, item: T): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

/** How often each item occurs, in the order of first appearance. */
export function countsOf<T>(items: readonly T[]): Map<T, number> {
  const counts = new Map<T, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return counts;
}
