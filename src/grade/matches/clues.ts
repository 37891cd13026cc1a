// The wrong answers that have no ordinary explanation, and the classmates for whom they would be right.

import type { Answer, NumberKey } from "../../answers/answer.js";
import { addTo } from "../../support/lists.js";
import type { Mark } from "../marking/mark.js";
import { numberGiven } from "../marking/mark.js";
import type { MarkedPaper } from "../marking/mark-class.js";
import type { Paper } from "../papers.js";
import { Keys, marginOf } from "./keys.js";

/** A wrong answer that is right for somebody else. */
export interface Clue {
  readonly mark: Mark;
  readonly keys: Keys;
  /** The classmates for whom it is right, by their place in the class. */
  readonly holders: readonly number[];
}

/** An answer that is right for more of the class than this says nothing about any one of them. */
const LARGEST_SHARE = 0.2;
/** A wrong answer is common if more students give it than both of these. */
const COMMON = { students: 4, share: 0.1 };
const NEAR_MISS = { share: 0.02, margins: 3 };

/** Rounded too early, or with a slip of the sign or of the decimal point. */
function isNearMiss(value: number, key: NumberKey): boolean {
  const [size, right] = [Math.abs(value), Math.abs(key.value)];
  const margin = marginOf(key);
  if (Math.abs(size - right) <= Math.max(right * NEAR_MISS.share, margin * NEAR_MISS.margins)) return true;
  const shifted = size / 10 ** Math.round(Math.log10(size / right));
  return Math.abs(shifted - right) <= margin + right * 1e-9;
}

/** The number or fingerprint of a wrong answer that neither the author foresaw nor the student nearly got right. */
function unexplained(mark: Mark): number | string | undefined {
  const {
    verdict,
    comment,
    given,
    question: { answer },
  } = mark;
  if (verdict !== "wrong" || comment !== "" || given === undefined) return undefined;
  const [value, key] = [numberGiven(mark), answer.number];
  if (value === undefined || !key) return answer.fingerprint?.(given);
  return isNearMiss(value, key) ? undefined : value;
}

function keysOf(papers: readonly Paper[]): Map<string, Keys> {
  const answers = new Map<string, [number, Answer][]>();
  for (const [student, { tasks }] of papers.entries()) {
    for (const { questions } of tasks)
      for (const { column, answer } of questions)
        if (answer.number || answer.fingerprint) addTo(answers, column, [student, answer]);
  }
  return new Map([...answers].map(([column, list]) => [column, new Keys(new Map(list))]));
}

/** The clues in each paper. */
export function cluesIn(markedPapers: readonly MarkedPaper[], papers: readonly Paper[]): Clue[][] {
  const allKeys = keysOf(papers);
  const givers = new Map([...allKeys.values()].map((keys) => [keys, new Map<number | string, number>()]));
  const wrong = markedPapers.map(({ marks }) =>
    marks.flatMap((mark) => {
      const [value, keys] = [unexplained(mark), allKeys.get(mark.question.column)];
      if (value === undefined || !keys) return [];
      const counts = givers.get(keys);
      counts?.set(value, (counts.get(value) ?? 0) + 1);
      return { mark, value, keys };
    }),
  );
  return wrong.map((answers) =>
    answers.flatMap(({ mark, value, keys }) => {
      const { size } = keys.answers;
      if ((givers.get(keys)?.get(value) ?? 0) > Math.max(COMMON.students, size * COMMON.share)) return [];
      const holders = keys.accepting(value);
      return holders.length > 0 && holders.length <= (size - 1) * LARGEST_SHARE
        ? { mark, keys, holders }
        : [];
    }),
  );
}
