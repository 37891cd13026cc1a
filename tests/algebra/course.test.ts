// Each kind from the problem file to the marks.
import Papa from "papaparse";
import { expect, test } from "vitest";
import { check } from "../../src/index.js";
import { REVIEW, rule } from "../grade/grading.js";
import { handedOut } from "../grade/marking.js";
import { makeCourse, problemFile, readCsv, rosterOf } from "../support/course.js";

/** `make` is the author's answer for `n`. `cell` is its key as text, and `typed` another way to write it. */
const KINDS = [
  {
    kind: "formula",
    make: "expr`${n} x^2 - ${n} x`",
    cell: (n) => `${n}x^2 - ${n}x`,
    typed: (n) => `${n}x(x−1)`,
    tex: (n) => `${n}x^{2} - ${n}x`,
    accept: "formula(KEY, { accept: (f) => f.at({ x: 2 }) === 2 * 777 })",
  },
  {
    kind: "set",
    make: "setOf([n, -1])",
    cell: (n) => `{-1, ${n}}`,
    typed: (n) => `x = ${n} or x = -1`,
    tex: (n) => `\\left\\{-1, ${n}\\right\\}`,
    accept: "setOf([n, -1], { accept: (xs) => xs[1] === 777 })",
  },
  {
    kind: "vector",
    make: "vector([n, 2])",
    cell: (n) => `(${n}, 2)`,
    typed: (n) => `${n}i + 2j`,
    tex: (n) => `\\begin{pmatrix} ${n} \\\\ 2 \\end{pmatrix}`,
    accept: "vector([n, 2], { accept: ([x]) => x === 777 })",
  },
  {
    kind: "matrix",
    make: "matrix([[1, n], [0, 2]])",
    cell: (n) => `[[1, ${n}], [0, 2]]`,
    typed: (n) => `[1 ${n}; 0 2]`,
    tex: (n) => `\\begin{pmatrix} 1 & ${n} \\\\ 0 & 2 \\end{pmatrix}`,
    accept: "matrix([[1, n], [0, 2]], { accept: (rows) => rows[0][1] === 777 })",
  },
  {
    kind: "interval",
    make: 'interval(n, Infinity, "[)")',
    cell: (n) => `[${n}, inf)`,
    typed: (n) => `x ≥ ${n}`,
    tex: (n) => `\\left[${n}, \\infty\\right)`,
    accept: 'interval(n, Infinity, "[)", { accept: ([{ from }]) => from === 777 })',
  },
];

test.each(KINDS)("a $kind is dealt, recorded, printed and marked", async (each) => {
  const { make, cell, typed, tex, accept } = each;
  const course = await handedOut(
    {
      p: `params: { n: range(2, 8) },
        solve: ({ n }) => ({ n0: n, x: ${accept.replace("KEY", make)} }),
        mistakes: ({ n }) => ({ x: mistake(((n) => ${make})(n + 10), "Ten too many.", { credit: 0.5 }) }),
        carry: { x: ({ n0: n }) => ${make} }`,
    },
    { "class.csv": rosterOf(7), "own.tex.hbs": "${{p_x}}$" },
  );
  const ns = course.rows.map(({ p_n }) => Number(p_n));
  expect(ns.toSorted()).toEqual([2, 3, 4, 5, 6, 7, 8]);
  expect(course.rows.map(({ p_x }) => p_x)).toEqual(ns.map(cell));

  course.write({ "class.csv": rosterOf([7, 6, 5, 4, 3, 2, 1]) });
  const again = await course.generate({ only: ["solutions"], formats: ["tex"], templates: ["own.tex.hbs"] });
  expect(again.rows.toReversed()).toEqual(course.rows);
  for (const file of ["csvmerge.csv", "solutions/1.tex", "own/1.tex"])
    expect(course.read(`out/s/${file}`), file).toContain(tex(ns[0]));

  const responses = [
    [ns[0], typed(ns[0])],
    [ns[1], typed(ns[1] + 10)],
    [50, typed(50)],
    [ns[3], typed(777)],
    [ns[4], typed(60)],
    [ns[5], "see my paper"],
    [ns[6], typed(ns[6] + 10)],
  ];
  const { totals } = await course.grade(
    Papa.unparse([["id", "p_n0", "p_x"], ...responses.map((row, at) => [at + 1, ...row])]),
    { only: ["grades", "report", "feedback"], formats: ["tex"] },
  );
  // Right, a foreseen mistake, carried, accepted, wrong, unreadable, and the mistake again.
  expect(Object.values(totals)).toEqual([2, 1.5, 1, 2, 1, 1, 1.5]);
  expect(readCsv(course.path(REVIEW))).toMatchObject([{ id: "6", answer: "p_x" }]);
  expect(course.read("out/s/report.html")).toContain("Ten too many.");

  rule(course, { id: "6" }, { "read as": typed(ns[5]) });
  expect((await course.grade()).totals[6]).toBe(2);
});

test.each(KINDS)("no two students get the same $kind while there are others", async ({ make }) => {
  // Sixty variants, but only twelve keys.
  const course = await handedOut(
    { p: `params: { n: range(2, 13), idle: range(1, 5) }, solve: ({ n }) => ({ x: ${make} })` },
    { "class.csv": rosterOf(12) },
  );
  expect(new Set(course.rows.map(({ p_n }) => p_n)).size).toBe(12);
});

test("formulas that only look different count as one key", async () => {
  const course = await handedOut(
    {
      p: "params: { n: range(2, 13), k: range(2, 6) }, solve: ({ n, k }) => ({ x: expr`${n * k} x / ${k}` })",
    },
    { "class.csv": rosterOf(12) },
  );
  expect(new Set(course.rows.map(({ p_n }) => p_n)).size).toBe(12);
});

test("feedback typesets how a response was read, and says what alone was missing", async () => {
  const course = await handedOut({ p: 'solve: () => ({ F: formula("x^3/3", { antiderivative: "x" }) })' });
  await course.grade("id,p_F\n1,x³/3+sin²x+cos²x", { only: ["feedback"], formats: ["tex"] });
  const feedback = course.read("out/s/feedback/1.tex");
  expect(feedback).toContain("\\frac{x^{3}}{3} + \\sin^{2}(x) + \\cos^{2}(x)");
  expect(feedback).toContain("arbitrary constant");
});

test("the report groups slips of students who have different numbers", async () => {
  const course = await handedOut({
    p: "params: { n: range(2, 9) }, solve: ({ n }) => ({ f: expr`${n} x` })",
  });
  const lines = course.rows.map(({ id, p_n }) => `${id},${p_n}x+1`);
  await course.grade(["id,p_f", ...lines].join("\n"), { only: ["report"] });
  expect(course.read("out/s/report.html").match(/off by a constant/g)).toHaveLength(1);
});

test("a written part waits, and counts once it is marked", async () => {
  const course = await handedOut({
    p: 'solve: () => ({ f: expr`2x`, why: written({ points: 4 }) }), parts: { f: "Find it.", why: "Why?" }',
  });
  const before = await course.grade("id,p_f,p_why\n1,x+x,Because.");
  expect([before.totals[1], before.said]).toEqual([
    1,
    expect.stringContaining("1 written answer still waits"),
  ]);
  rule(course, { id: "1", answer: "p_why" }, { points: "3" });
  const after = await course.grade();
  expect([after.totals[1], after.said]).toEqual([4, expect.not.stringContaining("still wait")]);
});

test.each([
  ['formula(expr`x^2 - ${n * n}`, { form: "factored" })', "not fully factored"],
  ["expr`${Math.sqrt(n + 0.1)} x`", "A long decimal"],
  ["expr`${n} log(x)`", "bare log"],
  ['formula(expr`${n} t`, { antiderivative: "x" })', "name the variable x"],
  ["vector([n, 1], { accept: ([x]) => x < 0 })", "refuses its own key"],
  ["`${n}x + 1`", "looks like a formula"],
  ["`(${n}, 1)`", "looks like a tuple"],
])("check warns of %s", async (answer, warning) => {
  const course = makeCourse({
    "problems/s/p.ts": problemFile(`params: { n: range(2, 60) }, solve: ({ n }) => ({ f: ${answer} })`),
  });
  expect(JSON.stringify((await check({ cwd: course.root })).findings)).toContain(warning);
});

test("check marks each key against itself", async () => {
  const course = makeCourse({
    "problems/s/p.ts": problemFile(
      'params: { n: range(2, 60) }, solve: ({ n }) => ({ f: formula(expr`x^2 + ${n} x + ${n === 9 ? 0 : 997}`, { form: "factored" }) })',
    ),
  });
  const said = JSON.stringify((await check({ cwd: course.root })).findings);
  expect(said).toMatch(/typed the key of .{1,2}f.{1,6}x\^2 \+ 9x.{1,4} would lose points/);
});
