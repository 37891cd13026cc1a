// Most of a check would go into composing variants that read alike but for their digits. Their wording
// is worked out, which shows whatever fails in the author's code, and composed only if its outline is new.
import { isAnswer } from "../answers/answer.js";
import { withAnswers } from "../compose/sheet.js";
import type { StepName, Values } from "../dsl/problem.js";
import { isRecord } from "../support/arguments.js";
import { call } from "../variants/calling.js";
import type { Variant } from "../variants/variant.js";
import { isKind, isSnippet } from "../wording/snippets.js";

/** From this many characters on, a number may be float noise, or have more digits than anyone wants to read. */
const LONG_NUMBER = 11;

type Numerals = (shown: string) => string;

/** All of a number that could make wording go wrong: its sign, whether it is 0 or 1, and its notation. */
function withoutDigits(shown: string): string {
  const size = Math.abs(Number(shown));
  return shown.length >= LONG_NUMBER || size === 0 || size === 1 ? shown : shown.replace(/\d+/g, "#");
}

function outlineOf(value: unknown, numerals: Numerals): string {
  if (typeof value === "number") return numerals(String(value));
  if (typeof value === "string") return `"${value}`;
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value)) return `[${value.map((item) => outlineOf(item, numerals)).join("\0")}]`;
  if (isAnswer(value)) return outlineOf([value.printed, value.label, value.options], numerals);
  if (isKind(value, "amount")) return `${numerals(value.shown)} ${outlineOf(value.unit, numerals)}`;
  // Wording can show no other object, so they are all alike.
  return isRecord(value) || isSnippet(value) ? outlineOf(Object.values(value), numerals) : "object";
}

function wordingOf(variant: Variant): unknown[] {
  const { problem, draw, values, answers } = variant;
  const given = (key: StepName, seen: Values): unknown => {
    const step = problem.steps[key];
    return step && call(problem, key, step, seen, draw);
  };
  const parts = given("parts", values);
  return [
    given("text", values) ?? values,
    isRecord(parts) ? Object.entries(parts) : parts,
    given("solution", withAnswers(variant)),
    Object.entries(answers),
  ];
}

/** The same for variants whose wording differs only in the digits of ordinary numbers. */
export function wordingOutline(variant: Variant): string {
  return outlineOf(wordingOf(variant), withoutDigits);
}

/** The same only for variants whose wording is the same. */
export function exactWording(variant: Variant): string {
  return outlineOf(wordingOf(variant), (shown) => shown);
}
