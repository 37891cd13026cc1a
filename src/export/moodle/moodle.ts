// Moodle XML: a category for each group, from which the instructor adds a random question.
import type { Scored } from "../fields.js";
import { QuizHtml } from "../html.js";
import type { QuizQuestion } from "../questions.js";
import { eachQuestion, type Quiz } from "../quiz.js";
import { questionHtml, solutionHtml } from "../wording.js";
import { decimalText, type Xml, xmlText } from "../xml.js";
import { clozeHtml, literally } from "./cloze.js";
import { nearestAllowed, percentsOf } from "./shares.js";

/** Moodle puts the box of a numerical or short answer in the place of this. */
const BOX = "_".repeat(12);

/** A field of HTML, with the files that it uses beside it. */
function htmlField({ figures }: Quiz, write: (html: QuizHtml) => string): Xml {
  const files = new Map<string, Xml>();
  const text = write(
    new QuizHtml(figures, (name, data) => {
      files.set(name, {
        "@name": name,
        "@path": "/",
        "@encoding": "base64",
        "#text": Buffer.from(data).toString("base64"),
      });
      return `@@PLUGINFILE@@/${name}`;
    }),
  );
  return { "@format": "html", text, file: [...files.values()] };
}

/** A question's type, and the elements that only that type has. */
function typeOf(question: QuizQuestion, quiz: Quiz): Xml {
  const [{ field, part } = { field: { type: "essay", lines: 10 } as const, part: undefined }, second] =
    question.parts;
  const answer = (content: Xml, { share, feedback }: Scored, percent = 100 * share): Xml => {
    const fraction = nearestAllowed(percent);
    if (Math.abs(fraction - percent) > 1e-3) {
      if (share === 1)
        quiz.differences.refuse(question, "cannot share its points among so many right options");
      else quiz.differences.add(question, "rounds the credit for a mistake to what it allows");
    }
    return { "@fraction": fraction, ...content, feedback: htmlField(quiz, (html) => html.blocks(feedback)) };
  };
  if (second || field.type === "grid" || (part?.isInWording && field.type !== "options"))
    return { "@type": "cloze" };
  switch (field.type) {
    case "number":
      return {
        "@type": "numerical",
        answer: field.ranges.map((range) =>
          answer({ text: decimalText(range.value), tolerance: decimalText(range.margin) }, range),
        ),
        unitgradingtype: 0,
        showunits: 3,
      };
    case "words":
      return {
        "@type": "shortanswer",
        usecase: Number(field.matchCase),
        answer: field.texts.map((each) => answer({ text: literally(each.text) }, each)),
      };
    case "options": {
      const percents = percentsOf(field);
      return {
        "@type": "multichoice",
        single: String(!field.selectAll),
        shuffleanswers: String(field.shuffle),
        answernumbering: "ABCD",
        answer: field.options.map((option, place) =>
          answer(
            htmlField(quiz, (html) => html.line(option.content)),
            option,
            percents[place],
          ),
        ),
      };
    }
    default: {
      // Moodle offers heights in steps of five lines.
      const lines = 5 * Math.ceil(("lines" in field ? field.lines : 0) / 5);
      return {
        "@type": "essay",
        responseformat: "editor",
        responserequired: 1,
        responsefieldlines: lines,
        attachments: 0,
      };
    }
  }
}

function questionOf(question: QuizQuestion, points: number, quiz: Quiz): Xml {
  const own = typeOf(question, quiz);
  const hasBox = own["@type"] === "numerical" || own["@type"] === "shortanswer";
  return {
    name: { text: `${question.asked.id} ${question.code}` },
    questiontext: htmlField(quiz, (html) =>
      own["@type"] === "cloze"
        ? clozeHtml(question, html, quiz)
        : questionHtml(question, html, quiz.style, () => (hasBox ? BOX : "")),
    ),
    generalfeedback: htmlField(quiz, (html) => solutionHtml(question, html)),
    defaultgrade: decimalText(points),
    ...own,
  };
}

/** One `/` parts the levels of a category's path, and two stand for itself. */
function category(...names: readonly string[]): Xml {
  const path = [
    "$course$",
    ...names.map((name) => name.replaceAll("/", "//").replace(/^(?=\/)|(?<=\/)$/g, " ")),
  ].join("/");
  return { "@type": "category", category: { text: path } };
}

export function moodleQuiz(quiz: Quiz): string {
  const { style, instructions, groups } = quiz;
  const description = {
    "@type": "description",
    name: { text: style.title },
    questiontext: htmlField(quiz, (html) => html.blocks(instructions)),
  };
  const question = [
    ...(instructions.length > 0 ? [category(style.title), description] : []),
    ...groups.flatMap((group) => [
      category(style.title, group.title),
      ...eachQuestion(quiz, group, (each) => questionOf(each, group.points, quiz)),
    ]),
  ];
  return xmlText({ quiz: { question } });
}
