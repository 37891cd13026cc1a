import { expect, test } from "vitest";
import { check, grade, list } from "../../src/index.js";
import { makeCourse, problemFile, readCsv, rosterOf } from "../support/course.js";

const SOLVED = "solve: ({ a, b }) => ({ x: 1000 * a + b }), text: ({ a, b }) => md`${a} and ${b}`";
const pairs = (dependent = "b: range(1, a - 1)", params = "a: range(2, 9)", more = "") =>
  problemFile(`params: { ${params} }, dependent: ({ a }) => ({ ${dependent} }), ${more} ${SOLVED}`);
const courseOf = (text, students = 10) =>
  makeCourse({ "problems/s/p.ts": text, "class.csv": rosterOf(students) });
const drawsOf = ({ rows }) => rows.map((row) => [Number(row.p_a), Number(row.p_b)]);
const reportOf = async (text) => (await check({ cwd: courseOf(text).root, copies: 5 })).problems[0];

test("a class as large as the 1 + 2 + ... + 8 pairs gets each of them once", async () => {
  const result = await courseOf(pairs(), 36).generate();
  const all = [2, 3, 4, 5, 6, 7, 8, 9].flatMap((a) => Array.from({ length: a - 1 }, (_, b) => [a, b + 1]));
  expect(drawsOf(result).sort()).toEqual(all);
  expect(result.warnings).toEqual([]);
  expect((await courseOf(pairs(), 37).generate()).warnings.join()).toMatch(/36 variants for 37/);
});

test("check and list count the pairs, and estimate what is too much to count", async () => {
  expect(await reportOf(pairs())).toMatchObject({ method: "all", variants: 36, findings: [] });
  const counted = async (text) => (await list({ cwd: courseOf(text).root }))[0].problems[0];
  expect(await counted(pairs(undefined, "a: range(2, 2000)"))).toMatchObject({
    variants: 1999000,
    isExact: true,
  });
  const { variants, isExact } = await counted(pairs(undefined, "a: range(2, 200000)"));
  expect([Math.abs(variants / 2e10 - 1) < 0.1, isExact]).toEqual([true, false]);
});

test("a list's length and a record's choices can depend on a draw, and survive the record", async () => {
  const course = courseOf(
    problemFile(`params: { n: range(3, 6) },
      dependent: ({ n }) => ({ xs: listOf(n, range(1, 9)), who: oneOf([{ name: "p", k: n }, { name: "q", k: 2 * n }]) }),
      solve: ({ xs, who }) => ({ length: xs.length, k: who.k })`),
  );
  const { rows } = await course.generate();
  for (const row of rows)
    expect([row.p_length, Number(row.p_k)]).toEqual([row.p_n, row.p_n * (row.p_who === "p" ? 1 : 2)]);
  expect((await course.generate()).rows).toEqual(rows);
});

test.each([
  ["a wider range", pairs("b: range(0, a)")],
  ["a new dependent parameter", pairs("b: range(1, a - 1), c: range(a, 99)")],
  ["a new parameter", pairs(undefined, "a: range(2, 9), c: range(1, 5)")],
  ["a move to params", problemFile(`params: { a: range(2, 9), b: range(1, 9) }, ${SOLVED}`)],
  [
    "a new parameter that it depends on",
    problemFile(
      `params: { a: range(2, 9), top: range(1, 9) }, dependent: ({ top }) => ({ b: range(1, top) }), ${SOLVED}`,
    ),
  ],
])("%s keeps what was handed out", async (_, edited) => {
  const course = courseOf(pairs());
  const before = drawsOf(await course.generate());
  course.write({ "problems/s/p.ts": edited });
  expect(drawsOf(await course.generate())).toEqual(before);
});

test("a narrower range stops generate, and grade marks what was printed", async () => {
  const course = courseOf(pairs(), 36);
  const { rows } = await course.generate();
  course.write({ "problems/s/p.ts": pairs("b: range(1, 1)") });
  await expect(course.generate()).rejects.toThrow(/b = \d can no longer be drawn/);
  course.write({
    "r.csv": `id,p_x\n${rows.map((row) => `${row.id},${1000 * row.p_a + Number(row.p_b)}`).join("\n")}`,
  });
  await grade({ cwd: course.root, set: "s", responses: "r.csv", only: ["table"] });
  expect(readCsv(course.path("out/s/grades.csv")).map((row) => row.total)).toEqual(Array(36).fill("1"));
});

test("values that leave it no range are an error, unless where rules them out", async () => {
  const { findings } = await reportOf(pairs(undefined, "a: range(1, 9)"));
  expect(findings[0].message).toMatch(/`dependent` failed.*range\(1, 0\).*Values: a = 1$/s);
  const guarded = await reportOf(pairs(undefined, "a: range(1, 9)", "where: ({ a }) => a > 1,"));
  expect(guarded).toMatchObject({ variants: 36, findings: [] });
});

test.each([
  [
    "a corner",
    problemFile(
      "params: { a: range(1e3, 1e6) }, dependent: ({ a }) => ({ b: range(1, 1e3 * a) }), solve: ({ a, b }) => ({ x: 1 / (1e3 * a - b) })",
    ),
    /Infinity/,
  ],
  ["a value that the question hides", pairs("b: range(1, a), c: range(1, 3)"), /never shows "c"/],
  ["luck", pairs("b: range(1, a + Math.round(Math.random()))"), /Math\.random/],
  ["a name of params", pairs("a: range(1, 3)"), /"a" is in `params` already/],
  [
    "a nameless range",
    problemFile("params: { a: 3 }, dependent: ({ a }) => range(1, a)"),
    /must name what it draws/,
  ],
])("check finds %s", async (_, text, message) => {
  expect((await reportOf(text)).findings[0].message).toMatch(message);
});
