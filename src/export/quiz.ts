// A set as a quiz, ready for the writer of one LMS.
import { composeInstructions } from "../compose/sheet.js";
import type { LoadedSet } from "../course/loaded.js";
import type { Block } from "../document/content.js";
import type { Style } from "../document/sheet.js";
import { withoutNoise } from "../numbers/rounding.js";
import { Figures } from "../render/figures/figures.js";
import { namingOrigin } from "../render/layout/blame.js";
import { inlinesToText } from "../render/text/blocks.js";
import { counted, listed } from "../support/phrases.js";
import type { Reporter } from "../support/reporter.js";
import { watchedEach } from "../variants/calling.js";
import { pointsOf } from "../variants/variant.js";
import { Differences } from "./differences.js";
import { type QuizGroup, type QuizQuestion, questionsOf } from "./questions.js";
import { groupsOf, quizVariants } from "./variants.js";

export interface Quiz {
  readonly name: string;
  readonly style: Style;
  readonly instructions: readonly Block[];
  readonly groups: readonly QuizGroup[];
  readonly figures: Figures;
  readonly differences: Differences;
}

function blocksOf({ solved: { text, parts, solution = [] } }: QuizQuestion): Block[] {
  const options = parts.flatMap(({ choices }) => choices?.options ?? []);
  return [
    ...text,
    ...parts.flatMap((part) => part.text),
    ...options.flatMap(({ content, explanation = [] }) => [...content, ...explanation]),
    ...solution,
  ];
}

/** `count` variants of each problem, in groups. `lms` is its name, for messages. */
export async function quizOf(set: LoadedSet, count: number, lms: string, reporter: Reporter): Promise<Quiz> {
  const { style } = set;
  const differences = new Differences(lms);
  const variants = await quizVariants(set, count, reporter);
  const few: string[] = [];
  const groups = groupsOf(set).map((problems, place): QuizGroup => {
    const byProblem = problems.map((problem) => {
      const own = variants.filter(({ variant }) => variant.problem.id === problem.id);
      if (own.length < count && problem.drawOrder.length > 0)
        few.push(`${problem.id} has ${counted(own.length, "variant")}`);
      return watchedEach(own, questionsOf(own, style));
    });
    const questions = byProblem.flat();
    const worths = questions.map(({ variant }) => withoutNoise(pointsOf([variant])));
    for (const question of questions) {
      if (new Set(worths).size > 1)
        differences.add(question, "gives all questions of a group the points of the first");
      if (byProblem.some(({ length }) => length !== byProblem[0]?.length))
        differences.add(question, "draws a problem of a `pick` more often if it has more variants");
      if (set.pick.some(({ count, from }) => count > 1 && from.includes(question.variant.problem.id)))
        differences.add(
          question,
          "draws each problem of a `pick` from its own part of the list, so not every combination comes up",
        );
    }
    const titles = byProblem.map(([first]) => inlinesToText(first?.asked.title ?? []) || first?.asked.id);
    return {
      title: `${String(place + 1).padStart(2, "0")} ${titles.join(", ")}`,
      problems,
      questions,
      points: worths[0] ?? 0,
    };
  });
  if (few.length > 0)
    reporter.warn?.(`There are fewer than ${count} variants: ${listed(few, 30)}. Widen a range to get more.`);
  const instructions = composeInstructions(set);
  const figures = new Figures(style.decimalMark);
  await figures.prepare([...instructions, ...groups.flatMap(({ questions }) => questions.flatMap(blocksOf))]);
  return { name: set.name, style, instructions, groups, figures, differences };
}

/** Writes each question of a group that the LMS can ask, and names the problem of a faulty formula or figure. */
export function eachQuestion<T>(
  { differences }: Quiz,
  { questions }: QuizGroup,
  write: (question: QuizQuestion) => T,
): T[] {
  return questions
    .filter((question) => differences.examine(question))
    .map((question) =>
      namingOrigin({ student: { id: question.code, name: "" }, problem: question.asked }, () =>
        write(question),
      ),
    );
}
