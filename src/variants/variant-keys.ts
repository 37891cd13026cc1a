// A variant's keys as they are marked: by one rule for everyone who has the problem.
import type { Answer } from "../answers/answer.js";
import type { LoadedProblem } from "../course/loaded.js";
import { addTo } from "../support/lists.js";
import { streamOf } from "../support/random.js";
import { everyDraw } from "./draws.js";
import { ProblemFault } from "./problem-fault.js";
import { evaluate, type Variant } from "./variant.js";

const SAMPLE_SIZE = 200;
const MOST_DRAWS = 10_000;

const samples = new WeakMap<object, Map<string, Answer[]>>();

/** Keys by name. They depend on the problem alone, so a class of one is marked like any other. */
function sampleOf(problem: LoadedProblem): Map<string, Answer[]> {
  const keys = new Map<string, Answer[]>();
  let [draws, found] = [0, 0];
  for (const draw of everyDraw(problem, streamOf(problem.id, "keys"))) {
    if (++draws > MOST_DRAWS || found === SAMPLE_SIZE) break;
    try {
      const variant = evaluate(problem, draw);
      if (typeof variant === "string") continue;
      found++;
      for (const [name, answer] of Object.entries(variant.answers)) addTo(keys, name, answer);
    } catch (thrown) {
      // Nobody may have these values, and `check` is there to report them.
      if (!(thrown instanceof ProblemFault)) throw thrown;
    }
  }
  return keys;
}

/** The answer `name`, as one among its problem's other keys. Dealing goes by `variant.answers` instead. */
export function markedKeyOf({ problem, answers }: Variant, name: string): Answer {
  const answer = answers[name] as Answer;
  const others = (): Answer[] => {
    const sample = samples.get(problem.steps) ?? sampleOf(problem);
    samples.set(problem.steps, sample);
    return sample.get(name) ?? [];
  };
  return answer.among?.(others) ?? answer;
}
