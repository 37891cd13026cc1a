import type { NumberKey } from "../../answers/answer.js";
import { roughMargin } from "../../numbers/tolerance.js";
import { firstReaching } from "../../variants/searching.js";

/** A key as printed, the stretch that is marked right for it, and how many students hold it. */
interface KeyRange {
  readonly at: number;
  low: number;
  high: number;
  holders: number;
}

export function keyRangeOf({ value, shown, tolerance }: Required<NumberKey>): KeyRange {
  const at = Number(shown);
  // A hair wider, since both edges count and these are doubles.
  const margin = roughMargin(value, tolerance) * (1 + 1e-9);
  return { at, low: Math.min(at, value - margin), high: Math.max(at, value + margin), holders: 0 };
}

function clash(a: KeyRange, b: KeyRange): boolean {
  return (a.at >= b.low && a.at <= b.high) || (b.at >= a.low && b.at <= a.high);
}

const keyOf = (range: KeyRange): number => range.at;
const blockEnd = (block: readonly KeyRange[]): number => block[block.length - 1]?.at ?? 0;

const BLOCK = 256;
const MOST_NEIGHBOURS = 100;

/** A class's keys for one numeric answer, in order. Kept in blocks, so that adding one stays cheap. */
export class NumberLine {
  readonly #blocks: KeyRange[][] = [[]];
  /** The widest stretch so far, as an amount and as a share of its key. */
  #widest = 0;
  #widestShare = 0;

  #find(at: number): { block: number; index: number } {
    const block = firstReaching(this.#blocks, this.#blocks.length - 1, blockEnd, at);
    const ranges = this.#blocks[block] ?? [];
    return { block, index: firstReaching(ranges, ranges.length, keyOf, at) };
  }

  add(key: Required<NumberKey>, holders: number): void {
    const range = keyRangeOf(key);
    range.holders = holders;
    const reach = Math.max(range.high - range.at, range.at - range.low);
    this.#widest = Math.max(this.#widest, reach);
    this.#widestShare = Math.max(this.#widestShare, reach / Math.abs(range.at) || 0);
    const { block, index } = this.#find(range.at);
    const ranges = this.#blocks[block] ?? [];
    const same = ranges[index];
    if (same?.at === range.at) {
      same.holders += holders;
      same.low = Math.min(same.low, range.low);
      same.high = Math.max(same.high, range.high);
      return;
    }
    ranges.splice(index, 0, range);
    if (ranges.length === 2 * BLOCK) this.#blocks.splice(block + 1, 0, ranges.splice(BLOCK));
  }

  /** How many hold a key that is right for this one, or for which this one is right. Stops counting above `enough`. */
  holdersNear(key: Required<NumberKey>, enough: number): number {
    const range = keyRangeOf(key);
    // An exact key next door can hide a tolerant one behind it.
    const horizon = Math.min(this.#widest, 2 * this.#widestShare * Math.abs(range.at) || 0);
    const start = this.#find(range.at);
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
        if (clash(range, other)) holders += other.holders;
        else if (Math.abs(other.at - range.at) > horizon) break;
      }
    }
    return holders;
  }
}
