// Fields are read with qpdf, and the lines under them found in a picture of the page.
import { expect } from "vitest";
import { makeCourse, setFile } from "../support/course.js";
import { testWith } from "../support/tools.js";
import { pagesOf, rulesOn, run } from "./reading.js";

const SET = setFile(`seed: "fall", problems: {
  pool: problem({
    params: { n: range(11, 99) },
    solve: () => ({ minutes: numeric(73.219, { decimals: 3, unit: "min" }) }),
    text: ({ n }) => md\`See [the notes](https://example.org/) on \${n}.\`,
  }),
  gaps: problem({
    solve: () => ({ net: 86421, größe: "acidic" }),
    text: () => md\`It leaves \${blank("net")}. \${table([["Kind"], [blank("größe")]])}\`,
  }),
  kinds: problem({
    newPage: true,
    solve: () => ({
      m: matrix([[97531, 2], [3, 4]]),
      pick: multipleChoice({ options: [["Up", true, "Unseen reason"], ["Down", false]] }),
      why: written({ lines: 3 }),
    }),
    parts: () => ({ m: "Invert it.", pick: "Which way?", why: "Why?" }),
  }),
}`);
const A4_HEIGHT = 841.89;

function fieldsOf(pdf) {
  const { acroform, qpdf } = JSON.parse(run("qpdf", "--json=2", pdf));
  return acroform.fields.map((field) => ({
    name: field.fullname,
    label: field.alternativename,
    value: field.value,
    page: field.pageposfrom1,
    isMultiline: Boolean(field.fieldflags & 4096),
    rectangle: qpdf[1][`obj:${field.annotation.object}`].value["/Rect"],
  }));
}

testWith(
  "qpdf",
  "pdftotext",
  "pdftoppm",
)("each line, blank and box gets an empty, labelled field", () => {
  const course = makeCourse({ "problems/s.ts": SET, "class.csv": "id,name\n7,Placeholder\n" });
  expect(course.run("generate", "s", "--roster", "class.csv", "--fillable").status).toBe(0);
  const pdf = course.path("out/s/sheets/7.pdf");
  expect(run("qpdf", "--check", pdf)).toContain("No syntax or stream encoding errors");
  const all = fieldsOf(pdf);
  const fields = all.filter(({ name }) => name !== "problemsets-sheet");
  expect(fields.map(({ name, label, page }) => [name, label, page])).toEqual([
    ["pool_minutes", "Problem 1, min, 3 decimals", 1],
    ["gaps_net", "Problem 2 (a), net", 1],
    ["gaps_größe", "Problem 2 (b), größe", 1],
    ...["[1,1]", "[1,2]", "[2,1]", "[2,2]"].map((cell) => [`kinds_m${cell}`, `Problem 3 (a), ${cell}`, 2]),
    ["kinds_pick", "Problem 3 (b)", 2],
    ["kinds_why", "Problem 3 (c)", 2],
  ]);
  expect(fields.filter(({ value }) => value !== null)).toEqual([]);
  expect(fields.filter(({ isMultiline }) => isMultiline).map(({ name }) => name)).toEqual(["kinds_why"]);

  const rules = [rulesOn(pdf, 1), rulesOn(pdf, 2)];
  for (const { name, page, rectangle } of fields) {
    const [left, bottom, right, top] = rectangle;
    const isUnder = (rule) =>
      Math.abs(rule.y - (A4_HEIGHT - bottom)) < 1.5 && rule.left < left + 1.5 && rule.right > right - 1.5;
    expect(rules[page - 1].some(isUnder), name).toBe(true);
    expect(top - bottom, name).toBeGreaterThan(14);
  }

  const identity = all.find(({ name }) => name === "problemsets-sheet").value.replace(/^u:/, "");
  expect(JSON.parse(identity)).toMatchObject({ set: "s", seed: "fall", student: "7" });
  expect(Object.keys(JSON.parse(identity).draws)).toEqual(["pool", "gaps", "kinds"]);

  // qpdf spells out every string in the file. Where a word is drawn on the page, poppler reads it.
  const strings = run("qpdf", "--json=2", pdf)
    .match(/"u:.*"/g)
    .join();
  const secrets = /73\.219|86421|acidic|97531|Unseen/;
  expect(strings + pagesOf(pdf).join()).not.toMatch(secrets);
  expect(new Set(strings.match(/(https|field):[^"]*/g))).toEqual(new Set(["https://example.org/"]));
  for (const other of ["print.pdf", "solutions/7.pdf"])
    expect(fieldsOf(course.path(`out/s/${other}`))).toEqual([]);
});
