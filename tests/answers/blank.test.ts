import { expect, test } from "vitest";
import { preview } from "../../src/index.js";
import { handedOut } from "../grade/marking.js";
import { makeCourse, problemFile } from "../support/course.js";

const PROBLEM = `solve: () => ({ third: 33, second: 22, first: 11 }),
  text: md\`Before \${blank("first")} after. \${table([["x", "y"], [1, blank("second")]])}\`,
  parts: { third: md\`And the last?\` }`;

async function sheet(inside, answers = false) {
  const course = makeCourse({ "problems/s/p.ts": problemFile(inside) });
  return (await preview({ cwd: course.root, set: "s", answers })).text;
}

test("blanks are lettered in reading order, before the parts, and only a solution fills them", async () => {
  const questions = await sheet(PROBLEM);
  expect(questions).toMatch(/Before \(a\)\s_+ after.*\(b\)\s_+.*\(c\) And the last\?/s);
  expect(questions).not.toMatch(/11|22|33/);
  expect(questions.match(/_{3,}/g)).toHaveLength(3);
  expect(await sheet(PROBLEM, true)).toMatch(/Before \(a\)\s_+11_+ after/);
});

test("responses name blanks by those letters", async () => {
  const course = await handedOut({ p: PROBLEM });
  const { grades } = await course.grade("id,1a,1b,1c\n1,11,22,33\n2,33,22,11\n");
  expect(grades.map(({ points }) => points)).toEqual([
    { p_first: 1, p_second: 1, p_third: 1 },
    { p_first: 0, p_second: 1, p_third: 0 },
  ]);
});

test.each([
  ['solve: () => ({ net: 1 }), text: md`${blank("nett")}`', /p\.ts:2.*names no answer.*Did you mean "net"/],
  ['solve: () => ({ net: 1 }), text: md`${blank("net")} ${blank("net")}`', /two blanks/],
  ['solve: () => ({ why: written() }), text: md`${blank("why")}`', /more room/],
  ['solve: () => ({ net: 1 }), title: md`${blank("net")}`', /only in `text`/],
  ['solve: () => ({ net: 1 }), text: md`$x = ${blank("net")}$`', /formula/],
])("%s is refused", (inside, message) => expect(sheet(inside)).rejects.toThrow(message));

test.each([
  ["a: numeric(1, { points: 1 / 3 })", "[0.33 points]"],
  ["a: numeric(1, { points: 0.125 })", "[0.125 points]"],
  [[..."abcdef"].map((name) => `${name}: numeric(1, { points: 1 / 6 })`).join(), "Problem 1 [1 point]"],
])("the points of %s read %s", async (answers, points) => {
  expect(await sheet(`solve: () => ({ ${answers} })`)).toContain(points);
});
