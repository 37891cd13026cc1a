import type { Style } from "../document/sheet.js";
import type { Parameter } from "../dsl/parameters/parameter.js";
import type { Problem, ProblemKey, Wording } from "../dsl/problem.js";
import type { PickGroup } from "../dsl/problem-set.js";
import type { Place } from "../support/errors.js";
import type { SourcePlaces } from "./source-places.js";

export interface NamedParameter {
  readonly name: string;
  readonly parameter: Parameter;
}

/** By name, so that the order in which they are written changes no draw. */
export function inDrawOrder(parameters: Readonly<Record<string, Parameter>>): NamedParameter[] {
  return Object.entries(parameters)
    .map(([name, parameter]) => ({ name, parameter }))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** A problem as found in a set. */
export interface LoadedProblem extends Problem {
  readonly id: string;
  /** As messages give it. */
  readonly file: string;
  /** Where its images are. */
  readonly folder: string;
  /** Its `params`. Those of `dependent` differ from draw to draw. */
  readonly drawOrder: readonly NamedParameter[];
  readonly places: SourcePlaces;
}

/** Whether the problem has anything to draw. */
export function isRandom({ drawOrder, steps }: LoadedProblem): boolean {
  return drawOrder.length > 0 || steps.dependent !== undefined;
}

/** A set, with every setting filled in. */
export interface LoadedSet {
  readonly name: string;
  /** The file that holds its settings, or else its folder, as messages give it. */
  readonly file: string;
  readonly folder: string;
  readonly seed: string;
  readonly problems: readonly LoadedProblem[];
  readonly pick: readonly PickGroup[];
  readonly shuffle: boolean;
  readonly instructions: Wording;
  readonly style: Style;
  /** Every file that was read. */
  readonly inputs: readonly string[];
  /** All of its code, which differs after any edit. */
  readonly script: string;
  readonly warnings: readonly string[];
}

/** The problem's lines as written, up to the next problem of its file. */
export function sourceOf(problem: LoadedProblem): string[] {
  const lines = problem.places.linesFrom(placeOf(problem));
  const next = lines.findIndex((line, index) => index > 0 && /[:=]\s*problem\(\{/.test(line));
  return next < 0 ? lines : lines.slice(0, next);
}

/** Where a problem's key is written, for faults that no stack trace leads to. */
export function placeOf(problem: LoadedProblem, key?: ProblemKey): Place {
  const start = problem.places.of(problem.origin) ?? { file: problem.file };
  if (key === undefined) return start;
  const written = new RegExp(`(^|[{,])\\s*${key}\\s*[:(]`);
  const offset = sourceOf(problem).findIndex((line) => written.test(line));
  return offset < 0 ? start : { file: start.file, line: (start.line ?? 1) + offset };
}
