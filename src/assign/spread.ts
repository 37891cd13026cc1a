// Chooses variants from a stock when students' own draws no longer find unused answers.
import type { Steps } from "../support/watchdog.js";
import type { Variant } from "../variants/variant.js";
import { spotOf } from "./answer-line.js";
import type { Ledger } from "./ledger.js";

/** Variants whose answers read the same. */
interface Pile {
  readonly key: string;
  readonly variants: Variant[];
  /** When last counted; it can only have grown. */
  clashes: number;
}

/** The clashes allowed in each round. Just short of a whole number admits absent students' answers. */
const ALLOWANCES = [0, 0.99, 1.99, 2.99, 3.99, 4.99, 6.99, 8.99, 12.99, 16.99, 24.99, 32.99];

function pilesOf(variants: readonly Variant[], ledger: Ledger): Pile[] {
  const piles = new Map<string, Pile>();
  for (const variant of variants) {
    const key = ledger.keyOf(variant);
    const pile = piles.get(key);
    if (pile) pile.variants.push(variant);
    else piles.set(key, { key, variants: [variant], clashes: 0 });
  }
  return [...piles.values()];
}

/** Up to `count` of these variants, each once, with as few clashes as it finds. They are entered in the ledger. */
function* leastClashing(
  variants: readonly Variant[],
  count: number,
  ledger: Ledger,
  isSingle: boolean,
): Steps<Variant[]> {
  const chosen: Variant[] = [];
  let piles = pilesOf(variants, ledger);
  function* round(sharers: number, allowance: number): Steps<void> {
    for (const pile of piles) {
      const top = pile.variants.at(-1);
      if (chosen.length === count) break;
      if (!top || pile.clashes > allowance || ledger.holdersOfKey(pile.key) > sharers) continue;
      if (Number.isFinite(allowance)) pile.clashes = ledger.clashes(top, allowance);
      if (pile.clashes > allowance) continue;
      pile.variants.pop();
      ledger.add(top);
      chosen.push(top);
      yield;
    }
    piles = piles.filter((pile) => pile.variants.length > 0);
  }
  for (const allowance of ALLOWANCES) {
    yield* round(Math.min(allowance, 0.99), allowance);
    // With several answers, sharing all of them with one classmate is worse than sharing each with another.
    if (isSingle) yield* round(allowance, allowance);
  }
  // Past counting clashes: deal from every pile in turn.
  for (let sharers = 0.99; piles.length > 0 && chosen.length < count; sharers++)
    yield* round(sharers, Number.POSITIVE_INFINITY);
  return chosen;
}

/** `count` variants, the least used first. */
export function* spread(
  stock: readonly Variant[],
  count: number,
  ledger: Ledger,
  isSingle: boolean,
): Steps<Variant[]> {
  const chosen: Variant[] = [];
  for (let holders = 0; chosen.length < count; holders = holders === 0 ? 0.99 : holders + 1) {
    const free = stock.filter(({ draw }) => ledger.holdersOfDraw(draw) <= holders);
    if (free.length > count - chosen.length) {
      return chosen.concat(yield* leastClashing(free, count - chosen.length, ledger, isSingle));
    }
    for (const variant of free) {
      ledger.add(variant);
      chosen.push(variant);
    }
    yield;
  }
  return chosen;
}

/**
 * Up to `count` unused variants with no clash at all, packed from the smallest answer up. Random
 * draws leave gaps too narrow to use, and fit in only about three quarters as many.
 */
export function packed(stock: readonly Variant[], name: string, count: number, ledger: Ledger): Variant[] {
  const placed = stock.flatMap((variant) => {
    const answer = variant.answers[name];
    return answer?.kind === "numeric" ? [{ variant, end: spotOf(answer).high }] : [];
  });
  const chosen: Variant[] = [];
  for (const { variant } of placed.sort((a, b) => a.end - b.end)) {
    if (chosen.length === count || ledger.clashes(variant, 0) > 0 || ledger.holdersOfDraw(variant.draw) > 0)
      continue;
    ledger.add(variant);
    chosen.push(variant);
  }
  return chosen;
}
