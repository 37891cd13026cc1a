// Grading a second time: after rulings, and after the problems have changed.
import { rmSync } from "node:fs";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { readCsv } from "../support/course.js";
import { handedOut } from "./marking.js";

const REVIEW = "grading/s/review.csv";
const double = (params = "a: range(10, 99)", more = "", factor = 2) =>
  `params: { ${params} }, ${more} solve: ({ a }) => ({ x: ${factor} * a })`;
const answers = ({ rows }, factor = 2) =>
  `id,p_x\n${rows.map(({ id, p_a }) => `${id},${factor * p_a}`).join("\n")}`;

function edit(course, change) {
  course.write({ [REVIEW]: Papa.unparse(change(readCsv(course.path(REVIEW))), { delimiter: ";" }) });
}

test("rulings outlive out/ and a spreadsheet, and hold only for the same response", async () => {
  const course = await handedOut({ p: "solve: () => ({ x: 12 })" });
  const file = "id,p_x\n1,twelve\n2,11 or 12\n3,=1+1";
  expect((await course.grade(file)).unsettled.map(({ id }) => id)).toEqual(["1", "2", "3"]);
  edit(course, ([one, two, three]) => [
    { ...one, "read as": "12", response: "changed by a spreadsheet", mine: "asked her" },
    { ...two, points: "0,5", mine: "" },
    three,
  ]);
  rmSync(course.path("out"), { recursive: true });
  for (const _ of [1, 2]) {
    const { totals, unsettled } = await course.grade();
    expect([totals, unsettled.length]).toEqual([{ 1: 1, 2: 0.5, 3: 0 }, 1]);
  }
  const later = await course.grade(file.replace("11 or 12", "13"));
  expect(later.totals[2]).toBe(0);
  expect(later.said).toContain("no longer used");
  expect(course.read(REVIEW)).toContain("asked her");
  expect((await course.grade(file)).totals[2]).toBe(0.5);
});

test("a row that the instructor adds overrules any mark, for that response", async () => {
  const course = await handedOut({ p: "solve: () => ({ x: 12 })" });
  course.write({ [REVIEW]: "id,answer,points\n1,p_x,1\n" });
  expect((await course.grade("id,p_x\n1,13")).totals).toEqual({ 1: 1 });
  expect((await course.grade("id,p_x\n1,14")).totals).toEqual({ 1: 0 });
});

test.each([
  ["1,p_x,lots", /review.csv:2: "lots" is no number/],
  ["1,p_x,2", /out of 1/],
  ["1,p_y,1", /Did you mean "p_x"/],
  ["9,p_x,1", /"9" is not the id/],
  ["1,p_x,1\n1,p_x,0", /Row 2 is about this answer too/],
])("the ruling %j is refused and kept", async (line, message) => {
  const course = await handedOut({ p: "solve: () => ({ x: 12 })" });
  course.write({ [REVIEW]: `id,answer,points\n${line}` });
  await expect(course.grade("id,p_x\n1,13")).rejects.toThrow(message);
  expect(course.read(REVIEW)).toBe(`id,answer,points\n${line}`);
});

test("a mended formula keeps the numbers, tells whose marks changed, and leaves the record alone", async () => {
  const course = await handedOut({ p: double(undefined, "", 3) });
  const record = course.snapshot("rosters");
  expect((await course.grade(answers(course).replace(/\d+$/, "1"))).totals).toEqual({ 1: 0, 2: 0, 3: 0 });
  course.setProblem("p", double());
  const { changes, said } = await course.grade();
  expect(changes).toMatchObject(["1", "2"].map((id) => ({ id, before: 0, after: 1, answers: ["p_x"] })));
  expect(said).toContain("The key has changed");
  expect(readCsv(course.path("out/s/changes.csv"))).toHaveLength(2);
  expect((await course.grade()).changes).toEqual([]);
  expect(course.snapshot("rosters")).toEqual(record);
});

test.each([
  ["a narrower range", double("a: range(1, 5)")],
  ["other items", double("a: oneOf([1, 2])")],
  ["a stricter where", double(undefined, "where: ({ a }) => a < 0,")],
])("%s still marks the recorded numbers", async (_, changed) => {
  const course = await handedOut({ p: double() });
  course.setProblem("p", changed);
  const { totals, said } = await course.grade(answers(course));
  expect(totals).toEqual({ 1: 1, 2: 1, 3: 1 });
  expect(said).toContain("the numbers that they were given");
});

test("a renamed parameter is an error", async () => {
  const course = await handedOut({ p: double() });
  course.setProblem("p", "params: { b: range(10, 99) }, solve: ({ b }) => ({ x: 2 * b })");
  await expect(course.grade(answers(course))).rejects.toThrow('the parameter "a" is gone or renamed');
});

test("a vanished problem is listed, and the others keep their printed numbers", async () => {
  const course = await handedOut({ a: "solve: () => ({ x: 1 })", b: "solve: () => ({ x: 2 })" });
  rmSync(course.path("problems/s/a.ts"));
  const { totals, said } = await course.grade("id,1,2\n1,1,2");
  expect(totals).toEqual({ 1: 1 });
  expect(said).toContain("no longer in s, so left out of the marks: a (1 student)");
});

test("another seed is pointed out", async () => {
  const course = await handedOut({ p: double() });
  await expect(course.grade(answers(course), { seed: "spring" })).rejects.toThrow("handed out with no seed");
});

test("answers to a sheet from before a redraw are pointed out", async () => {
  const course = await handedOut({ p: double() });
  await course.generate({ redraw: ["p"], students: ["2"] });
  const { totals, said } = await course.grade(answers(course));
  expect(totals).toEqual({ 1: 1, 2: 0, 3: 1 });
  expect(said).toContain("their old sheet: Placeholder 2 (2).");
});
