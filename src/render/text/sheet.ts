// A sheet for the terminal.

import type { Part, Sheet, SheetProblem, Style } from "../../document/sheet.js";
import type { Words } from "../../document/words.js";
import { namingOrigin } from "../layout/blame.js";
import { keyAndUnit, leading, notesOnBlank } from "../layout/labels.js";
import { blocksToText, hanging, inlinesToText, printable, RULE } from "./blocks.js";

const INDENT = "   ";

function withBetween(parts: readonly (string | false | undefined)[], between: string): string {
  return parts.filter((part) => part).join(between);
}

function answerToText(part: Part, words: Words): string {
  const { answer, grid, lines, hint, points } = part;
  if (part.isInWording) return inlinesToText(notesOnBlank(part, words));
  const label = inlinesToText(part.label).replace(/(?<![=:≈])$/, ":");
  const room = grid ? Array(grid.rows).fill("[____]".repeat(grid.columns)).join("\n") : lines ? "" : RULE;
  const { key, unit } = keyAndUnit(part);
  const middle = answer
    ? inlinesToText(key)
    : inlinesToText(part.unitIsBefore ? leading(part.unit) : []) + room;
  const space = withBetween([middle, inlinesToText(unit)], " ");
  const line = hanging(
    `${label} `,
    withBetween([space, hint && `(${hint})`, points && `  [${points}]`], " "),
  ).trimEnd();
  return lines && !answer ? line + `\n${RULE.repeat(4)}`.repeat(lines) : line;
}

function partToText(part: Part, { words }: Style, width: number): string {
  const { letter, choices } = part;
  const question = withBetween(
    [blocksToText(part.text, width - 4), choices && (choices.selectAll ? words.selectAll : words.selectOne)],
    "\n",
  );
  const options = choices?.options.map(({ letter, content, explanation = [] }) => {
    const [option = "", why] = [content, explanation].map((blocks) => blocksToText(blocks, width - 12));
    return hanging(`  ${letter}) `, withBetween([option, why && hanging("→ ", why)], "\n"));
  });
  return hanging(
    letter && `(${letter}) `,
    withBetween([question, options?.join("\n"), answerToText(part, words)], "\n"),
  );
}

function problemToText(problem: SheetProblem, style: Style, width: number): string {
  const { words } = style;
  const heading = withBetween([`${words.problem} ${problem.number}`, inlinesToText(problem.title)], ". ");
  const body = [
    blocksToText(problem.text, width),
    problem.dataFile && `${words.dataFile}: ${problem.dataFile}`,
    ...problem.parts.map((part) => partToText(part, style, width)),
    problem.solution && `${words.solution}:\n${blocksToText(problem.solution, width)}`,
  ];
  return `${heading}${problem.points && ` [${problem.points}]`}\n\n${hanging(INDENT, withBetween(body, "\n\n"))}`;
}

export function sheetToText(style: Style, sheet: Sheet, width: number): string {
  const { student } = sheet;
  const { id, name } = student;
  const title = withBetween(
    [style.course, style.title, sheet.kind === "solutions" && style.words.solutions],
    " · ",
  );
  const head = printable(`${title}\n${withBetween([name, `${style.words.id} ${id}`, sheet.points], " · ")}`);
  const problems = sheet.problems.map((problem) =>
    namingOrigin({ student, problem }, () => problemToText(problem, style, width - INDENT.length)),
  );
  const instructions = namingOrigin({ student }, () => blocksToText(sheet.instructions, width));
  return `${withBetween([`${head}\n${"=".repeat(Math.min(width, 60))}`, instructions, ...problems], "\n\n")}\n`;
}
