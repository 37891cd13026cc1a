// Runs the author's code under a time limit, so that an endless loop is an error and not a hang.
// A script's timeout stops any function that the script calls, with no worker thread to start.
import { once } from "node:events";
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

const NEVER = new Promise<never>(() => {});

/** Runs an async function that esbuild has turned into a generator. */
export type Driver = (
  self: unknown,
  given: unknown[] | null,
  body: () => Generator<unknown>,
) => Promise<unknown>;

/**
 * `withinTimeLimit` for work that awaits, and whose async functions run through the driver that it is handed.
 * What follows an `await` is otherwise out of any timeout's reach.
 */
export async function withinTimeLimitAwaiting(work: (driver: Driver) => Promise<void>): Promise<void> {
  const limit = new AbortController();
  const timer = setTimeout(() => limit.abort(), TIME_LIMIT_SECONDS * 1000);
  const overtime = once(limit.signal, "abort").then(() => Promise.reject(new Overtime()));
  const driver: Driver = async (self, given, body) => {
    const steps: Generator<unknown> = Reflect.apply(body, self, given ?? []);
    let step = steps.next();
    while (!step.done) {
      const [outcome] = await Promise.allSettled([step.value]);
      // Lets Ctrl-C and the timer through, which a loop of awaits would starve.
      await setImmediate();
      if (limit.signal.aborted) return NEVER;
      try {
        step = withinTimeLimit(() =>
          outcome.status === "fulfilled" ? steps.next(outcome.value) : steps.throw(outcome.reason),
        );
      } catch (thrown) {
        if (!(thrown instanceof Overtime)) throw thrown;
        // Not thrown, since the author's code could catch it.
        limit.abort();
        return NEVER;
      }
    }
    return step.value;
  };
  try {
    await Promise.race([withinTimeLimit(() => work(driver)), overtime]);
  } finally {
    clearTimeout(timer);
  }
}
