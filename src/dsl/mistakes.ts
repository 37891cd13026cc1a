import { checkOptions, need } from "../support/arguments.js";
import { isSnippet, type Showable } from "../wording/snippets.js";

/** A wrong answer that the author foresaw. */
export interface Mistake {
  readonly value: Showable;
  readonly feedback: string;
  /** The share of the answer's points that it still earns. */
  readonly credit: number;
}

/**
 * A foreseen wrong answer, with what to tell the student and the share of the points (0 to 1) that it
 * earns. For a multiple choice, `value` is the wrong option.
 * @example mistake(liters / net, "left in seconds", { credit: 0.5 })
 */
export function mistake(
  value: Mistake["value"],
  feedback: string,
  options: { credit?: number } = {},
): Mistake {
  checkOptions("mistake", options, ["credit"]);
  const { credit = 0 } = options;
  const isValue =
    ["number", "string", "boolean", "bigint"].includes(typeof value) ||
    isSnippet(value) ||
    Array.isArray(value);
  need(isValue, "mistake", "the wrong answer first", value);
  need(typeof feedback === "string" && feedback !== "", "mistake", "its feedback second, as text", feedback);
  need(typeof credit === "number" && credit >= 0 && credit <= 1, "`credit`", "a share from 0 to 1", credit);
  return { value, feedback, credit };
}
