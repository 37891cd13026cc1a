// What a student reads in a question and in its solution, whichever LMS shows it.
import { plain } from "../document/inline.js";
import type { Part, Style } from "../document/sheet.js";
import { punctuated } from "../render/layout/labels.js";
import { escaped, type QuizHtml } from "./html.js";
import type { QuizPart, QuizQuestion } from "./questions.js";

function letterOf({ letter }: Part): string {
  return letter && `(${letter})`;
}

/** A field with the power of ten, the unit and the hint that go with it. */
function withUnit(field: string, { part, power }: QuizPart, html: QuizHtml): string {
  const unit = html.inlines(part.unit);
  const times = power === 0 ? "" : html.inlines([{ type: "math", tex: `{}\\times 10^{${power}}` }]);
  const hint = part.hint ? `<small>(${html.inlines([plain(part.hint)])})</small>` : "";
  return (part.unitIsBefore ? [unit, field, times, hint] : [field, times, unit, hint])
    .filter(Boolean)
    .join(" ");
}

/**
 * The question, built only from what a sheet of questions has. `fieldOf` gives what stands for a part's
 * field in the text, or nothing where the LMS puts it below.
 */
export function questionHtml(
  { code, asked, parts, data }: QuizQuestion,
  plainHtml: QuizHtml,
  { words }: Style,
  fieldOf: (part: QuizPart) => string,
): string {
  const html = plainHtml.withBlanks((name) => {
    const own = parts.find(({ part }) => part.name === name) as QuizPart;
    // The author may well have written the unit beside the blank, so it only joins the hint.
    const note = [plainHtml.inlines(own.part.unit), escaped(own.part.hint ?? "")].filter(Boolean).join(", ");
    const field = withUnit(
      fieldOf(own) || "______",
      { ...own, part: { ...own.part, unit: [], hint: "" } },
      plainHtml,
    );
    return `${letterOf(own.part)} ${field}${note && ` <small>(${note})</small>`}`.trim();
  });
  const partToHtml = (own: QuizPart): string => {
    const { part, field } = own;
    const entry = part.isInWording ? "" : fieldOf(own);
    const isBelow = field.type === "options" || field.type === "grid";
    const label = html.inlines(punctuated(part.label));
    const hint =
      field.type === "options" && field.selectAll ? `<p><em>${escaped(words.selectAll)}</em></p>` : "";
    const lead = part.text.length === 0 && part.letter && !part.isInWording ? `<p>${label}</p>` : "";
    const line =
      entry &&
      (isBelow ? `${lead}${hint}<div>${entry}</div>` : `<p>${label} ${withUnit(entry, own, html)}</p>`);
    const all = html.blocks(part.text) + (line || hint);
    return all && html.labelled(letterOf(part), all);
  };
  return [
    asked.title.length > 0 ? `<p><strong>${html.inlines(asked.title)}</strong></p>` : "",
    html.blocks(asked.text),
    data && asked.dataFile ? `<p>${escaped(words.dataFile)}: ${html.link(`${code}-data.csv`, data)}</p>` : "",
    ...parts.map(partToHtml),
    `<p><small>${escaped(words.code)}: ${code}</small></p>`,
  ].join("");
}

/** The worked solution, and why each option is right or wrong. */
export function solutionHtml({ solved }: QuizQuestion, html: QuizHtml): string {
  const explained = solved.parts
    .flatMap(({ choices }) => choices?.options ?? [])
    .flatMap(({ content, correct, explanation }) =>
      explanation ? `<li>${correct ? "✓" : "✗"} ${html.line(content)}<br>${html.line(explanation)}</li>` : [],
    );
  return html.blocks(solved.solution ?? []) + (explained.length > 0 ? `<ul>${explained.join("")}</ul>` : "");
}
