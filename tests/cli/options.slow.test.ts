import { expect, test } from "vitest";
import { generate, UsageError } from "../../src/index.js";
import { makeCourse, POOL, readCsv, rosterOf } from "../support/course.js";
import { shortenTimeLimit } from "../support/tools.js";

const poolCourse = (before = "") =>
  makeCourse({ "problems/s/p.ts": before + POOL, "rosters/class.csv": rosterOf(2), "b.csv": rosterOf([3]) });

test.each([
  [{ redraw: ["all"], student: "1" }, /no option "student". Did you mean "students"/],
  [{ id_column: "id" }, /"idColumn"/],
  [{ sede: "x" }, /"seed"/],
  [{ set: undefined }, /needs the option "set"/],
  [{ only: "key" }, /"only" of generate\(\) needs a list/],
  [{ copies: "3" }, /needs a number/],
  [{ fillable: "false" }, /true or false/],
])("the API refuses %j, with nothing written", async (options, message) => {
  const course = poolCourse();
  const error = await course.generate(options).catch((thrown) => thrown);
  expect([error instanceof UsageError, error.message]).toEqual([true, expect.stringMatching(message)]);
  expect(course.has("rosters/issued")).toBe(false);
});

test("another command's option gets a warning, and no options an error", async () => {
  const { warnings } = await poolCourse().generate({ responses: "a.csv", port: 1, width: undefined });
  expect(warnings).toEqual([expect.stringContaining('"responses"'), expect.stringContaining('"port"')]);
  await expect(generate(undefined as never)).rejects.toThrow(UsageError);
});

test("--roster gathers, a one-value flag warns when repeated, and a list may have spaces", () => {
  const course = poolCourse();
  const flags = ["--roster", "class.csv", "--roster", "b.csv", "--out", "x", "--out", "y", "--format", "tex"];
  const { stdout, stderr } = course.run("generate", "s", ...flags, "--only", "sheets key");
  expect(stdout).toContain("3 students");
  expect(stderr.match(/Warning.*/g)).toEqual([
    'Warning: --out takes one value, so "y" counts and "x" does not.',
  ]);
  expect([course.has("y/key.tex"), course.has("y/sheets/3.tex")]).toEqual([true, true]);
});

test("--roster takes several files at once, before or after the set, but no stray word", () => {
  const course = poolCourse();
  const ids = (line) => {
    expect(course.run("generate", ...line.split(" "), "--only", "table").status).toBe(0);
    return readCsv(course.path("out/s/table.csv")).map(({ id }) => id);
  };
  expect(ids("s --roster b.csv class.csv")).toEqual(["3", "1", "2"]);
  expect(ids("--roster class.csv s --roster=b.csv")).toEqual(["1", "2", "3"]);
  expect(course.run("generate", "s", "--roster", "b.csv", "--only", "sheets", "key")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("key belongs to no flag"),
  });
});

test.each([
  "await 0; for (;;) {}",
  "async function wait() { await new Promise((go) => setTimeout(go, 5)); while (true) {} } try { await wait(); } catch {}",
  "for (;;) await 0;",
  "await new Promise(() => {});",
])("a file that awaits and never ends is stopped: %s", (code) => {
  shortenTimeLimit();
  const { status, stderr } = poolCourse(`${code}\n`).run("generate", "s", "--only", "table");
  expect([status, stderr]).toEqual([1, expect.stringMatching(/p\.ts: This file was still running/)]);
});

test("a file that awaits works, and its faults have their lines", async () => {
  const start =
    "const get = async (x = 2) => x;\nconst n = await get();\ntry { await Promise.reject(n); } catch {}\n";
  const plain = await poolCourse().generate();
  expect((await poolCourse(start).generate()).rows).toEqual(plain.rows);
  await expect(poolCourse(`${start}throw new Error("Got " + n);\n`).generate()).rejects.toThrow(
    /p\.ts:4: Got 2/,
  );
});
