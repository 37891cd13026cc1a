// The partial credit that a problem declares: its `mistakes` and its `carry`.
import { describe, isRecord } from "../dsl/arguments.js";
import { bareText } from "../dsl/bare-text.js";
import type { Mistake } from "../dsl/mistakes.js";
import { isQuantity } from "../dsl/showable.js";
import type { Answer, Showable } from "../dsl/snippets.js";
import { InputError } from "../support/errors.js";
import { blaming, call } from "../variants/calling.js";
import { type AskedPart, checkAnswerNames, partsOf } from "../variants/parts.js";
import { named } from "../variants/results.js";
import type { Variant } from "../variants/variant.js";
import { folded, type Given, isKey, isValue, keyAsGiven, placeOfOption } from "./accepting.js";

const EXAMPLE = 'minutes: mistake(liters / net, "left in seconds")';

function isNumber(value: unknown): boolean {
  return typeof value === "number" || isQuantity(value);
}

function checkedMistake(name: string, answer: Answer, each: unknown): Mistake {
  if (!isRecord(each) || typeof each.feedback !== "string" || typeof each.credit !== "number")
    throw new InputError(`"${name}" has ${describe(each)}, not a mistake. Write it as in ${EXAMPLE}.`);
  const { value, feedback, credit } = each as unknown as Mistake;
  if (isQuantity(answer) && !isNumber(value))
    throw new InputError(`"${name}" is a number, so its mistake needs one too, not ${describe(value)}.`);
  if (answer.kind === "choice" && placeOfOption(answer, value) < 0) {
    throw new InputError(
      `The mistake "${feedback}" is none of the options of "${name}". Give it the option as \`wrong\` has it.`,
    );
  }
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

/** An answer as `carry` sees it: a number, true or false, or the text of a phrase or an option. */
function seenAs(answer: Answer, given: Given): number | string | boolean {
  if (given.kind === "amount") return Number(given.decimal);
  if (given.kind === "options") {
    const options = answer.kind === "choice" ? answer.options : [];
    return given.places.map((place) => bareText(options[place]?.content ?? "")).join("; ");
  }
  if (answer.kind === "phrase" && isKey(answer, given)) return answer.value;
  const isTruth = answer.kind === "phrase" && typeof answer.value === "boolean";
  return isTruth ? given.text === "true" : folded(given.text);
}

/**
 * What the answer `name` comes to by its `carry`, from the answers before it. The key stands in for
 * any that `given` lacks. Later answers stay hidden, or two wrong ones could vouch for each other.
 */
export function carriedValue(
  variant: Variant,
  parts: readonly AskedPart[],
  name: string,
  given: ReadonlyMap<string, Given>,
): Showable | undefined {
  const { problem, draw } = variant;
  const step = Object.hasOwn(problem.carry, name) ? problem.carry[name] : undefined;
  if (!step) return undefined;
  const values: Record<string, unknown> = { ...variant.values };
  for (const part of parts) {
    if (part.name === name) break;
    values[part.name] = seenAs(part.answer, given.get(part.name) ?? keyAsGiven(part.answer));
  }
  return call(problem, "carry", step, values, draw) as Showable;
}

/** Throws a `ProblemFault` unless every `carry` leads from the right earlier answers to the key. */
export function checkCarry(variant: Variant, parts: readonly AskedPart[]): void {
  const { problem, draw } = variant;
  blaming(problem, "carry", draw, () => {
    checkAnswerNames(Object.keys(problem.carry), variant);
    for (const { name, answer } of parts.filter((part) => Object.hasOwn(problem.carry, part.name))) {
      if (answer.kind === "choice" && answer.selectAll)
        throw new InputError(`"${name}" asks for several options, so nothing can be carried into it.`);
      const value = carriedValue(variant, parts, name, new Map());
      const isSound = isNumber(value) ? Number.isFinite(Number(value)) : value != null && !isQuantity(answer);
      const isRight =
        value !== undefined &&
        isSound &&
        (isValue(answer, keyAsGiven(answer), value) ||
          isKey(answer, { kind: "amount", decimal: isNumber(value) ? String(Number(value)) : "0" }));
      if (isRight) continue;
      throw new InputError(
        `From the right earlier answers it makes "${name}" ${describe(value)}, but \`solve\` makes it ` +
          `${seenAs(answer, keyAsGiven(answer))}. Mend one of the two.`,
      );
    }
  });
}

/** Throws a `ProblemFault` if a variant's `mistakes` or `carry` could not be used for marking. */
export function checkMarking(variant: Variant): void {
  mistakesOf(variant);
  if (Object.keys(variant.problem.carry).length > 0) checkCarry(variant, partsOf(variant));
}
