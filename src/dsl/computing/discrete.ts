// Distributions of counts, summed term by term. A quantile turns on whether a sum reaches p exactly,
// which the seven digits of an incomplete beta function cannot tell.
import { isWhole, need } from "../../support/arguments.js";
import { checkedNumber, checkedProbability } from "./inputs.js";

export interface DiscreteDistribution {
  /** The probability of `x` or less. */
  cdf(x: number): number;
  /** The least count whose `cdf` reaches `p`. */
  quantile(p: number): number;
  /** The probability of exactly `x`. */
  pmf(x: number): number;
}

/** Sums that differ by less than this share are equal but for rounding. */
const ROUNDING = 1e-14;
/** A term this much smaller than the largest is at the end of what a double holds. */
const NEGLIGIBLE = 1e-305;
const MOST_COUNT = 1e9;

function shortIfNear(p: number): number {
  const short = Number(p.toPrecision(11));
  return Math.abs(short - p) <= p * ROUNDING && short < 1 ? short : p;
}

/** `ratio(k)` is P(k + 1) / P(k). Starting from the likeliest count, nothing overflows. */
function counts(
  name: string,
  likeliest: number,
  most: number,
  ratio: (k: number) => number,
): DiscreteDistribution {
  const terms = [1];
  let least = likeliest;
  for (let term = 1; least > 0 && term > NEGLIGIBLE; least--) {
    term /= ratio(least - 1);
    terms.push(term);
  }
  terms.reverse();
  for (let [k, term] = [likeliest, 1]; k < most && term > NEGLIGIBLE; k++) {
    term *= ratio(k);
    terms.push(term);
  }
  let total = 0;
  const sums = terms.map((term) => {
    total += term;
    return total;
  });
  return {
    cdf: (x) => {
      // 0.29 * 100 is a hair below 29.
      const place = Math.floor(checkedNumber(`stats.${name}(...).cdf`, x) + 1e-9) - least;
      return place < 0 ? 0 : shortIfNear((sums[place] ?? total) / total);
    },
    quantile: (given) => {
      const p = checkedProbability(`stats.${name}(...).quantile`, given);
      if (p === 0 || p === 1) return p === 0 ? 0 : most;
      return least + sums.findIndex((sum) => sum / total >= p * (1 - 2 * ROUNDING));
    },
    pmf: (x) => {
      const k = Math.round(checkedNumber(`stats.${name}(...).pmf`, x) * 1e6) / 1e6;
      return shortIfNear((terms[k - least] ?? 0) / total);
    },
  };
}

/** How many of `n` trials succeed, each with probability `p`. */
export function binomial(n: number, p: number): DiscreteDistribution {
  need(isWhole(n, 0, MOST_COUNT), "stats.binomial", "a whole number of trials first, up to a billion", n);
  const chance = checkedProbability("stats.binomial", p);
  const likeliest = Math.min(n, Math.floor((n + 1) * chance));
  return counts(
    "binomial",
    likeliest,
    chance > 0 ? n : 0,
    (k) => ((n - k) * chance) / ((k + 1) * (1 - chance)),
  );
}

/** How many events happen, where `rate` are expected. */
export function poisson(rate: number): DiscreteDistribution {
  need(
    typeof rate === "number" && rate >= 0 && rate <= MOST_COUNT,
    "stats.poisson",
    "a rate from 0 to a billion",
    rate,
  );
  return counts("poisson", Math.floor(rate), rate > 0 ? Infinity : 0, (k) => rate / (k + 1));
}
