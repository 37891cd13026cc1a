// Lifts the formulas out of wording before Markdown reads it, since `_`, `*` and `|` mean other things in
// TeX. Comments go in the same pass, since they may hold a $.
import type { Macros } from "../../document/sheet.js";
import { macroUse } from "../../math/macros/macros.js";
import { InputError } from "../../support/errors.js";
import { percentSign } from "./comments.js";
import { closing, endsPrice, holdsWords, mayBeCells, startsPrice } from "./dollars.js";
import { excerpt, markOf } from "./marks.js";
import { commandDoubts } from "./tex-habits.js";

export interface FoundFormula {
  /** With a mark for each value. */
  readonly tex: string;
  readonly display: boolean;
  /** Set for a macro of the author's among the words, which is read as LaTeX. */
  readonly isMacro?: boolean;
}

const LANDMARK = new RegExp(
  [
    // TeX's quotes and its grave accent, whose backticks would start code.
    /(?<!`)``(?<quoted>[^`\s][^`]*?)''(?!`|[^`]*[^`\s(]``)/,
    /(?<![^\s(])`(?<singleQuoted>[^`\s][^`\n]*?)'(?![\w`]|[^`]*[^`\s(]`)/,
    /(?<=[a-zA-Z])`(?<grave>[aeiou])/,
    /(?<code>^[ \t]*(?<fence>`{3,}|~{3,})[\s\S]*?^[ \t]*\k<fence>|(?<ticks>`+)[^`][\s\S]*?\k<ticks>)/,
    /\\\[(?<bracketed>[\s\S]*?)(?<!\\)\\\]/,
    /\\\((?<parenthesised>[\s\S]*?)\\\)/,
    /(?<environment>\\begin\{(?<name>(?:align|alignat|eqnarray|gather|equation|multline)\*?)\}[\s\S]*?\\end\{\k<name>\})/,
    /\\\$\{(?<escapedValue>[\w.]+)\}/,
    /(?<command>\\begin\{\w+\*?\}|\\[a-zA-Z]{2,}|\\[a-zA-Z](?=\{)|\\[oOlLSP]\b)/,
    /(?<comment><!--[\s\S]*?-->)/,
    /\\.|\$\$?|%/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "gm",
);

class MathFinder {
  prose = "";
  readonly formulas: FoundFormula[] = [];
  readonly commands = new Set<string>();
  readonly #landmarks = new RegExp(LANDMARK);

  constructor(
    private readonly source: string,
    private readonly doubts: string[],
    private readonly macros: Macros | undefined,
  ) {
    let done = 0;
    for (let found = this.#landmarks.exec(source); found; found = this.#landmarks.exec(source)) {
      this.prose += source.slice(done, found.index);
      const replacement = this.#landmark(found);
      this.prose += replacement;
      done = this.#landmarks.lastIndex;
    }
    this.prose += source.slice(done);
  }

  #mark(tex: string, display: boolean): string {
    return markOf("formula", this.formulas.push({ tex: tex.trim(), display }) - 1);
  }

  /** What stands in the prose for a landmark. */
  #landmark({ 0: text, index, groups = {} }: RegExpExecArray): string {
    const { quoted, singleQuoted, grave, code, bracketed, parenthesised, environment } = groups;
    const { escapedValue, command, comment } = groups;
    const quotation = quoted ?? singleQuoted;
    if (quotation !== undefined) {
      // What is quoted may hold formulas, so the search goes on inside it.
      this.#landmarks.lastIndex = index + (quoted ? 2 : 1);
      return quoted ? '"' : "'";
    }
    if (grave) return `${grave}\u0300`.normalize();
    if (code !== undefined) return code.replaceAll("\\${", "${");
    if (parenthesised !== undefined) return this.#mark(parenthesised, false);
    if (bracketed !== undefined || environment !== undefined) return this.#mark(bracketed ?? text, true);
    if (escapedValue !== undefined) {
      throw new InputError(
        `${text} would be printed as it stands. For a dollar sign and a value, write \\$\${${escapedValue}}.`,
      );
    }
    if (comment) {
      this.doubts.push(
        `"${excerpt(comment)}" is taken for a comment and left out. Delete it, or write \\<!--.`,
      );
      return "";
    }
    const macro = macroUse(this.source.slice(index), this.macros);
    if (macro) {
      this.#landmarks.lastIndex = index + macro.length;
      return markOf("formula", this.formulas.push({ tex: macro, display: false, isMacro: true }) - 1);
    }
    if (command) this.commands.add(command);
    if (text === "%") return this.#percent(index);
    return text.startsWith("\\") ? text : this.#dollar(text, index);
  }

  #percent(at: number): string {
    const [rest = ""] = this.source.slice(at + 1).split("\n", 1);
    const sign = percentSign(this.prose, rest);
    const shown = `"${excerpt(`%${rest}`)}"`;
    if (sign === "unclear")
      this.doubts.push(
        `${shown} is printed, though it may be a LaTeX comment. Delete it, or write \\% for the sign.`,
      );
    if (sign !== "comment") return "%";
    this.doubts.push(
      `${shown} is taken for a LaTeX comment and left out. Delete it, or write \\% for the sign.`,
    );
    this.#landmarks.lastIndex += rest.length;
    // A line that is all comment goes whole, or it would end the paragraph.
    this.prose = this.prose.replace(/\n?[ \t]*$/, "");
    return "";
  }

  #dollar(sign: string, at: number): string {
    const { source } = this;
    const from = at + sign.length;
    const end = closing(source, from, sign);
    const shown = excerpt(source.slice(at));
    if (sign === "$" && endsPrice(source, from, end)) return "\\$";
    if (sign === "$" && startsPrice(source, from, end)) {
      this.doubts.push(`The $ in "${shown}" is read as a dollar sign. Write \\$ to make sure.`);
      return "\\$";
    }
    if (end < 0) {
      throw new InputError(
        /\uE001\S*$/.test(source.slice(0, at))
          ? "A $ after a value is never closed, or never opened. The $ of ${x} only starts the value: a formula is $${x}^2$, and a dollar sign \\$."
          : `The formula that starts "${shown}" is never closed. End it with ${sign}, or write \\$ for a dollar sign.`,
      );
    }
    const tex = source.slice(from, end);
    if (holdsWords(tex)) {
      this.doubts.push(
        `"${shown}" is read as a formula, though it holds words. Write \\$ for a dollar sign, or \\text{...} around the words.`,
      );
    } else if (sign === "$" && mayBeCells(tex, source.slice(end + 1))) {
      this.doubts.push(
        `"${shown}" is read as a formula, though it may name a spreadsheet's cell. Write \\$ for a dollar sign, or put the digit inside the formula.`,
      );
    }
    this.#landmarks.lastIndex = end + sign.length;
    return this.#mark(tex, sign === "$$");
  }
}

/** The wording with a mark for each formula, and the formulas. What was unclear is added to `doubts`. */
export function findMath(
  source: string,
  doubts: string[],
  macros?: Macros,
): { prose: string; formulas: FoundFormula[] } {
  const { prose, formulas, commands } = new MathFinder(source, doubts, macros);
  doubts.push(...commandDoubts([...commands]));
  return { prose, formulas };
}
