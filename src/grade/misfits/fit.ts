// How well responses fit a paper, by its keys alone.
import type { Style } from "../../document/sheet.js";
import type { Submission } from "../kept/batch.js";
import type { Paper, Question } from "../papers.js";

/** Whether a response is right by the key alone. */
export function fitsKey({ answer }: Question, response: string, style: Style): boolean {
  const understood = answer.read(response, { style });
  return "meanings" in understood && understood.meanings.some((meaning) => answer.compare(meaning) === 1);
}

export function rightAnswers({ responses }: Submission, paper: Paper | undefined, style: Style): number {
  const questions = paper?.tasks.flatMap((task) => task.questions) ?? [];
  return questions.filter((question) => {
    const text = responses[question.column]?.text;
    return text && fitsKey(question, text, style);
  }).length;
}

/** How many answers are right for the students whom they are said to be from. */
export function rightInAll(
  submissions: readonly Submission[],
  papers: readonly Paper[],
  style: Style,
): number {
  const paperOf = new Map(papers.map((paper) => [paper.student.id, paper]));
  return submissions.reduce((sum, each) => sum + rightAnswers(each, paperOf.get(each.student), style), 0);
}
