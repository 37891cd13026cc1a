// Which options a student's letters or words stand for.
import { bareText } from "../../wording/bare-text.js";
import type { ChoiceOption } from "../answer.js";
import { folded, surely, type Understood } from "../response.js";

/** Options by their places on the sheet, ascending. */
export type Places = readonly number[];

/** The places of `B`, `b)`, `A, C`, `A and C` or `AC`. */
function placesOfLetters(text: string, count: number): number[] | undefined {
  const pieces = text.split(/[\s,;&+/.()]+|\b(?:and|und|et)\b/).filter(Boolean);
  const letters = pieces.length === 1 ? [...(pieces[0] ?? "")] : pieces;
  const places = letters.map((letter) => (letter.length === 1 ? letter.charCodeAt(0) - 97 : -1));
  const isValid = places.length > 0 && places.every((place) => place >= 0 && place < count);
  return isValid && new Set(places).size === places.length ? places : undefined;
}

export function readChoice(typed: string, options: readonly ChoiceOption[]): Understood<Places> {
  const texts = options.map(({ content }) => [folded(bareText(content)), folded(bareText(content, false))]);
  const placesOf = (text: string): number[] | undefined => {
    const letters = placesOfLetters(text, options.length);
    // The key prints letters, so they come first; but "bad" is a word before it is three letters.
    if (letters && !/^\p{L}{2,}$/u.test(text)) return letters;
    const worded = texts.flatMap((spellings, place) => (spellings.includes(text) ? place : []));
    if (worded.length === 1) return worded;
    const [, letter = "", rest = ""] = /^(?:option )?\(?([a-z])(?:[.):] ?(.*))?$/.exec(text) ?? [];
    const place = letter.charCodeAt(0) - 97;
    return texts[place] && (rest === "" || texts[place].includes(rest)) ? [place] : letters;
  };
  const whole = folded(typed).replace(/;$/, "");
  const pieces = whole.split(whole.includes(";") ? ";" : ", ").map((piece) => placesOf(piece.trim()));
  const places =
    placesOf(whole) ?? (pieces.includes(undefined) ? undefined : pieces.flatMap((each) => each ?? []));
  if (!places) return { unreadable: "It is none of the options' letters or texts." };
  const meaning = [...new Set(places)].sort((a, b) => a - b);
  // An option may itself be a letter, as a blood group is.
  const worded = texts.findIndex((spellings) => spellings.includes(whole));
  if (worded < 0) return surely(meaning);
  const doubt = "It is the letter of one option and the text of another.";
  return { meanings: [meaning, [worded]], doubt };
}
