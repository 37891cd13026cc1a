// Finds problems whose results do not follow from their parameters alone.
import { UNSTEADY } from "../assign/given.js";
import { isMisfit, recognise } from "../assign/recall.js";
import type { LoadedProblem } from "../course/loaded.js";
import type { Style } from "../document/sheet.js";
import { bareText } from "../dsl/bare-text.js";
import { allFieldsOf } from "../variants/fields.js";
import type { Draw } from "../variants/problem-fault.js";
import { evaluate, type Rejection, type Variant } from "../variants/variant.js";
import type { Findings } from "./findings.js";
import { compose, questionOf } from "./wording.js";

/** Another year, month, weekday, hour, minute and second. */
const SHIFT_MS = (((400 * 24 + 7) * 60 + 13) * 60 + 17) * 1000 + 19;

/** A `Date` for which it is a different time, since two calls in a row would read the same clock. */
export const OTHER_CLOCK: DateConstructor = new Proxy(Date, {
  construct: (date, given) => Reflect.construct(date, given.length > 0 ? given : [Date.now() + SHIFT_MS]),
  apply: () => new Date(Date.now() + SHIFT_MS).toString(),
  get: (date, name) => (name === "now" ? () => Date.now() + SHIFT_MS : Reflect.get(date, name)),
});

function numbersOf(result: Variant | Rejection): string {
  if (typeof result === "string") return result;
  const options = Object.values(result.answers).flatMap((answer) =>
    answer.kind === "choice" ? answer.options.map(({ content }) => content) : [],
  );
  return bareText([...allFieldsOf(result).map(([, value]) => value), ...options]);
}

function wordingOf(variant: Variant, style: Style): string {
  return questionOf(variant, style) + JSON.stringify(compose(variant, style, true).solution);
}

/** Compares a result with that of `twin`: the same problem, loaded again under the other clock. */
export function compareWithTwin(
  twin: LoadedProblem,
  draw: Draw,
  result: Variant | Rejection,
  style: Style | undefined,
  findings: Findings,
): void {
  const known = recognise(twin, draw);
  if (isMisfit(known)) {
    findings.error("params", UNSTEADY, draw);
    return;
  }
  // Twice, so that a counter cannot keep step with the original's.
  if (style) evaluate(twin, known.draw);
  const again = evaluate(twin, known.draw);
  if (numbersOf(again) !== numbersOf(result)) findings.error(undefined, UNSTEADY, draw);
  else if (
    style &&
    typeof result !== "string" &&
    typeof again !== "string" &&
    wordingOf(result, style) !== wordingOf(again, style)
  ) {
    findings.error(undefined, UNSTEADY, draw);
  }
}
