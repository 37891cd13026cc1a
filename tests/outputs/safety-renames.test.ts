// Renames are made to fail as a virus scanner or a sync tool does on Windows; everything else is the real disk.
import { afterEach, expect, test, vi } from "vitest";
import { makeCourse, POOL, rosterOf } from "../support/course.js";

const disk = vi.hoisted(() => ({ refuses: (_from: string, _to: string): string | false => false }));

vi.mock("node:fs", async (original) => {
  const fs = await original<typeof import("node:fs")>();
  const renameSync = (from, to) => {
    const code = disk.refuses(from, to);
    if (code) throw Object.assign(new Error(code), { code });
    fs.renameSync(from, to);
  };
  return { ...fs, renameSync };
});

afterEach(() => {
  disk.refuses = () => false;
});

const SHEETS = { only: ["sheets"], formats: ["tex"] };

/** The next run has a file to replace, to remove, to add and to set aside. */
async function changedCourse() {
  const course = makeCourse({ "problems/s/p.ts": POOL, "rosters/class.csv": rosterOf(3) });
  await course.generate(SHEETS);
  course.write({ "rosters/class.csv": rosterOf([1, 2, 4]), "out/s/table.csv": "edited" });
  return course;
}

test.each(["EPERM", "EBUSY"])("every rename is tried again after a passing %s", async (code) => {
  const course = await changedCourse();
  let calls = 0;
  disk.refuses = () => calls++ % 2 === 0 && code;
  expect((await course.generate(SHEETS)).removed).toEqual(["sheets/3.tex"]);
  expect(course.read("rosters/issued/s.json")).toContain('"id":"4"');
});

test("when the last file cannot take its place, all the others are put back", async () => {
  const course = await changedCourse();
  const before = course.snapshot("out");
  disk.refuses = (_, to) => to.endsWith("4.tex") && "EIO";
  await expect(course.generate(SHEETS)).rejects.toThrow(/4\.tex: Cannot write/);
  expect(course.snapshot("out")).toEqual(before);
});

test("a passing failure while putting back is tried again", async () => {
  const course = await changedCourse();
  const before = course.snapshot("out");
  let [isUndoing, calls] = [false, 0];
  disk.refuses = (_, to) => {
    if (isUndoing) return calls++ % 2 === 0 && "EPERM";
    isUndoing = to.endsWith("4.tex");
    return isUndoing && "EIO";
  };
  await expect(course.generate(SHEETS)).rejects.toThrow(/4\.tex: Cannot write/);
  expect(course.snapshot("out")).toEqual(before);
});

test("when putting back fails too, every earlier file is kept, also through the next run", async () => {
  const course = await changedCourse();
  const { "out/s/.problemsets.json": _, ...before } = course.snapshot("out");
  let isStuck = false;
  disk.refuses = (_from, to) => {
    isStuck ||= to.endsWith("4.tex");
    return isStuck && "EIO";
  };
  await expect(course.generate(SHEETS)).rejects.toThrow(/Nothing is lost.*replaced-/);
  disk.refuses = () => false;
  await course.generate(SHEETS);
  expect(Object.values(course.snapshot("out"))).toEqual(expect.arrayContaining(Object.values(before)));
});
