// Brings recorded values together with a problem as it is today.
import type { LoadedProblem } from "../course/loaded.js";
import { reordered } from "../dsl/multiple-choice.js";
import type { Random, Stored } from "../dsl/parameter.js";
import type { Answer } from "../dsl/snippets.js";
import type { Issued, IssuedOption } from "../record/record.js";
import { blaming } from "../variants/calling.js";
import { type Draw, showDraw } from "../variants/problem-fault.js";
import { evaluate, type Offer, type Variant } from "../variants/variant.js";
import { keptOptions, shuffledOptions } from "./option-order.js";

/** Why recorded values no longer fit, as the end of a sentence. */
export interface Misfit {
  readonly misfit: string;
}

export function isMisfit(result: object): result is Misfit {
  return "misfit" in result && typeof result.misfit === "string" && Object.keys(result).length === 1;
}

/** The recorded values in today's form. A parameter that was added since is missing from them. */
export function recognise(problem: LoadedProblem, recorded: Draw): { readonly draw: Draw } | Misfit {
  for (const name in recorded) {
    if (!Object.hasOwn(problem.params, name)) return { misfit: `the parameter "${name}" is gone or renamed` };
  }
  const draw: Record<string, Stored> = {};
  for (const { name, parameter } of problem.drawOrder) {
    if (!Object.hasOwn(recorded, name)) continue;
    const value = parameter.recognise(recorded[name] ?? null);
    if (value === undefined)
      return { misfit: `${showDraw(problem, { [name]: recorded[name] ?? null })} can no longer be drawn` };
    draw[name] = value;
  }
  return { draw };
}

/** The variant of a whole draw, unless the problem now rejects it. */
export function rework(problem: LoadedProblem, draw: Draw): Variant | Misfit {
  const variant = evaluate(problem, draw);
  if (typeof variant !== "string") return variant;
  const why = variant === "where" ? "`where` now rejects" : "two options now look the same for";
  return { misfit: `${why} ${showDraw(problem, draw)}` };
}

/** A student's copy of a problem, with its options in their order, and what the record keeps of it. */
export interface Copy<V extends Offer = Variant> {
  readonly variant: V;
  readonly issued: Issued;
}

/** Orders a variant's options: as `before` had them, or else by `stream`. Without one, they must be recorded. */
export function copyOf<V extends Offer>(
  variant: V,
  before: Issued | undefined,
  stream?: (answer: string) => Random,
): Copy<V> | Misfit {
  const shown: Record<string, string> = {};
  let answers: Record<string, Answer> = variant.answers;
  let options: Record<string, IssuedOption[]> | undefined;
  for (const name in variant.answers) {
    let answer = variant.answers[name] as Answer;
    if (answer.kind === "choice") {
      const [choice, recorded] = [answer, before?.options?.[name]];
      const order = blaming(variant.problem, "solve", variant.draw, () =>
        recorded ? keptOptions(choice, recorded) : stream && shuffledOptions(choice, stream(name)),
      );
      if (!order)
        return {
          misfit: recorded
            ? `"${name}" has fewer options than before`
            : `the options of "${name}" were never handed out`,
        };
      answer = reordered(
        choice,
        order.map(([place]) => place),
      );
      answers = { ...answers, [name]: answer };
      options = { ...options, [name]: order };
    }
    shown[name] = answer.shown;
  }
  for (const name in before?.options) {
    // Under a new name they would be shuffled anew, and the key would no longer fit the sheets.
    if (options && !options[name]) return { misfit: `the multiple choice "${name}" is gone or renamed` };
  }
  const issued = options
    ? { values: variant.draw, answers: shown, options }
    : { values: variant.draw, answers: shown };
  return { variant: options ? { ...variant, answers } : variant, issued };
}

/** What a student was given, worked out by today's formulas. It draws nothing. */
export function recall(problem: LoadedProblem, issued: Issued): Copy | Misfit {
  const known = recognise(problem, issued.values);
  if (isMisfit(known)) return known;
  const added = problem.drawOrder.find(({ name }) => !Object.hasOwn(known.draw, name));
  if (added) return { misfit: `the parameter "${added.name}" was never handed out` };
  const variant = rework(problem, known.draw);
  return isMisfit(variant) ? variant : copyOf(variant, issued);
}
