// The table in which an instructor looks up the code that a student's question shows.
import { blocksToText } from "../render/text/blocks.js";
import { BYTE_ORDER_MARK, spreadsheetLine } from "../spreadsheet/write-csv.js";
import { fieldsOf } from "../variants/fields.js";
import { bareText } from "../wording/bare-text.js";
import type { QuizPart, QuizQuestion } from "./questions.js";

/** The LMS may shuffle options, so their letters would say nothing. */
function keyOf({ answer, part }: QuizPart): string {
  const key = answer.options ? String(answer.meant(answer.keyAsGiven())) || answer.shown : bareText(answer);
  return `${part.name} = ${key}`;
}

export function variantTable(questions: readonly QuizQuestion[]): string {
  const rows = questions.map(({ code, variant: { problem, values }, parts, solved }) => [
    code,
    problem.id,
    fieldsOf(values, problem)
      .map(([name, value]) => `${name} = ${bareText(value)}`)
      .join("\n"),
    parts.map(keyOf).join("\n"),
    blocksToText(solved.solution ?? []),
  ]);
  return (
    BYTE_ORDER_MARK +
    [["code", "problem", "values", "answers", "solution"], ...rows]
      .map((row) => spreadsheetLine(row))
      .join("")
  );
}
