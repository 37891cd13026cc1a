// Marks a class.
import type { Style } from "../document/sheet.js";
import { round } from "../numbers/rounding.js";
import type { RecordedStudent } from "../record/record.js";
import type { Steps } from "../support/watchdog.js";
import { forStudent } from "../variants/problem-fault.js";
import { type Mark, markTask } from "./mark.js";
import type { Paper } from "./papers.js";
import type { Submission } from "./responses/submissions.js";
import type { Review } from "./review.js";

/** One student's marked work. */
export interface MarkedPaper {
  readonly student: RecordedStudent;
  readonly paper: Paper;
  /** In the order of their sheet. */
  readonly marks: readonly Mark[];
  readonly total: number;
  readonly possible: number;
}

/** One student's marks. */
export interface Grade {
  readonly id: string;
  readonly name: string;
  readonly total: number;
  /** What their own sheet is worth. */
  readonly possible: number;
  /** By `<problem>_<answer>`. */
  readonly points: Readonly<Record<string, number>>;
}

/** Enough for any credit, and few enough that three thirds make one. */
const DECIMALS = 4;

/** Points as every file gives them. */
export function tidyPoints(points: number): number {
  return round(points, DECIMALS);
}

/** What these marks earn together. */
export function earned(marks: readonly Mark[]): number {
  return tidyPoints(marks.reduce((sum, { points = 0 }) => sum + points, 0));
}

/** What they could have earned. */
export function possible(marks: readonly Mark[]): number {
  return tidyPoints(marks.reduce((sum, { question }) => sum + question.answer.points, 0));
}

/** A script as plain numbers. */
export function gradeOf({ student: { id, name }, marks, total, possible }: MarkedPaper): Grade {
  const points: Record<string, number> = {};
  for (const mark of marks)
    if (mark.points !== undefined) points[mark.question.column] = tidyPoints(mark.points);
  return { id, name, total, possible, points };
}

/** Marks everything that was handed in. */
export function* markClass(
  submissions: readonly Submission[],
  review: Review,
  style: Style,
): Steps<MarkedPaper[]> {
  const markedPapers: MarkedPaper[] = [];
  for (const { paper, responses } of submissions) {
    const { student, tasks, faults } = paper;
    if (faults[0]) throw faults[0];
    const marks = forStudent(student, () =>
      tasks.flatMap((task) =>
        markTask(task, responses, (question, text) => review.rulingOn(student, task, question, text), style),
      ),
    );
    markedPapers.push({ student, paper, marks, total: earned(marks), possible: possible(marks) });
    yield;
  }
  return markedPapers;
}
