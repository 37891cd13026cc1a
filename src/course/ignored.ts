// A problem's `ignore` silences a warning by words of its message, so that no warning needs a name.
import type { Problem } from "../dsl/problem.js";

/** Without case, punctuation or particular numbers, none of which the author should have to match. */
function wordsOf(text: string): string {
  const words = text.toLowerCase().match(/\d[\d.,]*|\p{L}[\p{L}\p{N}_]*/gu) ?? [];
  return ` ${words.map((word) => (/^\d/.test(word) ? "#" : word)).join(" ")} `;
}

export function isIgnored({ ignore }: Pick<Problem, "ignore">, warning: string): boolean {
  return ignore.some((words) => wordsOf(warning).includes(wordsOf(words)));
}

/** Enough to tell one warning from another, and one answer's from the next's. */
const WORDS_SUGGESTED = { least: 3, most: 8 };

/** The line that tells how to silence this warning. */
export function howToIgnore(warning: string): string {
  const words = warning.split(/\s+/).slice(0, WORDS_SUGGESTED.most);
  const clause = words.findIndex((word, place) => place + 1 >= WORDS_SUGGESTED.least && /[,.:;]$/.test(word));
  const opening = words
    .slice(0, clause < 0 ? undefined : clause + 1)
    .join(" ")
    .replace(/["`]|[,.:;]$/g, "")
    .replaceAll("\\", " ");
  return `If you mean it, add to the problem: ignore: ["${opening}"]`;
}
