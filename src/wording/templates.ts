import { need } from "../support/arguments.js";
import { bareText } from "./bare-text.js";
import { Made, type Markdown, type Showable, type Tex } from "./snippets.js";

class TypedWording<Kind extends "md" | "latex" | "tex"> extends Made {
  constructor(
    readonly kind: Kind,
    readonly strings: readonly string[],
    readonly values: readonly Showable[],
  ) {
    super();
  }

  override toString(): string {
    return bareText(this as Markdown | Tex);
  }
}

/** The stretches as typed, backslashes and all. A template keeps the same array for every student. */
function asTyped(name: string, source: TemplateStringsArray | string): readonly string[] {
  if (typeof source === "string") return [source];
  need(Array.isArray(source?.raw), name, `its text between backticks, as in ${name}\`...\``, source);
  return source.raw;
}

/**
 * Wording: Markdown, with TeX between `$` or `$$`. Backslashes are literal and common indentation is
 * dropped. A string in `${...}` stays text; a number in a formula is one unit.
 * @example md`Differentiate $x^${n}$.`
 */
export function md(source: TemplateStringsArray | string, ...values: readonly Showable[]): Markdown {
  return new TypedWording("md", asTyped("md", source), values);
}

/**
 * Wording in LaTeX, which goes wherever `md` goes. Values in `${...}` stay text.
 * @example latex`A mass of ${m}~kg is \emph{at rest}.`
 */
export function latex(source: TemplateStringsArray | string, ...values: readonly Showable[]): Markdown {
  return new TypedWording("latex", asTyped("latex", source), values);
}

/**
 * A piece of a formula, without `$` signs, to put into `md` or to use as an option or a unit.
 * @example tex`\sin(${k}x)`
 */
export function tex(source: TemplateStringsArray | string, ...values: readonly Showable[]): Tex {
  return texOf(asTyped("tex", source), values);
}

export function texOf(strings: readonly string[], values: readonly Showable[]): Tex {
  return new TypedWording("tex", strings, values);
}
