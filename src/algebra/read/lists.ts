// Cuts a typed set, vector or interval into its entries. A comma may part them or be a decimal mark.

import type { DecimalMark } from "../../numbers/notation.js";

const OPENERS = "([{⟨";
const CLOSERS = ")]}⟩";
const EMPTY =
  /^(\{\s*\}|\[\s*\]|[∅Ø⌀]|dne|(there (are|is) )?(none|no( real)? (solution|root|value|zero)s?)|(the )?empty( set)?|keine( reellen?)?( lösung(en)?)?|leere menge|aucune?( solution)?|pas de solution|(ensemble )?vide|ningun[ao]|sin soluci[oó]n|no hay soluci[oó]n|(conjunto )?vac[ií]o)$/i;

/** A comma that cannot be a decimal mark. */
const LOOSE_COMMA = /(?<!\d),|,(?!\d)/y;
/** A space that parts two values: `1 -2 3`, but not `1 - 2` or `sin x`. */
const SPACE = /(?<=[\d)}]|(?<![a-zA-Z])[a-zA-Z]|pi)\s+(?=[+-]?[\w.({])/y;

export function meansEmpty(text: string): boolean {
  return EMPTY.test(text);
}

/** Splits where the sticky `separator` matches outside all brackets. */
export function splitOutside(text: string, separator: RegExp): string[] {
  const pieces: string[] = [];
  let [start, depth] = [0, 0];
  for (let at = 0; at < text.length; at++) {
    separator.lastIndex = at;
    if (depth === 0 && at >= start && separator.test(text)) {
      pieces.push(text.slice(start, at).trim());
      start = separator.lastIndex;
    }
    if (OPENERS.includes(text.charAt(at))) depth++;
    else if (CLOSERS.includes(text.charAt(at))) depth--;
  }
  return [...pieces, text.slice(start).trim()];
}

/** What is inside, if one pair of brackets holds all of `text`. */
export function inside(text: string): string | undefined {
  if (/^<[\s\S]*>$/.test(text)) return text.slice(1, -1).trim();
  const kind = text === "" ? -1 : OPENERS.indexOf(text.charAt(0));
  if (kind < 0 || text.at(-1) !== CLOSERS.charAt(kind)) return undefined;
  return splitOutside(text, /[\s\S]/y).length === 2 ? text.slice(1, -1).trim() : undefined;
}

/** The ways to cut `text` into entries, the likeliest first. */
export function entriesOf(text: string, mark: DecimalMark): string[][] {
  const sure = splitOutside(text, /[;&\t]|\r?\n/y);
  if (sure.length > 1) return [sure];
  const [atAll, atLoose] = [splitOutside(text, /,/y), splitOutside(text, LOOSE_COMMA)];
  if (atLoose.length > 1) {
    if (atAll.length === atLoose.length || (mark === "." && !text.includes(", "))) return [atAll];
    return mark === "," ? [atLoose, atAll] : [atAll, atLoose];
  }
  const atSpaces = splitOutside(text, SPACE);
  const areNumbers = atSpaces.every((entry) => /^[+-]?[\d.,/]+$/.test(entry));
  const whole = atSpaces.length === 1 ? [[text]] : areNumbers ? [atSpaces] : [[text], atSpaces];
  if (atAll.length === 1) return whole;
  return mark === "," || (areNumbers && atSpaces.length > 1) ? [...whole, atAll] : [atAll, ...whole];
}
