// Sections, late work and corrections, in one run and in several.
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { grade } from "../../src/index.js";
import { makeCourse, ROOT, readCsv, rosterOf } from "../support/course.js";
import { gradeFiles, REVIEW, rule } from "./grading.js";
import { handedOut } from "./marking.js";

const TWO = { p: "solve: () => ({ x: 12, y: 34 })" };
const table = (...rows) => ["id,p_x,p_y", ...rows].join("\n");
const classOf = (size) => handedOut(TWO, { "class.csv": rosterOf(size) });

test("several files in one run are each read in their own layout", async () => {
  const course = await classOf(3);
  const { totals } = await gradeFiles(
    course,
    { "a.csv": table("1,12,34"), "b.csv": "Who;How many?;1b\n2;12;0", "c.csv": "name\ty\nPlaceholder 3\t34" },
    { columnMap: { "How many": "p_x" }, idColumn: "Who" },
  );
  expect(totals).toEqual({ 1: 2, 2: 1, 3: 1 });
  const again = { responses: ["a.csv", "c.csv"], columnMap: { "How many": "p_x" } };
  await expect(course.grade(undefined, again)).rejects.toThrow('There is no column "How many"');
});

test("a late file leaves earlier marks, review rows and feedback as they are", async () => {
  const course = await classOf(3);
  const all = { only: undefined, formats: ["html"] };
  await gradeFiles(course, { "first.csv": table("1,12,34", "2,12 or 13,34") }, all);
  const feedback = course.snapshot("out/s/feedback");
  rmSync(course.path("first.csv"));
  const late = await gradeFiles(course, { "late.csv": table("3,12,0") }, all);
  expect(late).toMatchObject({ totals: { 1: 2, 2: 1, 3: 1 }, kept: ["1", "2"], missing: [], changes: [] });
  expect(readCsv(course.path(REVIEW))).toMatchObject([{ id: "2", response: "[12 or 13]" }]);
  expect(course.snapshot("out/s/feedback")).toMatchObject(feedback);
  expect(late.said).toContain("Kept from earlier runs: first.csv (2 students).");

  course.setProblem("p", "solve: () => ({ x: 12, y: 0 })");
  const mended = await gradeFiles(course, {});
  expect(mended.changes.map(({ id, after }) => [id, after])).toEqual([
    ["1", 1],
    ["2", 0],
    ["3", 2],
  ]);
});

test("the later file counts, a blank in it takes nothing away, and the first read again does not undo it", async () => {
  const course = await classOf(2);
  await gradeFiles(course, { "first.csv": table("1,0,34") });
  const late = await gradeFiles(course, { "late.csv": table("1,12,") });
  expect(late.totals).toEqual({ 1: 2 });
  expect(late.said).toContain("Placeholder 1 (1) in late.csv");
  expect((await course.grade(undefined, { responses: "first.csv" })).totals).toEqual({ 1: 2 });
  expect((await course.grade(undefined, { responses: ["late.csv", "first.csv"] })).totals).toEqual({ 1: 1 });
});

test("between files with times, the later time counts whichever is read first", async () => {
  const course = await classOf(2);
  await gradeFiles(course, { "late.csv": "Timestamp,id,p_x\n2026-10-20 09:00,1,12" });
  const { totals } = await gradeFiles(course, {
    "first.csv": "Zeitstempel,id,p_x\n5. Oktober 2026 23:00,1,0",
  });
  expect(totals).toEqual({ 1: 1 });
});

test("a fuller download of the same form is marked as if it were the only one", async () => {
  const course = await classOf(2);
  await gradeFiles(course, { "form.csv": table("1,12,34") });
  expect((await gradeFiles(course, { "form (1).csv": table("1,12,34", "1,12,") })).totals).toEqual({ 1: 1 });
});

test.each([
  ["a changed cell", table("1,0,34", "2,12,0", "3,0,34"), { 1: 1, 2: 1, 3: 1 }],
  ["an emptied cell", table("1,,34", "2,12,0", "3,0,34"), { 1: 1, 2: 1, 3: 1 }],
  ["a corrected id", table("1,12,34", "2,12,0", "4,0,34"), { 1: 2, 2: 1, 4: 1 }],
  ["exchanged headers", "id,p_y,p_x\n1,12,34\n2,12,0\n3,0,34", { 1: 0, 2: 0, 3: 0 }],
  ["another section, with the same answers", table("4,0,34"), { 1: 2, 2: 1, 3: 1, 4: 1 }],
  ["only one of the columns", "id,p_x\n1,12\n2,12\n3,12", { 1: 2, 2: 1, 3: 2 }],
])("the same file with %s", async (_, corrected, totals) => {
  const course = await classOf(4);
  await course.grade(table("1,12,34", "2,12,0", "3,0,34"));
  expect((await course.grade(corrected)).totals).toEqual(totals);
});

test("an id that is corrected in a copy with another name moves the answers, and the run says so", async () => {
  const course = await classOf(4);
  await course.grade(table("1,12,34", "3,0,34"));
  const { totals, changes, said } = await gradeFiles(course, { "mended.csv": table("1,12,34", "4,0,34") });
  expect([totals, changes]).toMatchObject([{ 1: 2, 4: 1 }, [{ id: "3", before: 1, isGone: true }]]);
  expect(said).toContain("from Placeholder 3 (3) to Placeholder 4 (4)");
});

test("a late file of one row, whose id is corrected, gives the first student their own answers back", async () => {
  const course = await handedOut({ p: "params: { a: range(10, 99) }, solve: ({ a }) => ({ x: 2 * a })" });
  const [one, two] = course.rows.map(({ p_a }) => 2 * p_a);
  await course.grade(`id,p_x\n1,${one}`);
  expect((await gradeFiles(course, { "late.csv": `id,p_x\n1,${two}` })).totals).toEqual({ 1: 0 });
  expect((await gradeFiles(course, { "late.csv": `id,p_x\n2,${two}` })).totals).toEqual({ 1: 1, 2: 1 });
  expect((await gradeFiles(course, { "late.csv": `id,p_x\n3,${two}` })).totals).toEqual({ 1: 1, 2: 1, 3: 0 });
});

test("a column that is mapped anew, or ignored, leaves nothing behind", async () => {
  const course = await classOf(1);
  expect((await course.grade("id,A,p_y\n1,12,34", { columnMap: { A: "p_x" } })).totals).toEqual({ 1: 2 });
  expect((await course.grade()).totals).toEqual({ 1: 2 });
  expect((await course.grade(undefined, { columnMap: { A: "ignore" } })).totals).toEqual({ 1: 1 });
});

test("--forget drops a student, a file or everything, and keeps the rulings", async () => {
  const course = await classOf(3);
  await gradeFiles(course, {
    "a.csv": table("1,12,34", "2,12 or 13,0"),
    "in/b.csv": table("1,0,0", "3,12,0"),
  });
  rule(course, { id: "2" }, { points: "0.5" });
  const forget = async (...names) => (await gradeFiles(course, {}, { forget: names })).totals;
  await expect(forget("b")).rejects.toThrow(/knows no file or student "b".*a\.csv and in.b\.csv/);
  expect(await forget("b.csv")).toEqual({ 1: 2, 2: 0.5 });
  expect(await forget("2")).toEqual({ 1: 2 });
  expect(await forget("all")).toEqual({});
  expect((await course.grade(undefined, { responses: "a.csv" })).totals).toEqual({ 1: 2, 2: 0.5 });
});

test("a mark stands when its problem is redrawn afterwards, until new answers come", async () => {
  const course = await handedOut({ p: "params: { a: range(10, 99) }, solve: ({ a }) => ({ x: 2 * a })" });
  await course.grade(`id,p_x\n1,${course.rows[0].p_x}`);
  const { rows } = await course.generate({ redraw: ["p"], students: ["1"] });
  expect(rows[0].p_x).not.toBe(course.rows[0].p_x);
  for (const _ of [1, 2]) expect((await course.grade()).totals).toEqual({ 1: 1 });
  expect((await gradeFiles(course, { "retake.csv": "id,p_x\n1,1" })).totals).toEqual({ 1: 0 });
});

test("a damaged copy of what was handed in stops the run and is left alone; without it the marks stay", async () => {
  const course = await classOf(2);
  await course.grade(table("1,12,34"));
  const file = "grading/s/handed-in.json";
  course.write({ [file]: course.read(file).replace('"text"', '"txet"') });
  const before = course.snapshot("grading");
  await expect(course.grade(table("2,12,0"))).rejects.toThrow("is damaged");
  expect(course.snapshot("grading")).toEqual(before);
  rmSync(course.path(file));
  expect((await course.grade()).totals).toEqual({ 1: 2, 2: 1 });
});

test("answers that come a year later, from other students, get a word about seeds", async () => {
  const course = await classOf(6);
  expect((await course.grade(table("1,12,34", "2,12,34"))).said).toContain("give each year a seed");
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 365 * 86_400_000, shouldAdvanceTime: true });
  onTestFinished(() => vi.useRealTimers());
  expect((await course.grade(table("3,12,34", "4,12,34"))).said).toContain("--forget all");
});

// Written by problemsets 0.1.0, in one run for student 4 and one for 1 to 3. Student 2 waits with
// "22 or 23", and student 3 has a ruling of 0.5.
function releasedCourse() {
  const stored = (name) => readFileSync(join(ROOT, "tests/fixtures/grading/version-1", name));
  const course = makeCourse({
    "problems/s.ts": stored("s.ts"),
    "rosters/issued/s.json": stored("s.json"),
    "grading/s/marks.json": stored("marks.json"),
    [REVIEW]: stored("review.csv"),
  });
  const run = async (responses, options = {}) => {
    course.write({ "new.csv": `id,s_double,s_triple\n${responses}` });
    const result = await grade({
      cwd: course.root,
      set: "s",
      responses: "new.csv",
      only: ["grades"],
      ...options,
    });
    return { ...result, totals: Object.fromEntries(result.grades.map(({ id, total }) => [id, total])) };
  };
  return { ...course, run };
}

test("the marks, the ruling and the open row of version 1 outlast a late file", async () => {
  const course = releasedCourse();
  const review = course.read(REVIEW);
  const late = await course.run("5,120,0");
  expect(late).toMatchObject({ totals: { 1: 3, 2: 2, 3: 0.5, 4: 3, 5: 1 }, changes: [], missing: [] });
  const cells = ({ id, response, points, comment, check }) => [id, response, points, comment, check];
  course.write({ "before.csv": review });
  expect(readCsv(course.path(REVIEW)).map(cells)).toEqual(readCsv(course.path("before.csv")).map(cells));
  rule(course, { id: "2" }, { "read as": "22" });
  expect((await course.run("1,0,\n3,160 or 161,240")).totals).toEqual({ 1: 2, 2: 3, 3: 2.5, 4: 3, 5: 1 });
  expect((await course.run("5,120,0", { forget: "marks.json" })).totals).toEqual({ 1: 0, 3: 2.5, 5: 1 });
});

test("feedback that cannot be written again stays", async () => {
  const course = await classOf(2);
  const all = { only: undefined, formats: ["html"] };
  await course.grade(table("1,12,34"), all);
  const feedback = course.snapshot("out/s/feedback");
  rmSync(course.path("grading/s/handed-in.json"));
  await course.grade(table("2,12,34"), all);
  expect(course.snapshot("out/s/feedback")).toMatchObject(feedback);
});

// A pin of the stored format. Student 1 is right, 2 is half in doubt, and 3 has swapped their answers.
test("the responses in version 1 of handed-in.json are marked again, with no file given", async () => {
  const course = releasedCourse();
  rmSync(course.path(REVIEW));
  for (const name of ["handed-in.json", "last-run.json", "marks.json"])
    course.write({
      [`grading/s/${name}`]: readFileSync(join(ROOT, "tests/fixtures/grading/handed-in-1", name)),
    });
  course.write({ "problems/s.ts": course.read("problems/s.ts").replace("double: 2 * a", "double: 3 * a") });
  const { totals, unsettled } = await course.run("", { responses: undefined });
  expect(totals).toEqual({ 1: 2, 2: 2, 3: 1 });
  expect(unsettled.map(({ response }) => response)).toEqual(["22 or 23"]);
});
