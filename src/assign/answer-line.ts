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

function firstAtLeast(count: number, valueAt: (index: number) => number, wanted: number): number {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (valueAt(middle) < wanted) low = middle + 1;
    else high = middle;
  }
  return low;
}

const BLOCK = 256;
const MOST_NEIGHBOURS = 100;

/** A class's keys for one numeric answer, in order. Kept in blocks, so that adding one stays cheap. */
export class AnswerLine {
  readonly #blocks: Spot[][] = [[]];
  /** The widest stretch so far, as an amount and as a share of its key. */
  #widest = 0;
  #widestShare = 0;

  #find(at: number): [block: number, index: number] {
    const blocks = this.#blocks;
    const block = firstAtLeast(blocks.length - 1, (index) => blocks[index]?.at(-1)?.at ?? 0, at);
    const spots = blocks[block] ?? [];
    return [block, firstAtLeast(spots.length, (index) => spots[index]?.at ?? 0, at)];
  }

  add(answer: NumericAnswer, holders: number): void {
    const spot = { ...spotOf(answer), holders };
    const reach = Math.max(spot.high - spot.at, spot.at - spot.low);
    this.#widest = Math.max(this.#widest, reach);
    this.#widestShare = Math.max(this.#widestShare, reach / Math.abs(spot.at) || 0);
    const [block, index] = this.#find(spot.at);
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
    const [startBlock, start] = this.#find(spot.at);
    let holders = 0;
    for (const step of [1, -1]) {
      let [block, index] = [startBlock, step === 1 ? start : start - 1];
      for (let seen = 0; seen < MOST_NEIGHBOURS && holders <= enough; seen++, index += step) {
        if (index < 0) index = (this.#blocks[--block]?.length ?? 0) - 1;
        else if (index === this.#blocks[block]?.length) [block, index] = [block + 1, 0];
        const other = this.#blocks[block]?.[index];
        if (!other) break;
        if (clash(spot, other)) holders += other.holders;
        else if (Math.abs(other.at - spot.at) > horizon) break;
      }
    }
    return holders;
  }
}
