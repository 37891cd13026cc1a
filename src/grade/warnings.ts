// What the instructor should know of how today's set differs from the sheets, and of gaps in the marks.

import type { LoadedSet } from "../course/loaded.js";
import type { Identity } from "../roster/student.js";
import { showStudent } from "../roster/student-index.js";
import { addTo, countsOf } from "../support/lists.js";
import { counted, listed } from "../support/phrases.js";
import type { Reporter } from "../support/reporter.js";
import { numberGiven } from "./marking/mark.js";
import type { MarkedPaper } from "./marking/mark-class.js";
import { type Asked, isWritten } from "./papers.js";
import type { Review } from "./review/review.js";
import type { OpenMark } from "./review/rows.js";

function tally(items: readonly string[]): string[] {
  return [...countsOf(items)].map(([item, count]) => `${item} (${counted(count, "student")})`);
}

/** Whether a wrong answer is the key to numbers that `--redraw` has since replaced. */
function fitsEarlierSheet({ student, marks }: MarkedPaper): boolean {
  return student.earlier.some(({ problem, answers }) =>
    marks.some(
      (mark) =>
        mark.verdict === "wrong" &&
        mark.task.variant.problem.id === problem &&
        numberGiven(mark) === Number(answers[mark.question.name]),
    ),
  );
}

/** Reports problems that are gone, new, narrowed or mended, and answers that no column holds. */
export function reportGaps(
  set: LoadedSet,
  asked: readonly Asked[],
  markedPapers: readonly MarkedPaper[],
  reporter: Required<Reporter>,
): void {
  const tasks = markedPapers.flatMap(({ paper }) => paper.tasks);
  const vanished = tally(markedPapers.flatMap(({ paper }) => paper.vanished));
  if (vanished.length > 0) {
    reporter.warn(
      `On the sheets but no longer in ${set.name}, so left out of the marks: ${listed(vanished, 30)}. ` +
        "If you renamed a problem's file, give it its old name back.",
    );
  }
  const given = new Set(asked.map(({ problem }) => problem.id));
  const unasked = set.problems.filter(({ id, steps }) => steps.solve && !given.has(id)).map(({ id }) => id);
  if (unasked.length > 0) reporter.note(`On nobody's sheet, so not marked: ${listed(unasked, 30)}.`);

  const outgrown = new Map<string, string[]>();
  for (const task of tasks) if (task.outgrown) addTo(outgrown, task.variant.problem.id, task.outgrown);
  for (const [id, reasons] of outgrown) {
    reporter.note(
      `${id} would no longer give ${counted(reasons.length, "student")} their numbers (${reasons[0]}). ` +
        "They are marked with the numbers that they were given.",
    );
  }
  const mended = tally(tasks.flatMap((task) => task.mended));
  if (mended.length > 0)
    reporter.note(
      `The key has changed since the sheets were made, and today's counts: ${listed(mended, 30)}.`,
    );

  const behind = markedPapers.filter(fitsEarlierSheet).map(({ student }) => showStudent(student));
  if (behind.length > 0) {
    reporter.warn(
      `A wrong answer fits the numbers from before --redraw, so they may have used their old sheet: ${listed(behind, 30)}.`,
    );
  }

  const old = markedPapers
    .filter(({ oldColumns }) => oldColumns.size > 0)
    .map(({ student }) => showStudent(student));
  if (old.length > 0) {
    reporter.note(
      `Some marks stand as an earlier run gave them, because the responses were not kept or were to numbers since redrawn: ${listed(old)}. ` +
        "To have them marked anew, give --responses their answers.",
    );
  }

  const unmarked = markedPapers.flatMap(({ marks }) => marks.filter(({ points }) => points === undefined));
  if (unmarked.length > 0) {
    reporter.warn(
      `No column holds ${listed(tally(unmarked.map(({ question }) => question.column)), 30)}. ` +
        "Those cells of grades.csv are empty, and add nothing to the totals.",
    );
  }
}

/** Reports who handed nothing in, beside the number of those who did and of the rows that are nobody's. */
export function reportMissing(
  missing: readonly Identity[],
  others: number,
  unknownRows: number,
  reporter: Required<Reporter>,
): void {
  if (missing.length === 0) return;
  const hint =
    others > 0 && missing.length >= Math.max(3, others / 2)
      ? " Another section's answers can follow in another run. If these are an earlier year's class, give each year a seed of its own."
      : "";
  reporter.warn(
    `${counted(missing.length, "student")} handed nothing in: ${listed(missing.map(showStudent), 30)}. ` +
      `They come last in grades.csv, with empty cells.${unknownRows > 0 ? " A row that could not be marked may be theirs." : hint}`,
  );
}

/** Reports what the instructor settled in `file`, and what still waits there. */
export function reportOpen(
  file: string,
  review: Review,
  open: readonly OpenMark[],
  reporter: Required<Reporter>,
): void {
  const { applied, outdated } = review.use;
  if (applied > 0) reporter.note(`${file}: ${counted(applied, "ruling")} of yours applied.`);
  if (outdated.length > 0)
    reporter.warn(
      `${file}: no longer used, because the response or the numbers have changed: your ruling on ${listed(outdated, 30)}.`,
    );
  const written = open.filter(([, { question }]) => isWritten(question)).length;
  const doubtful = open.length - written;
  if (doubtful > 0) {
    reporter.warn(
      `${counted(doubtful, "response")} could not be marked for sure, and ${doubtful === 1 ? "earns" : "earn"} 0 for now. ` +
        `In ${file}, fill in "points" or "read as", and run this again.`,
    );
  }
  if (written > 0) {
    reporter.warn(
      `${counted(written, "written answer still waits", "written answers still wait")} for you, with no points so far. ` +
        `In ${file}, fill in "points", and run this again.`,
    );
  }
}
