import type { NumericAnswer } from "../dsl/snippets.js";
import { roughMargin } from "../numbers/tolerance.js";

/** A key as printed, the stretch that is marked right for it, and how many students hold it. */
interface Spot {
  readonly at: number;
  low: number;
  high: number;
  holders: number;
}

export function spotOf({ value, shown, tolerance }: NumericAnswer): Spot {
  const at = Number(shown);
  // A hair wider, since both edges count and these are doubles.
  const margin = roughMargin(value, tolerance) * (1 + 1e-9);
  return { at, low: Math.min(at, value - margin), high: Math.max(at, value + margin), holders: 0 };
}

function clash(a: Spot, b: Spot): boolean {
  return (a.at >= b.low && a.at <= b.high) || (b.at >= a.low && b.at <= a.high);
}

/** The place of the first item that reaches `at`, among the first `count`; else `count`. */
function firstReaching<T>(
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

const spotAt = (spot: Spot): number => spot.at;
const blockEnd = (block: readonly Spot[]): number => block[block.length - 1]?.at ?? 0;

const BLOCK = 256;
const MOST_NEIGHBOURS = 100;

/** A class's keys for one numeric answer, in order. Kept in blocks, so that adding one stays cheap. */
export class AnswerLine {
  readonly #blocks: Spot[][] = [[]];
  /** The widest stretch so far, as an amount and as a share of its key. */
  #widest = 0;
  #widestShare = 0;

  #find(at: number): { block: number; index: number } {
    const block = firstReaching(this.#blocks, this.#blocks.length - 1, blockEnd, at);
    const spots = this.#blocks[block] ?? [];
    return { block, index: firstReaching(spots, spots.length, spotAt, at) };
  }

  add(answer: NumericAnswer, holders: number): void {
    const spot = spotOf(answer);
    spot.holders = holders;
    const reach = Math.max(spot.high - spot.at, spot.at - spot.low);
    this.#widest = Math.max(this.#widest, reach);
    this.#widestShare = Math.max(this.#widestShare, reach / Math.abs(spot.at) || 0);
    const { block, index } = this.#find(spot.at);
    const spots = this.#blocks[block] ?? [];
    const same = spots[index];
    if (same?.at === spot.at) {
      same.holders += holders;
      same.low = Math.min(same.low, spot.low);
      same.high = Math.max(same.high, spot.high);
      return;
    }
    spots.splice(index, 0, spot);
    if (spots.length === 2 * BLOCK) this.#blocks.splice(block + 1, 0, spots.splice(BLOCK));
  }

  /** How many hold a key that is right for this one, or for which this one is right. Stops counting above `enough`. */
  holdersNear(answer: NumericAnswer, enough: number): number {
    const spot = spotOf(answer);
    // An exact key next door can hide a tolerant one behind it.
    const horizon = Math.min(this.#widest, 2 * this.#widestShare * Math.abs(spot.at) || 0);
    const start = this.#find(spot.at);
    let holders = 0;
    for (let step = 1; step >= -1; step -= 2) {
      let { block, index } = start;
      if (step < 0) index--;
      for (let seen = 0; seen < MOST_NEIGHBOURS && holders <= enough; seen++, index += step) {
        if (index < 0) index = (this.#blocks[--block]?.length ?? 0) - 1;
        else if (index === this.#blocks[block]?.length) {
          block++;
          index = 0;
        }
        const other = this.#blocks[block]?.[index];
        if (!other) break;
        if (clash(spot, other)) holders += other.holders;
        else if (Math.abs(other.at - spot.at) > horizon) break;
      }
    }
    return holders;
  }
}
