// The one place where the author's functions are called.
import { type LoadedProblem, placeOf, sourceOf } from "../course/loaded.js";
import type { ProblemKey, Step, Values } from "../dsl/problem.js";
import { isRecord } from "../support/arguments.js";
import { InputError } from "../support/errors.js";
import { suggestion } from "../support/phrases.js";
import {
  inSlices,
  isSliceOver,
  Overtime,
  type Steps,
  TIME_LIMIT_SECONDS,
  withinTimeLimit,
} from "../support/watchdog.js";
import { type Draw, ProblemFault } from "./problem-fault.js";

/** The latest call, for when it never returns. */
const latest: { problem?: LoadedProblem; key?: ProblemKey; draw?: Draw } = {
  problem: undefined,
  key: undefined,
  draw: undefined,
};

const triedOnce = new WeakSet<Step>();
const ASKED_OF_ANY_OBJECT = new Set(["then", "toJSON", "inspect"]);

/** Values that refuse a misspelt name. Too slow for every call; a function reads the same names each time. */
function guarded(values: Values, key: ProblemKey): Values {
  return new Proxy(values, {
    get: (target, name) => {
      if (name === Symbol.toPrimitive)
        throw new InputError("It takes its values by name, in braces: ({ a, b }) => ...");
      if (typeof name === "symbol" || name in target || ASKED_OF_ANY_OBJECT.has(name))
        return Reflect.get(target, name);
      const hidden = key === "text" || key === "parts" ? " (the question cannot see the answers)" : "";
      const remedy = suggestion(name, Object.keys(target)) || "Declare it in `params`.";
      throw new InputError(`There is no value "${name}"${hidden}. ${remedy}`);
    },
  });
}

/** Lists and records are copied, so that a `sort()` in one function cannot change what another sees. */
function copied(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copied);
  return isRecord(value) ? copiedRecord(value) : value;
}

function copiedRecord(value: Values): Values {
  // Not a spread, which is slow once it has met many shapes.
  const copy: Record<string, unknown> = {};
  for (const name in value) {
    const each = value[name];
    copy[name] = typeof each === "object" ? copied(each) : each;
  }
  return copy;
}

/** Runs `work`, which reads what a problem gave under `key`, and turns whatever it throws into a fault there. */
export function blaming<T>(problem: LoadedProblem, key: ProblemKey, draw: Draw, work: () => T): T {
  try {
    return work();
  } catch (thrown) {
    throw faultOf(problem, key, draw, thrown);
  }
}

/** Whatever was thrown, as a fault of the problem under `key`. */
export function faultOf(problem: LoadedProblem, key: ProblemKey, draw: Draw, thrown: unknown): ProblemFault {
  if (thrown instanceof ProblemFault) return thrown;
  const place = problem.places.of(thrown) ?? placeOf(problem, key);
  const why = problem.places.explain(thrown, { key, source: sourceOf(problem) });
  return new ProblemFault(problem, `\`${key}\` failed. ${why}`, place, draw);
}

/** Calls one of a problem's functions. */
export function call(
  problem: LoadedProblem,
  key: ProblemKey,
  step: Step,
  values: Values,
  draw: Draw,
): unknown {
  latest.problem = problem;
  latest.key = key;
  latest.draw = draw;
  try {
    if (triedOnce.has(step)) return step(copiedRecord(values));
    const result = step(guarded(copiedRecord(values), key));
    triedOnce.add(step);
    return result;
  } catch (thrown) {
    throw faultOf(problem, key, draw, thrown);
  }
}

/** The same, where some of the problem's values are not known yet: to read one of those is a fault. */
export function callStrictly(
  problem: LoadedProblem,
  key: ProblemKey,
  step: Step,
  values: Values,
  draw: Draw,
): unknown {
  return call(problem, key, (copy) => step(guarded(copy, key)), values, draw);
}

function blameOvertime(thrown: unknown): never {
  const { problem, key, draw } = latest;
  if (!(thrown instanceof Overtime) || !problem) throw thrown;
  const what = `\`${key}\` never returns: it was still running after ${TIME_LIMIT_SECONDS} seconds. Look for a loop that never ends.`;
  throw new ProblemFault(problem, what, placeOf(problem, key), draw);
}

/** Runs long work that calls the author's functions, stopping one that never returns. */
export function watched<T>(steps: Steps<T>): Promise<T> {
  return inSlices(steps).catch(blameOvertime);
}

/** The same for short work, such as one sheet. */
export function watchedOnce<T>(work: () => T): T {
  try {
    return withinTimeLimit(work);
  } catch (thrown) {
    return blameOvertime(thrown);
  }
}

/** The same for each of several items, as many to a time limit as are quick. */
export function watchedEach<T, R>(items: readonly T[], work: (item: T, index: number) => R): R[] {
  const results: R[] = [];
  while (results.length < items.length) {
    watchedOnce(() => {
      do results.push(work(items[results.length] as T, results.length));
      while (results.length < items.length && !isSliceOver());
    });
  }
  return results;
}
