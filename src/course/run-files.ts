import { createRequire } from "node:module";
import { join } from "node:path";
import { runInThisContext } from "node:vm";
import * as dsl from "../dsl/index.js";
import { InputError } from "../support/errors.js";
import { Overtime, TIME_LIMIT_SECONDS, withinTimeLimit } from "../support/watchdog.js";
import { bundle, HOST } from "./bundle.js";
import { type Course, shownPath } from "./course.js";
import { silentSlips } from "./silent-slips.js";
import { SCRIPT_NAME, SourcePlaces } from "./source-places.js";

export type Exports = Readonly<Record<string, unknown>>;

export interface Ran {
  /** One for each file. */
  readonly exports: readonly Exports[];
  readonly places: SourcePlaces;
  readonly inputs: readonly string[];
  readonly script: string;
  readonly warnings: readonly string[];
}

/** What the author's files know as `Date` and `Math`. */
export interface Surroundings {
  readonly Date: DateConstructor;
  readonly Math: Math;
}

/** Runs the author's files afresh, as trusted code with our own rights. */
export async function runFiles(
  course: Course,
  files: readonly string[],
  surroundings: Surroundings,
): Promise<Ran> {
  const { script, sourceMap, inputs } = await bundle(course, files);
  const places = new SourcePlaces(course, sourceMap);
  const require = createRequire(join(course.root, "problems", "index.js"));
  let running = 0;
  let exports: readonly Exports[] = [];
  const host = {
    dsl,
    require,
    starting: (index: number): void => {
      running = index;
    },
    finished: (all: Exports[]): void => {
      exports = all;
    },
  };
  try {
    const start: (...given: unknown[]) => Promise<void> = runInThisContext(
      `(async function (${HOST}, require, Date, Math) { "use strict"; {\n${script}\n} })`,
      { filename: SCRIPT_NAME, lineOffset: -1 },
    );
    await withinTimeLimit(() => start(host, require, surroundings.Date, surroundings.Math));
  } catch (thrown) {
    const message =
      thrown instanceof Overtime
        ? `This file was still running after ${TIME_LIMIT_SECONDS} seconds. Look for a loop that never ends.`
        : places.explain(thrown);
    throw new InputError(message, places.of(thrown) ?? { file: shownPath(course, files[running] ?? "") });
  }
  return { exports, places, inputs, script, warnings: await silentSlips(script, places) };
}
