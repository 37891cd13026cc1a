import { inEveryLanguage } from "./languages.js";

/** How a student says that no option applies. */
export const CHOICE_WORDS = inEveryLanguage({
  en: { none: "none", ifNone: "if none applies, write “none”" },
  de: { none: "keine", ifNone: "trifft keine zu, schreiben Sie „keine“" },
  fr: { none: "aucune", ifNone: "si aucune ne convient, écrivez «\u00a0aucune\u00a0»" },
  es: { none: "ninguna", ifNone: "si ninguna es correcta, escriba «ninguna»" },
});
