import { rmSync } from "node:fs";
import { expect, test } from "vitest";
import { merge } from "../../src/commands/merge.js";
import { makeCourse, POOL, rosterOf } from "../support/course.js";

const RECORD = "rosters/issued/s.json";
const numbers = ({ rows }) => rows.map((row) => [row.id, row.p_liters, row.p_inflow, row.p_outflow].join());

/** Two computers start from one record and each do something; then the second's is left beside the first's. */
async function apart(copy, here, there) {
  const course = makeCourse({
    "problems/s/p.ts": POOL,
    "rosters/class.csv": rosterOf(2),
    "rosters/a.csv": rosterOf([3, 4]),
    "rosters/b.csv": rosterOf([5, 6]),
    "rosters/other.csv": "id,name\n3,Di Delta",
  });
  await course.generate();
  const common = course.read(RECORD);
  const theirs = await course.generate(there);
  course.write({ [RECORD]: common, "second.json": course.read(RECORD) });
  const ours = await course.generate(here);
  course.write({ [`rosters/issued/${copy}`]: course.read("second.json") });
  return { course, ours, theirs, join: (options = {}) => merge({ cwd: course.root, set: "s", ...options }) };
}

test.each([
  "s (conflicted copy 2026-10-01).json",
  "s.sync-conflict-20261001-101500-ABCDEFG.json",
  "s-LAPTOP.json",
  "s 2.json",
])("%s stops the run, and merging keeps both sections' numbers", async (copy) => {
  const { course, ours, theirs, join } = await apart(copy, { roster: "a.csv" }, { roster: "b.csv" });
  const before = course.snapshot("rosters/issued");
  await expect(course.generate({ roster: "b.csv" })).rejects.toThrow(copy);
  expect(course.snapshot("rosters/issued")).toEqual(before);
  expect(await join()).toMatchObject({ merged: [copy], students: 6 });
  expect(Object.values(course.snapshot("rosters/issued/merged")).sort()).toEqual(
    Object.values(before).sort(),
  );
  const after = await course.generate({ roster: ["a.csv", "b.csv"] });
  expect([numbers(after), after.newcomers]).toEqual([[...numbers(ours), ...numbers(theirs)], 0]);
});

test("a redraw in either copy counts, also when the record itself is gone", async () => {
  const { course, theirs, join } = await apart("s (1).json", {}, { redraw: ["p"] });
  await join();
  expect(numbers(await course.generate())).toEqual(numbers(theirs));
  course.write({ "rosters/issued/s (1).json": course.read(RECORD) });
  rmSync(course.path(RECORD));
  await expect(course.generate()).rejects.toThrow("problems merge s");
  await join();
  expect(numbers(await course.generate())).toEqual(numbers(theirs));
});

test("where the copies give a student different numbers, the instructor chooses", async () => {
  const { course, join } = await apart("s (1).json", { roster: "a.csv" }, { roster: "a.csv" });
  const copy = course.read("rosters/issued/s (1).json").replace(/("id":"4".*?"liters":)\d+/s, "$11111");
  course.write({ "rosters/issued/s (1).json": copy });
  const before = course.snapshot();
  await expect(join()).rejects.toThrow(/1 student: Placeholder 4.*--prefer "s \(1\).json"/);
  await expect(join({ prefer: "s (2).json" })).rejects.toThrow('Did you mean "s (1).json"');
  expect(course.snapshot()).toEqual(before);
  expect((await join({ prefer: "s (1).json" })).warnings.join()).toContain("Placeholder 4");
  expect(course.read(RECORD)).toBe(copy);
});

test("one id for two people cannot be merged", async () => {
  const { join } = await apart("s (1).json", { roster: "a.csv" }, { roster: "other.csv" });
  await expect(join({ prefer: "s.json" })).rejects.toThrow(/3 is Placeholder 3 in one and Di Delta/);
});

test("an old backup, another seed's record and another set's are no conflict", async () => {
  const { course } = await apart("s.json.bak", { roster: "a.csv" }, {});
  course.write({
    "problems/s-2/p.ts": POOL,
    "rosters/issued/s-2.json": course.read(RECORD).replace('"id":"4"', '"id":"9"'),
  });
  await course.generate({ seed: "conflict" });
  expect((await course.generate()).newcomers).toBe(0);
  course.write({ "rosters/issued/s (conflicted copy).json": "" });
  await expect(course.generate()).rejects.toThrow("conflicted copy");
});
