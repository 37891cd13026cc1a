// The credit that a problem declares beyond its keys: `accept`, `mistakes` and `carry`.

import type { Answer } from "../../answers/answer.js";
import type { Mistake } from "../../dsl/mistakes.js";
import { describe, isRecord } from "../../support/arguments.js";
import { InputError } from "../../support/errors.js";
import { blaming, call } from "../../variants/calling.js";
import { type AskedPart, checkAnswerNames, partsOf } from "../../variants/parts.js";
import { named } from "../../variants/results.js";
import type { Variant } from "../../variants/variant.js";
import type { Showable } from "../../wording/snippets.js";

const EXAMPLE = 'minutes: mistake(liters / net, "left in seconds")';

/** Whether the answer's `accept` takes what a student meant. Throws a `ProblemFault` if it fails. */
export function isAccepted({ problem, draw }: Variant, answer: Answer, given: unknown): boolean {
  const { accept } = answer;
  if (!accept) return false;
  const meant = answer.meant(given) as never;
  const step = (): boolean => {
    const verdict: unknown = accept(meant);
    if (typeof verdict === "boolean") return verdict;
    throw new InputError(`It gave ${describe(verdict)}, not true or false. Write it as in (x) => x > 0.`);
  };
  return call(problem, "accept", step, {}, draw) === true;
}

function checkedMistake(name: string, answer: Answer, each: unknown): Mistake {
  if (!isRecord(each) || typeof each.feedback !== "string" || typeof each.credit !== "number")
    throw new InputError(`"${name}" has ${describe(each)}, not a mistake. Write it as in ${EXAMPLE}.`);
  const { value, feedback, credit } = each as unknown as Mistake;
  const refusal = answer.refuseMistake?.(name, value, feedback);
  if (refusal) throw new InputError(refusal);
  return { value, feedback, credit };
}

/** The foreseen wrong answers for these numbers, by the answer's name. */
export function mistakesOf(variant: Variant): Map<string, Mistake[]> {
  const { problem, draw, values, answers } = variant;
  const { mistakes } = problem.steps;
  if (!mistakes) return new Map();
  return blaming(problem, "mistakes", draw, () => {
    const declared = named(call(problem, "mistakes", mistakes, values, draw), EXAMPLE);
    if (typeof declared.feedback === "string")
      throw new InputError(`Say which answer the mistake belongs to: => ({ ${EXAMPLE} }).`);
    checkAnswerNames(Object.keys(declared), variant);
    return new Map(
      Object.entries(declared).map(([name, list]) => [
        name,
        [list].flat().map((each) => checkedMistake(name, answers[name] as Answer, each)),
      ]),
    );
  });
}

/**
 * What the answer `name` comes to by its `carry`, from the answers before it. The key stands in for
 * any that `given` lacks. Later answers stay hidden, or two wrong ones could vouch for each other.
 */
export function carriedValue(
  variant: Variant,
  parts: readonly AskedPart[],
  name: string,
  given: ReadonlyMap<string, unknown>,
): Showable | undefined {
  const { problem, draw } = variant;
  const step = Object.hasOwn(problem.carry, name) ? problem.carry[name] : undefined;
  if (!step) return undefined;
  const values: Record<string, unknown> = { ...variant.values };
  for (const part of parts) {
    if (part.name === name) break;
    values[part.name] = part.answer.meant(given.get(part.name) ?? part.answer.keyAsGiven());
  }
  return call(problem, "carry", step, values, draw) as Showable;
}

/** Throws a `ProblemFault` unless every `carry` leads from the right earlier answers to the key. */
export function checkCarry(variant: Variant, parts: readonly AskedPart[]): void {
  const { problem, draw } = variant;
  blaming(problem, "carry", draw, () => {
    checkAnswerNames(Object.keys(problem.carry), variant);
    for (const { name, answer } of parts.filter((part) => Object.hasOwn(problem.carry, part.name))) {
      const refusal = answer.refuseCarry?.(name);
      if (refusal) throw new InputError(refusal);
      const value = carriedValue(variant, parts, name, new Map());
      if (value != null && answer.agreesWith(value)) continue;
      throw new InputError(
        `From the right earlier answers it makes "${name}" ${describe(value)}, but \`solve\` makes it ` +
          `${answer.meant(answer.keyAsGiven())}. Mend one of the two.`,
      );
    }
  });
}

/** Throws a `ProblemFault` if a variant's `mistakes` or `carry` could not be used for marking. */
export function checkMarking(variant: Variant): void {
  mistakesOf(variant);
  if (Object.keys(variant.problem.carry).length > 0) checkCarry(variant, partsOf(variant));
}
