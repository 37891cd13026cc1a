// Chooses variants from a pool when students' own draws no longer find unused answers.

import { tolerantKeyOf } from "../../answers/answer.js";
import type { Steps } from "../../support/watchdog.js";
import type { Candidate } from "../../variants/variant.js";
import { keyRangeOf } from "./number-line.js";
import type { Taken } from "./taken.js";
import { AND_THE_ABSENT } from "./taken.js";

/** Variants whose answers read the same. */
interface SameAnswers {
  readonly key: string;
  readonly variants: Candidate[];
  /** When last counted; it can only have grown. */
  clashes: number;
}

/** The clashes allowed in each round: none, then only with absent students, then ever more. */
const ALLOWANCES = [0, ...[0, 1, 2, 3, 4, 6, 8, 12, 16, 24, 32].map((present) => present + AND_THE_ABSENT)];

function groupsOf(variants: readonly Candidate[], taken: Taken): SameAnswers[] {
  const groups = new Map<string, SameAnswers>();
  for (const variant of variants) {
    const key = taken.keyOf(variant);
    const group = groups.get(key);
    if (group) group.variants.push(variant);
    else groups.set(key, { key, variants: [variant], clashes: 0 });
  }
  return [...groups.values()];
}

/** A pool of variants to choose from, and the taken in which each choice is entered. */
export class VariantChooser {
  /** `isSingle` says that at most one answer tells students apart. */
  constructor(
    private readonly pool: readonly Candidate[],
    private readonly taken: Taken,
    private readonly isSingle: boolean,
  ) {}

  /** `count` variants, the least used first. */
  *spread(count: number): Steps<Candidate[]> {
    const { pool, taken } = this;
    // With this many to spare, only those that come up need to be looked up.
    if (pool.length - taken.drawsHeld > count) return yield* this.#leastClashing(pool, count, 0);
    const chosen: Candidate[] = [];
    for (let holders = 0; chosen.length < count; holders = holders === 0 ? AND_THE_ABSENT : holders + 1) {
      const free = pool.filter(({ draw }) => taken.holdersOfDraw(draw) <= holders);
      if (free.length > count - chosen.length) {
        return chosen.concat(yield* this.#leastClashing(free, count - chosen.length, holders));
      }
      for (const variant of free) {
        taken.add(variant);
        chosen.push(variant);
      }
      yield;
    }
    return chosen;
  }

  /** `count` of those variants that have at most `holders`, each once, with as few clashes as it finds. */
  *#leastClashing(variants: readonly Candidate[], count: number, holders: number): Steps<Candidate[]> {
    const { taken } = this;
    const chosen: Candidate[] = [];
    let groups = groupsOf(variants, taken);
    const round = (sharers: number, allowance: number): void => {
      for (const group of groups) {
        if (chosen.length === count) break;
        if (group.clashes > allowance || taken.holdersOfKey(group.key) > sharers) continue;
        let top = group.variants.at(-1);
        for (; top && taken.holdersOfDraw(top.draw) > holders; top = group.variants.at(-1))
          group.variants.pop();
        if (!top) continue;
        if (Number.isFinite(allowance)) group.clashes = taken.clashes(top, allowance);
        if (group.clashes > allowance) continue;
        group.variants.pop();
        taken.add(top);
        chosen.push(top);
      }
      groups = groups.filter((group) => group.variants.length > 0);
    };
    for (const allowance of ALLOWANCES) {
      round(Math.min(allowance, AND_THE_ABSENT), allowance);
      yield;
      // With several answers, sharing all of them with one classmate is worse than sharing each with another.
      if (this.isSingle) round(allowance, allowance);
      yield;
    }
    // Past counting clashes: deal from every group in turn.
    for (let sharers = AND_THE_ABSENT; groups.length > 0 && chosen.length < count; sharers++) {
      round(sharers, Number.POSITIVE_INFINITY);
      yield;
    }
    return chosen;
  }

  /**
   * Up to `count` unused variants with no clash at all, packed from the smallest answer up. Random
   * draws leave gaps too narrow to use, and fit in only about three quarters as many.
   */
  pack(name: string, count: number): Candidate[] {
    const { taken } = this;
    const placed = groupsOf(this.pool, taken).flatMap(({ variants }) => {
      const variant = variants.find(({ draw }) => taken.holdersOfDraw(draw) === 0);
      const key = tolerantKeyOf(variant?.answers[name]);
      return variant && key ? [{ variant, end: keyRangeOf(key).high }] : [];
    });
    const chosen: Candidate[] = [];
    for (const { variant } of placed.sort((a, b) => a.end - b.end)) {
      if (chosen.length === count || taken.clashes(variant, 0) > 0) continue;
      taken.add(variant);
      chosen.push(variant);
    }
    return chosen;
  }
}
