// A problem's `dependent` parameters, which are known only once its `params` have been drawn.
import { inDrawOrder, type LoadedProblem, type NamedParameter } from "../course/loaded.js";
import type { Parameter } from "../dsl/parameters/parameter.js";
import { call } from "./calling.js";
import { type Draw, ProblemFault } from "./problem-fault.js";

/** What the problem's functions see of its `params`. */
export function paramValues(problem: LoadedProblem, draw: Draw): Record<string, unknown> {
  const values: Record<string, unknown> = {};
  for (const { name, parameter } of problem.drawOrder) values[name] = parameter.value(draw[name] ?? null);
  return values;
}

/** The parameters that go with the `params` of this draw. Throws a `ProblemFault` if `dependent` fails. */
export function dependentsOf(problem: LoadedProblem, draw: Draw): readonly NamedParameter[] {
  const { dependent } = problem.steps;
  if (!dependent) return [];
  const parameters = call(problem, "dependent", dependent, paramValues(problem, draw), draw);
  return inDrawOrder(parameters as Record<string, Parameter>);
}

/** The same, or `undefined` if it fails. `evaluate` then reports the fault, unless `where` rules these values out. */
export function dependentsIfSound(problem: LoadedProblem, draw: Draw): readonly NamedParameter[] | undefined {
  try {
    return dependentsOf(problem, draw);
  } catch (thrown) {
    if (thrown instanceof ProblemFault) return undefined;
    throw thrown;
  }
}
