// Marks a class.
import type { Style } from "../../document/sheet.js";
import { round } from "../../numbers/rounding.js";
import type { RecordedStudent } from "../../record/record.js";
import type { Steps } from "../../support/watchdog.js";
import { forStudent } from "../../variants/problem-fault.js";
import type { Work } from "../kept/work.js";
import { isAllWritten, isWritten, type Paper, type Question, type Task } from "../papers.js";
import { type Review, settles } from "../review/review.js";
import type { OpenMark } from "../review/rows.js";
import { type Mark, markTask, type Ruling } from "./mark.js";

/** One student's marked work. */
export interface MarkedPaper {
  readonly student: RecordedStudent;
  readonly paper: Paper;
  /** In the order of their sheet. */
  readonly marks: readonly Mark[];
  readonly total: number;
  readonly possible: number;
  /** The answers whose marks stand as an earlier run gave them, since their responses cannot be marked again. */
  readonly oldColumns: ReadonlySet<string>;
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

/** A marked paper as plain numbers. */
export function gradeOf({ student: { id, name }, marks, total, possible }: MarkedPaper): Grade {
  const points: Record<string, number> = {};
  for (const mark of marks)
    if (mark.points !== undefined) points[mark.question.column] = tidyPoints(mark.points);
  return { id, name, total, possible, points };
}

/** What feedback shows beside an old mark, which is no mark for a blank. */
const UNKNOWN_RESPONSE = "…";

function markWork({ paper, responses: given, oldPoints }: Work, review: Review, style: Style): MarkedPaper {
  const { student, tasks, faults } = paper;
  if (faults[0]) throw faults[0];
  const responses = new Map(given);
  const oldColumns = new Set<string>();
  const markOne = (task: Task): Mark[] => {
    // A written answer waits for the instructor even if no file holds it: it may be on paper.
    for (const question of task.questions) {
      const { column } = question;
      if (!responses.has(column) && isWritten(question)) responses.set(column, { text: "" });
    }
    const rulingOn = (question: Question): Ruling | undefined => {
      const { column } = question;
      const text = responses.get(column)?.text;
      const own = review.rulingOn(student, task, question, text);
      if (settles(own)) return own;
      const points = oldPoints.get(column);
      if (points !== undefined) {
        oldColumns.add(column);
        return { points, readAs: "", comment: own?.comment ?? "" };
      }
      const shared = text === undefined ? undefined : review.rulingOnSame(question, text);
      return shared ? { ...shared, comment: own?.comment || shared.comment } : own;
    };
    return markTask(task, responses, rulingOn, style, (question, text) =>
      review.rulingOnDoubted(question, text),
    );
  };
  const marks = forStudent(student, () => tasks.flatMap(markOne)).map((mark) =>
    oldColumns.has(mark.question.column) && mark.response === ""
      ? { ...mark, response: UNKNOWN_RESPONSE }
      : mark,
  );
  return { student, paper, marks, total: earned(marks), possible: possible(marks), oldColumns };
}

export interface MarkedClass {
  readonly markedPapers: MarkedPaper[];
  readonly open: OpenMark[];
}

/**
 * Marks everything that was handed in. Of a student who is in no file, nothing says that they handed
 * anything in until the instructor has marked an answer of theirs.
 */
export function* markClass(
  works: readonly Work[],
  papers: readonly Paper[],
  review: Review,
  style: Style,
): Steps<MarkedClass> {
  const markedPapers: MarkedPaper[] = [];
  const unmarked: MarkedPaper[] = [];
  for (const work of works) {
    markedPapers.push(markWork(work, review, style));
    yield;
  }
  const inFiles = new Set(works.map(({ paper }) => paper));
  for (const paper of papers) {
    if (inFiles.has(paper) || !(review.hasRulingsFor(paper.student) || isAllWritten(paper))) continue;
    const markedPaper = markWork({ paper, responses: new Map(), oldPoints: new Map() }, review, style);
    const isRuled = markedPaper.marks.some(({ verdict }) => verdict !== "unsettled");
    if (isRuled) markedPapers.push(markedPaper);
    else if (isAllWritten(paper)) unmarked.push(markedPaper);
    yield;
  }
  const open = [...markedPapers, ...unmarked].flatMap(({ student, marks }) =>
    marks.filter(({ doubt }) => doubt !== undefined).map((mark): OpenMark => [student, mark]),
  );
  return { markedPapers, open };
}
