// How a response that the author types into the page is read and marked.
import { pointsText, showPoints } from "../compose/parts.js";
import type { Style, Verdict } from "../document/sheet.js";
import { type Mark, texGiven } from "../grade/marking/mark.js";
import { markTrial } from "../grade/marking/trial.js";
import { inlinesToText } from "../render/text/blocks.js";
import { watchedOnce } from "../variants/calling.js";
import type { Variant } from "../variants/variant.js";
import { bareText } from "../wording/bare-text.js";

interface TriedResponse {
  readonly verdict: Verdict;
  readonly lines: readonly string[];
}

const VERDICTS: Readonly<Record<Verdict, string>> = {
  right: "Right",
  partly: "Partly right",
  wrong: "Wrong",
  blank: "Not answered",
  unsettled: "Goes to review",
};

/** More than anyone types, and fewer than a fraction or a converted unit would show. */
const READ_FIGURES = 12;

function readingOf(mark: Mark, style: Style): string | undefined {
  const [{ given }, { answer }, tex] = [mark, mark.question, texGiven(mark, style)];
  if (tex !== undefined) return inlinesToText([{ type: "math", tex }]);
  if (given === undefined) return undefined;
  const meant = answer.meant(given);
  // Only a choice of no option means nothing.
  if (meant === "") return "none of the options";
  const shown = typeof meant === "number" ? Number(meant.toPrecision(READ_FIGURES)) : meant;
  return `${shown} ${bareText(answer.unit ?? "")}`.trim();
}

/** What comes of each response, by its answer's name. They are marked together, so that `carry` shows. */
export function tryResponses(
  variant: Variant,
  typed: Readonly<Record<string, string>>,
  style: Style,
): Record<string, TriedResponse> {
  const marks = [...watchedOnce(() => markTrial(variant, typed, style))].filter(
    ([, mark]) => mark.response !== "",
  );
  return Object.fromEntries(
    marks.map(([name, mark]) => {
      const { verdict, points = 0, comment, doubt, question } = mark;
      const earned =
        verdict === "unsettled"
          ? ""
          : `: ${pointsText(points, style)} of ${showPoints(question.answer.points, style)}`;
      const reading = readingOf(mark, style);
      const lines = [VERDICTS[verdict] + earned, reading && `Read as ${reading}`, doubt, comment];
      return [name, { verdict, lines: lines.filter((line): line is string => Boolean(line)) }];
    }),
  );
}
