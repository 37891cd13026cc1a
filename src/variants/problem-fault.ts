import type { LoadedProblem } from "../course/loaded.js";
import type { Stored } from "../dsl/parameters/parameter.js";
import type { Identity } from "../roster/student.js";
import { showStudent } from "../roster/student-index.js";
import { InputError, type Place } from "../support/errors.js";

/** One value for each of a problem's parameters, in its `drawOrder`, and then for each `dependent` one. */
export type Draw = Readonly<Record<string, Stored>>;

const LONGEST_VALUE = 70;

/** `liters = 1500, inflow = 22` */
export function showDraw(problem: LoadedProblem, draw: Draw): string {
  return [...new Set([...Object.keys(problem.params), ...Object.keys(draw)])]
    .filter((name) => Object.hasOwn(draw, name))
    .map((name) => {
      const value = JSON.stringify(draw[name]);
      return `${name} = ${value.length > LONGEST_VALUE ? `${value.slice(0, LONGEST_VALUE)}...` : value}`;
    })
    .join(", ");
}

/** What a problem is told when it gives two results for the same values. */
export const UNSTEADY =
  "It gives different results for the same values, so a key would not match its sheet. " +
  "Draw everything in `params`, and use neither Math.random nor the clock.";

type Someone = Pick<Identity, "id" | "name">;

/** A problem that fails for some values. */
export class ProblemFault extends InputError {
  constructor(
    readonly problem: LoadedProblem,
    readonly what: string,
    place: Place | undefined,
    readonly draw: Draw = {},
    student?: Someone,
  ) {
    const values = showDraw(problem, draw);
    const details = `${student ? `\n  Student: ${showStudent({ ...student, keys: {} })}` : ""}${values && `\n  Values: ${values}`}`;
    super(`Problem "${problem.id}": ${what}${details}`, place);
  }
}

/** Runs `work`, and names the student in a fault of a problem. */
export function forStudent<T>(student: Someone, work: () => T): T {
  try {
    return work();
  } catch (thrown) {
    if (!(thrown instanceof ProblemFault)) throw thrown;
    throw new ProblemFault(thrown.problem, thrown.what, thrown.place, thrown.draw, student);
  }
}
