// The things that can stand in wording besides plain values. They hold what the author wrote,
// unread: Markdown and TeX are parsed only when a command needs them.
import type { Figure } from "../document/content.js";
import type { Tolerance } from "../numbers/tolerance.js";

/** Anything that can stand in `${...}`. A list is written out with commas. */
export type Showable = string | number | bigint | boolean | Snippet | readonly Showable[];

export type Snippet = Markdown | Tex | Visual | Answer;

/** A template as typed: `strings` are the stretches around the `values`. */
interface Template<Kind> {
  readonly kind: Kind;
  readonly strings: readonly string[];
  readonly values: readonly Showable[];
}

/** Wording, from `md`. */
export type Markdown = Template<"md">;

/** A piece of a formula, from `tex` or a helper such as `signed`. */
export type Tex = Template<"tex">;

/** Something that stands on lines of its own. */
export type Visual =
  | { readonly kind: "table"; readonly rows: readonly (readonly Showable[])[]; readonly header: boolean }
  | { readonly kind: "code"; readonly text: string; readonly language: string }
  | { readonly kind: "figure"; readonly figure: Figure };

export type Answer = NumericAnswer | FractionAnswer | PhraseAnswer | ChoiceAnswer;

interface AnswerBase {
  readonly points: number;
  readonly label: string | Tex | Markdown | undefined;
}

export interface NumericAnswer extends AnswerBase {
  readonly kind: "numeric";
  /** The true value, unrounded. */
  readonly value: number;
  /** As on the key, without the unit and with a decimal point: `1.50`. */
  readonly shown: string;
  /** Around `value`. */
  readonly tolerance: Tolerance;
  readonly unit: string | Tex | undefined;
  /** How many significant figures a student's answer must have, if that is marked. */
  readonly requiredSigfigs: number | undefined;
}

export interface FractionAnswer extends AnswerBase {
  readonly kind: "fraction";
  /** In lowest terms, with the sign on the numerator. */
  readonly numerator: number;
  readonly denominator: number;
  readonly value: number;
  /** `3/4`, or `2` when the denominator is 1. */
  readonly shown: string;
  readonly unit: string | Tex | undefined;
}

export interface PhraseAnswer extends AnswerBase {
  readonly kind: "phrase";
  readonly value: string | boolean;
  readonly shown: string;
  /** Other wordings that are right too. */
  readonly also: readonly string[];
}

export interface ChoiceAnswer extends AnswerBase {
  readonly kind: "choice";
  readonly selectAll: boolean;
  /** The right ones first; in a student's own copy, in the order of their sheet. */
  readonly options: readonly { readonly content: Showable; readonly correct: boolean }[];
  /** The right letters: `B`, or `A, C`. */
  readonly shown: string;
}

const MADE = Symbol.for("problemsets.snippet");

/** Marks what the DSL made, so that an author's own record with a `kind` is never taken for it. */
export abstract class Made {
  get [MADE](): true {
    return true;
  }
}

export function isSnippet(value: unknown): value is Snippet {
  return typeof value === "object" && value !== null && MADE in value;
}

export function isAnswer(value: unknown): value is Answer {
  return isSnippet(value) && "shown" in value;
}
