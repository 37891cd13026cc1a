// From what a student typed to what it means for one answer.
import type { Style } from "../../document/sheet.js";
import { WORDS } from "../../document/words.js";
import { bareText } from "../../dsl/bare-text.js";
import { isQuantity } from "../../dsl/showable.js";
import type { Answer, ChoiceAnswer, PhraseAnswer } from "../../dsl/snippets.js";
import { folded, isKey } from "../accepting.js";
import { understandAmount } from "./amounts.js";
import type { Meaning, Understood } from "./meaning.js";

const TRUTHS = [
  ["true", "t yes y ja oui sí si richtig".split(" ")],
  ["false", "f no n nein non".split(" ")],
] as const;

function surely(meaning: Meaning): Understood {
  return { meanings: [meaning], doubt: "" };
}

function understandPhrase(typed: string, answer: PhraseAnswer, { words }: Style): Understood {
  const asTyped: Meaning = { kind: "words", text: typed };
  if (isKey(answer, asTyped)) return surely(asTyped);
  const text = folded(typed).replace(/\.$/, "");
  if (typeof answer.value === "string")
    return { meanings: [asTyped, { kind: "words", text }], doubt: "It ends in a full stop." };
  for (const [truth, others] of TRUTHS) {
    const spellings = [...others, ...[words, ...Object.values(WORDS)].map((each) => folded(each[truth]))];
    if (spellings.includes(text)) return surely({ kind: "words", text: truth });
  }
  return { unreadable: "It is neither true nor false." };
}

/** The places of `B`, `b)`, `A, C`, `A and C` or `AC`. */
function placesOfLetters(text: string, count: number): number[] | undefined {
  const pieces = text.split(/[\s,;&+/.()]+|\b(?:and|und|et)\b/).filter(Boolean);
  const letters = pieces.length === 1 ? [...(pieces[0] ?? "")] : pieces;
  const places = letters.map((letter) => (letter.length === 1 ? letter.charCodeAt(0) - 97 : -1));
  const isValid = places.length > 0 && places.every((place) => place >= 0 && place < count);
  return isValid && new Set(places).size === places.length ? places : undefined;
}

function understandChoice(typed: string, { options }: ChoiceAnswer): Understood {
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
  const meaning: Meaning = { kind: "options", places: [...new Set(places)].sort((a, b) => a - b) };
  // An option may itself be a letter, as a blood group is.
  const worded = texts.findIndex((spellings) => spellings.includes(whole));
  if (worded < 0) return surely(meaning);
  const doubt = "It is the letter of one option and the text of another.";
  return { meanings: [meaning, { kind: "options", places: [worded] }], doubt };
}

/** Understands a response that is not blank. */
export function understand(typed: string, answer: Answer, style: Style): Understood {
  if (isQuantity(answer)) return understandAmount(typed, answer, style.decimalMark);
  return answer.kind === "phrase" ? understandPhrase(typed, answer, style) : understandChoice(typed, answer);
}
