import { namedCharacter } from "../../document/inline.js";
import { listed } from "../../support/phrases.js";

/** Scripts for which there is a font called "Noto Sans" and the script's name. */
const SCRIPTS =
  `Arabic Armenian Bengali Cherokee Devanagari Ethiopic Georgian Gujarati Gurmukhi Hebrew Kannada
  Khmer Lao Malayalam Mongolian Myanmar Oriya Sinhala Syriac Tamil Telugu Thaana Thai Tifinagh`.split(/\s+/);

const FONTS: readonly (readonly [characters: string, font: string])[] = [
  ["\\p{scx=Han}\\p{scx=Hiragana}\\p{scx=Katakana}\\p{scx=Hangul}\\uff00-\\uffef", "Noto Sans CJK"],
  ["\\p{Emoji_Presentation}", "Noto Color Emoji"],
  ["\\p{sc=Tibetan}", "Noto Serif Tibetan"],
  ...SCRIPTS.map((script) => [`\\p{sc=${script}}`, `Noto Sans ${script}`] as const),
  ["\\p{sc=Latin}\\p{sc=Greek}\\p{sc=Cyrillic}", "Noto Sans"],
  ["\\p{S}", "Noto Sans Symbols 2"],
];

/** Beyond Latin letters, what the embedded fonts surely hold, and what is never drawn. */
const CERTAIN = /[\p{Cf}\p{Z}\p{Variation_Selector}–—‘’‚“”„•…−€‰′″≤≥≈≠→←↔∞√✓✗⁻⁰⁴-⁹₀-₉Α-ΡΣ-Ωα-ωА-я]/gu;

/** The characters in this text for which there may be no font, each once. */
export function doubtfulCharacters(text: string): string[] {
  return [
    ...new Set(
      text
        .match(/[^\0-\u017f]+/g)
        ?.join("")
        .replace(CERTAIN, ""),
    ),
  ];
}

/** A warning for each font that is wanted, naming the characters that want it. */
export function fontWarnings(characters: readonly string[]): string[] {
  const byRemedy = new Map<string, string[]>();
  for (const character of characters.toSorted()) {
    const remedy = remedyFor(character);
    byRemedy.set(remedy, [...(byRemedy.get(remedy) ?? []), namedCharacter(character)]);
  }
  return [...byRemedy].map(
    ([remedy, names]) =>
      `No font on this computer has ${listed(names)}, so the PDFs cannot show ${names.length > 1 ? "them" : "it"}. ${remedy}`,
  );
}

function remedyFor(character: string): string {
  if (/[\p{Co}\p{Cn}]/u.test(character)) {
    return "That is no standard character, and may come from pasting out of Word or a PDF. Type it again.";
  }
  const [, font] = FONTS.find(([characters]) => new RegExp(`[${characters}]`, "u").test(character)) ?? [];
  const wanted = font ? `the font ${font}` : "the Noto font for that script";
  return `Install ${wanted} (https://fonts.google.com/noto) and run the command again.`;
}
