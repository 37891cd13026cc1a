// How each type of question is answered and marked in QTI 1.2, in the shapes that Canvas itself exports.
import type { Block } from "../../document/content.js";
import { toDecimal } from "../../numbers/rounding.js";
import { blocksToText } from "../../render/text/blocks.js";
import type { NumberField, OptionsField, Scored, WordsField } from "../fields.js";
import type { QuizHtml } from "../html.js";
import type { QuizPart, QuizQuestion } from "../questions.js";
import { decimalText, type Xml } from "../xml.js";

/** What differs from one type of question to another. */
export interface ItemType {
  readonly type: string;
  readonly response: Xml;
  readonly conditions: readonly Xml[];
  /** What is said about single entries, by the identifier that a condition names. */
  readonly comments?: readonly (readonly [ident: string, html: string])[];
}

const RESPONSE = "response1";

export function material(text: string, texttype = "text/html"): Xml {
  return { mattext: { "@texttype": texttype, "#text": text } };
}

function compared(text: string, respident = RESPONSE): Xml {
  return { "@respident": respident, "#text": text };
}

function scoring(conditionvar: Xml, action = "Set", points = "100"): Xml {
  return {
    "@continue": action === "Set" ? "No" : "Yes",
    conditionvar,
    setvar: { "@action": action, "@varname": "SCORE", "#text": points },
  };
}

function box(attributes: Xml = {}): Xml {
  const render_fib = { ...attributes, response_label: { "@ident": "answer1" } };
  return { response_str: { "@ident": RESPONSE, "@rcardinality": "Single", render_fib } };
}

function isRight({ share }: Scored): boolean {
  return share === 1;
}

/** Mistakes get no condition: Classic Quizzes would import each as fully right. */
function numerical({ ranges }: NumberField): ItemType {
  const conditions = ranges.filter(isRight).map(({ value, margin }) => {
    const [low = "", high = ""] = [-margin, margin].map((step) =>
      toDecimal(value).plus(toDecimal(step)).toFixed(),
    );
    return scoring({
      or: { varequal: compared(decimalText(value)), and: { vargte: compared(low), varlte: compared(high) } },
    });
  });
  return { type: "numerical_question", response: box({ "@fibtype": "Decimal" }), conditions };
}

function shortAnswer({ texts }: WordsField): ItemType {
  const conditions = [scoring({ varequal: texts.filter(isRight).map(({ text }) => compared(text)) })];
  return { type: "short_answer_question", response: box(), conditions };
}

function choice({ options, selectAll }: OptionsField, ident: string, html: QuizHtml): ItemType {
  const entries = options.map((option, place) => ({ ...option, ident: `${ident}_${place + 1}` }));
  const labels = entries.map(({ ident, content }) => ({
    "@ident": ident,
    material: material(html.line(content)),
  }));
  const ticked = (correct: boolean): Xml[] =>
    entries.filter((each) => each.correct === correct).map(({ ident }) => compared(ident));
  const right = selectAll
    ? { and: { varequal: ticked(true), not: ticked(false).map((varequal) => ({ varequal })) } }
    : { varequal: ticked(true) };
  const commented = entries.filter(({ feedback }) => feedback.length > 0);
  return {
    type: selectAll ? "multiple_answers_question" : "multiple_choice_question",
    response: {
      response_lid: {
        "@ident": RESPONSE,
        "@rcardinality": selectAll ? "Multiple" : "Single",
        render_choice: { response_label: labels },
      },
    },
    conditions: [
      ...commented.map(({ ident }) => showing(`${ident}_fb`, { varequal: compared(ident) })),
      scoring(right),
    ],
    comments: commented.map(({ ident, feedback }) => [`${ident}_fb`, html.blocks(feedback)]),
  };
}

export function showing(linkrefid: string, conditionvar: Xml): Xml {
  return {
    "@continue": "Yes",
    conditionvar,
    displayfeedback: { "@feedbacktype": "Response", "@linkrefid": linkrefid },
  };
}

function isPlainText(blocks: readonly Block[]): boolean {
  return blocks.every(
    (block) => block.type === "paragraph" && block.content.every(({ type }) => type === "text"),
  );
}

export function blankName({ part }: QuizPart): string {
  return `blank_${part.letter || "a"}`;
}

/** Several words, or several lists of plain options. Canvas has no other question with several answers. */
function blanks(parts: readonly QuizPart[], ident: string): ItemType | undefined {
  const areWords = parts.every(({ field }) => field.type === "words");
  const lists = parts.map((part) => {
    const { field } = part;
    if (field.type === "words" && areWords)
      return field.texts.filter(isRight).map(({ text }) => ({ text, correct: true }));
    if (
      field.type !== "options" ||
      field.selectAll ||
      !field.options.every(({ content }) => isPlainText(content))
    )
      return [];
    return field.options.map(({ content, correct }) => ({ text: blocksToText(content), correct }));
  });
  if (lists.some(({ length }) => length === 0)) return undefined;
  const fields = parts.map((part, at) => {
    const name = blankName(part);
    const entries = (lists[at] ?? []).map((entry, place) => ({
      ...entry,
      ident: `${ident}_${at + 1}_${place + 1}`,
    }));
    const labels = entries.map(({ ident, text }) => ({
      "@ident": ident,
      material: material(text, "text/plain"),
    }));
    const right = compared(entries.find(({ correct }) => correct)?.ident ?? "", `response_${name}`);
    return {
      response: {
        "@ident": `response_${name}`,
        material: { mattext: name },
        render_choice: { response_label: labels },
      },
      condition: scoring({ varequal: right }, "Add", (100 / parts.length).toFixed(2)),
    };
  });
  return {
    type: areWords ? "fill_in_multiple_blanks_question" : "multiple_dropdowns_question",
    response: { response_lid: fields.map(({ response }) => response) },
    conditions: fields.map(({ condition }) => condition),
  };
}

export function itemTypeOf({ parts }: QuizQuestion, ident: string, html: QuizHtml): ItemType | undefined {
  const [first, second] = parts;
  if (second) return blanks(parts, ident);
  if (!first || first.field.type === "essay")
    return { type: "essay_question", response: box(), conditions: [] };
  const { field } = first;
  if (field.type === "number") return numerical(field);
  if (field.type === "words") return shortAnswer(field);
  return field.type === "options" ? choice(field, ident, html) : undefined;
}
