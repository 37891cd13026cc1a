// Sheets built by hand. All names are placeholders.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { WORDS } from "../../src/document/words.js";
import { writeHandouts } from "../../src/render/handouts.js";

export const STYLE = {
  course: "Physics 101",
  title: "Problem Set 4",
  paper: "a4",
  locale: "en",
  decimalMark: ".",
  words: WORDS.en,
};

export const text = (words) => ({ type: "text", text: words });
export const math = (tex) => ({ type: "math", tex });
const inlines = (items) => items.map((item) => (typeof item === "string" ? text(item) : item));
export const paragraph = (...items) => ({ type: "paragraph", content: inlines(items) });
export const figure = (source, alt = "A figure", width?) => ({ type: "figure", alt, source, width });
export const plot = (series, axes = {}) => ({
  type: "plot",
  plot: { x: {}, y: {}, grid: true, series, ...axes },
});

export function table(header, rows) {
  const cells = (row) => row.map((cell) => inlines([cell]));
  return { type: "table", header: cells(header), rows: rows.map(cells), align: header.map(() => "right") };
}

export function part(changes = {}) {
  return { name: "x", letter: "", text: [], points: "", label: [text("Answer")], unit: [], ...changes };
}

export function problem(id, blocks, changes = {}) {
  return {
    id,
    file: `problems/set4/${id}.ts`,
    title: [],
    points: "1 point",
    text: blocks,
    parts: [part()],
    ...changes,
  };
}

/** A sheet of these problems, less all that its kind must not hold. */
export function sheet(kind, student, problems, instructions = []) {
  const asked = ({ answer, marked, choices, ...rest }) => ({
    ...rest,
    choices: choices && {
      ...choices,
      options: choices.options.map(({ correct, explanation, ...option }) => option),
    },
  });
  const shown = (one) => {
    if (kind === "questions") return { ...one, solution: undefined, parts: one.parts.map(asked) };
    return kind === "feedback" ? one : { ...one, parts: one.parts.map(({ marked, ...rest }) => rest) };
  };
  const numbered = problems.map((one, index) => ({ ...shown(one), number: index + 1 }));
  return { kind, student, instructions, points: `${problems.length} points`, problems: numbered };
}

/** Writes handouts into `folder` for students with these names, whose ids are s0, s1, ... */
export async function generate(folder, names, problemsOf, { instructions, identity, ...changes } = {}) {
  const [paths, warnings, progress] = [[], [], []];
  await writeHandouts({
    style: STYLE,
    formats: ["pdf"],
    outputs: ["sheets"],
    fileNames: names.map((_, index) => `s${index}`),
    keyColumns: [],
    sheetOf: (index, kind) => ({
      ...sheet(kind, { id: `s${index}`, name: names[index] }, problemsOf(index, kind), instructions),
      identity: kind === "questions" ? identity : undefined,
    }),
    write(path, data) {
      paths.push(path);
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), data);
    },
    reporter: {
      warn: (message) => warnings.push(message),
      progress: (_, done, total) => progress.push([done, total]),
    },
    ...changes,
  });
  return { paths: paths.sort(), warnings, progress };
}

const sampled = (f) => Array.from({ length: 201 }, (_, i) => [i / 25 - 4, f(i / 25 - 4)]);
export const option = (letter, words, correct = false) => ({ letter, content: [paragraph(words)], correct });

/** One of everything that a sheet can show. */
export function everything(student) {
  const liters = 1200 + 10 * student;
  const curves = [
    { type: "line", label: "1/x", points: sampled((x) => 1 / x) },
    { type: "line", label: "sin x", points: sampled(Math.sin) },
    {
      type: "dots",
      label: "measured <& noisy>",
      points: [
        [-3, 0.5],
        [1, 1.2],
        [2.5, 0.4],
        [3, 9],
      ],
    },
  ];
  const triangle = `<svg viewBox="0 0 200 110"><path d="M10 90H190V10Z" fill="none" stroke="black"/>
    <text x="90" y="105" font-size="12">${liters} m</text></svg>`;
  return [
    problem(
      "pool",
      [
        paragraph(
          "A pool holds ",
          math(`V = ${liters}`),
          " L. It fills at 25 L/s and drains at 7 L/s. How many minutes does it take to fill?",
        ),
      ],
      {
        title: [text("Filling a pool")],
        parts: [
          part({
            unit: [text("min")],
            answer: [text(`77.${student}1`)],
            marked: { given: "1.3", verdict: "wrong", comment: "Mind the drain." },
          }),
        ],
        solution: [
          paragraph("Divide by the net flow:"),
          { type: "formula", tex: `t = \\frac{${liters}}{18 \\cdot 60}` },
        ],
      },
    ),
    problem(
      "ramp",
      [
        paragraph("A cart rolls down this ramp."),
        figure({ type: "svg", markup: triangle }, "A right triangle"),
      ],
      {
        points: "3 points",
        dataFile: `s${student}-ramp.csv`,
        parts: [
          part({
            name: "speed",
            letter: "a",
            points: "2 points",
            text: [paragraph("Find its speed.")],
            label: [math("v")],
            unit: [math("\\mathrm{m/s^2}")],
            answer: [math("\\frac{3}{4}")],
            marked: { given: "3/4", verdict: "right", comment: "" },
          }),
          part({
            name: "kept",
            letter: "b",
            points: "1 point",
            text: [paragraph("What is conserved?")],
            answer: [text("A, C")],
            marked: { given: "", verdict: "blank", comment: "" },
            choices: {
              selectAll: true,
              options: [option("A", "Energy", true), option("B", math("mv")), option("C", "Mass", true)],
            },
          }),
        ],
      },
    ),
    problem("curves", [
      figure(
        plot(curves, { x: { label: "time (s)" }, y: { label: "height (m)", range: [-1.5, 1.5] } }),
        "Two curves",
      ),
      figure(
        plot([
          {
            type: "bars",
            bars: [
              ["red", 3],
              ["green", 5.5],
              ["2024", -1],
            ],
          },
        ]),
        "Bars",
        7,
      ),
      figure(plot([{ type: "histogram", values: sampled(Math.sin).map(([, y]) => y) }]), "A histogram", 7),
    ]),
    problem("wording", [
      { type: "heading", content: [text("Wording")] },
      paragraph(
        { type: "strong", content: [text("Bold")] },
        ", ",
        { type: "emphasis", content: [text("italic")] },
        ", ",
        { type: "strike", content: [text("struck out")] },
        ", ",
        { type: "code", text: "a_b = 'c'" },
        " and ",
        { type: "link", url: "https://example.org/a_b?c=1&d=%20#e~", content: [text("a link")] },
        { type: "break" },
        "[next line] 5 μm ≤ 3 Ω, x² and H₂O",
      ),
      {
        type: "list",
        start: 9,
        items: [[paragraph("ninth")], [paragraph("tenth"), { type: "list", items: [[paragraph("inner")]] }]],
      },
      { type: "quote", blocks: [paragraph("A quotation.")] },
      { type: "rule" },
      {
        type: "listing",
        language: "python",
        text: "def f(x):\n\treturn x ** 2  # it's <= `y`\n\nprint(f(3))\n",
      },
      table(
        ["Trial", math("t^2"), "Note"],
        [
          ["1", "0.25", "fine"],
          ["2", math("\\frac{1}{2}"), "late"],
        ],
      ),
    ]),
  ];
}

/** Wording that would run off the page if it were set as it comes. */
export function oversized() {
  const numbers = (count, from) => Array.from({ length: count }, (_, index) => String(from + index));
  const sum = numbers(30, 100)
    .map((n) => `${n}x`)
    .join(" + ");
  return [
    problem("wide", [
      table(numbers(24, 7000), [numbers(24, 8000)]),
      table(["Claim", "Reason"], [["many words ".repeat(20), "more words ".repeat(25)]]),
    ]),
    problem("long", [
      paragraph("W".repeat(150)),
      { type: "listing", language: "", text: `${"x".repeat(200)}\n${"call(a, b) ".repeat(20)}` },
      { type: "formula", tex: `${sum} = 999` },
      { type: "formula", tex: `\\begin{align*} y &= ${sum} \\\\ &= 0 \\end{align*}` },
      paragraph(math(sum)),
    ]),
    problem("tall", [], {
      parts: [
        part({
          letter: "a",
          text: [
            table(
              ["Row", "Value"],
              numbers(90, 500).map((n) => [n, "7"]),
            ),
          ],
        }),
      ],
    }),
  ];
}
