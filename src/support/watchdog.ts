// Runs the author's code under a time limit, so that an endless loop is an error and not a hang.
// A script's timeout stops any function that the script calls, with no worker thread to start.
import { setImmediate } from "node:timers/promises";
import { createContext, Script } from "node:vm";

export const TIME_LIMIT_SECONDS = 8;
export const SLICE_MS = 100;

/** The author's code ran for longer than the limit. */
export class Overtime extends Error {}

let runner: { readonly script: Script; readonly context: { work?: () => unknown } } | undefined;

/** Runs `work`, or throws `Overtime`. */
export function withinTimeLimit<T>(work: () => T): T {
  runner ??= { script: new Script("work()"), context: createContext({}) };
  runner.context.work = work;
  try {
    return runner.script.runInContext(runner.context, {
      timeout: TIME_LIMIT_SECONDS * 1000,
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

/** Runs `steps` in slices, each within the time limit, and lets signals and timers through between them. */
export async function inSlices<T>(steps: Steps<T>): Promise<T> {
  for (;;) {
    const last = withinTimeLimit(() => {
      const end = Date.now() + SLICE_MS;
      let step = steps.next();
      // The clock is read seldom while steps are quick, and at every step once they are slow.
      for (let [stride, before] = [1, Date.now()]; !step.done && before < end; ) {
        for (let count = 0; count < stride && !step.done; count++) step = steps.next();
        const now = Date.now();
        [stride, before] = [now === before ? Math.min(2 * stride, 16) : 1, now];
      }
      return step;
    });
    if (last.done) return last.value;
    await setImmediate();
  }
}
