// How likely it is that one classmate's numbers fit so many of a student's wrong answers.
//
// The student's answers and the class's keys are taken as they are. All that is left to chance is which
// classmate has which numbers, and that is drawn for each problem apart. So nothing is assumed about how
// students go wrong. The parts of one problem share their numbers, and count as one event.
import { addTo } from "../../support/lists.js";
import type { Clue } from "./clues.js";

/** How well each classmate's numbers fit a student's answers to one problem. */
export interface Fit {
  /** By classmate. Those who fit nothing are left out. */
  readonly scores: ReadonlyMap<number, number>;
  /** The share of the classmates that has each score above 0. */
  readonly shares: ReadonlyMap<number, number>;
}

/** Scores are whole numbers, so that their sums can be counted exactly. */
const STEPS = 4;

function fitOf(clues: readonly Clue[]): Fit {
  const classmates = clues.reduce((most, { keys }) => Math.max(most, keys.answers.size - 1), 1);
  const scores = new Map<number, number>();
  for (const { holders } of clues) {
    // The rarer a key, the more it says.
    const weight = Math.round(STEPS * Math.log(classmates / holders.length));
    for (const holder of holders) scores.set(holder, (scores.get(holder) ?? 0) + weight);
  }
  const shares = new Map<number, number>();
  for (const score of scores.values()) shares.set(score, (shares.get(score) ?? 0) + 1 / classmates);
  return { scores, shares };
}

/** A student's clues, by problem. */
function byProblem(clues: readonly Clue[]): Clue[][] {
  const groups = new Map<string, Clue[]>();
  for (const clue of clues) addTo(groups, clue.mark.task.variant.problem.id, clue);
  return [...groups.values()];
}

/** One fit for each problem with a clue. */
export function fitsOf(clues: readonly Clue[]): Fit[] {
  return byProblem(clues).map(fitOf);
}

/** The chance of the best score that any classmate could have. */
export function leastChance(fits: readonly Fit[]): number {
  return fits.reduce((chance, { shares }) => chance * (shares.get(Math.max(...shares.keys())) ?? 1), 1);
}

/** The chance that one given classmate's scores add up to `least` or more. */
export function chanceOf(problems: readonly Fit["shares"][], least: number): number {
  // The chance of each sum so far; the last place gathers all that have reached `least`.
  let sums = new Float64Array(least + 1);
  sums[0] = 1;
  for (const shares of problems) {
    const none = [...shares.values()].reduce((rest, share) => rest - share, 1);
    const next = sums.map((chance) => chance * Math.max(0, none));
    for (const [score, share] of shares) {
      for (let sum = 0; sum <= least; sum++) {
        const place = Math.min(least, sum + score);
        next[place] = (next[place] ?? 0) + (sums[sum] ?? 0) * share;
      }
    }
    sums = next;
  }
  return sums[least] ?? 1;
}
