import { CHOICE_WORDS } from "./words/choices.js";
import { FORMULA_WORDS } from "./words/formulas.js";
import { LANGUAGES } from "./words/languages.js";
import { MARKING_WORDS } from "./words/marking.js";
import { SHEET_WORDS } from "./words/sheet.js";

/** The fixed words on a sheet. */
export type Words = Readonly<
  typeof SHEET_WORDS.en & typeof MARKING_WORDS.en & typeof FORMULA_WORDS.en & typeof CHOICE_WORDS.en
>;

function wordsIn(language: (typeof LANGUAGES)[number]): Words {
  return {
    ...SHEET_WORDS[language],
    ...MARKING_WORDS[language],
    ...FORMULA_WORDS[language],
    ...CHOICE_WORDS[language],
  };
}

/** The fixed words, by language. */
export const WORDS: { readonly en: Words; readonly [language: string]: Words } = {
  ...Object.fromEntries(LANGUAGES.map((language) => [language, wordsIn(language)])),
  en: wordsIn("en"),
};
