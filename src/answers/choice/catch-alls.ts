// Options that speak of the other options, in the four languages.
import { plainText } from "../../support/text.js";
import { bareText } from "../../wording/bare-text.js";
import type { ChoiceOption } from "../answer.js";

const NONE = "none|neither|keine[rs]?|nichts|aucune?|ningun[oa]";
const ALL = "all|both|alle|beide|tous|toutes|tod[oa]s|amb[oa]s";
const OTHERS = [
  "above|these|those|them|others?|preceding|previous|foregoing|listed|given",
  "oben|obigen?|genannten?|davon|diese[rn]?|anderen|vorherigen|vorigen|vorstehenden|angegebenen",
  "dessus|precedente?s|ces|autres|proposee?s",
  "anteriores|est[oa]s|ell[oa]s|demas|otr[oa]s",
].join("|");
const FILLERS = [
  "of|the|is|are|answers?|options?|choices?|statements?|values?|correct|true|right|apply|applies",
  "der|die|von|den|ist|sind|antworten|aussagen|optionen|werte|richtig|wahr|trifft|treffen|zu",
  "de|des|les|ci|n|est|ne|sont|reponses?|propositions?|affirmations?|correcte?s?|exacte?s?|vraie?s?",
  "l[ao]s?|es|son|respuestas?|opciones|afirmaciones|correctas?|verdaderas?",
].join("|");

function speaking(word: string): RegExp {
  return new RegExp(`^(${word})( (${FILLERS}))* (${OTHERS})( (${FILLERS}|${OTHERS}))*$`);
}

const [NONE_OF_THESE, ALL_OF_THESE] = [speaking(NONE), speaking(ALL)];
const NO_OPTION = new RegExp(`^(${NONE})$`);
const NAMES_LETTERS =
  /^(?:(?:both|neither|either|only|sowohl|weder|nur|ni|seulement|solo|tanto) )?[a-f](?: [b-f])* (?:and|or|nor|und|oder|noch|als auch|et|ou|ni|y|o|como) [b-f](?: only| (?:are|is|sind|ist|sont|son) (?:correct|true|false|right|wrong|richtig|falsch|vrai|verdader)\w*)?$/;

function wordsOf({ content }: ChoiceOption): string {
  return plainText(bareText(content));
}

export function isNoneOfThese(option: ChoiceOption): boolean {
  return NONE_OF_THESE.test(wordsOf(option));
}

export function isAllOfThese(option: ChoiceOption): boolean {
  return ALL_OF_THESE.test(wordsOf(option));
}

/** Whether an option is like "Both A and B". In a formula, letters are rather events or matrices. */
export function namesLetters(option: ChoiceOption): boolean {
  return NAMES_LETTERS.test(wordsOf(option)) && !bareText(option.content).includes("$");
}

/** Whether a response says that no option applies. */
export function saysNone(typed: string): boolean {
  const words = plainText(typed);
  return /^([-–—∅]|\{ ?\})$/.test(typed) || NO_OPTION.test(words) || NONE_OF_THESE.test(words);
}
