// Where draws come from: a seeded stream, or a walk through all of a problem's variants.
import type { LoadedProblem } from "../course/loaded.js";
import { countable, type Stored } from "../dsl/parameters/parameter.js";
import type { Random } from "../support/random.js";
import type { Draw } from "./problem-fault.js";

/** The next draw of a stream. Parameters that are in `kept` keep that value. */
export function nextDraw(problem: LoadedProblem, random: Random, kept?: Draw): Draw {
  const draw: Record<string, Stored> = {};
  for (const { name, parameter } of problem.drawOrder) {
    draw[name] = kept && Object.hasOwn(kept, name) ? (kept[name] ?? null) : parameter.draw(random);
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

/** How many draws there are, before `where`; `Infinity` if they cannot be counted. */
export function drawCount(problem: LoadedProblem): number {
  return countable(problem.drawOrder.reduce((count, { parameter }) => count * parameter.size, 1));
}

function drawAt(problem: LoadedProblem, index: number): Draw {
  const draw: Record<string, Stored> = {};
  let rest = index;
  for (const { name, parameter } of problem.drawOrder) {
    const digit = rest % parameter.size;
    draw[name] = parameter.at(digit);
    rest = (rest - digit) / parameter.size;
  }
  return draw;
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
