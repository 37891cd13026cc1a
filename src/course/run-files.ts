import { createRequire } from "node:module";
import { join } from "node:path";
import { runInThisContext } from "node:vm";
import esbuild from "esbuild";
import * as dsl from "../dsl/index.js";
import { InputError } from "../support/errors.js";
import { type Driver, Overtime, TIME_LIMIT_SECONDS, withinTimeLimitAwaiting } from "../support/watchdog.js";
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

const OPENING = `(async function (${HOST}, require, Date, Math) { "use strict"; {`;

/**
 * The script as a function of a `Driver`, which gives the function that runs it. Where it awaits, esbuild turns its
 * async functions into generators, and the driver takes the place of esbuild's helper.
 */
async function runnable(script: string, sourceMap: string): Promise<{ code: string; map: string }> {
  if (!/\bawait\b/.test(script)) return { code: `() => ${OPENING}\n${script}\n} })`, map: sourceMap };
  // The script's first line is a comment, so the opening moves nothing that the map knows.
  const inlineMap = `//# sourceMappingURL=data:application/json;base64,${Buffer.from(sourceMap).toString("base64")}`;
  const { code, map } = await esbuild.transform(`${HOST}Start = ${OPENING}${script}\n} });\n${inlineMap}`, {
    supported: { "async-await": false },
    sourcemap: "external",
    logLevel: "silent",
  });
  return {
    code: `(${HOST}Driver, ${HOST}Start) => {\n${code}\nvar __async = ${HOST}Driver; return ${HOST}Start; }`,
    map,
  };
}

/** Runs the author's files afresh, as trusted code with our own rights. */
export async function runFiles(
  course: Course,
  files: readonly string[],
  surroundings: Surroundings,
): Promise<Ran> {
  const { script, sourceMap, inputs } = await bundle(course, files);
  const { code, map } = await runnable(script, sourceMap);
  const places = new SourcePlaces(course, map);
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
    const startWith: (driver: Driver) => (...given: unknown[]) => Promise<void> = runInThisContext(code, {
      filename: SCRIPT_NAME,
      lineOffset: -1,
    });
    await withinTimeLimitAwaiting((driver) =>
      startWith(driver)(host, require, surroundings.Date, surroundings.Math),
    );
  } catch (thrown) {
    const message =
      thrown instanceof Overtime
        ? `This file was still running after ${TIME_LIMIT_SECONDS} seconds. Look for a loop that never ends.`
        : places.explain(thrown);
    throw new InputError(message, places.of(thrown) ?? { file: shownPath(course, files[running] ?? "") });
  }
  return {
    exports,
    places,
    inputs,
    script,
    warnings: await silentSlips(script, new SourcePlaces(course, sourceMap)),
  };
}
