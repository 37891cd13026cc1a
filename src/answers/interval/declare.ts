// `interval` and `union`, as problem files call them.

import { realValueAt } from "../../algebra/evaluate/evaluate.js";
import { infinitySign } from "../../algebra/expression.js";
import { ABOVE_ALL, BELOW_ALL, type End, type Stretch, unionOf } from "../../algebra/stretches.js";
import { checkOptions, isRecord, need } from "../../support/arguments.js";
import { InputError } from "../../support/errors.js";
import { ANSWER_OPTIONS, type Answer, type AnswerOptions } from "../answer.js";
import type { FormulaLike } from "../formula/declare.js";
import { entryAsGiven, entryOf, hasValue } from "../formula/entries.js";
import { IntervalAnswer, type IntervalOptions, type MeantInterval } from "./interval.js";

function endOf(
  value: FormulaLike,
  isClosed: boolean,
  { decimals, sigfigs, tolerance }: IntervalOptions,
): End<Answer> {
  if (typeof value === "number" && Math.abs(value) === Number.POSITIVE_INFINITY)
    return value < 0 ? BELOW_ALL : ABOVE_ALL;
  const written = entryOf("interval", value, { decimals, sigfigs, tolerance });
  // NaN is refused later, for `where` may still rule these values out.
  if (written.number || !hasValue(written))
    return { value: written.number?.value ?? Number.NaN, written, isClosed };
  const end = entryAsGiven(written);
  if (infinitySign(end) !== 0) return infinitySign(end) < 0 ? BELOW_ALL : ABOVE_ALL;
  need(!Number.isNaN(realValueAt(end)), "interval", "real numbers for its ends", written.shown);
  return { value: realValueAt(end), written, isClosed };
}

function merged(stretches: readonly Stretch<Answer>[]): readonly Stretch<Answer>[] {
  return stretches.flat().some(({ value }) => Number.isNaN(value)) ? stretches : unionOf(stretches);
}

/**
 * An interval, which may also be typed as an inequality. `"]["` and the like print open ends facing out.
 * @example interval(2, Infinity, "[)")
 */
export function interval(
  from: FormulaLike,
  to: FormulaLike,
  brackets: `${"[" | "(" | "]"}${"]" | ")" | "["}`,
  options: IntervalOptions = {},
): IntervalAnswer {
  need(
    typeof brackets === "string" && /^[[(\]][\])[]$/.test(brackets),
    "interval",
    'its brackets third: "[]", "[)", "(]" or "()"',
    brackets,
  );
  checkOptions("interval", options, [...ANSWER_OPTIONS, "decimals", "sigfigs", "tolerance"]);
  const ends = [
    endOf(from, brackets.startsWith("["), options),
    endOf(to, brackets.endsWith("]"), options),
  ] as const;
  if (ends[0].value > ends[1].value)
    throw new InputError(
      `interval runs from ${from} down to ${to}. Put the smaller end first, or rule out these values with \`where\`.`,
    );
  return new IntervalAnswer(merged([ends]), /^\]|\[$/.test(brackets), options);
}

/**
 * Several intervals as one answer. `points`, `label` and `accept` come last, in braces.
 * @example union(interval(-Infinity, 1, "()"), interval(3, Infinity, "[)"))
 */
export function union(
  ...parts: readonly (IntervalAnswer | readonly IntervalAnswer[] | AnswerOptions<MeantInterval[]>)[]
): IntervalAnswer {
  const last = parts.at(-1);
  const options = isRecord(last) ? last : {};
  checkOptions("union", options, ANSWER_OPTIONS);
  const intervals = (options === last ? parts.slice(0, -1) : parts).flat().map((part) => {
    need(part instanceof IntervalAnswer, "union", "intervals", part);
    return part;
  });
  return new IntervalAnswer(
    merged(intervals.flatMap(({ stretches }) => stretches)),
    intervals.some(({ facesOut }) => facesOut),
    options,
  );
}
