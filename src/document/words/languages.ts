export const LANGUAGES = ["en", "de", "fr", "es"] as const;

type Language = (typeof LANGUAGES)[number];

/** Has the compiler name a word that a language lacks. */
export function inEveryLanguage<Word extends string>(
  words: { en: Record<Word, string> } & Record<Language, Record<NoInfer<Word>, string>>,
): Record<Language, Record<Word, string>> {
  return words;
}
