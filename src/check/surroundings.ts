// A problem is loaded twice, with clocks and luck as unlike as can be, to see whether it depends on them.
import type { Surroundings } from "../course/run-files.js";

/** Another year, month, weekday, hour, minute and second. */
const SHIFT_MS = (((400 * 24 + 7) * 60 + 13) * 60 + 17) * 1000 + 19;

/** A `Date` for which it is a different time, since two calls in a row would read the same clock. */
const OTHER_CLOCK: DateConstructor = new Proxy(Date, {
  construct: (date, given) => Reflect.construct(date, given.length > 0 ? given : [Date.now() + SHIFT_MS]),
  apply: () => new Date(Date.now() + SHIFT_MS).toString(),
  get: (date, name) => (name === "now" ? () => Date.now() + SHIFT_MS : Reflect.get(date, name)),
});

const GOLDEN_STEP = (Math.sqrt(5) - 1) / 2;

/** A `Math` whose `random` starts at `first` and covers 0 to 1 evenly, the same in every run. */
function mathFrom(first: number, step: number): Math {
  let calls = 0;
  return Object.create(Math, { random: { value: () => (first + step * calls++) % 1 } });
}

/** Where one's Math.random gives u, the other's gives 1 − u, so that even a single call shows. */
export function oppositeSurroundings(): [Surroundings, Surroundings] {
  return [
    { Date, Math: mathFrom(0.001, GOLDEN_STEP) },
    { Date: OTHER_CLOCK, Math: mathFrom(0.999, 1 - GOLDEN_STEP) },
  ];
}
