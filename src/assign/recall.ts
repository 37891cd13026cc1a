// Brings recorded values together with a problem as it is today.

import type { Answer, IssuedOption } from "../answers/answer.js";
import type { LoadedProblem, NamedParameter } from "../course/loaded.js";
import type { Stored } from "../dsl/parameters/parameter.js";
import type { Issued } from "../record/record.js";
import type { Random } from "../support/random.js";
import { blaming } from "../variants/calling.js";
import { dependentsIfSound } from "../variants/dependents.js";
import { type Draw, showDraw } from "../variants/problem-fault.js";
import { type Candidate, evaluate, type Variant } from "../variants/variant.js";

/** Why recorded values no longer fit, as the end of a sentence. */
export interface Mismatch {
  readonly mismatch: string;
}

export function isMismatch(result: object): result is Mismatch {
  return "mismatch" in result && typeof result.mismatch === "string" && Object.keys(result).length === 1;
}

/** Recorded values in today's form. */
export interface KnownDraw {
  readonly draw: Draw;
  /** A parameter that was added since, and is missing from them. */
  readonly added: string | undefined;
}

export function recogniseDraw(problem: LoadedProblem, recorded: Draw): KnownDraw | Mismatch {
  const draw: Record<string, Stored> = {};
  let added: string | undefined;
  const recognise = (parameters: readonly NamedParameter[]): Mismatch | undefined => {
    for (const { name, parameter } of parameters) {
      if (!Object.hasOwn(recorded, name)) {
        added ??= name;
        continue;
      }
      const value = parameter.recognise(recorded[name] ?? null);
      if (value === undefined)
        return {
          mismatch: `${showDraw(problem, { [name]: recorded[name] ?? null })} can no longer be drawn`,
        };
      draw[name] = value;
    }
    return undefined;
  };
  const outside = recognise(problem.drawOrder);
  if (outside) return outside;
  const dependents =
    added !== undefined && problem.steps.dependent ? undefined : dependentsIfSound(problem, draw);
  // The rest cannot be judged before the added parameter is drawn, or `dependent` is mended.
  if (!dependents) return { draw: { ...recorded, ...draw }, added };
  const mismatch = recognise(dependents);
  const gone = Object.keys(recorded).find((name) => !Object.hasOwn(draw, name));
  return (
    mismatch ??
    (gone === undefined ? { draw, added } : { mismatch: `the parameter "${gone}" is gone or renamed` })
  );
}

/** The variant of a whole draw, unless the problem now rejects it. */
export function rework(problem: LoadedProblem, draw: Draw): Variant | Mismatch {
  const variant = evaluate(problem, draw, true);
  if (typeof variant !== "string") return variant;
  const why = variant === "where" ? "`where` now rejects" : "two options now look the same for";
  return { mismatch: `${why} ${showDraw(problem, draw)}` };
}

/** A student's copy of a problem, with its options in their order, and what the record keeps of it. */
export interface IssuedVariant<V extends Candidate = Variant> {
  readonly variant: V;
  readonly issued: Issued;
}

/** What a student's new order of an answer's options is made from. */
export interface Shuffling {
  readonly stream: (answer: string) => Random;
  /** Counts through the class, in an order of the answer's own. */
  readonly turn: (answer: string) => number;
}

/** Orders a variant's options: as `before` had them, or else by `shuffling`. Without it, they must be recorded. */
export function issuedVariantOf<V extends Candidate>(
  variant: V,
  before: Issued | undefined,
  shuffling?: Shuffling,
): IssuedVariant<V> | Mismatch {
  const shown: Record<string, string> = {};
  let answers: Record<string, Answer> = variant.answers;
  let options: Record<string, IssuedOption[]> | undefined;
  for (const name in variant.answers) {
    let answer = variant.answers[name] as Answer;
    if (answer.options) {
      const [written, recorded] = [answer, before?.options?.[name]];
      const arranged = blaming(variant.problem, "solve", variant.draw, () =>
        written.arranged?.(
          recorded,
          shuffling && (() => shuffling.stream(name)),
          shuffling && (() => shuffling.turn(name)),
        ),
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
  if (known.added !== undefined) return { mismatch: `the parameter "${known.added}" was never handed out` };
  const variant = rework(problem, known.draw);
  return isMismatch(variant) ? variant : issuedVariantOf(variant, issued);
}
