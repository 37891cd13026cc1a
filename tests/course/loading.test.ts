import { join } from "node:path";
import { expect, test } from "vitest";
import { list } from "../../src/index.js";
import { makeCourse, POOL, problemFile, rosterOf, setFile } from "../support/course.js";

const ONE = problemFile("solve: () => ({ x: 1 })");
const courseWith = (files) => makeCourse({ "rosters/class.csv": rosterOf(3), ...files });

test("a folder's problems are found in natural order, without helpers and other files", async () => {
  const names = [
    "10-ten.ts",
    "2-two.js",
    "02b.mjs",
    "3d.ts",
    "_helper.ts",
    "notes.md",
    "types.d.ts",
    ".#lock.ts",
  ];
  const course = courseWith(Object.fromEntries(names.map((name) => [`problems/s/${name}`, ONE])));
  expect((await course.generate()).problems).toEqual(["two", "02b", "3d", "ten"]);
});

test("a set may be one file, and takes the course's settings", async () => {
  const course = courseWith({
    "problems/index.ts": setFile('course: "Physics", seed: "fall"'),
    "problems/s.ts": setFile(
      'title: "Quiz", problems: { b: problem({ solve: () => ({ x: 1 }) }), a: problem({}) }',
    ),
  });
  const { problems, record } = await course.generate();
  expect(problems).toEqual(["b", "a"]);
  expect(record).toBe(course.path("rosters/issued/s.seed-fall.json"));
  expect(course.run("preview", "s").stdout).toContain("Physics · Quiz");
});

test("problems import helpers, data, Node's modules and the course's packages, from any folder of the course", async () => {
  const course = courseWith({
    "lib/twice.ts": "export const twice = (x: number): number => 2 * x;",
    "node_modules/old/index.js": "exports.three = require('node:path').basename('/3');",
    "node_modules/new/package.json": '{ "type": "module", "exports": { "import": "./main.js" } }',
    "node_modules/new/main.js": "export default 5;",
    "problems/s/seven.txt": "7",
    "problems/s/eleven.json": "11",
    "problems/s/p.ts": `import { readFile } from "node:fs/promises";
      import { three } from "old";
      import five from "new";
      import eleven from "./eleven.json";
      import { twice } from "../../lib/twice.js";
      const seven = await readFile(new URL("./seven.txt", import.meta.url), "utf8");
      ${problemFile("solve: () => ({ x: twice(three * five * seven * eleven) })")}`,
  });
  const { rows } = await course.generate({ cwd: course.path("problems/s") });
  expect(rows[0].p_x).toBe(String(2 * 3 * 5 * 7 * 11));
});

test.each([
  [
    "a syntax error",
    problemFile("\nparams: { a: range(1, 2) }\nsolve: () => ({})"),
    /p\.ts:4: Expected .*missing comma/,
  ],
  ["a throw", `\n\nthrow new Error("boom");`, /p\.ts:3: boom/],
  ["a throw of text", `throw "boom";`, /p\.ts: boom/],
  ["no export", ONE.replace("export default ", "\n"), /p\.ts:3: .*export default problem/],
  ["a misspelt import", 'import { rnage } from "problemsets"; rnage();', /p\.ts:1: .*Did you mean "range"/],
  [
    "a missing import",
    'import { problem } from "problemsets";\nexport default problem({ text: md`x` });',
    /p\.ts:2: .*import \{ md/,
  ],
  ["a missing helper", 'import "./_gone";', /p\.ts:1: Could not resolve/],
  ["a reversed range", problemFile("\nparams: { a: range(9, 1) }"), /p\.ts:3: .*Write range\(1, 9\)/],
  ["a misspelt key", problemFile("parms: {}"), /p\.ts:2: .*Did you mean "params"/],
  ["ranges in a list", problemFile("params: { a: [range(1, 5), range(1, 5)] }"), /listOf/],
  ["a function for a parameter", problemFile("params: { a: 5, b: ({ a }) => range(1, a) }"), /dependent: /],
  ["arithmetic on a range", problemFile("params: { a: 2 * range(1, 5) }"), /p\.ts:2: range, oneOf.*`derive`/],
  [
    "a range in oneOf",
    problemFile("params: { a: oneOf([range(1, 5), 9]) }"),
    /oneOf takes values.*`dependent`/,
  ],
  [
    "a range in derive",
    problemFile("derive: () => ({ b: range(1, 5) })"),
    /`derive` failed. range, oneOf.*dependent: /,
  ],
  [
    "a range in a sum",
    problemFile("solve: () => ({ b: 1 + oneOf([1, 5]) })"),
    /`solve` failed. range, oneOf/,
  ],
  ["a range as an answer", problemFile("solve: () => ({ b: range(1, 5) })"), /`solve` failed. range, oneOf/],
  ["a derived value in the next", problemFile("derive: () => ({ se: 1, half: 2 * se })"), /const se = /],
  ["the same, listed", problemFile("derive: ({ se }) => ({\n se: 1,\n half: 2 * se })"), /const se = /],
  ["an answer in the next", problemFile("solve: () => ({ t: 1, p: t / 2 })"), /solve: .*const t = /],
  [
    "a derived value in dependent",
    problemFile("dependent: ({ top }) => ({ b: range(1, top) }), derive: () => ({ top: 9 })"),
    /"top" comes from `derive`, which runs after/,
  ],
  [
    "a product of parameters",
    problemFile("params: { a: range(1, 5),\n b: 2 * a }"),
    /p\.ts:3: .*use `derive`/,
  ],
  ["points beside solve", problemFile("points: 2, solve: () => ({ x: 1 })"), /Points belong to an answer/],
  ["no words to ignore", problemFile('ignore: [""]'), /words of a warning/],
  ["a parameter named twice", problemFile("params: { a: 1, a: 2 }"), /p\.ts:2: Duplicate key/],
  ["TeX braces after $", problemFile("text: md`${\\frac{1}{2}}$`"), /p\.ts:2: .*write `\$ \{`/],
  ["a forgotten md", problemFile("text: `$\\underline{x}$`"), /p\.ts:2: .*Put md before/],
  ["a forgotten arrow", problemFile("params: { a: 1 }, text: md`${a}`"), /\(\{ a \}\) => md/],
  ["forgotten braces", problemFile("params: { a: 1 }, solve: (a) => ({ x: a * 2 })"), /by name, in braces/],
  ["a forgotten *", problemFile("params: { a: 1 }, solve: ({ a }) => ({ x: 2(a + 1) })"), /needs its sign/],
  [
    "a range up to a parameter",
    problemFile("params: { a: 5, b: range(1, a) }"),
    /cannot use "a".*dependent: /,
  ],
  ["an unclosed backtick", problemFile("text: md`open"), /never closed/],
  ["a bare sqrt", problemFile("\nsolve: () => ({ x: sqrt(2) })"), /p\.ts:3: .*Math\.sqrt/],
  [
    "a misspelt value",
    problemFile("params: { liters: 1 },\nwhere: ({ litres }) => litres !== 0"),
    /p\.ts:3: .*Did you mean "liters"/,
  ],
  ["a bare mean", problemFile("solve: () => ({ x: mean([1]) })"), /Write stats\.mean/],
  [
    "a draw as a distribution",
    problemFile("solve: () => ({ x: normal(0, 1).cdf(1) })"),
    /stats\.normal\(mean/,
  ],
  [
    "a distribution without its numbers",
    problemFile("solve: () => ({ x: stats.t.cdf(1) })"),
    /numbers first/,
  ],
  ["stats.max", problemFile("solve: () => ({ x: stats.max([1]) })"), /Math\.max\(\.\.\.xs\)/],
  [
    "a name that linalg lacks",
    problemFile("solve: () => ({ x: linalg.determinant([[1]]) })"),
    /linalg has .*det,/,
  ],
  ["no parentheses", problemFile("solve: () => { x: 1 }"), /=> \(\{/],
  [
    "a NaN",
    problemFile("params: { a: 0 },\nsolve: ({ a }) => ({ x: a / a })"),
    /p\.ts:3: Problem "p".*"x".*NaN.*Placeholder 1 \(1\).*a = 0/s,
  ],
  [
    "an impossible where",
    problemFile("params: { a: range(1, 1e12) },\nwhere: () => false"),
    /p\.ts:3: Problem "p": `where` rejects/,
  ],
  [
    "Math.random",
    problemFile("solve: () => ({ x: Math.floor(Math.random() * 1e12) })"),
    /neither Math\.random/,
  ],
  ["another encoding", Buffer.from(`// é\n${ONE}`, "latin1"), /p\.ts: .*UTF-8/],
])("%s names the file and the remedy", async (_, text, message) => {
  const course = courseWith({ "problems/s/p.ts": text });
  await expect(course.generate()).rejects.toThrow(message);
  expect([course.has("out/s"), course.has("rosters/issued/s.json")]).toEqual([false, false]);
});

test("a throw in a helper names the helper's line, also in a folder with spaces", async () => {
  const course = courseWith({
    "problems/s/_my hélper.ts": "export function f(): number {\n  throw new Error('no');\n}",
    "problems/s/p.ts": `import { f } from "./_my hélper";\n${problemFile("solve: () => ({ x: f() })")}`,
  });
  await expect(course.generate()).rejects.toThrow(`${join("problems", "s", "_my hélper.ts")}:2:`);
});

const named = (...ids) =>
  `import { problem } from "problemsets";\n${ids.map((id) => `export const ${id} = problem({ solve: () => ({ x: 1 }) });\n`).join("")}`;

test("a file with no default export gives its problems in the order written", async () => {
  const inFolder = {
    "problems/s/1-a.ts": ONE,
    "problems/s/2-more.ts": `${named("z", "b", "m")}export const g = 9.81;`,
    "problems/s/3-c.ts": ONE,
  };
  expect((await courseWith(inFolder).generate()).problems).toEqual(["a", "z", "b", "m", "c"]);
  const alone = await courseWith({ "problems/s.ts": named("tank", "pool") }).generate();
  expect([alone.problems, alone.warnings]).toEqual([["tank", "pool"], []]);
});

test("a problem keeps its numbers when it moves into a file of several", async () => {
  const own = await courseWith({ "problems/s/pool.ts": POOL }).generate();
  const shared = await courseWith({
    "problems/s.ts": POOL.replace("export default", "export const pool ="),
  }).generate();
  expect(shared.rows).toEqual(own.rows);
});

test("beside a default export, a problem is left out with a warning, unless the set lists it", async () => {
  const beside = await courseWith({ "problems/s/p.ts": `${ONE}export const q = problem({});` }).generate();
  expect([beside.problems, beside.warnings]).toEqual([
    ["p"],
    [expect.stringMatching(/p\.ts:3: "q" is left out/)],
  ]);
  const settings = (inside) => `${setFile(inside).replace("\n", "\nexport const q = problem({});\n")}`;
  expect((await courseWith({ "problems/s.ts": settings("problems: { q }") }).generate()).warnings).toEqual(
    [],
  );
  await expect(courseWith({ "problems/s.ts": settings("") }).generate()).rejects.toThrow("problems: { q }");
});

test("a problem that lacks its export is left out with a warning", async () => {
  const others = "const area = problem({\n  text: 'Find the area.',\n});\nconst _old = problem({});\n";
  const used = "const c = problem({});\nexport { c };";
  const { problems, warnings } = await courseWith({ "problems/s.ts": named("a") + others + used }).generate();
  expect([problems, warnings]).toEqual([
    ["a", "c"],
    [expect.stringMatching(/s\.ts:3: "area" .*not exported/)],
  ]);
});

test("a fixed list or record in params is the same for everyone", async () => {
  const inside =
    "params: { a: range(1, 9), xs: [4, 5], k: { g: 2 } }, solve: ({ a, xs, k }) => ({ y: a * xs[1] * k.g })";
  const { rows } = await courseWith({ "problems/s/p.ts": problemFile(inside) }).generate();
  expect(rows.map((row) => [row.p_xs, row.p_y / row.p_a])).toEqual(Array(3).fill(["4; 5", 10]));
});

test("a text with points is one answer for the instructor to mark", async () => {
  const course = courseWith({ "problems/s/p.ts": problemFile("text: md`Why?`, points: 4") });
  await course.generate();
  expect(course.read("out/s/responses.csv")).toContain("p_answer");
  expect((await list({ cwd: course.root }))[0].problems[0].points).toBe(4);
});

test("two files with one id are both named", async () => {
  const course = courseWith({ "problems/s/1-pool.ts": POOL, "problems/s/2-pool.ts": POOL });
  await expect(course.generate()).rejects.toThrow(/2-pool\.ts:3: .*1-pool\.ts:3/);
});

test("^ in code is warned of, and ^ in wording is not", async () => {
  const course = courseWith({
    "problems/s/a.ts": problemFile("params: { r: range(2, 9) },\nsolve: ({ r }) => ({ x: r^2 })"),
    "problems/s/b.ts": problemFile("text: md`$r ^ 2$`,\nsolve: () => ({ x: Date.length ^ 2 }) // xor\n"),
  });
  expect((await course.generate()).warnings).toEqual([expect.stringMatching(/a\.ts:3: .*3 \*\* 2/)]);
});

test("cancelling decimals give zero, and tiny results stay", async () => {
  const inside =
    "params: { a: 0.1, b: 0.2, c: 0.3, p: 0.5 }, solve: ({ a, b, c }) => ({ zero: a + b - c, tiny: a * 1.6e-19 })";
  const [row] = (await courseWith({ "problems/s/p.ts": problemFile(inside) }).generate()).rows;
  expect([row.p_zero, row.p_tiny]).toEqual(["0", "1.6e-20"]);
});

test("a formula that sorts its list changes nothing for the others", async () => {
  const inside = "params: { xs: sample(range(1, 9), 9) }, solve: ({ xs }) => ({ least: xs.sort()[0] })";
  const { rows } = await courseWith({ "problems/s/p.ts": problemFile(inside) }).generate();
  expect(rows.map((row) => row.p_least)).toEqual(["1", "1", "1"]);
  expect(new Set(rows.map((row) => row.p_xs)).size).toBe(3);
});
