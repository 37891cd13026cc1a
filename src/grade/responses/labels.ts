// What the header of a column of responses refers to.

import { addTo } from "../../support/lists.js";
import { plainText, tidy } from "../../support/text.js";
import { bareText } from "../../wording/bare-text.js";
import type { Asked } from "../papers.js";

/** Which problem of a student's a column holds, and which of its answers; without one, all of them. */
export type Target =
  | { readonly number: number; readonly letter: string | undefined }
  /** Several, where the problems of a `pick` share a title. */
  | { readonly among: readonly { readonly problem: string; readonly answer?: string }[] };

const WORD =
  "problem|prob|question|exercise|ex|task|answer|response|aufgabe|frage|antwort|exercice|réponse|problema|pregunta|respuesta|ejercicio|no|nr|q|p";
// `3`, `3b`, `Problem 3 (b)`, `Q3, part b`, each perhaps followed by a title or the question.
const LABEL = new RegExp(
  String.raw`^(?:(?:${WORD})[\s._]*)?#?(\d{1,3})(?:[\s.,_-]*(?:part )?\(?([a-z])(?:\)|(?=$|[.:]))|([a-z])(?= ))?(?:$|(?:[.:)](?!\d)| ?[-–] |(?<=[a-z)]) | (?=[([]))\s*(.*)$)`,
  "i",
);

/** Finds what headers refer to: by column name, by title or by the label printed on the sheet. */
export class Labels {
  readonly #exact = new Map<string, Asked>();
  readonly #plain = new Map<string, { problem: string; answer?: string }[]>();
  readonly #ownWord: string;

  /** `ownWord` is what the sheets call a problem. */
  constructor(asked: readonly Asked[], ownWord: string) {
    this.#ownWord = ownWord.toLowerCase();
    const add = (text: string, problem: string, answer?: string): void => {
      const key = plainText(text);
      const isKnown = this.#plain
        .get(key)
        ?.some((each) => each.problem === problem && each.answer === answer);
      // A bare number is always the printed one, even where a problem's file is called `3.ts`.
      if (!isKnown && !/^(\d+ ?[a-z]?)?$/.test(key)) addTo(this.#plain, key, { problem, answer });
    };
    for (const each of asked) {
      const { problem, question } = each;
      this.#exact.set(question.column, each);
      const own = [question.name, bareText(question.answer.label ?? "")].filter(Boolean);
      for (const name of own) add(name, problem.id, question.name);
      for (const title of [problem.id, bareText(problem.title)].filter(Boolean)) {
        add(title, problem.id);
        const parts = question.letter ? [question.letter, `part ${question.letter}`, ...own] : own;
        for (const part of parts) add(`${title} ${part}`, problem.id, question.name);
      }
    }
  }

  #named(text: string): Target | undefined {
    const exact = this.#exact.get(text);
    if (exact) return { among: [{ problem: exact.problem.id, answer: exact.question.name }] };
    const among = this.#plain.get(plainText(text));
    return among && { among };
  }

  /** What a header refers to, if anything. A unit in brackets at its end makes no difference. */
  find(header: string): Target | undefined {
    const text = tidy(header);
    const startsOwn = text.toLowerCase().startsWith(`${this.#ownWord} `);
    const rest = startsOwn ? text.slice(this.#ownWord.length + 1) : text;
    // After the sheet's own word, the question may follow the number with nothing between them.
    const label =
      LABEL.exec(rest) ?? (startsOwn ? LABEL.exec(rest.replace(/^\d+ (?=\p{Lu})/u, "$&- ")) : null);
    // "Problem 2" is what the sheet calls its second problem, whatever the files are called.
    const named = label && startsOwn ? undefined : this.#named(text);
    if (named) return named;
    if (!label) return this.#named(text.replace(/\s*[([][^()[\]]*[)\]]$/, ""));
    const [, number, bracketed, joined, title = ""] = label;
    const letter = bracketed ?? joined ?? /\(([a-z])\)$/i.exec(title)?.[1];
    // With `shuffle`, the title in "1. Filling a pool" says more than the number does.
    const titled = this.#named(`${title} ${bracketed ?? joined ?? ""}`.trim());
    return (title !== "" && titled) || { number: Number(number), letter: letter?.toLowerCase() };
  }
}
