import alea from "seedrandom/lib/alea.js";

/** Uniform numbers from 0 up to, but without, 1. */
export type Random = () => number;

/**
 * The stream of these names, on every machine and in every release. As JSON they cannot run together
 * (`hw1`, `23` and `hw12`, `3`). alea, because seedrandom's default gives "1" and "11" one stream.
 */
export function streamOf(...names: readonly (string | number)[]): Random {
  return alea(JSON.stringify(names)).double;
}

export function shuffled<T>(items: readonly T[], random: Random): T[] {
  const result = [...items];
  for (let last = result.length - 1; last > 0; last--) {
    const other = Math.floor(random() * (last + 1));
    [result[last], result[other]] = [result[other] as T, result[last] as T];
  }
  return result;
}
