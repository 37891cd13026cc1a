import { expect, test } from "vitest";
import { check } from "../../src/index.js";
import { makeCourse, problemFile, rosterOf } from "../support/course.js";

async function findingsOf(inside) {
  const course = makeCourse({ "problems/s/p.ts": problemFile(inside) });
  return (await check({ cwd: course.root, copies: 5 })).findings.map(({ message }) => message);
}
const answering = (answer, more = "") =>
  `params: { a: range(11, 70) }, solve: ({ a }) => ({ x: ${answer} }), ${more}`;
const among = (correct, wrong) => `multipleChoice({ correct: ${correct}, wrong: ${wrong} })`;
/** Wrong options on both sides, as often below as above. */
const around = (key, gap) => `[1, 2, 3].map((k) => ${key} + ${gap} * (k - (k > a % 4 ? 0 : 4)))`;

test.each([
  [among("a", "[a - 3, a + 2, 2 * a]"), "is the second smallest in every variant"],
  [among("a", '[a - 3, a - 1, "It cannot be told"]'), "is the largest"],
  [among("fraction(1, a)", "[fraction(2, a), fraction(3, a)]"), "is the smallest"],
  [among("10 * a", around("10 * a", 3)), "is the only round number"],
  [among("a + 0.37", around("a", 1)), "is the only number that is not round"],
  [
    among("a === 15 ? 3.873 : a", `a === 15 ? [3.874, 5, 2] : ${around("a", 1)}`),
    /very close, 3.873 and 3.874.*a = 15\n/s,
  ],
  ["a > 13", '"true" in 95% of the variants'],
  ['a > 68 ? "yes" : "no"', '"no" in 96% of the variants'],
  ['multipleChoice({ options: [["True", a > 0], ["False", a <= 0]] })', '"True" in every variant'],
  [
    'selectAll({ options: [["Even", a % 2 === 0], ["Large", a > 67], ["Thirds", a % 3 === 0]] })',
    'Option 2 of "x" is nearly always false',
  ],
])("a warning for %s", async (answer, message) => {
  expect(await findingsOf(answering(answer))).toEqual([expect.stringMatching(message)]);
});

test.each([
  among("numeric(Math.sqrt(a), { decimals: 2 })", "nearby(4)"),
  among("1000 + a", around("1000 + a", 1)),
  among('"mass"', '["speed", "force"]'),
  "a > 25",
  'selectAll({ options: [["Even", a % 2 === 0], ["Whole", true], ["Negative", false]] })',
  "written()",
])("none for %s", async (answer) => {
  expect(await findingsOf(answering(answer))).toEqual([]);
});

test("each warning says how to silence it, and that silences no other", async () => {
  const solved = (more) =>
    `params: { a: range(2, 4) }, solve: ({ a }) => ({ x: "down", y: "up", z: a }), ${more}`;
  const all = await findingsOf(solved(""));
  expect(all).toHaveLength(3);
  for (const warning of all) {
    const left = await findingsOf(solved(warning.match(/ignore: .*/)[0]));
    expect(left).toEqual(all.filter((other) => other !== warning));
  }
  expect(await findingsOf(solved('ignore: ["Never varies", "only 9 variants"]'))).toEqual([]);
});

test("an error cannot be silenced, and generate keeps quiet about what can", async () => {
  expect(await findingsOf(answering("1 / (a - 20)", 'ignore: "comes out as"'))).toEqual([
    expect.stringMatching(/Infinity.*a = 20$/s),
  ]);
  const few = (more) =>
    makeCourse({
      "problems/s/p.ts": problemFile(`params: { a: range(1, 2) }, ${more}`),
      "class.csv": rosterOf(3),
    });
  const [warning] = (await few("").generate()).warnings;
  expect((await few(warning.match(/ignore: \[.*\]/)[0]).generate()).warnings).toEqual([]);
});
