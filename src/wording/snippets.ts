// The things that can stand in wording besides plain values. They hold what the author wrote,
// unread: Markdown and TeX are parsed only when a command needs them.
import type { Figure } from "../document/content.js";

/** Anything that can stand in `${...}`. A list is written out with commas. */
export type Showable = string | number | bigint | boolean | Snippet | readonly Showable[];

export type Snippet = Markdown | Tex | Visual | Amount | BlankFor | ShownAnswer;

/** A template as typed: `strings` are the stretches around the `values`. */
interface Stretches<Kind> {
  readonly kind: Kind;
  readonly strings: readonly string[];
  readonly values: readonly Showable[];
}

/** Wording, from `md` or from `latex`. */
export type Markdown = Stretches<"md"> | Stretches<"latex">;

/** A piece of a formula, from `tex` or a helper such as `signed`. */
export type Tex = Stretches<"tex">;

/** Something that stands on lines of its own. */
export type Visual =
  | { readonly kind: "table"; readonly rows: readonly (readonly Showable[])[]; readonly header: boolean }
  | { readonly kind: "code"; readonly text: string; readonly language: string }
  | { readonly kind: "figure"; readonly figure: Figure };

/** A number with the digits that it is printed with, and perhaps a unit. */
export interface Amount {
  readonly kind: "amount";
  readonly value: number;
  /** `1.50`, `6.02e23` or `3/4` */
  readonly shown: string;
  readonly unit: string | Tex | undefined;
  /** A code such as `USD`. It is printed as the set's locale has it, in place of the unit. */
  readonly currency?: string;
}

/** A gap in the wording, where the answer of this name is written. */
export interface BlankFor {
  readonly kind: "blank";
  readonly answer: string;
}

/** All that wording knows of an answer. */
export interface ShownAnswer {
  /** As the table and the record have it: on one line, the same in every locale, without the unit. */
  readonly shown: string;
  readonly unit: string | Tex | undefined;
  /** What wording prints for it. */
  readonly printed: Printed;
}

/** A value that is no answer, or what an answer is printed as. */
export type Printed =
  string | number | bigint | boolean | Markdown | Tex | Visual | Amount | BlankFor | readonly Showable[];

const MADE = Symbol.for("problemsets.snippet");

/** Marks what the DSL made, so that an author's own record with a `kind` is never taken for it. */
export abstract class Made {
  get [MADE](): true {
    return true;
  }
}

/** Whether the DSL made `value`. It may be an answer, whose `kind` is none of wording's. */
export function isSnippet(value: unknown): value is Snippet {
  return typeof value === "object" && value !== null && MADE in value;
}

/** Whether `value` is wording of this kind. */
export function isKind<Kind extends (Markdown | Tex | Visual | Amount | BlankFor)["kind"]>(
  value: unknown,
  kind: Kind,
): value is Extract<Snippet, { kind: Kind }> {
  return isSnippet(value) && "kind" in value && value.kind === kind;
}

/** Whether `value` is from `md` or from `latex`. */
export function isProse(value: unknown): value is Markdown {
  return isKind(value, "md") || isKind(value, "latex");
}

export function isShownAnswer(value: unknown): value is ShownAnswer {
  return isSnippet(value) && "printed" in value;
}

/** What is printed for a value: itself, unless it is an answer. */
export function printedOf(value: Showable): Printed {
  return isShownAnswer(value) ? value.printed : value;
}
