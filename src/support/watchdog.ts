// Runs the author's code under a time limit, so that an endless loop is an error and not a hang.
// A script's timeout stops any function that the script calls, with no worker thread to start.
import { setImmediate } from "node:timers/promises";
import { createContext, Script } from "node:vm";

/** A slow machine, or a problem that really takes long, can be given another limit. */
export const TIME_LIMIT_SECONDS = Math.max(0, Number(process.env.PROBLEMS_TIME_LIMIT)) || 8;
const SLICE_MS = 100;

/** The author's code ran for longer than the limit. */
export class Overtime extends Error {}

let runner: { readonly script: Script; readonly context: { work?: () => unknown } } | undefined;
let sliceEnd = 0;

/** Runs `work`, or throws `Overtime`. */
export function withinTimeLimit<T>(work: () => T): T {
  runner ??= { script: new Script("work()"), context: createContext({}) };
  runner.context.work = work;
  sliceEnd = Date.now() + SLICE_MS;
  try {
    return runner.script.runInContext(runner.context, {
      timeout: Math.ceil(TIME_LIMIT_SECONDS * 1000),
      displayErrors: false,
    });
  } catch (thrown) {
    // Made in the script's context, so it is no instance of our Error.
    throw (thrown as { code?: unknown } | null)?.code === "ERR_SCRIPT_EXECUTION_TIMEOUT"
      ? new Overtime()
      : thrown;
  } finally {
    runner.context.work = undefined;
  }
}

/** Long work that yields between calls of the author's code. */
export type Steps<T> = Generator<void, T, void>;

/** Whether it is time to yield. Quick steps ask first, since a yield passes through every caller. */
export function isSliceOver(): boolean {
  return Date.now() >= sliceEnd;
}

/** Runs `steps` in slices, each within the time limit, and lets signals and timers through between them. */
export async function inSlices<T>(steps: Steps<T>): Promise<T> {
  for (;;) {
    const last = withinTimeLimit(() => {
      let step = steps.next();
      while (!step.done && !isSliceOver()) step = steps.next();
      return step;
    });
    if (last.done) return last.value;
    await setImmediate();
  }
}
