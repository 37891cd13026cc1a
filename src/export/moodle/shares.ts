// What an option earns, in the percentages that Moodle takes.
import type { OptionsField } from "../fields.js";

/** Outside a cloze, any other percentage stops the import. */
const ALLOWED = [
  100, 90, 83.33333, 80, 75, 70, 66.66667, 60, 50, 40, 33.33333, 30, 25, 20, 16.66667, 14.28571, 12.5,
  11.11111, 10, 5, 0,
];

export function nearestAllowed(percent: number): number {
  const distance = (allowed: number): number => Math.abs(allowed - Math.abs(percent));
  return (
    Math.sign(percent) * ALLOWED.reduce((best, each) => (distance(each) < distance(best) ? each : best)) + 0
  );
}

/** In a select-all, Moodle adds these up and stops at 0. That is our `partial`; without it, one wrong tick costs all. */
export function percentsOf({ options, selectAll, partial, endsInNone }: OptionsField): number[] {
  if (!selectAll) return options.map(({ share }) => 100 * share);
  const statements = endsInNone ? options.slice(0, -1) : options;
  const right = options.filter(({ correct }) => correct).length;
  const wrong = statements.filter(({ correct }) => !correct).length;
  return options.map(({ correct }, place) => {
    if (correct) return 100 / right;
    return partial && place < statements.length ? -100 / wrong : -100;
  });
}
