import { expect, test } from "vitest";
import { makeCourse, POOL, problemFile, rosterOf, setFile } from "../support/course.js";

const classOf = async (text, size) =>
  makeCourse({ "problems/s/p.ts": text, "rosters/class.csv": rosterOf(size) }).generate();
const different = (rows, ...columns) =>
  new Set(rows.map((row) => columns.map((column) => row[column]).join())).size;

function counts(values) {
  const tally = new Map();
  for (const value of values) tally.set(value, (tally.get(value) ?? 0) + 1);
  return [...tally.values()].sort((a, b) => a - b);
}

// The pool problem has 101 × 11 × 6 = 6,666 variants and 248 answers.
test.each([100, 248])("the pool problem gives %d students as many answers", async (size) => {
  const { rows, warnings } = await classOf(POOL, size);
  expect(different(rows, "p_minutes")).toBe(size);
  expect(warnings).toEqual([]);
  for (const row of rows)
    expect(Math.abs(row.p_minutes - row.p_liters / (row.p_inflow - row.p_outflow) / 60)).toBeLessThan(
      0.00501,
    );
});

test.each([3000, 6666])("the pool problem gives %d students as many questions", async (size) => {
  const { rows } = await classOf(POOL, size);
  expect(different(rows, "p_liters", "p_inflow", "p_outflow")).toBe(size);
  expect(different(rows, "p_minutes")).toBe(248);
});

test("answers that must be shared are shared evenly", async () => {
  const { rows } = await classOf(
    problemFile("params: { a: range(1, 20), b: range(1, 500) }, solve: ({ a }) => ({ x: a })"),
    110,
  );
  expect(counts(rows.map((row) => row.p_x))).toEqual([...Array(10).fill(5), ...Array(10).fill(6)]);
});

test("a class can have all of the few variants that `where` leaves", async () => {
  const { rows, warnings } = await classOf(
    problemFile("params: { a: range(1, 500), b: range(1, 500) }, where: ({ a, b }) => a === b && a <= 60"),
    60,
  );
  expect([different(rows, "p_a"), warnings]).toEqual([60, []]);
});

test("tolerances count: answers are packed so that none is right for another", async () => {
  // Keys 1 to 400 with a tolerance of 3 have room for exactly 100.
  const { rows } = await classOf(
    problemFile("params: { a: range(1, 400) }, solve: ({ a }) => ({ x: numeric(a, { tolerance: 3 }) })"),
    100,
  );
  const keys = rows.map((row) => Number(row.p_x)).sort((a, b) => a - b);
  expect(Math.min(...keys.slice(1).map((key, index) => key - keys[index]))).toBe(4);
});

test("plain answers stay more than 1% apart", async () => {
  const { rows } = await classOf(
    problemFile("params: { a: range(1000, 9999) }, solve: ({ a }) => ({ x: a / 1000 + 0.0003 })"),
    150,
  );
  const keys = rows.map((row) => Number(row.p_x)).sort((a, b) => a - b);
  expect(Math.min(...keys.slice(1).map((key, index) => key / keys[index]))).toBeGreaterThan(1.0095);
});

test("each of several answers differs, and beyond that their combination", async () => {
  const text = problemFile(
    "params: { a: range(1, 30), b: range(1, 30), c: range(1, 99) }, solve: ({ a, b }) => ({ x: a, y: b })",
  );
  const small = (await classOf(text, 20)).rows;
  expect([different(small, "p_x"), different(small, "p_y")]).toEqual([20, 20]);
  expect(different((await classOf(text, 300)).rows, "p_x", "p_y")).toBe(300);
});

test("too few variants are reused evenly, also as the class grows, and the run says so once", async () => {
  const few = problemFile("params: { a: range(1, 7) }, solve: ({ a }) => ({ x: a })");
  const course = makeCourse({
    "problems/s/p.ts": few,
    "problems/s/q.ts": few,
    "problems/s/fixed.ts": problemFile('text: "Why?"'),
  });
  for (const size of [10, 17, 30]) {
    course.write({ "rosters/class.csv": rosterOf(size) });
    const { rows, warnings } = await course.generate();
    const uses = counts(rows.map((row) => row.p_a));
    expect([uses.length, uses.at(-1) - uses[0]]).toEqual([7, 1]);
    expect(warnings).toEqual([expect.stringContaining(`p has 7 variants for ${size} students and q has 7`)]);
  }
});

test.each(["a <= 100", 'a <= 100 ? "yes" : "no"', "a <= 100 ? 1 : 0"])(
  "the answer %s does not skew the draws",
  async (answer) => {
    const { rows } = await classOf(
      problemFile(`params: { a: range(1, 1000), b: range(1, 1000) }, solve: ({ a }) => ({ x: ${answer} })`),
      1000,
    );
    // A tenth of 1,000, within four standard deviations.
    expect(Math.abs(rows.filter((row) => row.p_a <= 100).length - 100)).toBeLessThan(38);
  },
);

test("options are shuffled evenly, and never look the same", async () => {
  const inside =
    "params: { a: range(1, 40), b: range(1, 40) }, solve: ({ a, b }) => ({ x: multipleChoice({ correct: a, wrong: [md`$${b}$`, 0, -1] }) })";
  const { rows } = await classOf(problemFile(inside), 800);
  expect(rows.filter((row) => row.p_a === row.p_b)).toEqual([]);
  const letters = counts(rows.map((row) => row.p_x));
  expect(letters).toHaveLength(4);
  for (const count of letters) expect(Math.abs(count - 200)).toBeLessThan(49);
});

test("pick spreads a group evenly and leaves other cells empty; shuffle orders each sheet", async () => {
  const files = Object.fromEntries(["a", "b", "c", "d"].map((id) => [`problems/s/${id}.ts`, POOL]));
  const course = makeCourse({
    ...files,
    "problems/s/index.ts": setFile('shuffle: true, pick: [{ count: 2, from: ["a", "b", "c"] }]'),
    "rosters/class.csv": rosterOf(60),
  });
  const { rows } = await course.generate();
  expect(["a", "b", "c", "d"].map((id) => rows.filter((row) => row[`${id}_minutes`] !== "").length)).toEqual([
    40, 40, 40, 60,
  ]);
  expect(rows.every((row) => (row.a_liters === "") === (row.a_minutes === ""))).toBe(true);
  const { students } = JSON.parse(course.read("rosters/issued/s.json"));
  expect(new Set(students.map(({ sheet }) => sheet.indexOf("d")))).toEqual(new Set([0, 1, 2]));
});

test("neither the order of rows, problems or params nor another problem changes a number", async () => {
  const ids = Array.from({ length: 300 }, (_, index) => `s${index}`);
  const turned = POOL.replace(/params: \{ (liters.*?10\)), (.*) \},/, "params: { $2, $1 },");
  expect(turned).not.toBe(POOL);
  const first = await makeCourse({
    "problems/s/1-p.ts": POOL,
    "rosters/class.csv": rosterOf(ids),
  }).generate();
  const second = await makeCourse({
    "problems/s/1-other.ts": POOL,
    "problems/s/2-p.ts": turned,
    "rosters/class.csv": rosterOf(ids.toReversed()),
  }).generate();
  expect(second.rows.toReversed()).toMatchObject(first.rows);
});

test("seeded draws stay as released", async () => {
  // A pin, taken from our own output: it shows that nothing changed, not that anything is right.
  const inside = `params: { a: range(1, 1000), b: symmetric(2, 0.25), c: oneOf(["x", "y", "z"]), d: sample(range(1, 9), 3), e: listOf(2, normal(10, 2, { decimals: 1 })) },
    solve: ({ a }) => ({ x: multipleChoice({ correct: a, wrong: [0, -1, -2] }) })`;
  const course = makeCourse({
    "problems/s/p.ts": problemFile(inside),
    "problems/s/pool.ts": POOL,
    "rosters/class.csv": rosterOf(["007", "7"]),
  });
  const rows = [...(await course.generate()).rows, ...(await course.generate({ seed: "fall" })).rows];
  expect(rows.map((row) => Object.values(row).slice(2).join(" | "))).toMatchInlineSnapshot(`
    [
      "795 | -1 | x | 8; 3; 5 | 8.8; 9.7 | D | 1110 | 24 | 10 | 14 | 1.32",
      "76 | -1.5 | z | 2; 8; 9 | 9.7; 7.3 | B | 1330 | 20 | 10 | 10 | 2.22",
      "800 | 1 | y | 9; 5; 7 | 9.2; 6.6 | A | 1950 | 30 | 7 | 23 | 1.41",
      "797 | -0.25 | y | 7; 2; 5 | 11.5; 9.1 | A | 1590 | 24 | 5 | 19 | 1.39",
    ]
  `);
});
