// Brings recorded values together with a problem as it is today.

import type { Answer, IssuedOption } from "../answers/answer.js";
import type { LoadedProblem } from "../course/loaded.js";
import type { Stored } from "../dsl/parameters/parameter.js";
import type { Issued } from "../record/record.js";
import type { Random } from "../support/random.js";
import { blaming } from "../variants/calling.js";
import { type Draw, showDraw } from "../variants/problem-fault.js";
import { type Candidate, evaluate, type Variant } from "../variants/variant.js";

/** Why recorded values no longer fit, as the end of a sentence. */
export interface Mismatch {
  readonly mismatch: string;
}

export function isMismatch(result: object): result is Mismatch {
  return "mismatch" in result && typeof result.mismatch === "string" && Object.keys(result).length === 1;
}

/** The recorded values in today's form. A parameter that was added since is missing from them. */
export function recogniseDraw(problem: LoadedProblem, recorded: Draw): { readonly draw: Draw } | Mismatch {
  for (const name in recorded) {
    if (!Object.hasOwn(problem.params, name))
      return { mismatch: `the parameter "${name}" is gone or renamed` };
  }
  const draw: Record<string, Stored> = {};
  for (const { name, parameter } of problem.drawOrder) {
    if (!Object.hasOwn(recorded, name)) continue;
    const value = parameter.recognise(recorded[name] ?? null);
    if (value === undefined)
      return { mismatch: `${showDraw(problem, { [name]: recorded[name] ?? null })} can no longer be drawn` };
    draw[name] = value;
  }
  return { draw };
}

/** The variant of a whole draw, unless the problem now rejects it. */
export function rework(problem: LoadedProblem, draw: Draw): Variant | Mismatch {
  const variant = evaluate(problem, draw);
  if (typeof variant !== "string") return variant;
  const why = variant === "where" ? "`where` now rejects" : "two options now look the same for";
  return { mismatch: `${why} ${showDraw(problem, draw)}` };
}

/** A student's copy of a problem, with its options in their order, and what the record keeps of it. */
export interface IssuedVariant<V extends Candidate = Variant> {
  readonly variant: V;
  readonly issued: Issued;
}

/** Orders a variant's options: as `before` had them, or else by `stream`. Without one, they must be recorded. */
export function issuedVariantOf<V extends Candidate>(
  variant: V,
  before: Issued | undefined,
  stream?: (answer: string) => Random,
): IssuedVariant<V> | Mismatch {
  const shown: Record<string, string> = {};
  let answers: Record<string, Answer> = variant.answers;
  let options: Record<string, IssuedOption[]> | undefined;
  for (const name in variant.answers) {
    let answer = variant.answers[name] as Answer;
    if (answer.options) {
      const [written, recorded] = [answer, before?.options?.[name]];
      const arranged = blaming(variant.problem, "solve", variant.draw, () =>
        written.arranged?.(recorded, stream && (() => stream(name))),
      );
      if (!arranged)
        return {
          mismatch: recorded
            ? `"${name}" has fewer options than before`
            : `the options of "${name}" were never handed out`,
        };
      answer = arranged.answer;
      answers = { ...answers, [name]: answer };
      options = { ...options, [name]: arranged.order };
    }
    shown[name] = answer.shown;
  }
  for (const name in before?.options) {
    // Under a new name they would be shuffled anew, and the key would no longer fit the sheets.
    if (options && !options[name]) return { mismatch: `the multiple choice "${name}" is gone or renamed` };
  }
  const issued = options
    ? { values: variant.draw, answers: shown, options }
    : { values: variant.draw, answers: shown };
  return { variant: options ? { ...variant, answers } : variant, issued };
}

/** What a student was given, worked out by today's formulas. It draws nothing. */
export function recall(problem: LoadedProblem, issued: Issued): IssuedVariant | Mismatch {
  const known = recogniseDraw(problem, issued.values);
  if (isMismatch(known)) return known;
  const added = problem.drawOrder.find(({ name }) => !Object.hasOwn(known.draw, name));
  if (added) return { mismatch: `the parameter "${added.name}" was never handed out` };
  const variant = rework(problem, known.draw);
  return isMismatch(variant) ? variant : issuedVariantOf(variant, issued);
}
