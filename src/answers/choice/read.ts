// Which options a student's letters or words stand for.

import type { Style } from "../../document/sheet.js";
import { readNumber } from "../../numbers/reading.js";
import { bareText } from "../../wording/bare-text.js";
import type { ChoiceOption } from "../answer.js";
import { folded, surely, type Understood } from "../response.js";
import { isNoneOfThese, saysNone } from "./catch-alls.js";
import { lookOf, numberIn } from "./twins.js";

/** Options by their places on the sheet, ascending. */
export type Places = readonly number[];

const LEAD_IN =
  /^(?:(?:the |my |die |la )?(?:answer|antwort|réponse|respuesta|option|opción|choice)(?: is| ist| est| es)? ?:? |it'?s |it is )(?=.)/;
/** `B) Liquid`, `B - Liquid` or `B (Liquid)`. */
const LETTER_AND_TEXT = /^\(?([a-z])(?:(?:[.):]| -) ?(.+)| \((.+)\))$/;

/** The places of `B`, `b)`, `A, C`, `A and C` or `AC`. */
function placesOfLetters(text: string, count: number): number[] | undefined {
  const pieces = text.split(/[\s,;&+/.()[\]]+|\b(?:and|und|et|y)\b/).filter(Boolean);
  const letters = pieces.length === 1 ? [...(pieces[0] ?? "")] : pieces;
  const places = letters.map((letter) => (letter.length === 1 ? letter.charCodeAt(0) - 97 : -1));
  const isValid = places.length > 0 && places.every((place) => place >= 0 && place < count);
  return isValid && new Set(places).size === places.length ? places : undefined;
}

function withoutStop(text: string): string {
  return text.replace(/(?<=[^.])\.$/, "");
}

/** The ways in which a student may copy an option. */
function spellingsOf({ content }: ChoiceOption, { words }: Style): string[] {
  const texts = [bareText(content), bareText(content, false), lookOf(content)];
  return [...texts, ...(typeof content === "boolean" ? [words[`${content}`]] : [])].map((text) =>
    withoutStop(folded(text)),
  );
}

/** The options that show the number in `text`, with either decimal mark and with or without their unit. */
function placesOfNumber(text: string, options: readonly ChoiceOption[], style: Style): number[] {
  const typed = readNumber(text, style.decimalMark);
  return (typed?.readings ?? []).flatMap(({ decimal }) =>
    options.flatMap(({ content }, place) => {
      const number = numberIn(content);
      const isSame = number && Math.abs(number.value - Number(decimal)) <= Math.abs(number.value) * 1e-12;
      return isSame && ["", folded(number.unit)].includes(typed?.unit ?? "") ? place : [];
    }),
  );
}

export function readChoice(
  typed: string,
  options: readonly ChoiceOption[],
  selectAll: boolean,
  style: Style,
): Understood<Places> {
  const texts = options.map((option) => spellingsOf(option, style));
  const named = (text: string): number[] => {
    const worded = texts.flatMap((spellings, place) => (spellings.includes(withoutStop(text)) ? place : []));
    // Options may differ only in their capitals, as genotypes do.
    const exact = worded.filter((place) => typed.includes(bareText(options[place]?.content ?? "")));
    if (worded.length > 1 && exact.length === 1) return exact;
    return worded.length > 0 ? worded : placesOfNumber(text, options, style);
  };
  const placesOf = (text: string): number[] | undefined => {
    const [, letter = "", plain, bracketed] = LETTER_AND_TEXT.exec(text) ?? [];
    const place = letter.charCodeAt(0) - 97;
    const isLabelled = letter !== "" && named(plain ?? bracketed ?? "").includes(place);
    if (isLabelled && !selectAll) return [place];
    const letters = placesOfLetters(text, options.length);
    // The key prints letters, so they come first; but "bad" is a word before it is three letters.
    if (letters && !/^\p{L}{2,}$/u.test(text)) return letters;
    const worded = named(text);
    if (worded.length === 1) return worded;
    if (isLabelled) return [place];
    return letters ?? (LEAD_IN.test(text) ? placesOf(text.replace(LEAD_IN, "")) : undefined);
  };
  const whole = folded(typed).replace(/;$/, "");
  const listedWith = (separator: string | RegExp): number[] | undefined => {
    const pieces = whole.split(separator).map((piece) => placesOf(piece.trim()));
    return pieces.includes(undefined) ? undefined : pieces.flatMap((each) => each ?? []);
  };
  const tight = selectAll && /\d,\d/.test(whole) ? listedWith(",") : undefined;
  const places =
    placesOf(whole) ??
    listedWith(whole.includes(";") ? ";" : ", ") ??
    tight ??
    (selectAll ? listedWith(/,? (?:and|und|et|y|&) |, /) : undefined);
  if (!places) {
    const catchAll = options.findIndex(isNoneOfThese);
    if (saysNone(whole) && catchAll >= 0 && /\p{L}/u.test(whole)) return surely([catchAll]);
    return saysNone(whole) && selectAll
      ? surely([])
      : { unreadable: "It is none of the options' letters or texts." };
  }
  const ascending = (some: readonly number[]): Places => [...new Set(some)].sort((a, b) => a - b);
  if (tight)
    return {
      meanings: [places, tight].map(ascending),
      doubt: "Its comma may part two options or be a decimal mark.",
    };
  // An option may itself be a letter, as a blood group is.
  const worded = texts.findIndex((spellings) => spellings.includes(whole));
  if (worded < 0 || named(whole).some((place) => places.includes(place))) return surely(ascending(places));
  return {
    meanings: [ascending(places), [worded]],
    doubt: "It is the letter of one option and the text of another.",
  };
}
