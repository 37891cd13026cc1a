import type { Style } from "../document/sheet.js";
import { WORDS } from "../document/words.js";
import type { SetDefinition } from "../dsl/problem-set.js";

/** How a set's sheets look, with the defaults filled in. */
export function styleOf(name: string, settings: SetDefinition): Style {
  const { locale = "en", paper = /-(us|ca)$/i.test(locale) ? "letter" : "a4" } = settings;
  const language = locale.toLowerCase().replace(/-.*/, "");
  // Intl is slow to start, so the default does without it.
  const usesComma = locale !== "en" && new Intl.NumberFormat(locale).format(0.5).includes(",");
  return {
    course: settings.course ?? "",
    title: settings.title ?? name,
    paper: paper.toLowerCase() === "letter" ? "letter" : "a4",
    locale,
    decimalMark: usesComma ? "," : ".",
    grouping: settings.grouping ?? false,
    precision: settings.precision ?? true,
    words: { ...(WORDS[language] ?? WORDS.en), ...settings.words },
  };
}
