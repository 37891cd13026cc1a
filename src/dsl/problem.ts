import type { Answer } from "../answers/answer.js";
import { written } from "../answers/written.js";
import { checkOptions, checkSwitches, isRecord, need } from "../support/arguments.js";
import { InputError } from "../support/errors.js";
import { isSnippet, type Markdown, type Showable, type Tex, type Visual } from "../wording/snippets.js";
import type { Mistake } from "./mistakes.js";
import { type Declared, dependentStep, toParameters } from "./parameters/declared.js";
import type { Parameter } from "./parameters/parameter.js";

/** What `text`, `parts` and `solution` give. A plain string is shown as it is. */
export type Wording = Markdown | Tex | Visual | Answer | string;

type Constant = number | string | boolean;
type Params = Readonly<Record<string, Declared>>;
type Answers = Readonly<Record<string, Answer | { toAnswer(): Answer } | Constant | bigint>>;
type Nothing = Record<never, never>;
type Flat<T> = { [Name in keyof T]: T[Name] } & {};

/** The values that these `params` draw. */
export type Drawn<P> = { [Name in keyof P]: P[Name] extends Parameter<infer T> ? T : P[Name] };

/** All that `params`, `dependent` and `derive` name. */
type Known<P, Q, D> = Flat<Drawn<P> & Drawn<Q> & D>;

interface Meaning<Meant> {
  meant(given: never): Meant;
}

/** Answers as a student gives them. */
type StudentAnswers<A> = {
  [Name in keyof A]: A[Name] extends Meaning<infer Meant> | { toAnswer(): Meaning<infer Meant> }
    ? Meant
    : A[Name] extends string
      ? string
      : A[Name] extends boolean
        ? boolean
        : number;
};

/** A data file's columns by their headers, or its rows as records. */
export type DataTable =
  Readonly<Record<string, readonly Constant[]>> | readonly Readonly<Record<string, Constant>>[];

/** One problem. Every key is optional; write them in this order, so that each knows the names above it. */
export interface ProblemDefinition<P, D, A, Part extends keyof A, Mistaken extends keyof A, Q = Nothing> {
  readonly title?: string | Markdown;
  /** What to draw for each student, by name. */
  readonly params?: P;
  /** More to draw, where a range or a length depends on what `params` drew. */
  readonly dependent?: (values: Flat<Drawn<P>>) => Q;
  /** More named values, computed from the parameters. */
  readonly derive?: (values: Flat<Drawn<P> & Drawn<Q>>) => D;
  /** Only values for which this is true are handed out. */
  readonly where?: (values: Known<P, Q, D>) => boolean;
  /** The answers, by name. */
  readonly solve?: (values: Known<P, Q, D>) => A;
  /** The question. It cannot see the answers. */
  readonly text?: Wording | ((values: Known<P, Q, D>) => Wording);
  /** The questions (a), (b), (c), each under the name of its answer. */
  readonly parts?: Record<Part, Wording> | ((values: Known<P, Q, D>) => Record<Part, Wording>);
  /** A CSV file for each student, written beside their sheet. */
  readonly data?: (values: Known<P, Q, D>) => DataTable;
  /** The worked solution. It sees the answers too. */
  readonly solution?: Wording | ((values: Flat<Omit<Known<P, Q, D>, keyof A> & A>) => Wording);
  /** Foreseen wrong answers, under the name of the answer. */
  readonly mistakes?: (values: Known<P, Q, D>) => Record<Mistaken, Mistake | readonly Mistake[]>;
  /** Error carried forward: how an answer follows from the student's own earlier answers. */
  readonly carry?: {
    readonly [Name in keyof A]?: (
      values: Flat<Omit<Known<P, Q, D>, keyof A> & StudentAnswers<A>>,
    ) => Showable;
  };
  /** For a problem with no `solve`: what it is worth, as one answer that you mark yourself. */
  readonly points?: number;
  /** `true` gives points only if all of its answers are right. */
  readonly allOrNothing?: boolean;
  /** Centimetres of room for working. */
  readonly space?: number;
  /** `true` starts it on a new page. */
  readonly newPage?: boolean;
  /** Warnings that you have considered, each by some words of its message: `["never varies"]`. */
  readonly ignore?: string | readonly string[];
}

/** Named values, as the problem's functions get them. */
export type Values = Readonly<Record<string, unknown>>;

/** One of the author's functions. */
export type Step = (values: Values) => unknown;

const FUNCTIONS = ["dependent", "derive", "where", "solve", "data", "mistakes"] as const;
const WORDINGS = ["text", "parts", "solution"] as const;

export type StepName = (typeof FUNCTIONS)[number] | (typeof WORDINGS)[number];

/** A key of `problem({ ... })` that a fault can be put down to. */
export type ProblemKey = StepName | "params" | "carry" | "accept";

/** What `problem` makes. */
export interface Problem {
  readonly kind: "problem";
  readonly title: string | Markdown;
  readonly params: Readonly<Record<string, Parameter>>;
  readonly steps: { readonly [Name in StepName]?: Step };
  readonly carry: Readonly<Record<string, Step>>;
  readonly allOrNothing: boolean;
  readonly space: number | undefined;
  readonly newPage: boolean;
  readonly ignore: readonly string[];
  /** Its stack tells where the problem was written. */
  readonly origin: Error;
  /** Greater for a problem that was written later. */
  readonly serial: number;
}

/** As much as fits on one page, in centimetres. */
const MOST_SPACE = 22;

export function checkSpace(space: unknown): void {
  const fits = space === undefined || (typeof space === "number" && space >= 0 && space <= MOST_SPACE);
  need(fits, "`space`", `a number of centimetres from 0 to ${MOST_SPACE}`, space);
}

/** A text alone becomes one answer that the instructor marks. */
function writtenAnswer({
  points,
  solve,
  parts,
}: {
  points?: number;
  solve?: unknown;
  parts?: unknown;
}): Step {
  if (solve !== undefined || parts !== undefined) {
    throw new InputError(
      "Points belong to an answer, as in numeric(x, { points: 2 }) or written({ points: 4 }). Move them there.",
    );
  }
  const answer = written({ points });
  return () => ({ answer });
}

/** Counts the calls of `problem`, since a module lists its exports by the alphabet. */
let made = 0;

/**
 * One problem: its random parameters, its formula and its wording. A problem file exports one as default, or several by name.
 * @example
 * export default problem({
 *   params: { a: range(2, 9), b: range(2, 9) },
 *   solve: ({ a, b }) => ({ product: a * b }),
 *   text: ({ a, b }) => md`What is $${a} \cdot ${b}$?`,
 * });
 */
export function problem<
  P extends Params = Nothing,
  D extends object = Nothing,
  A extends Answers = Nothing,
  Part extends keyof A = never,
  Mistaken extends keyof A = never,
  Q extends Params = Nothing,
>(definition: ProblemDefinition<P, D, A, Part, Mistaken, Q>): Problem {
  checkOptions("problem", definition, [
    "title",
    "params",
    ...FUNCTIONS,
    ...WORDINGS,
    "carry",
    "points",
    "allOrNothing",
    "space",
    "newPage",
    "ignore",
  ]);
  checkSwitches(definition, ["allOrNothing", "newPage"]);
  checkSpace(definition.space);
  const { title = "", params = {}, carry = {}, allOrNothing = false, space, newPage = false } = definition;
  need(typeof title === "string" || isSnippet(title), "`title`", "text", title);
  need(isRecord(params), "`params`", "names in braces, as in { a: range(1, 9) }", params);
  need(isRecord(carry), "`carry`", "a function for each answer, as in { b: ({ a }) => 2 * a }", carry);
  for (const step of Object.values(carry))
    need(typeof step === "function", "`carry`", "a function for each answer", step);
  const ignore = [definition.ignore ?? []].flat();
  for (const words of ignore)
    need(
      typeof words === "string" && /\p{L}/u.test(words),
      "`ignore`",
      'words of a warning, as in ["never varies"]',
      words,
    );

  const steps: { [Name in StepName]?: Step } = {};
  for (const name of [...FUNCTIONS, ...WORDINGS]) {
    const step: unknown = definition[name];
    if (step === undefined) continue;
    const mayBeFixed = WORDINGS.some((wording) => wording === name);
    need(
      typeof step === "function" || mayBeFixed,
      `\`${name}\``,
      "a function, as in ({ a, b }) => ...",
      step,
    );
    steps[name] = typeof step === "function" ? (step as Step) : () => step;
  }
  if (steps.dependent) steps.dependent = dependentStep(steps.dependent, params);
  if (definition.points !== undefined) steps.solve = writtenAnswer(definition);
  return {
    kind: "problem",
    title,
    params: toParameters(params),
    steps,
    carry: carry as Record<string, Step>,
    allOrNothing,
    space,
    newPage,
    ignore,
    origin: new Error(),
    serial: made++,
  };
}

export function isProblem(value: unknown): value is Problem {
  return isRecord(value) && value.kind === "problem";
}
