import type { Answer } from "../answers/answer.js";
import type { LoadedProblem } from "../course/loaded.js";
import type { StepName, Values } from "../dsl/problem.js";
import { withoutNoise } from "../numbers/rounding.js";
import { describe, isRecord } from "../support/arguments.js";
import { InputError } from "../support/errors.js";
import type { Showable } from "../wording/snippets.js";
import { call, callStrictly, faultOf } from "./calling.js";
import { dependentsOf, paramValues } from "./dependents.js";
import { type Draw, ProblemFault, UNSTEADY } from "./problem-fault.js";
import { checkSound, isCancellation, named, toAnswer } from "./results.js";

/** A problem with its numbers. */
export interface Variant {
  readonly problem: LoadedProblem;
  readonly draw: Draw;
  /** The parameters and the derived values. */
  readonly values: Values;
  /** In the order of `solve`. */
  readonly answers: Readonly<Record<string, Answer>>;
  /** What `solve` returned. */
  readonly solved: Values;
}

/** As much of a variant as dealing needs. Many thousands are held at once, so they leave out the rest. */
export type Candidate = Pick<Variant, "problem" | "draw" | "answers">;

export function candidateOf({ problem, draw, answers }: Candidate): Candidate {
  return { problem, draw, answers };
}

/** Why a draw is never handed out: it fails `where`, or two of its options look the same. */
export type Rejection = "where" | "options";

const SUSPICIOUSLY_SMALL = 1e-9;

function tidied(value: unknown, inputs: Values): unknown {
  if (Array.isArray(value)) return value.map((item) => tidied(item, inputs));
  if (typeof value !== "number") return value;
  return Math.abs(value) < SUSPICIOUSLY_SMALL && isCancellation(value, Object.values(inputs))
    ? 0
    : withoutNoise(value);
}

function addDependents(problem: LoadedProblem, draw: Draw, values: Record<string, unknown>): void {
  for (const { name, parameter } of dependentsOf(problem, draw)) {
    // Each call of `dependent` makes new parameters, and `value` knows only its own stored values.
    const stored = Object.hasOwn(draw, name) ? parameter.recognise(draw[name] ?? null) : undefined;
    if (stored === undefined) throw new InputError(UNSTEADY);
    values[name] = parameter.value(stored);
  }
}

function addDerived(draw: Draw, values: Record<string, unknown>, derived: Values): void {
  for (const name in derived) {
    if (!Object.hasOwn(draw, name)) values[name] = tidied(derived[name], values);
    else if (JSON.stringify(derived[name]) !== JSON.stringify(values[name])) {
      throw new InputError(`"${name}" is already a parameter. Give the derived value another name.`);
    }
  }
}

function passes(verdict: unknown): boolean {
  if (verdict === undefined || (typeof verdict === "object" && verdict !== null)) {
    throw new InputError(
      `It gave ${describe(verdict)}, not true or false. Write it as in ({ a, b }) => a > b.`,
    );
  }
  return Boolean(verdict);
}

/** Whether `where` rejects a draw by the values that were known before a step failed. */
function isRuledOut(problem: LoadedProblem, draw: Draw, values: Values): boolean {
  const { where } = problem.steps;
  try {
    return where !== undefined && callStrictly(problem, "where", where, values, draw) === false;
  } catch (thrown) {
    if (thrown instanceof ProblemFault) return false;
    throw thrown;
  }
}

/** Whether an answer is just this value, as `vector(x)` is `x`. The key of a choice is a letter, and so never. */
function isKeyOf(answer: Answer, value: unknown): boolean {
  if (answer.number) return answer.number.value === Number(value);
  return !answer.options && ![value].flat().some(isRecord) && answer.agreesWith(value as Showable);
}

function answersFrom(solved: Values, values: Values): Record<string, Answer> {
  const answers: Record<string, Answer> = {};
  for (const name in solved) {
    const answer = toAnswer(
      name,
      typeof solved[name] === "number" ? tidied(solved[name], values) : solved[name],
    );
    // A hidden parameter may be the answer, but one column cannot hold two things.
    if (Object.hasOwn(values, name) && values[name] !== solved[name] && !isKeyOf(answer, values[name])) {
      throw new InputError(
        `"${name}" is already the name of another value. Give the answer a name of its own.`,
      );
    }
    answers[name] = answer;
  }
  return answers;
}

/**
 * Works a problem out for one draw. Throws a `ProblemFault` if the problem is at fault.
 * A draw that `isHandedOut` is held only to the rules for options that every release has had.
 */
export function evaluate(problem: LoadedProblem, draw: Draw, isHandedOut = false): Variant | Rejection {
  const { dependent, derive, where, solve } = problem.steps;
  const values = paramValues(problem, draw);

  // One `try` and no closures: a class's search runs this some hundred thousand times.
  let step: StepName = "dependent";
  try {
    if (dependent) addDependents(problem, draw, values);
    step = "derive";
    const derived = derive ? named(call(problem, step, derive, values, draw), "net: a - b") : {};
    addDerived(draw, values, derived);
    step = "where";
    if (where && !passes(call(problem, step, where, values, draw))) return "where";
    // Only now: `where` may be there to rule out a division by zero in `derive`.
    step = "derive";
    for (const name in derived) checkSound("value", name, values[name]);
    step = "solve";
    const solved = solve ? named(call(problem, step, solve, values, draw), "answer: a * b") : {};
    const answers = answersFrom(solved, values);
    for (const name in answers) if (answers[name]?.hasTwinOptions?.(isHandedOut)) return "options";
    return { problem, draw, values, answers, solved };
  } catch (thrown) {
    if (step !== "where" && step !== "solve" && isRuledOut(problem, draw, values)) return "where";
    throw faultOf(problem, step, draw, thrown);
  }
}

/** What these problems are worth together. */
export function pointsOf(variants: readonly Candidate[]): number {
  let points = 0;
  for (const { answers } of variants) for (const name in answers) points += answers[name]?.points ?? 0;
  return points;
}
