// Whether two things have the same value wherever they are tried.

import { type Estimate, isDefined, sizeOf } from "../evaluate/estimate.js";
import type { Evaluated, Substitution } from "../evaluate/evaluate.js";
import type { Expression } from "../expression.js";
import { type Assumptions, placesFor, roundPlaces, sparePlaces } from "./places.js";

/** `unsure` says why, for the instructor. */
export type Sameness = "same" | "different" | { readonly unsure: string };

export const UNDECIDED = { unsure: "It could not be told whether this equals the key." };
export const NARROWER = {
  unsure: "It equals the key where it has a real value, but the key has one in more places.",
};
const ROUND_ONLY = {
  unsure:
    "It equals the key only for round values. If a variable is a whole number, declare it with `integer`.",
};

/** Error bounds are not strict, so there is a margin, and a zone of doubt beyond it. */
const AGREE_WITHIN = 2;
const DIFFER_BEYOND = 200;
/** Agreement says nothing where fewer than five digits are left. */
const ROUGHEST = 1e-5;
const FEWEST_AGREEMENTS = 3;

export function closeness(a: Estimate, b: Estimate): "agree" | "differ" | "near" | "vague" {
  const gap = a.im === b.im ? Math.abs(a.re - b.re) : Math.hypot(a.re - b.re, a.im - b.im);
  const bound = a.error + b.error;
  if (gap > DIFFER_BEYOND * bound) return "differ";
  if (bound > ROUGHEST * sizeOf(a)) return "vague";
  return gap <= AGREE_WITHIN * bound ? "agree" : "near";
}

/** Whether it is zero but for rounding. e^-1000 is not, though a double cannot tell. */
export function isNought(value: Evaluated): boolean {
  return sizeOf(value) <= value.error && value.error < 1e-12 && !value.isExtreme;
}

/** The key's value and the response's at one place. */
export type Sampler = (place: Substitution) => readonly [key: Evaluated, given: Evaluated];

class Tally {
  /** Where both have a real value. */
  readonly inside = { agree: 0, differ: 0, near: 0, vague: 0 };
  /** Where one of them needs complex numbers on the way. */
  readonly outside = { agree: 0, differ: 0, near: 0, vague: 0 };
  /** How often only the key is real, and complex numbers do not make up for it. */
  gaps = 0;

  constructor(readonly sample: Sampler) {}

  add(places: readonly Substitution[]): this {
    for (const place of places) {
      if (this.inside.differ > 0) break;
      const [key, given] = this.sample(place);
      if (!isDefined(key) || !isDefined(given)) continue;
      const found = isNought(key) && isNought(given) ? "agree" : closeness(key, given);
      (key.isOutside || given.isOutside ? this.outside : this.inside)[found]++;
      if (given.isOutside && !key.isOutside && found === "differ") this.gaps++;
    }
    return this;
  }
}

/**
 * Real values decide. Complex ones decide only for formulas that have no real ones in common.
 * `morePlaces` are tried if the usual ones show no difference; it is told whether those were enough.
 */
export function sameEverywhere(
  formulas: readonly Expression[],
  sample: Sampler,
  assumptions: Assumptions,
  morePlaces: (areFew: boolean) => readonly Substitution[] = () => [],
): Sameness {
  const tally = new Tally(sample).add(placesFor(formulas, assumptions));
  const { inside, outside } = tally;
  if (inside.differ > 0) return "different";
  tally.add(morePlaces(inside.agree < FEWEST_AGREEMENTS));
  if (inside.agree + outside.agree + outside.differ < FEWEST_AGREEMENTS) tally.add(sparePlaces(assumptions));
  if (inside.differ > 0) return "different";
  if (inside.near > 1) return UNDECIDED;
  if (outside.differ === 0) return inside.agree + outside.agree >= FEWEST_AGREEMENTS ? "same" : UNDECIDED;

  // (a^b)^c and a^(bc) are both real, and differ, only at places such as a = -2, b = 2, c = 1/2.
  const round = new Tally(sample).add(roundPlaces(assumptions)).inside;
  if (round.differ > 0) return "different";
  if (inside.agree >= FEWEST_AGREEMENTS) return tally.gaps > 0 ? NARROWER : "same";
  const isRoundlySame = round.agree >= FEWEST_AGREEMENTS * 10;
  if (outside.agree >= FEWEST_AGREEMENTS) return isRoundlySame ? "same" : UNDECIDED;
  return isRoundlySame ? ROUND_ONLY : inside.agree > 0 ? UNDECIDED : "different";
}
