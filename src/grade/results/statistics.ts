// How the class did.

import type { Words } from "../../document/words.js";
import { addTo, countsOf } from "../../support/lists.js";
import { bareText } from "../../wording/bare-text.js";
import type { Showable } from "../../wording/snippets.js";
import type { Mark } from "../marking/mark.js";
import { earned, type MarkedPaper, possible } from "../marking/mark-class.js";
import type { Asked } from "../papers.js";

export interface QuestionFigures {
  readonly asked: Asked;
  /** How many students had it and handed something in. */
  readonly students: number;
  readonly verdicts: ReadonlyMap<Mark["verdict"], number>;
  /** The share of its points that they earned; `undefined` if it has none or was not marked. */
  readonly success: number | undefined;
  /** The commonest first. */
  readonly mistakes: readonly (readonly [what: Showable, students: number])[];
}

/** What went wrong, in words that are the same for students with different numbers. */
function mistakeIn(
  { verdict, comment, given, question: { answer } }: Mark,
  words: Words,
): Showable | undefined {
  if (verdict !== "wrong" && verdict !== "partly") return undefined;
  return comment || (given === undefined ? undefined : answer.describeSlip(given, words));
}

/** Each mistake with how many made it, the commonest first. */
function mistakesIn(marks: readonly Mark[], words: Words): QuestionFigures["mistakes"] {
  const byText = new Map<string, Showable[]>();
  for (const mark of marks) {
    const mistake = mistakeIn(mark, words);
    if (mistake !== undefined) addTo(byText, bareText(mistake), mistake);
  }
  return [...byText.values()].map((all) => [all[0] ?? "", all.length] as const).sort((a, b) => b[1] - a[1]);
}

/** The figures of each question, in the set's order. */
export function questionFigures(
  asked: readonly Asked[],
  markedPapers: readonly MarkedPaper[],
  words: Words,
): QuestionFigures[] {
  const byColumn = new Map<string, Mark[]>();
  for (const { marks } of markedPapers) for (const mark of marks) addTo(byColumn, mark.question.column, mark);
  return asked.map((each) => {
    const marks = byColumn.get(each.question.column) ?? [];
    const marked = marks.filter(({ verdict }) => verdict !== "unsettled");
    return {
      asked: each,
      students: marks.length,
      verdicts: countsOf(marks.map(({ verdict }) => verdict)),
      success: possible(marked) > 0 ? earned(marked) / possible(marked) : undefined,
      mistakes: mistakesIn(marks, words),
    };
  });
}

/** The mean, median, lowest and highest of the totals. */
export function summaryOf(
  totals: readonly number[],
): Record<"mean" | "median" | "lowest" | "highest", number> {
  const sorted = [...totals].sort((a, b) => a - b);
  const at = (place: number): number => sorted[place] ?? 0;
  const middle = (sorted.length - 1) / 2;
  return {
    mean: sorted.reduce((sum, total) => sum + total, 0) / sorted.length,
    median: (at(Math.floor(middle)) + at(Math.ceil(middle))) / 2,
    lowest: at(0),
    highest: at(sorted.length - 1),
  };
}

const MOST_BARS = 12;

/** How many totals fall into each stretch of points: from its start up to, but without, the next one's. */
export function distribution(totals: readonly number[], most: number): { label: string; count: number }[] {
  const width =
    [1, 2, 5, 10, 20, 50].find((each) => most / each <= MOST_BARS) ?? Math.ceil(most / 1000) * 100;
  const counts = countsOf(totals.map((total) => Math.floor(total / width)));
  const areWhole = totals.every(Number.isInteger);
  return Array.from({ length: Math.floor(most / width) + 1 }, (_, bar) => {
    const [from, next] = [bar * width, (bar + 1) * width];
    const to = next > most ? `${most}` : areWhole ? `${next - 1}` : `<${next}`;
    return { label: to === `${from}` ? to : `${from}–${to}`, count: counts.get(bar) ?? 0 };
  });
}
