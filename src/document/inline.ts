import type { Inline } from "./content.js";
import { inlinesWithin } from "./walk.js";

/** The most characters that stay together. */
const LONGEST_WORD = 24;
// Scripts from U+0590 on join their letters, or break between any two, and are left to the typesetter.
const LONG_WORD = new RegExp(`(?<![!-\\u058f])([!-\\u058f]{${LONGEST_WORD + 1},})`);
const SYLLABLE = /(?:.\p{M}*){1,4}/gsu;

/** Plain text as inline content. */
export function plain(text: string): Inline {
  return { type: "text", text };
}

/** Bold inline content. */
export function strong(...content: Inline[]): Inline {
  return { type: "strong", content };
}

/** Whether a link may be live. Any other, such as `javascript:`, is shown as its words alone. */
export function isSafeLink(url: string): boolean {
  return /^(https?:\/\/|mailto:)\S/i.test(url) && url.length < 2000;
}

/** A word too long for a line must break somewhere: the text in pieces, between which it may. */
export function breakablePieces(text: string): string[] {
  if (text.length <= LONGEST_WORD || !LONG_WORD.test(text)) return [text];
  const pieces = [""];
  text.split(LONG_WORD).forEach((stretch, index) => {
    const [first = "", ...others] = index % 2 === 0 ? [stretch] : (stretch.match(SYLLABLE) ?? []);
    pieces.push(`${pieces.pop()}${first}`, ...others);
  });
  return pieces;
}

/** The TeX of each formula in this content. */
export function formulasIn(content: readonly Inline[]): string[] {
  return inlinesWithin(content).flatMap((inline) => (inline.type === "math" ? inline.tex : []));
}

/** A character's number in Unicode, such as `674E`. */
export function hexOf(character: string): string {
  return (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
}

/** `李 (U+674E)`: the terminal may lack the character too. */
export function namedCharacter(character: string): string {
  return `${character} (U+${hexOf(character)})`;
}

const WHERE_A_TERM_STARTS = /(?<=^|[\s([{=<>≤≥≈≠,;:/×÷*^+|“‘„«→])/u.source;
const CURRENCY = /[A-Z]{0,2}\p{Sc}\u00a0?|\p{L}{2,3}\.?\u00a0/u.source;
/** Not the start of a range or a date. */
const WHOLE_NUMERAL = /\d+(?:[.,]\d+)*(?![\d-])/u.source;
const BETWEEN_TERMS = /(?<=(?:\d|\b[b-z]|\)) )-(?= (?:\(?\d|[b-z]\b))/u.source;
/** Never in 3-5 or COVID-19. */
const MINUS = new RegExp(
  `${WHERE_A_TERM_STARTS}-(?=[π∞√]|(?:${CURRENCY}|\\.)?${WHOLE_NUMERAL})|${BETWEEN_TERMS}`,
  "gu",
);

/** Running text with a true minus, since a hyphen is easily overlooked. */
export function withMinus(text: string): string {
  return text.includes("-") ? text.replace(MINUS, "−") : text;
}
