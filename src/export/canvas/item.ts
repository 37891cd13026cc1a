import type { Scored } from "../fields.js";
import type { QuizHtml } from "../html.js";
import type { QuizPart, QuizQuestion } from "../questions.js";
import type { Quiz } from "../quiz.js";
import { questionHtml, solutionHtml } from "../wording.js";
import { decimalText, type Xml } from "../xml.js";

import { blankName, itemTypeOf, material, showing } from "./item-types.js";

/** Classic Quizzes has rounded what students type to four decimals. */
const RESOLUTION = 0.0001;

function noteDifferences(question: QuizQuestion, { differences }: Quiz): void {
  const { parts } = question;
  const add = (holds: unknown, what: string): void => (holds ? differences.add(question, what) : undefined);
  add(
    new Set(parts.map(({ answer }) => answer.points)).size > 1,
    "shares a question's points equally among its answers",
  );
  for (const { field } of parts) {
    const entries =
      "ranges" in field
        ? field.ranges
        : "texts" in field
          ? field.texts
          : "options" in field
            ? field.options
            : [];
    const isSaid = field.type === "options" && parts.length === 1;
    const isLost = ({ share, feedback }: Scored): boolean =>
      share < 1 && (share > 0 || (feedback.length > 0 && !isSaid));
    add(entries.some(isLost), "gives no credit for a foreseen mistake, and comments only on a single choice");
    add(field.type === "words" && field.matchCase, "ignores case, despite `matchCase`");
    add(
      field.type === "options" && field.partial,
      "takes as much for a wrong tick as it gives for a right one",
    );
    const [key] = field.type === "number" ? field.ranges : [];
    add(
      key && key.margin < RESOLUTION && (key.margin > 0 || !Number.isInteger(key.value / RESOLUTION)),
      `may round what students type to four decimals, which is coarser than a tolerance below ${RESOLUTION}; ask in a smaller unit`,
    );
  }
}

/** The question as an item; nothing if Canvas cannot ask it. */
export function itemOf(
  question: QuizQuestion,
  ident: string,
  points: number,
  html: QuizHtml,
  quiz: Quiz,
): Xml[] {
  const marking = itemTypeOf(question, ident, html);
  if (!marking) {
    quiz.differences.refuse(
      question,
      question.parts.length === 1
        ? "cannot ask for a vector or matrix"
        : "takes several answers in one question only if all are words, or all are choices in plain text, and never several numbers",
    );
    return [];
  }
  noteDifferences(question, quiz);
  const fieldOf = (part: QuizPart): string => {
    if (question.parts.length > 1) return `[${blankName(part)}]`;
    return part.field.type === "number" || part.field.type === "words" ? "______" : "";
  };
  const solution = solutionHtml(question, html);
  const comments = [...(solution ? [["general_fb", solution] as const] : []), ...(marking.comments ?? [])];
  const metadata = { question_type: marking.type, points_possible: decimalText(points) };
  return [
    {
      "@ident": ident,
      "@title": `${question.asked.id} ${question.code}`,
      itemmetadata: {
        qtimetadata: {
          qtimetadatafield: Object.entries(metadata).map(([fieldlabel, fieldentry]) => ({
            fieldlabel,
            fieldentry,
          })),
        },
      },
      presentation: {
        material: material(questionHtml(question, html, quiz.style, fieldOf)),
        ...marking.response,
      },
      resprocessing: {
        outcomes: {
          decvar: { "@maxvalue": 100, "@minvalue": 0, "@varname": "SCORE", "@vartype": "Decimal" },
        },
        respcondition: [...(solution ? [showing("general_fb", { other: "" })] : []), ...marking.conditions],
      },
      itemfeedback: comments.map(([name, text]) => ({
        "@ident": name,
        flow_mat: { material: material(text) },
      })),
    },
  ];
}
