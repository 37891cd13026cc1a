// Which draws of a problem are tried.
import type { LoadedProblem } from "../course/loaded.js";
import type { Random } from "../support/random.js";
import { dependentsIfSound } from "../variants/dependents.js";
import { drawCount, drawKey, everyDraw, MOST_TRIED_WHOLE, nextDraw } from "../variants/draws.js";
import type { Draw } from "../variants/problem-fault.js";

const SAMPLE = 10_000;
const SMALLEST_SAMPLE = 300;
const MOST_CORNERS = 2_000;
/** A sample goes on beyond its size, up to this many times, while `where` has passed too few. */
const STRETCH = 100;

export interface Trial {
  readonly draw: Draw;
  /** Corners are left out of counts and histograms, which they would skew. */
  readonly isCorner: boolean;
}

/** The combinations of the parameters' extremes, and each extreme among ordinary values. */
function* cornerDraws(problem: LoadedProblem, random: Random): Generator<Draw> {
  const extremes = problem.drawOrder
    .map(({ name, parameter }) => ({ name, values: parameter.corners() }))
    .filter(({ values }) => values.length > 0);
  const count = extremes.reduce((product, { values }) => product * values.length, 1);
  for (let index = 0; index < Math.min(count, MOST_CORNERS); index++) {
    let rest = index;
    const corner = extremes.map(({ name, values }) => {
      // With too many to try, all at their least and all at their most come first, and then random ones.
      const place =
        count <= MOST_CORNERS
          ? rest % values.length
          : index < 2
            ? index
            : Math.floor(random() * values.length);
      rest = Math.floor(rest / values.length);
      return [name, values[place] ?? values[0]];
    });
    yield nextDraw(problem, random, Object.fromEntries(corner));
  }
  for (const { name, values } of extremes) {
    for (const value of values)
      for (let again = 0; again < 10; again++) yield nextDraw(problem, random, { [name]: value });
  }
}

/** A draw, and the same with each extreme of each dependent parameter, one at a time and all together. */
function withDependentCorners(problem: LoadedProblem, draw: Draw): Draw[] {
  const extremes = (dependentsIfSound(problem, draw) ?? []).map(({ name, parameter }) =>
    parameter.corners().map((value) => ({ [name]: value })),
  );
  const together =
    extremes.length > 1 ? [0, 1].map((end) => Object.assign({}, ...extremes.map((each) => each[end]))) : [];
  return [draw, ...[...extremes.flat(), ...together].map((corner) => ({ ...draw, ...corner }))];
}

/** All of a problem's draws, or else its corners and a sample. `passed` says how many have passed so far. */
export function* trialsOf(problem: LoadedProblem, random: Random, passed: () => number): Generator<Trial> {
  const isWhole = drawCount(problem) <= MOST_TRIED_WHOLE;
  if (!isWhole) {
    for (const corner of cornerDraws(problem, random))
      for (const draw of withDependentCorners(problem, corner)) yield { draw, isCorner: true };
  }
  let [tried, size] = [0, 0];
  for (const draw of everyDraw(problem, random)) {
    // Long lists take long, and are much alike.
    size ||= Math.max(SMALLEST_SAMPLE, Math.min(SAMPLE, Math.round((SAMPLE * 100) / drawKey(draw).length)));
    if (!isWhole && tried >= size && (passed() >= size / 10 || tried >= size * STRETCH)) return;
    tried++;
    yield { draw, isCorner: false };
  }
}
