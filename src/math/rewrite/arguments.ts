// KaTeX forgives arguments that LaTeX stops at or reads otherwise. These checks hold both to one meaning.
import { refuse } from "../refusal.js";
import { SYMBOLS } from "../symbols.js";
import type { Tokens } from "./tokens.js";

const NUMBER = String.raw` ?[-+]? ?(?:\d+\.?\d*|\.\d+) ?`;
const LENGTH = `${NUMBER}(?:pt|mm|cm|in|bp|pc|em|ex) ?`;

function followedBy(pattern: string, example: string): readonly [RegExp, string] {
  return [new RegExp(`(?=${pattern})`, "y"), example];
}

const COLOUR = String.raw` ?\{[a-zA-Z]+\}`;
const ARGUMENTS = new Map([
  ["\\hspace", followedBy(String.raw`\*? ?\{${LENGTH}\}`, "{1cm}")],
  ["\\kern", followedBy(LENGTH, "2pt")],
  ["\\mkern", followedBy(`${NUMBER}mu`, "3mu")],
  ["\\rule", followedBy(String.raw`(?: ?\[${LENGTH}\])?(?: ?\{${LENGTH}\}){2}`, "{2cm}{0.4pt}")],
  ["\\color", followedBy(COLOUR, "{red}")],
  ["\\textcolor", followedBy(COLOUR, "{red}{x}")],
  ["\\left", followedBy(" ?[^{ ]", "( or \\left\\{")],
  ["\\cfrac", followedBy(" ?[^[ ]", "{1}{2}")],
]);

/** Refuses a command whose length, colour or option has a form that not every format reads. */
export function checkArguments(command: string, tokens: Tokens): void {
  const wanted = ARGUMENTS.get(command);
  if (wanted && tokens.take(wanted[0]) === undefined) {
    refuse(`${command} cannot take what follows it. Write it in the form ${command}${wanted[1]}.`);
  }
}

const AWAITS_ARGUMENT = /(?:(?<!\\)[_^]|\\sqrt) ?$/;
const SAFE_ALONE =
  /^\\(?:math(?:rm|it|bf|sf|tt|bb|cal|scr|frak)|text[a-z]*|frac|circ|infty|prime|top|perp|dagger)\b/;

/**
 * `next` as it must stand after `before`. Many symbols are several tokens to LaTeX, of which a bare
 * `^`, `_` or `\sqrt` would take only the first. `whole` says that `next` awaits no argument itself.
 */
export function asArgument(before: string, next: string, whole: boolean): string {
  if (next[0] !== "\\" || !AWAITS_ARGUMENT.test(before.slice(-7))) return next;
  if (SAFE_ALONE.test(next) || /[Α-ω]/.test(SYMBOLS.get(next) ?? "")) return next;
  if (whole || SYMBOLS.has(next) || next.startsWith("\\dots")) return `{${next}}`;
  return refuse(`${next} needs braces around it here, as in x^{${next} …}.`);
}
