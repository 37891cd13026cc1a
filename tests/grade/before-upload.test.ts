// What the instructor is told before marks go into a gradebook.
import { rmSync } from "node:fs";
import { expect, test } from "vitest";
import { rosterOf, setFile } from "../support/course.js";
import { handedOut } from "./marking.js";

const times = (factor) => `params: { a: range(10, 999) }, solve: ({ a }) => ({ x: ${factor} * a })`;
const classOf8 = (files = {}) =>
  handedOut({ p: times(2), q: times(3) }, { "class.csv": rosterOf(8), ...files });
const tableOf = (rows, cells) =>
  ["id,p_x,q_x", ...rows.map((row, at) => [row.id, ...cells(row, at)])].join("\n");

test.each([
  [2, [expect.stringContaining("Most of the class got q_x (6 of 8) wrong")]],
  [4, []],
])("%i of 8 get one answer right", async (right, warnings) => {
  const course = await classOf8();
  const file = tableOf(course.rows, ({ p_a, q_a }, at) => [2 * p_a, at < right ? 3 * q_a : -1]);
  expect((await course.grade(file)).warnings).toEqual(warnings);
});

test("exchanged columns are pointed out", async () => {
  const course = await classOf8();
  const { said } = await course.grade(tableOf(course.rows, ({ p_a, q_a }) => [3 * q_a, 2 * p_a]));
  expect(said).toContain("8 of 8 responses to p_x are wrong, but they fit q_x far better");
});

test("a hard true-or-false question is not taken for another's column", async () => {
  const course = await handedOut({ p: "solve: () => ({ x: true, y: false })" });
  const { warnings } = await course.grade("id,p_x,p_y\n1,yes,yes\n2,yes,yes\n3,yes,yes");
  expect(warnings).toEqual([expect.stringContaining("Most of the class got p_y (3 of 3) wrong")]);
});

test("answers to another seed's numbers are pointed out, and no others", async () => {
  const course = await classOf8({ "problems/s/index.ts": setFile("shuffle: true") });
  const fall = await course.generate({ seed: "fall" });
  const right = ({ p_a, q_a }) => [2 * p_a, 3 * q_a];
  expect((await course.grade(tableOf(fall.rows, right))).said).toContain(
    'the seed "fall" far better: 16 of 16',
  );
  expect((await course.grade(tableOf(course.rows, right))).warnings).toEqual([]);
  expect((await course.grade(tableOf(course.rows, () => [1, 1]))).said).not.toContain("far better");
});

async function upload(...rows) {
  const course = await handedOut({ p: "solve: () => ({ x: 1 })" }, { "class.csv": rosterOf(rows.length) });
  const lines = rows.map((row, at) => `Placeholder ${at + 1},${501 + at},${at + 1},${row}`);
  course.write({ "book.csv": ["Student,ID,SIS User ID,SIS Login ID,Section,HW (7)", ...lines].join("\n") });
  const answers = ["id,p_x", ...rows.map((_, at) => `${at + 1},1`)].join("\n");
  const { said } = await course.grade(answers, { gradebook: "book.csv", column: "HW" });
  return { said, lines: course.read("out/s/upload.csv").trim().split("\n").slice(1) };
}

test("the excused are left out of the upload, and marks that it replaces are listed", async () => {
  const { said, lines } = await upload("a,A,EX", "b,A,Exempt", "c,A,0.50", "d,A,1.00", "e,A,-", "f,A,B+");
  expect(lines.map((line) => line.split(",")[2])).toEqual(["3", "4", "5", "6"]);
  expect(said).toContain("left out of upload.csv: Placeholder 1 (1) and Placeholder 2 (2)");
  expect(said).toContain("2 students:\n  Placeholder 3 (3): 0.50 -> 1\n  Placeholder 6 (6): B+ -> 1");
});

test("a formula in a section becomes text, and one in an id is warned of", async () => {
  const { said, lines } = await upload("a,=1+1,", "+b,A,");
  expect(lines).toEqual(["Placeholder 1,501,1,a,'=1+1,1", "Placeholder 2,502,2,+b,A,1"]);
  expect(said).toContain('would run "+b" in upload.csv as a formula');
});

test("marks that stand from an earlier run are part of the class", async () => {
  const course = await classOf8();
  await course.grade(tableOf(course.rows.slice(0, 5), ({ p_a, q_a }) => [2 * p_a, 3 * q_a]));
  rmSync(course.path("grading/s/handed-in.json"));
  const { warnings } = await course.grade(tableOf(course.rows.slice(5), ({ p_a }) => [2 * p_a, -1]));
  expect(warnings).toEqual([]);
});

test.each(["review (conflicted copy).csv", "review.xlsx", "handed-in 2.json"])(
  "%s in the grading folder is pointed out",
  async (name) => {
    const course = await classOf8({ [`grading/s/${name}`]: "" });
    const { warnings } = await course.grade(tableOf(course.rows, ({ p_a, q_a }) => [2 * p_a, 3 * q_a]));
    expect(warnings).toEqual([expect.stringContaining(`also holds "${name}"`)]);
  },
);
