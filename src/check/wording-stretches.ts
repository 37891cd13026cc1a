import type { Block, Inline } from "../document/content.js";
import type { SheetProblem } from "../document/sheet.js";
import type { ProblemKey } from "../dsl/problem.js";

/** A problem's wording, under the key that wrote it. */
export function wordingByKey({
  title,
  text,
  parts,
  solution = [],
}: SheetProblem): (readonly [ProblemKey, readonly Block[]])[] {
  const line = (content: readonly Inline[]): Block => ({ type: "paragraph", content });
  const ofAnswers = parts.flatMap(({ label, unit, choices }) => [
    line(label),
    line(unit),
    ...(choices?.options.flatMap(({ content, explanation = [] }) => [...content, ...explanation]) ?? []),
  ]);
  return [
    ["text", [line(title), ...text]],
    ["parts", parts.flatMap((part) => part.text)],
    ["solve", ofAnswers],
    ["solution", solution],
  ];
}
