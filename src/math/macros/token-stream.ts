// TeX as the macros see it: commands and characters, each knowing where it was typed.
import { refuse } from "../refusal.js";

export interface TexToken {
  /** A command, a character, a value's mark or a verbatim stretch. White space is " ", or a blank line. */
  readonly text: string;
  /** Where it was typed, or where the macro was that brought it. */
  readonly at: number;
  /** The macro that brought it, as a message names it. */
  readonly from?: string;
  /** Set where `\let` has kept LaTeX's meaning of a command that may since be a macro. */
  readonly isOriginal?: boolean;
}

/** Stands for the value in a place of the template. Private-use characters, which TeX takes for no command. */
export const VALUE_MARK = /\uE000(\d+)\uE001/;

/** A template as one text, with a mark for each value. */
export function withMarks(strings: readonly string[]): string {
  return strings.reduce((text, after, index) => `${text}\uE000${index - 1}\uE001${after}`);
}

/** The stretches between the marks in a text, and the place that each mark stands for. */
export function betweenMarks(text: string): { strings: string[]; places: number[] } {
  const parts = text.split(VALUE_MARK);
  return {
    strings: parts.filter((_, index) => index % 2 === 0),
    places: parts.filter((_, index) => index % 2 === 1).map(Number),
  };
}

const TOKEN = new RegExp(
  [
    /\\verb\*?(?<fence>[^a-zA-Z\s*]).*?\k<fence>/,
    /\\lstinline(?:\[[^\]\n]*\])?(?:\{[^{}\n]*\}|(?<bar>[^a-zA-Z\s{]).*?\k<bar>)/,
    /\\begin\{(?<name>[vV]erbatim\*?|lstlisting|minted|comment)\}[\s\S]*?\\end\{\k<name>\}/,
    /(?<address>\\(?:url|href)\{[^{}\n]*\})/,
    /(?<comment>%.*(?:\n[ \t]*(?![ \t\n]))?)/,
    /(?<word>\\@*[a-zA-Z][a-zA-Z@]*)(?:[ \t]*\n(?![ \t]*\n))?[ \t]*/,
    /(?<space>[ \t\n]+)/,
    /\uE000\d+\uE001|\\?[\s\S]/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "guy",
);

/** In a formula of `md` or `tex`, a `%` starts no comment: it is kept, to be refused. */
export function tokensOf(tex: string, hasComments = true): TexToken[] {
  const tokens: TexToken[] = [];
  for (const { 0: text, index: at, groups = {} } of tex.matchAll(TOKEN)) {
    const { address, comment, word, space } = groups;
    if (comment !== undefined && hasComments) continue;
    if (space) tokens.push({ text: /\n[ \t]*\n/.test(space) ? "\n\n" : " ", at });
    else if (text.startsWith("\\lstinline") && !word) tokens.push({ text: asVerb(text), at });
    else if (address) tokens.push(...addressTokens(address, at));
    else tokens.push({ text: word ?? text.replace(/^\\\s$/, "\\ "), at });
  }
  return tokens;
}

function asVerb(inlineListing: string): string {
  return `\\verb\uE003${inlineListing.replace(/^\\lstinline(\[.*?\])?/, "").slice(1, -1)}\uE003`;
}

function addressTokens(typed: string, at: number): TexToken[] {
  const escaped = typed.replace(/(?<!\\)[%$]/g, "\\$&").replace("{", " {");
  return tokensOf(escaped).map(({ text }) => ({ text, at }));
}

export function isWord(text: string): boolean {
  return /^\\@*[a-zA-Z][a-zA-Z@]*$/.test(text);
}

/** Each token's text, such that no command runs into the letter after it. */
export function spelled(tokens: readonly TexToken[]): string[] {
  return tokens.map(({ text }, index) =>
    isWord(text) && /^[a-zA-Z@\uE000]/.test(tokens[index + 1]?.text ?? "") ? `${text} ` : text,
  );
}

export function textOf(tokens: readonly TexToken[]): string {
  return spelled(tokens).join("");
}

/** The tokens that are yet to be read. What a macro stands for is put back in front. */
export class TokenStream {
  readonly #reversed: TexToken[];

  constructor(tokens: readonly TexToken[]) {
    this.#reversed = tokens.toReversed();
  }

  next(): TexToken | undefined {
    return this.#reversed.pop();
  }

  putBack(tokens: readonly TexToken[]): void {
    for (const token of tokens.toReversed()) this.#reversed.push(token);
  }

  /** Passes over `text` and a space before it, if it comes next. */
  take(text: string): boolean {
    const ahead = this.#reversed.at(-1)?.text === " " && text !== " " ? 2 : 1;
    if (this.#reversed.at(-ahead)?.text !== text) return false;
    this.#reversed.length -= ahead;
    return true;
  }

  /** Everything up to `closer` outside any braces. If there is none, nothing is used up. */
  until(closer: string): TexToken[] {
    let depth = 0;
    for (let at = this.#reversed.length - 1; at >= 0 && depth >= 0; at--) {
      const text = this.#reversed[at]?.text;
      if (depth === 0 && text === closer) return this.#reversed.splice(at).slice(1).reverse();
      depth += text === "{" ? 1 : text === "}" ? -1 : 0;
    }
    return refuse(`A closing ${closer} is missing. Add it.`);
  }

  /** An argument of `command`, without its braces. */
  argument(command: string): TexToken[] {
    while (this.take(" "));
    const token = this.next();
    if (!token || /^[}$]$|^\n/.test(token.text))
      refuse(`${command} lacks an argument. Add it in braces: {…}.`);
    return token.text === "{" ? this.until("}") : [token];
  }

  /** An argument in square brackets, if one follows. */
  option(): TexToken[] | undefined {
    return this.take("[") ? this.until("]") : undefined;
  }
}
