import { inFull } from "../numbers/rounding.js";
import { describe, isRecord } from "../support/arguments.js";
import { InputError } from "../support/errors.js";

/** A number as wording shows it. Refuses one that must never reach a student. */
export function bareNumber(value: number | bigint): string {
  if (typeof value === "bigint") return String(value);
  return Number.isFinite(value) ? inFull(value) : refuseValue(value);
}

/** Stops at a value that cannot stand in wording. */
export function refuseValue(value: unknown): never {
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
