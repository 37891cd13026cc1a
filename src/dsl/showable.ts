import { inFull } from "../numbers/rounding.js";
import { InputError } from "../support/errors.js";
import { describe, isRecord } from "./arguments.js";
import { type FractionAnswer, isSnippet, type NumericAnswer } from "./snippets.js";

/** A number as wording shows it. Refuses one that must never reach a student. */
export function bareNumber(value: number | bigint): string {
  if (typeof value === "bigint") return String(value);
  return Number.isFinite(value) ? inFull(value) : refuse(value);
}

/** Whether `value` is a number with something to say about how it is shown. */
export function isQuantity(value: unknown): value is NumericAnswer | FractionAnswer {
  return isSnippet(value) && (value.kind === "numeric" || value.kind === "fraction");
}

/** Stops at a value that cannot stand in wording. */
export function refuse(value: unknown): never {
  if (isRecord(value)) {
    const [field = "name"] = Object.keys(value);
    throw new InputError(
      `A whole record stands in \${...}. Show one of its fields, as in \${item.${field}}.`,
    );
  }
  throw new InputError(
    `A value in \${...} is ${describe(value)}. Mend what computes it, or rule out these values with \`where\`.`,
  );
}
