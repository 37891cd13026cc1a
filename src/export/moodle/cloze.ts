// Moodle's gaps, such as {1:NUMERICAL:=2.5:0.05}. One that does not parse would show its answer.
import { withoutNoise } from "../../numbers/rounding.js";
import type { QuizField, Scored } from "../fields.js";
import { escaped, QuizHtml } from "../html.js";
import type { QuizPart, QuizQuestion } from "../questions.js";
import type { Quiz } from "../quiz.js";
import { questionHtml } from "../wording.js";
import { decimalText } from "../xml.js";
import { percentsOf } from "./shares.js";

/** For an entry of a gap, whose entities the import decodes once. */
function forGap(text: string): string {
  return text.replaceAll("&", "&amp;").replace(/[#}]/g, "\\$&");
}

/** A `~` parts entries even after a backslash, and a last backslash would hide the `~` after it. */
function htmlForGap(html: string): string {
  return forGap(html.replaceAll("~", "&#126;").replace(/\\$/, "&#92;"));
}

/** In a short answer, `*` would match anything. */
export function literally(text: string): string {
  return text.replaceAll("*", "\\*");
}

function fieldsIn({ field }: QuizPart): readonly QuizField[] {
  return field.type === "grid" ? field.rows.flat() : [field];
}

const LARGEST_SCALE = 10_000;

/** The least factor that makes every gap's weight a whole number. */
function scaleOf(weights: readonly number[]): number {
  const isWhole = (weight: number): boolean => Math.abs(weight - Math.round(weight)) < 1e-9;
  for (let scale = 1; scale < LARGEST_SCALE; scale++)
    if (weights.every((weight) => isWhole(weight * scale))) return scale;
  return LARGEST_SCALE;
}

/** Moodle moves no files into a gap, so its pictures go into its text. */
function embedded(name: string, data: Uint8Array): string {
  const type = name.replace(/.*\./, "").replace("svg", "svg+xml").replace("jpg", "jpeg");
  return `data:image/${type};base64,${Buffer.from(data).toString("base64")}`;
}

function gapOf(
  field: QuizField,
  weight: number,
  question: QuizQuestion,
  { figures, differences }: Quiz,
): string {
  const html = new QuizHtml(figures, embedded);
  const entry = (text: string, { share, feedback }: Scored, percent = 100 * share): string => {
    if (Math.abs(percent - Math.round(percent)) > 1e-6 && percent === 100 * share)
      differences.add(question, "rounds the credit for a mistake to what it allows");
    const comment = feedback.length > 0 ? `#${htmlForGap(html.line(feedback))}` : "";
    return `${share === 1 ? "=" : `%${Math.round(percent)}%`}${text}${comment}`;
  };
  const gap = (type: string, entries: readonly string[]): string =>
    `{${weight}:${type}:${entries.join("~")}}`;
  if (field.type === "number")
    return gap(
      "NUMERICAL",
      field.ranges.map((range) => entry(`${decimalText(range.value)}:${decimalText(range.margin)}`, range)),
    );
  if (field.type === "words") {
    if (field.texts.some(({ text }) => /~|[\\&]$/.test(text)))
      differences.refuse(question, "cannot take a ~, or a last \\ or &, in a word that fills a gap");
    const entries = field.texts.map((each) =>
      entry(escaped(literally(each.text)).replace(/[#}]/g, "\\$&"), each),
    );
    return gap(field.matchCase ? "SHORTANSWER_C" : "SHORTANSWER", entries);
  }
  if (field.type !== "options") return "";
  const percents = percentsOf(field);
  const entries = field.options.map((option, place) => {
    // A whole percentage may be a little too harsh, but ticking everything must not pay.
    const percent = field.selectAll ? Math.floor(percents[place] ?? 0) : undefined;
    const earns = field.selectAll ? { ...option, share: Number(option.correct) } : option;
    return entry(htmlForGap(html.line(option.content)), earns, percent);
  });
  const type = field.selectAll ? "MULTIRESPONSE" : "MULTICHOICE_V";
  return gap(field.shuffle ? `${type}${field.selectAll ? "_S" : "S"}` : type, entries);
}

/** The text of a question with a gap for each answer. */
export function clozeHtml(question: QuizQuestion, html: QuizHtml, quiz: Quiz): string {
  const { parts } = question;
  const shareOf = (part: QuizPart): number => part.answer.points / fieldsIn(part).length;
  const scale = scaleOf(parts.map(shareOf));
  if (scale !== 1)
    quiz.differences.add(
      question,
      "weighs gaps in whole numbers, so set the question's maximum mark in the quiz",
    );
  if (parts.some(({ field }) => field.type === "grid"))
    quiz.differences.add(question, "gives points for each right entry of a vector or matrix");
  const gaps: string[] = [];
  const text = questionHtml(question, html, quiz.style, (part) => {
    const weight = Math.round(withoutNoise(shareOf(part) * scale));
    const mark = (field: QuizField): string => `<gap ${gaps.push(gapOf(field, weight, question, quiz)) - 1}>`;
    if (part.field.type !== "grid") return mark(part.field);
    const rows = part.field.rows.map(
      (row) => `<tr>${row.map((cell) => `<td>${mark(cell)}</td>`).join("")}</tr>`,
    );
    return `<table>${rows.join("")}</table>`;
  });
  // The author's own text must not read as a gap, or as the {#1} that stands for one.
  return text
    .replace(/\{(?=#\d|\d*:[A-Z_]+:)/g, "&#123;")
    .replace(/<gap (\d+)>/g, (_, place) => gaps[place] ?? "");
}
