import { distance } from "fastest-levenshtein";

/** `1 student`, `3,000 students`. */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${grouped(count)} ${count === 1 ? one : many}`;
}

/** `6,666`. Not `toLocaleString`, whose first call loads locale data for longer than a small run takes. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** `a, b and c`, or `a, b, c and 12 more` beyond `most`. */
export function listed(items: readonly (string | number)[], most = 8): string {
  const shown =
    items.length > most ? [...items.slice(0, most), `${grouped(items.length - most)} more`] : items;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}`;
}

/** The candidate that `typed` is most likely a slip for, if any is close. */
export function nearest(typed: string, candidates: Iterable<string>): string | undefined {
  const wanted = typed.toLowerCase();
  let best: string | undefined;
  let bestDistance = Math.max(2, Math.floor(wanted.length / 3)) + 1;
  for (const candidate of candidates) {
    const lower = candidate.toLowerCase();
    const begun = wanted.length >= 3 && lower.startsWith(wanted);
    const apart = Math.min(distance(wanted, lower), begun ? 2 : Number.POSITIVE_INFINITY);
    if (apart < bestDistance) [best, bestDistance] = [candidate, apart];
  }
  return best;
}

/** A sentence that offers the nearest candidate, or else lists them. Empty when there are none. */
export function suggestion(typed: string, candidates: Iterable<string>): string {
  const all = [...candidates];
  const best = nearest(typed, all);
  if (best !== undefined) return `Did you mean "${best}"?`;
  return all.length === 0 ? "" : `Choose from ${listed(all, 12)}.`;
}

/** An estimated count: `about 1,200,000`. */
export function roughly(count: number): string {
  return count < 1e12 ? `about ${grouped(Number(count.toPrecision(2)))}` : "countless";
}

/** A word as a shell needs it. */
export function shellWord(word: string): string {
  return /^[\p{L}\p{N}_@+=:,./\\-]+$/u.test(word) ? word : `"${word.replace(/["$`]/g, "\\$&")}"`;
}
