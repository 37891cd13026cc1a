import type { MathText, Sign } from "../../nodes.js";
import { CLASS_FOR, NATURALLY, type Neighbour, type Spaced, type TypstClass } from "./spacing.js";

/** Something of no size, where Typst needs an argument or a neighbour. */
export const NOTHING = "#box()";

const ALPHABET_CALLS: Readonly<Record<Sign["alphabet"], readonly string[]>> = {
  normal: [],
  rm: ["upright"],
  it: ["italic"],
  bf: ["upright", "bold"],
  sf: ["upright", "sans"],
  tt: ["upright", "mono"],
  bb: ["bb"],
  cal: ["cal"],
  scr: ["scr"],
  frak: ["frak"],
};

/** A length in em as Typst code. */
export function em(length: number): string {
  return `${Math.round(length * 1000) / 1000}em`;
}

/** A character that Typst takes as it is: escaped, it joins no shorthand, fraction or pair of brackets. */
export function literal(character: string): string {
  return /[a-zA-Z0-9]/.test(character) ? character : `\\${character}`;
}

/** Appends math code. A space would show beside words, so a comment keeps names apart. */
export function appended(code: string, next: string): string {
  if (!/[a-zA-Z0-9]/.test(code.slice(-1)) || !/^[a-zA-Z0-9]/.test(next)) return code + next;
  if (next.length > 1) return `${code}/**/${next}`;
  return /\d/.test(next) && /\d/.test(code.slice(-1)) ? code + next : `${code} ${next}`;
}

/** A character in the wanted class. */
export function classed(character: string, wanted: TypstClass): string {
  return NATURALLY[wanted].test(character) ? literal(character) : `class("${wanted}",${literal(character)})`;
}

/** A sign in its alphabet. `code` is its character, already in its class. */
function inAlphabet({ alphabet, bold, character }: Sign, code: string): string {
  // The math font has no slanted digits.
  if (alphabet === "it" && /\d/.test(character))
    return wordsCode({ text: character, family: "rm", bold, italic: true });
  const calls = alphabet === "rm" && /\d/.test(character) ? [] : ALPHABET_CALLS[alphabet];
  const styled = calls.reduce((inner, call) => `${call}(${inner})`, code);
  return bold ? `bold(${styled})` : styled;
}

/** Words, with their spaces and quotes as they are. */
export function wordsCode({ text, family, bold, italic }: Omit<MathText, "kind" | "role">): string {
  const quoted = `"${text.replace(/["\\]/g, "\\$&")}"`;
  if (family !== "rm") {
    const face = `${family === "sf" ? "sans" : "mono"}(${italic ? "italic" : "upright"}(${quoted}))`;
    return bold ? `bold(${face})` : face;
  }
  if (!bold && !italic) return quoted;
  return `#tex-words(${quoted},${bold ? 700 : 400},"${italic ? "italic" : "normal"}")`;
}

/** A sign in its alphabet and class. */
export function signCode(sign: Sign, { seen, spaced }: Neighbour): Spaced {
  const wanted = CLASS_FOR[sign.role];
  // Typst itself makes these binary straight after an operand.
  const byItself = !spaced && (seen === "normal" || seen === "closing") ? "binary" : "normal";
  const varies = wanted === byItself && "+−±".includes(sign.character);
  return [inAlphabet(sign, varies ? literal(sign.character) : classed(sign.character, wanted)), wanted];
}
