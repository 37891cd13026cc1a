import type { Answer } from "../answers/answer.js";
import { checkOptions, checkSwitches, describe, isRecord, need } from "../support/arguments.js";
import { InputError } from "../support/errors.js";
import { isSnippet, type Markdown, type Tex, type Visual } from "../wording/snippets.js";
import type { Mistake } from "./mistakes.js";
import { oneOf } from "./parameters/one-of.js";
import { isParameter, type Parameter } from "./parameters/parameter.js";

/** What `text`, `parts` and `solution` give. A plain string is shown as it is. */
export type Wording = Markdown | Tex | Visual | string;

type Constant = number | string | boolean;
type Params = Readonly<Record<string, Parameter | Constant>>;
type Answers = Readonly<Record<string, Answer | Constant | bigint>>;
type Nothing = Record<never, never>;
type Flat<T> = { [Name in keyof T]: T[Name] } & {};

/** The values that these `params` draw. */
export type Drawn<P> = { [Name in keyof P]: P[Name] extends Parameter<infer T> ? T : P[Name] };

/** Answers as a student gives them. */
type StudentAnswers<A> = {
  [Name in keyof A]: A[Name] extends { meant(given: never): infer Meant }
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
export interface ProblemDefinition<P, D, A, Part extends keyof A, Mistaken extends keyof A> {
  readonly title?: string | Markdown;
  /** What to draw for each student, by name. */
  readonly params?: P;
  /** More named values, computed from the parameters. */
  readonly derive?: (values: Flat<Drawn<P>>) => D;
  /** Only values for which this is true are handed out. */
  readonly where?: (values: Flat<Drawn<P> & D>) => boolean;
  /** The answers, by name. */
  readonly solve?: (values: Flat<Drawn<P> & D>) => A;
  /** The question. It cannot see the answers. */
  readonly text?: Wording | ((values: Flat<Drawn<P> & D>) => Wording);
  /** The questions (a), (b), (c), each under the name of its answer. */
  readonly parts?: Record<Part, Wording> | ((values: Flat<Drawn<P> & D>) => Record<Part, Wording>);
  /** A CSV file for each student, written beside their sheet. */
  readonly data?: (values: Flat<Drawn<P> & D>) => DataTable;
  /** The worked solution. It sees the answers too. */
  readonly solution?: Wording | ((values: Flat<Omit<Drawn<P> & D, keyof A> & A>) => Wording);
  /** Foreseen wrong answers, under the name of the answer. */
  readonly mistakes?: (values: Flat<Drawn<P> & D>) => Record<Mistaken, Mistake | readonly Mistake[]>;
  /** Error carried forward: how an answer follows from the student's own earlier answers. */
  readonly carry?: {
    readonly [Name in keyof A]?: (values: Flat<Omit<Drawn<P> & D, keyof A> & StudentAnswers<A>>) => Constant;
  };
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

const FUNCTIONS = ["derive", "where", "solve", "data", "mistakes"] as const;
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
}

/** As much as fits on one page, in centimetres. */
const MOST_SPACE = 22;

export function checkSpace(space: unknown): void {
  const fits = space === undefined || (typeof space === "number" && space >= 0 && space <= MOST_SPACE);
  need(fits, "`space`", `a number of centimetres from 0 to ${MOST_SPACE}`, space);
}

function toParameter(name: string, value: unknown): Parameter {
  if (isParameter(value)) return value;
  if (["number", "string", "boolean"].includes(typeof value)) return oneOf([value]);
  const remedy = Array.isArray(value)
    ? "To draw one of its items, write oneOf([...])."
    : "Write range(min, max), oneOf([...]) or the like; computed values belong in `derive`.";
  throw new InputError(`The parameter "${name}" is ${describe(value)}. ${remedy}`);
}

/**
 * One problem: its random parameters, its formula and its wording. A problem file exports it as default.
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
>(definition: ProblemDefinition<P, D, A, Part, Mistaken>): Problem {
  if (isRecord(definition) && "points" in definition) {
    throw new InputError("Points belong to an answer, as in numeric(x, { points: 2 }). Move them there.");
  }
  checkOptions("problem", definition, [
    "title",
    "params",
    ...FUNCTIONS,
    ...WORDINGS,
    "carry",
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
  return {
    kind: "problem",
    title,
    params: Object.fromEntries(
      Object.entries(params).map(([name, value]) => [name, toParameter(name, value)]),
    ),
    steps,
    carry: carry as Record<string, Step>,
    allOrNothing,
    space,
    newPage,
    ignore,
    origin: new Error(),
  };
}

export function isProblem(value: unknown): value is Problem {
  return isRecord(value) && value.kind === "problem";
}
