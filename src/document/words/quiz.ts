import { inEveryLanguage } from "./languages.js";

/** What a question in an LMS says that a sheet does not. */
export const QUIZ_WORDS = inEveryLanguage({
  en: { code: "Code", asDecimal: "as a decimal", noneOfThese: "None of these" },
  de: { code: "Code", asDecimal: "als Dezimalzahl", noneOfThese: "Keine davon" },
  fr: { code: "Code", asDecimal: "sous forme décimale", noneOfThese: "Aucune de ces réponses" },
  es: { code: "Código", asDecimal: "en forma decimal", noneOfThese: "Ninguna de las anteriores" },
});
