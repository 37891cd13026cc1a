// Marks a response with no class around it: for the preview, and for `check`.
import type { Style } from "../../document/sheet.js";
import { quoted } from "../../support/text.js";
import { partsOf } from "../../variants/parts.js";
import type { Variant } from "../../variants/variant.js";
import { bareText } from "../../wording/bare-text.js";
import { isAccepted } from "./declared.js";
import { type Mark, markTask } from "./mark.js";

/** The marks for a variant's answers, by name, each on its own merits. `typed` may leave answers out. */
export function markTrial(
  variant: Variant,
  typed: Readonly<Record<string, string>>,
  style: Style,
): Map<string, Mark> {
  const questions = partsOf(variant).map((part) => ({ ...part, column: part.name }));
  const alone = { ...variant, problem: { ...variant.problem, allOrNothing: false } };
  const task = { number: 1, variant: alone, questions, outgrown: undefined, mended: [] };
  const responses = new Map(Object.entries(typed).map(([name, text]) => [name, { text: text.trim() }]));
  return new Map(markTask(task, responses, () => undefined, style).map((mark) => [mark.question.name, mark]));
}

/** A sentence for each key that would not earn its own points. Throws a `ProblemFault` if `accept` fails. */
export function faultsOfOwnKeys(variant: Variant, style: Style): string[] {
  const keyed = Object.entries(variant.answers).filter(([, answer]) => answer.rawKey().type !== "written");
  const marks = markTrial(
    variant,
    Object.fromEntries(keyed.map(([name, key]) => [name, bareText(key)])),
    style,
  );
  return keyed.flatMap(([name, answer]) => {
    const { verdict, doubt, comment, response } = marks.get(name) as Mark;
    if (verdict !== "right") {
      const fate = verdict === "unsettled" ? "go to review" : "lose points";
      return `A student who typed the key of "${name}", ${quoted(response)}, would ${fate}. ${doubt ?? comment}`.trim();
    }
    if (!answer.accept || isAccepted(variant, answer, answer.keyAsGiven())) return [];
    return `The \`accept\` of "${name}" refuses its own key, so it may refuse other right answers. Mend one of the two.`;
  });
}
