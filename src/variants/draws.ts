// Where draws come from: a seeded stream, or a walk through all of a problem's variants.
import type { LoadedProblem, NamedParameter } from "../course/loaded.js";
import { countable, type Stored } from "../dsl/parameters/parameter.js";
import { type Random, streamOf } from "../support/random.js";
import { dependentsIfSound } from "./dependents.js";
import type { Draw } from "./problem-fault.js";
import { firstReaching } from "./searching.js";

/** The next draw of a stream. Parameters that are in `kept` keep that value, if they can still have it. */
export function nextDraw(problem: LoadedProblem, random: Random, kept?: Draw): Draw {
  const draw: Record<string, Stored> = {};
  for (const { name, parameter } of problem.drawOrder) {
    draw[name] = kept && Object.hasOwn(kept, name) ? (kept[name] ?? null) : parameter.draw(random);
  }
  if (!problem.steps.dependent) return draw;
  for (const { name, parameter } of dependentsIfSound(problem, draw) ?? []) {
    const same = kept && Object.hasOwn(kept, name) ? parameter.recognise(kept[name] ?? null) : undefined;
    draw[name] = same === undefined ? parameter.draw(random) : same;
  }
  return draw;
}

/** The same for equal draws, and only for them. */
export function drawKey(draw: Draw): string {
  let key = "";
  for (const name in draw) {
    const value = draw[name];
    key += `${typeof value === "number" ? value : JSON.stringify(value)},`;
  }
  return key;
}

function combinations(parameters: readonly NamedParameter[] = []): number {
  return countable(parameters.reduce((count, { parameter }) => count * parameter.size, 1));
}

function combinationAt(parameters: readonly NamedParameter[], index: number): Draw {
  const draw: Record<string, Stored> = {};
  let rest = index;
  for (const { name, parameter } of parameters) {
    const digit = rest % parameter.size;
    draw[name] = parameter.at(digit);
    rest = (rest - digit) / parameter.size;
  }
  return draw;
}

/** A problem with no more draws than this is counted and checked whole. */
export const MOST_TRIED_WHOLE = 100_000;
/** Counting calls `dependent` for each draw of `params`. This many calls pass unnoticed, whatever they come to. */
const QUICK_CALLS = 5_000;

const countsUpTo = new WeakMap<LoadedProblem, readonly number[] | undefined>();

/** With `dependent`: for each draw of `params`, how many draws there are up to and with it. */
function runningCounts(problem: LoadedProblem): readonly number[] | undefined {
  if (countsUpTo.has(problem)) return countsUpTo.get(problem);
  const all = combinations(problem.drawOrder);
  const counts: number[] = [];
  let count = 0;
  while (counts.length < all && (all <= QUICK_CALLS || Math.max(all, count) <= MOST_TRIED_WHOLE)) {
    count += combinations(dependentsIfSound(problem, combinationAt(problem.drawOrder, counts.length)));
    counts.push(count);
  }
  countsUpTo.set(problem, counts.length === all ? counts : undefined);
  return countsUpTo.get(problem);
}

/** How many draws there are, before `where`; `Infinity` if they cannot be counted. */
export function drawCount(problem: LoadedProblem): number {
  if (!problem.steps.dependent) return combinations(problem.drawOrder);
  return countable(runningCounts(problem)?.at(-1) ?? Number.POSITIVE_INFINITY);
}

const ESTIMATED_FROM = 1_000;

/** The same, but estimated where only `dependent` stands in the way of counting. */
export function roughDrawCount(problem: LoadedProblem): number {
  if (!problem.steps.dependent || runningCounts(problem)) return drawCount(problem);
  const random = streamOf(problem.id, "count");
  let sum = 0;
  for (let tries = 0; tries < ESTIMATED_FROM; tries++)
    sum += combinations(dependentsIfSound(problem, nextDraw(problem, random)));
  return countable(Math.round((combinations(problem.drawOrder) * sum) / ESTIMATED_FROM));
}

function drawAt(problem: LoadedProblem, index: number): Draw {
  const counts = problem.steps.dependent && runningCounts(problem);
  if (!counts) return combinationAt(problem.drawOrder, index);
  const place = firstReaching(counts, counts.length, (count) => count, index + 1);
  const draw = combinationAt(problem.drawOrder, place);
  return {
    ...draw,
    ...combinationAt(dependentsIfSound(problem, draw) ?? [], index - (counts[place - 1] ?? 0)),
  };
}

/** Beyond this many, nobody walks to the end, and random draws serve as well. */
const LONGEST_WALK = 2 ** 23;
/** This many repeats in a row show that an uncounted parameter, such as a coarse `normal`, has no more to give. */
const REPEATS_AT_THE_END = 20_000;

/** The problem's draws in random order, each once. It ends when there are no more. */
export function* everyDraw(problem: LoadedProblem, random: Random): Generator<Draw, void> {
  const count = drawCount(problem);
  if (count <= LONGEST_WALK) {
    // A shuffle that is carried out only as far as it is read. 0 stands for "not moved".
    const moved = new Uint32Array(count);
    for (let left = count; left > 0; left--) {
      const place = Math.floor(random() * left);
      const index = (moved[place] || place + 1) - 1;
      moved[place] = moved[left - 1] || left;
      yield drawAt(problem, index);
    }
    return;
  }
  const seen = new Set<string>();
  for (let repeats = 0; repeats < REPEATS_AT_THE_END; repeats++) {
    const draw = nextDraw(problem, random);
    const key = drawKey(draw);
    if (seen.has(key)) continue;
    // Long lists do not repeat, and remembering them would cost much memory.
    if (key.length < 100) seen.add(key);
    repeats = -1;
    yield draw;
  }
}
