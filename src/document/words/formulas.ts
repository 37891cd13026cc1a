import { inEveryLanguage } from "./languages.js";

/** What students are told about formulas, sets, vectors and intervals. */
export const FORMULA_WORDS = inEveryLanguage({
  en: {},
  de: {},
  fr: {},
  es: {},
});
