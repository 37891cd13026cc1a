/** `items.flatMap(each)`, which V8 runs several times slower. For work that is done for every sheet. */
export function joined<T, R>(items: readonly T[], each: (item: T, index: number) => readonly R[]): R[] {
  const all: R[] = [];
  for (let index = 0; index < items.length; index++) {
    for (const result of each(items[index] as T, index)) all.push(result);
  }
  return all;
}
