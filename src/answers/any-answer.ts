import type { Answer } from "./answer.js";
import { AnswerableTex } from "./formula/answerable.js";
import type * as kinds from "./index.js";
import { numeric, wholeNumber } from "./number/numeric.js";
import { phrase } from "./phrase/phrase.js";

/** An answer of any kind, which its `kind` tells. */
export type AnyAnswer = Extract<ReturnType<(typeof kinds)[keyof typeof kinds]>, Answer>;

/** The answer that a plain value in `solve` stands for, if any. */
export function plainAnswer(value: unknown): Answer | undefined {
  if (typeof value === "number") return numeric(value);
  if (typeof value === "bigint") return wholeNumber(value);
  if (value instanceof AnswerableTex) return value.toAnswer();
  return typeof value === "string" || typeof value === "boolean" ? phrase(value) : undefined;
}
