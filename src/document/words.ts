import { CHOICE_WORDS } from "./words/choices.js";
import { FORMULA_WORDS } from "./words/formulas.js";
import { LANGUAGES } from "./words/languages.js";
import { MARKING_WORDS } from "./words/marking.js";
import { QUIZ_WORDS } from "./words/quiz.js";
import { REPORT_WORDS } from "./words/report.js";
import { SHEET_WORDS } from "./words/sheet.js";

const LISTS = [SHEET_WORDS, MARKING_WORDS, FORMULA_WORDS, CHOICE_WORDS, REPORT_WORDS, QUIZ_WORDS] as const;

type WordOf<List> = List extends { en: infer English } ? keyof English : never;

/** The fixed words on a sheet. */
export type Words = Readonly<Record<WordOf<(typeof LISTS)[number]>, string>>;

function wordsIn(language: (typeof LANGUAGES)[number]): Words {
  return Object.assign({}, ...LISTS.map((list) => list[language]));
}

/** The fixed words, by language. */
export const WORDS: { readonly en: Words; readonly [language: string]: Words } = {
  ...Object.fromEntries(LANGUAGES.map((language) => [language, wordsIn(language)])),
  en: wordsIn("en"),
};
