import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, rosterOf, setFile } from "../support/course.js";
import { handedOut } from "./marking.js";

const fixture = (...path) => join(ROOT, "tests/fixtures", ...path);
const SAMPLE_CLASS = { "class.csv": readFileSync(fixture("gradebooks/moodle-grades-en.csv")) };
const fixed = (value, title = "") => `title: "${title}", solve: () => ({ x: ${value} })`;

// The samples answer 12.5 (later 12.6), 12,5, 7.25 m/s, 0.050 and 9.81; then -3.2, 1.2e3, 0, 4 and nothing.
test.each([
  ["google-forms-download.csv", 1],
  ["google-forms-via-sheets-unverified.csv", 2],
  ["microsoft-forms.xlsx", 2],
])("%s", async (file, first) => {
  const course = await handedOut(
    { a: fixed("numeric(12.5, { decimals: 1 })"), b: fixed(-3.2) },
    SAMPLE_CLASS,
  );
  const { totals, warnings } = await course.grade(undefined, { responses: fixture("responses", file) });
  expect(totals).toEqual({ "0400104": first, 2400102: 1, 2400103: 0, "0012345": 0, 2400105: 0 });
  expect(warnings).toEqual([]);
});

test("a Moodle quiz, with two parts in one cell and an attempt without answers", async () => {
  const course = await handedOut({ a: fixed(-3.2), b: "solve: () => ({ u: 12.5, v: 3 })" }, SAMPLE_CLASS);
  const { totals, missing, unsettled } = await course.grade(undefined, {
    responses: fixture("responses/moodle-quiz-responses.csv"),
  });
  expect(totals).toEqual({ "0400104": 2, 2400102: 0, 2400103: 0, "0012345": 1 });
  expect([missing.map(({ id }) => id), unsettled]).toEqual([["2400105"], []]);
});

test("headers by name, label and title", async () => {
  const course = await handedOut({
    a: fixed(1),
    b: 'title: "Two roots", solve: () => ({ low: 2, high: 3 })',
  });
  const headers = [
    "b_high",
    "B_HIGH",
    "2b",
    "2 b",
    "2.b",
    "Q2(b)",
    "Problem 2 (b)",
    "2b. What is it?",
    "Question 2, part b",
    "Two roots (b)",
    "two roots: high",
    "high",
    "b_high [m]",
    "2b (m)",
    "2. Two roots (b)",
  ];
  for (const header of headers)
    expect((await course.grade(`id,"${header}"\n1,3`)).table[0].b_high, header).toBe("1");
  for (const cell of ["2; 3", "2, 3", "high = 3, low = 2", "(a) 2\n(b) 3"])
    expect((await course.grade(`id,Two roots\n1,"${cell}"`)).totals, cell).toEqual({ 1: 2 });
  expect((await course.grade("id,2\n1,2")).unsettled).toHaveLength(2);
});

test("with pick and shuffle, a label is the student's own problem", async () => {
  const course = await handedOut(
    { a: fixed(10), b: fixed(20), c: fixed(30) },
    {
      "class.csv": rosterOf(12),
      "problems/s/index.ts": setFile('shuffle: true, pick: [{ count: 1, from: ["a", "b"] }]'),
    },
  );
  const record = course.read("rosters/issued/s.json");
  const sheets = [...record.matchAll(/"sheet": ?(\[.*?\])/g)].map(([, list]) => JSON.parse(list));
  const ids = [...record.matchAll(/"id": ?"(\d+)"/g)].map(([, id]) => id);
  expect(new Set(sheets.map(String)).size).toBeGreaterThan(2);
  const lines = ids.map((id, at) => [id, ...sheets[at].map((problem) => ({ a: 10, b: 20, c: 30 })[problem])]);
  const { table, said } = await course.grade(`id,1,2\n${lines.join("\n")}`);
  expect(table.map(({ total, a_x, b_x }) => [total, a_x + b_x])).toEqual(Array(12).fill(["2", "1"]));
  expect(said).toContain("each student's own problem 1");
});

test("unmatched columns are listed, and --column-map settles them", async () => {
  const course = await handedOut({ a: fixed(1), b: fixed(2) });
  const first = await course.grade("id,a_x,How many are left?\n1,1,2");
  expect(first.said).toContain('--column-map "How many are left?=b_x"');
  expect(first.said).toContain("No column holds b_x");
  expect(first.table[0]).toMatchObject({ total: "1", b_x: "" });
  expect((await course.grade(undefined, { columnMap: { "How many": "2" } })).totals).toEqual({ 1: 2 });
  await expect(course.grade(undefined, { columnMap: { "How many": "b_y" } })).rejects.toThrow(
    'Did you mean "b_x"',
  );
});

test("the last submission counts, by its time; strangers and absentees are listed", async () => {
  const course = await handedOut({ a: fixed(1) });
  const result = await course.grade(
    "Timestamp,id,a_x\n9/16/2025 9:00:00,1,1\n9/15/2025 23:00:00,1,0\n,2,0\n,2,1\n,2,\n,77,1",
  );
  expect(result.totals).toEqual({ 1: 1, 2: 1 });
  expect(result.said).toContain("2 students submitted more than once");
  expect(result.unknown).toMatchObject([{ row: 7, who: "77" }]);
  expect(result.table[2]).toEqual({ id: "3", name: "Placeholder 3", total: "", a_x: "" });
});

test("a row whose id and email are two students' is marked for neither, unless --id-column decides", async () => {
  const course = await handedOut({ a: fixed(1) }, SAMPLE_CLASS);
  const file = "Email,Student ID,a_x\njmuster@example.edu,2400102,1\nzosample@example.edu,12345,1";
  expect((await course.grade(file)).totals).toEqual({ "0012345": 1 });
  expect((await course.grade(file, { idColumn: "Email" })).totals).toEqual({ 2400103: 1, "0012345": 1 });
});

test("a name finds a student only where no id contradicts it", async () => {
  const course = await handedOut({ a: fixed(1) }, SAMPLE_CLASS);
  const { totals } = await course.grade("id,name,a_x\n,Zoe O'Sample,1\n999,Jürgen Müster-Weiß,1");
  expect(totals).toEqual({ "0012345": 1 });
});

test.each([
  ["", /empty/],
  ["id,a_x\n1,\n", /No row has an answer/],
  ["id,what\n1,1", /No column is headed like an answer/],
  ["id,a_x\n9,1", /None of these students/],
  ["id,a_x\n1,1,5\n2,1\n3,1", /more cells than headers in row 2/],
])("%j is refused, and nothing is written", async (file, message) => {
  const course = await handedOut({ a: fixed(1) });
  await expect(course.grade(file)).rejects.toThrow(message);
  expect([course.has("out/s/grades.csv"), course.has("grading")]).toEqual([false, false]);
});
