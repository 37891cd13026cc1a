// Each student's sheet with their answers, their marks and the worked solutions.
import { pointsText, showPoints } from "../../compose/parts.js";
import { composeSheet } from "../../compose/sheet.js";
import type { LoadedSet } from "../../course/loaded.js";
import type { Sheet } from "../../document/sheet.js";
import { type Mark, texGiven } from "../marking/mark.js";
import { earned, type MarkedPaper, possible } from "../marking/mark-class.js";

const LONGEST_RESPONSE = 300;

export function feedbackSheet(
  set: LoadedSet,
  { student, paper, marks }: MarkedPaper,
  fileName: string,
): Sheet {
  const { style } = set;
  const outOf = (some: readonly Mark[]): string =>
    `${pointsText(earned(some), style)} / ${showPoints(possible(some), style)}`;
  const variants = paper.tasks.map(({ variant }) => variant);
  const sheet = composeSheet(set, { id: student.id, name: student.name, fileName }, variants, "feedback");
  const problems = sheet.problems.map((problem, index) => {
    const task = paper.tasks[index];
    const own = marks.filter((mark) => mark.task === task);
    const parts = problem.parts.map((part) => {
      const mark = own.find(({ question }) => question.name === part.name);
      if (!mark) return part;
      const { response, verdict, comment } = mark;
      const readAs = texGiven(mark, style);
      const given = response.length > LONGEST_RESPONSE ? `${response.slice(0, LONGEST_RESPONSE)}…` : response;
      return { ...part, points: part.points && outOf([mark]), marked: { given, readAs, verdict, comment } };
    });
    // The number that was printed, even if a problem before it is gone.
    return {
      ...problem,
      number: task?.number ?? problem.number,
      points: problem.points && outOf(own),
      parts,
    };
  });
  return { ...sheet, points: outOf(marks), problems };
}
