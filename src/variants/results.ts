// Checks and tidies what `derive` and `solve` return.

import { type Answer, isAnswer } from "../answers/answer.js";
import { plainAnswer } from "../answers/any-answer.js";
import { isParameter, NOT_DRAWN } from "../dsl/parameters/parameter.js";
import { describe, isRecord } from "../support/arguments.js";
import { InputError } from "../support/errors.js";

const RULE_OUT = "Mend the formula, or rule out these values with `where`.";

/** The named values that a function returned. */
export function named(result: unknown, example: string): Record<string, unknown> {
  if (isRecord(result)) return result;
  throw new InputError(
    `It gave ${describe(result)} where names were expected. Put them in braces inside parentheses: => ({ ${example} }).`,
  );
}

/** What in `value` must never reach an output, if anything. */
function flawIn(value: unknown): string | undefined {
  if (typeof value === "number") return Number.isFinite(value) ? undefined : String(value);
  if (typeof value === "string") return /\bNaN\b|\[object Object\]/.test(value) ? describe(value) : undefined;
  if (value === undefined) return "undefined";
  if (Array.isArray(value)) return flawAmong(value);
  if (isAnswer(value)) return flawAmong(value.madeOf);
  if (isParameter(value)) throw new InputError(NOT_DRAWN);
  // A record may leave out a field; whatever shows that field still refuses it.
  return isRecord(value) ? flawAmong(Object.values(value).filter((each) => each !== undefined)) : undefined;
}

function flawAmong(parts: readonly unknown[]): string | undefined {
  for (const part of parts) {
    const flaw = flawIn(part);
    if (flaw !== undefined) return flaw;
  }
  return undefined;
}

/** Refuses NaN, Infinity and undefined, however deep they lie. */
export function checkSound(kind: "value" | "answer", name: string, value: unknown): void {
  const flaw = flawIn(value);
  if (flaw !== undefined) throw new InputError(`The ${kind} "${name}" comes out as ${flaw}. ${RULE_OUT}`);
}

/** What `solve` gave for `name`, as an answer. */
export function toAnswer(name: string, value: unknown): Answer {
  checkSound("answer", name, value);
  if (typeof value === "string" && value.trim() === "")
    throw new InputError(`The answer "${name}" is empty. ${RULE_OUT}`);
  const answer = isAnswer(value) ? value : plainAnswer(value);
  if (answer) return answer;
  throw new InputError(
    `The answer "${name}" is ${describe(value)}, which cannot be marked. Give each number a name of its own, ` +
      "or wrap a list in vector(...), matrix(...) or setOf(...).",
  );
}

/**
 * Whether `x` is what is left when decimals cancel, as in 0.1 + 0.2 - 0.3: tiny, and only a few bits
 * long. A truly tiny result is that short only if it is made of halves, which such decimals are not.
 */
export function isCancellation(x: number, inputs: readonly unknown[]): boolean {
  if (x === 0 || !Number.isInteger(x * 2 ** (9 - Math.floor(Math.log2(Math.abs(x)))))) return false;
  return inputs
    .flat(2)
    .some(
      (input) =>
        typeof input === "number" &&
        !Number.isInteger(input * 2 ** 20) &&
        Math.abs(x) < Math.abs(input) * 1e-12,
    );
}
