// Every kind of room for an answer, and the wording that only pasted LaTeX has.
import { figure, math, option, paragraph, part, plot, problem, table, text } from "./samples.js";

const square = figure(
  { type: "svg", markup: '<svg viewBox="0 0 30 30"><rect width="30" height="30"/></svg>' },
  "A square",
  0.8,
);
const slope = (rise) =>
  figure(
    plot([
      {
        type: "line",
        points: [
          [0, 0],
          [4, rise],
        ],
      },
    ]),
    `Slope ${rise}`,
  );
const marked = (given, verdict, more = {}) => ({ given, verdict, comment: "", ...more });
const lettered = (letter, changes) => part({ name: letter, letter, points: "1 point", ...changes });

export function answerKinds(_student, kind) {
  const blank = (answer, key) => ({
    type: "blank",
    answer,
    letter: answer,
    filled: kind === "questions" ? undefined : [text(key)],
  });
  const fractions = ["\\frac{1}{2}", "\\frac{17}{19}", "-\\frac{x^2}{3}"].map((tex, at) =>
    option("ABC"[at], math(tex), at === 1),
  );
  return [
    problem("kinds", [paragraph("Answer each part.")], {
      title: [text("Kinds of answer")],
      parts: [
        lettered("a", {
          text: [paragraph("How long?")],
          unit: [text("min")],
          hint: "2 decimals",
          answer: [text("71.25")],
        }),
        lettered("b", {
          label: [text("Price")],
          unit: [text("£")],
          unitIsBefore: true,
          answer: [text("83.50")],
          marked: marked("83", "wrong"),
        }),
        lettered("c", {
          label: [math("A^{-1}")],
          grid: { rows: 2, columns: 3 },
          answer: [math("\\begin{bmatrix}1&2&3\\\\4&5&6\\end{bmatrix}")],
        }),
        lettered("d", {
          text: [paragraph("Explain why.")],
          lines: 3,
          answer: [],
          marked: marked("First line\nSecond line", "unsettled"),
        }),
        lettered("e", {
          text: [paragraph("Which is largest?")],
          choices: {
            selectAll: false,
            options: fractions.with(0, { ...fractions[0], explanation: [paragraph("Only half.")] }),
          },
          answer: [text("B")],
        }),
        lettered("f", {
          label: [math("y")],
          answer: [math("\\frac{x}{7}")],
          marked: marked("x/7", "right", { readAs: "\\frac{x}{7}" }),
        }),
      ],
    }),
    problem("gaps", [paragraph("It rises by ", blank("a", "64.5"), " and then ", blank("b", "falls"), ".")], {
      space: 3,
      parts: [
        lettered("a", {
          isInWording: true,
          unit: [text("cm")],
          hint: "1 decimal",
          answer: [text("64.5")],
          marked: marked("60", "wrong"),
        }),
        lettered("b", { isInWording: true, answer: [text("falls")], marked: marked("falls", "right") }),
      ],
    }),
    problem("essay", [paragraph("Prove it.")], { parts: [], points: "" }),
    problem("graphs", [paragraph("Which falls?")], {
      newPage: true,
      parts: [
        part({
          answer: [text("B")],
          choices: {
            selectAll: false,
            options: [3, -2, 1].map((rise, at) => ({ letter: "ABC"[at], content: [slope(rise)] })),
          },
        }),
      ],
    }),
    problem("pasted", [
      paragraph(
        { type: "underline", content: [text("Mind this")] },
        " on the 2",
        { type: "raised", content: [text("nd")] },
        " CO",
        { type: "lowered", content: [text("2")] },
        " sign ",
        { type: "picture", figure: square },
        " here.",
      ),
      { type: "centered", blocks: [paragraph("Middle")] },
      {
        type: "list",
        labels: [[text("(iv)")], [math("\\alpha")], [text("Q's")]],
        items: [[paragraph("Fourth")], [paragraph("Greek")], [{ type: "formula", tex: "x=1" }]],
      },
      {
        ...table(
          ["Group", "Both trials", ""],
          [
            ["Tall", "11", "12"],
            ["", "21", { type: "picture", figure: square }],
          ],
        ),
        spans: [
          { row: 0, column: 1, rows: 1, columns: 2, align: "center" },
          { row: 1, column: 0, rows: 2, columns: 1 },
        ],
      },
    ]),
  ];
}
