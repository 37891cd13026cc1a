// Where most of a class is wrong, the fault is more likely the key's or the table's.
import type { Style } from "../../document/sheet.js";
import { addTo } from "../../support/lists.js";
import { listed } from "../../support/phrases.js";
import type { Reporter } from "../../support/reporter.js";
import type { Steps } from "../../support/watchdog.js";
import type { MarkedPaper } from "../marking/mark-class.js";
import { isWritten, type Paper, type Question } from "../papers.js";
import { fitsKey } from "./fit.js";

interface Try {
  readonly paper: Paper;
  readonly question: Question;
  readonly response: string;
  readonly isRight: boolean;
}

/** As many responses as are enough to tell what a column holds. */
const SAMPLE = 12;

/** Two thirds of a class, or all of a very small one. */
function isFailedByMost(tries: readonly Try[]): boolean {
  const wrong = tries.filter(({ isRight }) => !isRight).length;
  return wrong * 3 >= tries.length * 2 && wrong >= (wrong === tries.length ? 3 : 5);
}

/** The other answer that three quarters of these responses are right for, if there is one. */
function betterColumn(
  tries: readonly Try[],
  isCandidate: (question: Question) => boolean,
  style: Style,
): string | undefined {
  const sample = tries.filter(({ isRight }) => !isRight).slice(0, SAMPLE);
  const fitting = new Map<string, Try[]>();
  for (const each of sample) {
    for (const question of each.paper.tasks.flatMap(({ questions }) => questions))
      if (isCandidate(question) && fitsKey(question, each.response, style))
        addTo(fitting, question.column, each);
  }
  return [...fitting].find(([, some]) => some.length * 4 >= sample.length * 3)?.[0];
}

/** Warns of the answers that most of the class gets wrong, and of columns that seem to hold another. */
export function* reportFailed(
  markedPapers: readonly MarkedPaper[],
  style: Style,
  reporter: Required<Reporter>,
): Steps<void> {
  const triesAt = new Map<string, Try[]>();
  for (const { paper, marks, oldColumns } of markedPapers) {
    for (const { question, response, verdict } of marks) {
      // Marks that stand from an earlier run count if they are right, or the rest would seem the whole class.
      const isOldMiss = oldColumns.has(question.column) && verdict !== "right";
      if (verdict === "blank" || verdict === "unsettled" || isOldMiss) continue;
      addTo(triesAt, question.column, { paper, question, response, isRight: verdict === "right" });
    }
  }
  const passed = new Set([...triesAt].flatMap(([column, tries]) => (isFailedByMost(tries) ? [] : column)));
  // A wrong "true" is right for many a question, so an option or a word needs that one to be amiss too.
  const isCandidate = ({ column, answer }: Question): boolean =>
    answer.tellsApart === "always" || !passed.has(column);
  const failed: string[] = [];
  for (const [column, tries] of triesAt) {
    if (passed.has(column) || tries.some(({ question }) => isWritten(question))) continue;
    const other = betterColumn(tries, isCandidate, style);
    const count = `${tries.filter(({ isRight }) => !isRight).length} of ${tries.length}`;
    if (other === undefined || other === column) failed.push(`${column} (${count})`);
    else
      reporter.warn(
        `${count} responses to ${column} are wrong, but they fit ${other} far better. ` +
          "Before you upload, check the columns' headers, or say with --column-map what each holds.",
      );
    yield;
  }
  if (failed.length > 0)
    reporter.warn(
      `Most of the class got ${listed(failed, 30)} wrong. Before you upload, check the key, its unit and its tolerance.`,
    );
}
