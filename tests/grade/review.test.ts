// One ruling for many, written answers, and review.csv in other locales.
import { expect, test } from "vitest";
import { readCsv, rosterOf, setFile } from "../support/course.js";
import { gradeFiles, REVIEW, rule } from "./grading.js";
import { handedOut } from "./marking.js";

const rowsOf = (course) => readCsv(course.path(REVIEW)).map(({ id, answer }) => `${id} ${answer}`);

test("one ruling on an unknown unit marks each student on their own number, also in a later file", async () => {
  const course = await handedOut(
    { p: 'params: { a: range(10, 99) }, solve: ({ a }) => ({ x: numeric(2 * a, { unit: "m" }) })' },
    { "class.csv": rosterOf(5) },
  );
  const line = (at, factor = 2) => `${at + 1},${factor * course.rows[at].p_a} zorbs`;
  await course.grade(["id,p_x", line(0), line(1), line(2)].join("\n"));
  expect(rowsOf(course)).toEqual(["all p_x", "1 p_x", "2 p_x", "3 p_x"]);
  rule(course, { id: "all" }, { "read as": "m" });
  rule(course, { id: "3" }, { points: "0.5" });
  const { totals } = await gradeFiles(course, { "late.csv": ["id,p_x", line(3), line(4, 3)].join("\n") });
  expect(totals).toEqual({ 1: 1, 2: 1, 3: 0.5, 4: 1, 5: 0 });
  expect(rowsOf(course)).toEqual(["all p_x", "3 p_x"]);
});

test("one ruling serves all who have the same key and wrote the same", async () => {
  const course = await handedOut({ p: "solve: () => ({ x: 12 })" }, { "class.csv": rosterOf(4) });
  await course.grade("id,p_x\n1,12 or 13\n2,12 or 13\n3,12 or 13\n4,12 or 14");
  rule(course, { id: "all" }, { points: "2" });
  await expect(course.grade()).rejects.toThrow("out of 1");
  rule(course, { id: "all" }, { points: "0.5" });
  const { totals, unsettled } = await course.grade();
  expect([totals, unsettled.length]).toEqual([{ 1: 0.5, 2: 0.5, 3: 0.5, 4: 0 }, 1]);
});

test("cells that could not be parted share no row", async () => {
  const course = await handedOut({ p: "solve: () => ({ x: 12, y: 34 })" });
  await course.grade("id,1\n1,12\n2,12\n3,12");
  expect(rowsOf(course).map((row) => row[0])).toEqual(["1", "1", "2", "2", "3", "3"]);
});

test("with a decimal comma, review.csv has semicolons, and reads back as a spreadsheet saves it", async () => {
  const course = await handedOut(
    { p: "solve: () => ({ x: numeric(12, { points: 1.5 }) })" },
    { "problems/s/index.ts": setFile('locale: "de"') },
  );
  await course.grade('id,p_x\n1,"12; 13 oder 14"');
  const [header, row] = course.read(REVIEW).split("\r\n");
  expect(header).toBe("\uFEFFid;name;answer;response;key;why;out of;points;read as;comment;check");
  expect(row).toContain(";1,5;;;;k");
  course.write({
    [REVIEW]: Buffer.from(`${header.slice(1)}\r\n${row.replace(";;;;k", ";0,75;;Schön;k")}`, "latin1"),
  });
  expect((await course.grade()).totals).toEqual({ 1: 0.75 });
});

test("a written answer waits even if no column holds it, and counts once it is marked", async () => {
  const course = await handedOut({ p: "solve: () => ({ x: 12, why: written({ points: 4 }) })" });
  const first = await course.grade("id,1\n1,12\n2,13");
  expect([first.totals, rowsOf(course)]).toEqual([{ 1: 1, 2: 0 }, ["1 p_why", "2 p_why"]]);
  expect(first.said).toContain("2 written answers still wait");
  expect(first.said).not.toContain("No column holds");
  rule(course, { id: "1" }, { points: "3" });
  const { grades, said } = await course.grade();
  expect(grades[0]).toMatchObject({ total: 4, possible: 5 });
  expect(said).toContain("1 written answer still waits");
});

test("a written answer in a column is shown in its row", async () => {
  const course = await handedOut({ p: "solve: () => ({ why: written() })" });
  await course.grade("id,p_why\n1,Because it floats.");
  expect(readCsv(course.path(REVIEW))[0]).toMatchObject({ id: "1", response: "[Because it floats.]" });
});

test.each([[[]], [["out/s/responses.csv"]]])(
  "a set of only written answers, with the responses %j",
  async (responses) => {
    const course = await handedOut({ p: "solve: () => ({ why: written({ points: 4 }) })" });
    const run = () => course.grade(undefined, { responses, only: undefined, formats: ["html"] });
    expect(await run()).toMatchObject({ grades: [], missing: [] });
    expect(rowsOf(course)).toEqual(["1 p_why", "2 p_why", "3 p_why"]);
    rule(course, { id: "2" }, { points: "0" });
    rule(course, { id: "3" }, { points: "2.5" });
    expect((await run()).table.map(({ id, total }) => [id, total])).toEqual([
      ["2", "0"],
      ["3", "2.5"],
      ["1", ""],
    ]);
    rule(course, { id: "3" }, { points: "" });
    expect((await run()).totals).toEqual({ 2: 0 });
  },
);

test("a row that is added for a student who is in no file gives them a mark", async () => {
  const course = await handedOut({ p: "solve: () => ({ x: 12 })" });
  course.write({ [REVIEW]: "id,answer,points\n2,p_x,0.5\n" });
  expect((await course.grade("id,p_x\n1,12")).totals).toEqual({ 1: 1, 2: 0.5 });
  expect((await course.grade("id,p_x\n2,13")).totals).toEqual({ 1: 1, 2: 0.5 });
});
