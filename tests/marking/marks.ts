import { expect, test } from "vitest";
import { styleOf } from "../../src/course/style.js";
import { markTask } from "../../src/grade/marking/mark.js";

/** The mark that a response gets for an answer that stands alone, under a question with this wording. */
export function markOf(
  answer,
  text,
  { locale = "en", question = "", classRuling = undefined, ...cell } = {},
) {
  const problem = { title: "", steps: { text: () => question }, carry: {} };
  const variant = { problem, values: {}, answers: { x: answer } };
  const task = { variant, questions: [{ name: "x", column: "p_x", letter: "", answer }] };
  const responses = new Map([["p_x", { text, ...cell }]]);
  return markTask(
    task,
    responses,
    () => undefined,
    styleOf("s", { locale }),
    () => classRuling,
  )[0];
}

export const verdictOf = (answer, text, locale = "en") => markOf(answer, text, { locale }).verdict;

/** Tests the verdict of each response. A long list may be one text, parted by ` | `. */
export function marks(title, answer, listed, locale = "en", question = "") {
  test(title, () => {
    const expected = Object.entries(listed).flatMap(([verdict, texts]) =>
      (Array.isArray(texts) ? texts : texts.split(" | ")).map((text) => [text, verdict]),
    );
    const found = expected.map(([text]) => [text, markOf(answer, text, { locale, question }).verdict]);
    expect(Object.fromEntries(found)).toEqual(Object.fromEntries(expected));
  });
}
