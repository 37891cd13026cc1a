// Chooses variants from a stock when students' own draws no longer find unused answers.
import type { Steps } from "../support/watchdog.js";
import type { Offer } from "../variants/variant.js";
import { spotOf } from "./answer-line.js";
import type { Ledger } from "./ledger.js";

/** Variants whose answers read the same. */
interface Pile {
  readonly key: string;
  readonly variants: Offer[];
  /** When last counted; it can only have grown. */
  clashes: number;
}

/** The clashes allowed in each round. Just short of a whole number admits absent students' answers. */
const ALLOWANCES = [0, 0.99, 1.99, 2.99, 3.99, 4.99, 6.99, 8.99, 12.99, 16.99, 24.99, 32.99];

function pilesOf(variants: readonly Offer[], ledger: Ledger): Pile[] {
  const piles = new Map<string, Pile>();
  for (const variant of variants) {
    const key = ledger.keyOf(variant);
    const pile = piles.get(key);
    if (pile) pile.variants.push(variant);
    else piles.set(key, { key, variants: [variant], clashes: 0 });
  }
  return [...piles.values()];
}

/** A stock of variants to choose from, and the ledger in which each choice is entered. */
export class Chooser {
  /** `isSingle` says that at most one answer tells students apart. */
  constructor(
    private readonly stock: readonly Offer[],
    private readonly ledger: Ledger,
    private readonly isSingle: boolean,
  ) {}

  /** `count` variants, the least used first. */
  *spread(count: number): Steps<Offer[]> {
    const { stock, ledger } = this;
    // With this many to spare, only those that come up need to be looked up.
    if (stock.length - ledger.drawsHeld > count) return yield* this.#leastClashing(stock, count, 0);
    const chosen: Offer[] = [];
    for (let holders = 0; chosen.length < count; holders = holders === 0 ? 0.99 : holders + 1) {
      const free = stock.filter(({ draw }) => ledger.holdersOfDraw(draw) <= holders);
      if (free.length > count - chosen.length) {
        return chosen.concat(yield* this.#leastClashing(free, count - chosen.length, holders));
      }
      for (const variant of free) {
        ledger.add(variant);
        chosen.push(variant);
      }
      yield;
    }
    return chosen;
  }

  /** `count` of those variants that have at most `holders`, each once, with as few clashes as it finds. */
  *#leastClashing(variants: readonly Offer[], count: number, holders: number): Steps<Offer[]> {
    const { ledger } = this;
    const chosen: Offer[] = [];
    let piles = pilesOf(variants, ledger);
    const round = (sharers: number, allowance: number): void => {
      for (const pile of piles) {
        if (chosen.length === count) break;
        if (pile.clashes > allowance || ledger.holdersOfKey(pile.key) > sharers) continue;
        let top = pile.variants.at(-1);
        for (; top && ledger.holdersOfDraw(top.draw) > holders; top = pile.variants.at(-1))
          pile.variants.pop();
        if (!top) continue;
        if (Number.isFinite(allowance)) pile.clashes = ledger.clashes(top, allowance);
        if (pile.clashes > allowance) continue;
        pile.variants.pop();
        ledger.add(top);
        chosen.push(top);
      }
      piles = piles.filter((pile) => pile.variants.length > 0);
    };
    for (const allowance of ALLOWANCES) {
      yield round(Math.min(allowance, 0.99), allowance);
      // With several answers, sharing all of them with one classmate is worse than sharing each with another.
      if (this.isSingle) yield round(allowance, allowance);
    }
    // Past counting clashes: deal from every pile in turn.
    for (let sharers = 0.99; piles.length > 0 && chosen.length < count; sharers++) {
      yield round(sharers, Number.POSITIVE_INFINITY);
    }
    return chosen;
  }

  /**
   * Up to `count` unused variants with no clash at all, packed from the smallest answer up. Random
   * draws leave gaps too narrow to use, and fit in only about three quarters as many.
   */
  pack(name: string, count: number): Offer[] {
    const { ledger } = this;
    const placed = pilesOf(this.stock, ledger).flatMap(({ variants }) => {
      const variant = variants.find(({ draw }) => ledger.holdersOfDraw(draw) === 0);
      const answer = variant?.answers[name];
      return variant && answer?.kind === "numeric" ? [{ variant, end: spotOf(answer).high }] : [];
    });
    const chosen: Offer[] = [];
    for (const { variant } of placed.sort((a, b) => a.end - b.end)) {
      if (chosen.length === count || ledger.clashes(variant, 0) > 0) continue;
      ledger.add(variant);
      chosen.push(variant);
    }
    return chosen;
  }
}
