// Tells a template's own braces and backslashes from Handlebars', so that LaTeX works as typed.
import { nearest } from "../../support/phrases.js";

const HIDDEN = { "{": "\uE010", "}": "\uE011", "\\": "\uE012" } as const;
const REVEALED: Readonly<Record<string, string>> = Object.fromEntries(
  Object.entries(HIDDEN).map(([sign, mark]) => [mark, sign]),
);

/** Puts back what `hideLiterals` hid. */
export function reveal(text: string): string {
  return text.replace(/[\uE010-\uE012]/g, (mark) => REVEALED[mark] ?? mark);
}

function hide(text: string): string {
  return text.replace(/[{}\\]/g, (sign) => HIDDEN[sign as keyof typeof HIDDEN]);
}

const PATH = String.raw`(?:\.{1,2}\/)*(?:@?[\p{L}_][\p{L}\p{N}_-]*|\d+[\p{L}_-][\p{L}\p{N}_-]*|\[[^\]]+\]|\.)(?:[./](?:[\p{L}\p{N}_-]+|\[[^\]]+\]))*`;
const EXPRESSION = new RegExp(
  String.raw`^~?\s*(?<sigil>#[>*]?|[/^>&])?\s*(?<head>${PATH})(?<rest>\s[^\\^$+]*)?~?$`,
  "u",
);
const CANDIDATE = /\{\{~?!--[\s\S]*?--~?\}\}|\{\{(?<inside>[^{}]*)\}\}/g;

function isHandlebars(inside: string, helpers: readonly string[]): boolean {
  if (/^~?!|^\^$/.test(inside)) return true;
  const { sigil, head, rest = "" } = EXPRESSION.exec(inside)?.groups ?? {};
  if (head === undefined) return false;
  // `{{two words}}` and `{{a = b}}` are LaTeX groups, unless they start much like a helper.
  const isCall =
    head === "else" ||
    head.includes(".") ||
    (head.length > 1 && helpers.includes(head)) ||
    (head.length > 3 && nearest(head, helpers) !== undefined);
  return sigil !== undefined || /^[\s~]*$/.test(rest) || isCall;
}

/**
 * The template with every brace and backslash that is not Handlebars' hidden. In a run of braces
 * the innermost two are Handlebars'. Outside LaTeX, `{{{x}}}` keeps its usual meaning unless it is
 * an argument in a formula.
 */
export function hideLiterals(source: string, isLatex: boolean, helpers: readonly string[]): string {
  let [result, done] = ["", 0];
  for (const { 0: tag, index, groups } of source.matchAll(CANDIDATE)) {
    const before = source.slice(done, index);
    const isEscaped = /(?<!\\)(\\\\)*\\$/.test(before);
    if (isEscaped || (groups?.inside !== undefined && !isHandlebars(groups.inside, helpers))) continue;
    const isTriple = before.endsWith("{") && source[index + tag.length] === "}";
    if (isTriple && !isLatex && !/(\\[a-zA-Z]*|[\^_{}])\{$/.test(before)) {
      result += `${hide(before.slice(0, -1))}{${tag}}`;
      done = index + tag.length + 1;
    } else {
      result += hide(before) + tag;
      done = index + tag.length;
    }
  }
  return result + hide(source.slice(done));
}

/** The line of a `{{name` that is never closed, which would otherwise be printed as it stands. */
export function unclosedTag(hidden: string): { line: number; text: string } | undefined {
  const found =
    /\uE010\uE010(?:[#/](?:each|if|unless|with)\b|(?:student|set)\.\w|[a-z][\w-]+_\w\w)(?![^\n]*\uE011\uE011)[^\n]{0,25}/.exec(
      hidden,
    );
  return found
    ? { line: hidden.slice(0, found.index).split("\n").length, text: reveal(found[0]) }
    : undefined;
}
