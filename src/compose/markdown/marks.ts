// While Markdown is read, a mark stands for each value and each formula. Marks are made of private-use
// characters, which Markdown takes for letters: one that tells what it stands for, a number, and an end.

const START = { number: "\uE000", formula: "\uE002", words: "\uE003" };

export function markOf(what: keyof typeof START, index: number): string {
  return `${START[what]}${index}\uE001`;
}

export const VALUE_MARK = /[\uE000\uE003](\d+)\uE001/g;
export const FORMULA_MARK = /\uE002(\d+)\uE001/g;
export const ANY_MARK = /([\uE000\uE002\uE003]\d+\uE001)/;

// Pieces of patterns.
export const NUMBER = String.raw`(?:\uE000\d+\uE001|\.?\d[\d.,]*(?<![.,]))`;
export const FORMULA = String.raw`\uE002\d+\uE001`;
const SHORT_WORD =
  "(?:an|as|at|be|by|do|go|he|if|in|is|it|my|no|of|on|or|so|to|up|us|vs|we|de|du|el|en|es|et|la|le|un|zu|im)";
/** `x`, and `ab` or `dx` too. */
const VARIABLE = String.raw`(?<![\p{L}'’])(?:\p{L}|(?!${SHORT_WORD})[a-z]{2})(?![\p{L}'’])`;
const WORD = new RegExp(String.raw`\p{L}{3,}|\b${SHORT_WORD}\b|\uE003`, "giu");

/** A pattern that is put together from pieces. Line ends in it are only for the eye. */
export function pattern(source: TemplateStringsArray, ...pieces: string[]): RegExp {
  return new RegExp(String.raw(source, ...pieces).replace(/\n\s*/g, ""), "u");
}

/** Text that an operation could follow. The label `(a)` is none, and neither are the words "a" and "I". */
export const ENDS_IN_TERM = pattern`(?:${NUMBER}[%°²³]?|${FORMULA}|${VARIABLE}(?<!\s[aI])|\b\w!|\S\||[)\]](?<!(?:^|\s)\(?\p{L}\)))\s*$`;

/** Text that could follow an operation. */
export const STARTS_WITH_TERM = pattern`^\s*(?!\(\p{L}\)\s|[aAI]\s\p{L})[-+−([|√]*
  (?:(?:\\\$|\p{Sc})?${NUMBER}|${FORMULA}|${VARIABLE}|(?:sin|cos|tan|ln|log|exp|sqrt|pi)\b)`;

export function countWords(text: string): number {
  return text.match(WORD)?.length ?? 0;
}

/** Code and addresses in a line, where every character is meant as typed. */
export const VERBATIM = String.raw`(?<verbatim>(?<ticks>\x60+)[^\x60].*?\k<ticks>|<\w+:[^\s<>]*>|\]\((?:(?:\w+:|www\.)[^\s)]*|[^()\n]*\.[a-zA-Z]{2,5})(?: "[^"]*")?\))`;

/** The start of `text`, for a message. */
export function excerpt(text: string): string {
  const [line = ""] = text.trimStart().split("\n");
  const shown = line.replace(VALUE_MARK, "...").replace(FORMULA_MARK, "$$...$$");
  return shown
    .replace(/[\uE000-\uE003]\d*/g, "")
    .slice(0, 30)
    .trim();
}
