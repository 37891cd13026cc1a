import { expect, test } from "vitest";
import { preview } from "../../src/index.js";
import { makeCourse, problemFile, rosterOf, setFile } from "../support/course.js";

const SLIPS = `params: { b: range(-20, -1) },
  solve: ({ b }) => ({ x: b * Math.cos(Math.PI / 2) }),
  text: ({ b }) => md\`Find $x + \${b}$. % answer: 0\``;

const courseWith = (inside, more = {}) =>
  makeCourse({ "problems/s/p.ts": problemFile(inside), "class.csv": rosterOf(12), ...more });
const holding = (warnings, words) => warnings.filter((warning) => warning.includes(words));

test.each([
  ["the table alone", (course) => course.generate()],
  ["sheets", (course) => course.generate({ only: ["sheets", "solutions", "print"], formats: ["html"] })],
  ["a preview", (course) => preview({ cwd: course.root, set: "s" })],
])("%s: each warning about wording and keys comes once, with its place", async (_, run) => {
  const { warnings } = await run(courseWith(SLIPS));
  for (const words of ["Two signs meet", "LaTeX comment", "rounding noise"])
    expect(holding(warnings, words)).toEqual([expect.stringMatching(/^problems\/s\/p\.ts:\d: Problem "p"/)]);
});

test("every sheet is heard, so a slip for one student is found", async () => {
  const course = courseWith(
    "params: { a: range(1, 12) }, solve: ({ a }) => ({ a }), text: ({ a }) => md`$${a}x$`",
  );
  const { warnings } = await course.generate({ only: ["sheets"], formats: ["html"] });
  expect(holding(warnings, "coefficient of 1")).toEqual([expect.stringContaining("Values: a = 1\n")]);
});

test("`ignore` silences a warning, and instructions are read too", async () => {
  const settings = { "problems/s/index.ts": setFile("instructions: md`Work alone. % not next year`") };
  const { warnings } = await courseWith(`${SLIPS}, ignore: ["two signs meet"]`, settings).generate();
  expect(holding(warnings, "Two signs")).toEqual([]);
  expect(holding(warnings, "In `instructions`")).toHaveLength(1);
});

test("broken wording does not stop a run that writes only the table", async () => {
  const { rows } = await courseWith("params: { a: range(1, 99) }, text: md`Find $x`").generate();
  expect(rows).toHaveLength(12);
});
