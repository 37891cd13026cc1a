// Finds problems whose results do not follow from their parameters alone.

import { isMismatch, recogniseDraw } from "../assign/recall.js";
import { dataFileText } from "../compose/data-file.js";
import type { LoadedProblem, NamedParameter } from "../course/loaded.js";
import { dependentsIfSound } from "../variants/dependents.js";
import { allFieldsOf } from "../variants/fields.js";
import { type Draw, UNSTEADY } from "../variants/problem-fault.js";
import { evaluate, type Rejection, type Variant } from "../variants/variant.js";
import { bareText } from "../wording/bare-text.js";
import type { Findings } from "./findings.js";
import { exactWording } from "./outline.js";

function numbersOf(result: Variant | Rejection): string {
  if (typeof result === "string") return result;
  const options = Object.values(result.answers).flatMap(
    (answer) => answer.options?.map(({ content }) => content) ?? [],
  );
  return bareText([...allFieldsOf(result).map(([, value]) => value), ...options]);
}

function wordingOf(variant: Variant): string {
  return exactWording(variant) + dataFileText(variant);
}

function extentOf(parameters: readonly NamedParameter[] = []): string {
  return JSON.stringify(parameters.map(({ name, parameter }) => [name, parameter.size, parameter.corners()]));
}

/** A twin with wider ranges would recognise every draw, so the ranges themselves are compared. */
export function compareParameters(
  problem: LoadedProblem,
  twin: LoadedProblem,
  draw: Draw,
  findings: Findings,
): void {
  const known = recogniseDraw(twin, draw);
  if (extentOf(problem.drawOrder) !== extentOf(twin.drawOrder)) findings.error("params", UNSTEADY);
  else if (
    !isMismatch(known) &&
    extentOf(dependentsIfSound(problem, draw)) !== extentOf(dependentsIfSound(twin, known.draw))
  )
    findings.error("dependent", UNSTEADY);
}

/** Compares a result with that of `twin`: the same problem, loaded again in other surroundings. */
export function compareWithTwin(
  twin: LoadedProblem,
  draw: Draw,
  result: Variant | Rejection,
  withWording: boolean,
  findings: Findings,
): void {
  const known = recogniseDraw(twin, draw);
  if (isMismatch(known)) {
    findings.error("params", UNSTEADY, draw);
    return;
  }
  // Twice, so that a counter cannot keep step with the original's.
  if (withWording) evaluate(twin, known.draw);
  const again = evaluate(twin, known.draw);
  if (numbersOf(again) !== numbersOf(result)) findings.error(undefined, UNSTEADY, draw);
  else if (
    withWording &&
    typeof result !== "string" &&
    typeof again !== "string" &&
    wordingOf(result) !== wordingOf(again)
  ) {
    findings.error(undefined, UNSTEADY, draw);
  }
}
