import { expect, test } from "vitest";
import { check } from "../../src/index.js";
import { makeCourse, POOL, problemFile } from "../support/course.js";
import { shortenTimeLimit } from "../support/tools.js";

const checked = (text, options = {}) =>
  check({ cwd: makeCourse({ "problems/s/p.ts": text }).root, ...options });
const A = "params: { a: range(2, 99) }";
const SIGNED = "params: { a: range(-40, 40) }";
const SOLVED = "solve: ({ a }) => ({ x: a })";

test("the pool problem is sound, and its figures are the known ones", async () => {
  const course = makeCourse({ "problems/s/pool.ts": POOL });
  const { status, stdout, stderr } = course.run("check");
  expect([status, stderr]).toEqual([0, ""]);
  // 1000 / 25 / 60 and 2000 / 10 / 60
  expect(stdout).toMatch(
    /6,666 variants \(tried all\), 248 distinguishable answers\n.*[▁-█]{12} +0\.67 to 3\.33 min/,
  );
  expect(course.has("rosters")).toBe(false);
});

test.each([
  [
    "one division by zero",
    "params: { a: range(1, 300), b: range(1, 300) }, solve: ({ a, b }) => ({ x: 1 / (a * 1000 + b - 123045) })",
    /Infinity.*a = 123, b = 45$/s,
  ],
  ["NaN in the wording", `${A}, text: ({ a }) => md\`\${round(Math.sqrt(98 - a), 2)}\``, /NaN.*a = 99/s],
  ["undefined", `${A}, derive: ({ a }) => ({ b: a === 50 ? undefined : 1 })`, /"b".*undefined.*a = 50/s],
  [
    "a throw",
    `${A}, solution: ({ a }) => { if (a === 7) throw new Error("boom"); return "Fine."; }`,
    /p\.ts:2.*boom.*a = 7/s,
  ],
  [
    "a corner of a huge range",
    "params: { a: range(0, 1e6), b: range(0, 1e6) }, solve: ({ a, b }) => ({ x: 1 / (a + b) })",
    /a = 0, b = 0/,
  ],
  ["a where that nothing passes", `${A}, where: ({ a }) => a > 99`, /rejects all 98/],
  [
    "options that always coincide",
    `${A}, solve: ({ a }) => ({ x: multipleChoice({ correct: a, wrong: [a] }) })`,
    /look the same in all/,
  ],
  [
    "Math.random in the wording",
    `${A}, text: ({ a }) => md\`\${a} \${Math.random() < 0.5 ? "up" : "down"}\``,
    /Math\.random/,
  ],
  ["Math.random at load time", "params: { a: range(Math.floor(Math.random() * 1e9), 2e9) }", /Math\.random/],
  [
    "Math.random in the top of a range",
    "params: { a: range(1, 60 + Math.round(Math.random())) }",
    /Math\.random/,
  ],
  [
    "a rare turn of Math.random at load time",
    `${A}, solve: ((k) => ({ a }) => ({ x: a * k }))(Math.random() < 0.95 ? 1 : 2)`,
    /Math\.random/,
  ],
  ["the clock", `${A}, solve: ({ a }) => ({ x: a + new Date().getFullYear() })`, /the clock/],
  ["malformed TeX", `${A}, text: ({ a }) => md\`$\\frac{\${a}}{2$\``, /cannot be printed/],
  [
    "a misspelt command for one value",
    `${A}, text: ({ a }) => a === 60 ? md\`$\\sqrtt{2}$\` : md\`\${a}\``,
    /sqrtt.*a = 60/s,
  ],
  [
    "an answer in the question",
    "solve: () => ({ t: 1 }), text: () => md`${t}`",
    /"t" is an answer.*`derive`/,
  ],
  ["a missing image", "text: md`![A map](map.png)`", /map\.png.*no such file/],
  ["a part with no answer", `${A}, ${SOLVED}, parts: { xx: md\`?\` }`, /Did you mean "x"/],
  [
    "a mistake for no answer",
    `${A}, ${SOLVED}, mistakes: () => ({ xx: mistake(1, "no") })`,
    /Did you mean "x"/,
  ],
])("error: %s", async (_, inside, message) => {
  const { ok, findings } = await checked(problemFile(inside));
  expect([ok, findings]).toMatchObject([
    false,
    [{ level: "error", message: expect.stringMatching(message) }],
  ]);
});

test("a formula that never returns is an error with its values, and the next problem is still checked", () => {
  const course = makeCourse({
    "problems/s/a.ts": problemFile(`${A},\nsolve: ({ a }) => { while (a === 13); return { x: a }; }`),
    "problems/s/b.ts": POOL,
  });
  shortenTimeLimit();
  const { status, stdout, stderr } = course.run("check", "s");
  expect(status).toBe(1);
  expect(stderr).toMatch(/a\.ts:3: .*never returns.*a = 13/s);
  expect(stdout).toContain("b: 6,666 variants");
});

test.each([
  ["too few variants", `params: { a: range(1, 9) }, ${SOLVED}`, "only 9 variants for 30 students"],
  ["too few answers", `${A}, solve: ({ a }) => ({ x: a % 10 })`, "only 10 distinguishable answers"],
  [
    "answers within each other's tolerance",
    `${A}, solve: ({ a }) => ({ x: 100.5 + a / 1000 })`,
    "only 1 distinguishable answer",
  ],
  [
    "a harsh where",
    "params: { a: range(1, 200), b: range(1, 200) }, where: ({ a, b }) => a === b",
    "only 0.5% of the draws",
  ],
  ["a constant answer", `${A}, solve: ({ a }) => ({ x: a / a })`, "never varies"],
  [
    "an answer that rounds to zero",
    `${A}, solve: ({ a }) => ({ x: numeric(a / 50, { decimals: 1 }), y: a })`,
    /rounds to zero.*a = 2$/ms,
  ],
  [
    "rounding error for zero",
    "params: { a: range(1, 180) }, solve: ({ a }) => ({ x: Math.sin((a * Math.PI) / 180) })",
    "0 with rounding noise",
  ],
  ["+ -3", `${SIGNED}, text: ({ a }) => md\`$x + \${a}$\``, "signed(b)"],
  ["+ -3 outside a formula", `${SIGNED}, text: ({ a }) => md\`5 + \${a}\``, "signed(b)"],
  ["1x", `${SIGNED}, text: ({ a }) => md\`$\${a}x = 2$\``, '"1x"'],
  ["-3^2", `${SIGNED}, text: ({ a }) => md\`$\${a}^2$\``, "paren(b)"],
  [
    "a hidden parameter",
    "params: { a: range(1, 50), b: range(1, 50) }, text: ({ a }) => md`${a}`",
    'never shows "b"',
  ],
  [
    "options that often coincide",
    "params: { a: range(1, 99), b: range(1, 3) }, solve: ({ a, b }) => ({ x: multipleChoice({ correct: a * b, wrong: [a, 200 - a] }) })",
    "coincide in 34%",
  ],
  [
    "a rounded input",
    "params: { a: range(1, 9, 0.001) }, solve: ({ a }) => ({ x: numeric(a * a, { decimals: 2 }) }), text: ({ a }) => md`${round(a, 1)}`",
    "shows a rounded",
  ],
  [
    "a rounded derived value",
    `${A}, derive: ({ a }) => ({ r: a / 7 }), solve: ({ r }) => ({ x: numeric(r * 100, { decimals: 1 }) }), text: ({ r }) => md\`\${fixed(r, 1)}\``,
    "shows r rounded",
  ],
  [
    "a rounding in the wording",
    "params: { a: range(100, 999) }, solve: ({ a }) => ({ x: a }), text: ({ a }) => md`${round(a / 7)} weeks`",
    "read the same",
  ],
  [
    "a formula's number that the wording rounds",
    "params: { a: range(100, 999) }, solve: ({ a }) => ({ f: expr`${a} x` }), text: ({ a }) => md`${round(a / 7)} weeks`",
    "read the same",
  ],
  ["all the digits of a third", `${A}, text: ({ a }) => md\`\${a / 3}\``, "all its digits"],
  ["a price", `${A}, text: ({ a }) => md\`It costs $\${a}.\``, "Write \\$"],
  ["words between dollar signs", `${A}, text: ({ a }) => md\`Pay \${a} in $ and then 5$.\``, "holds words"],
  ["a forgotten md", `${A}, text: ({ a }) => \`Take \${a}.\``, "Put md before"],
  ["toFixed", `${A}, solve: ({ a }) => ({ x: (a / 3).toFixed(2) })`, "in place of toFixed"],
  ["a chain of comparisons", `${A}, where: ({ a }) => 3 < a + 1 < 9`, "x && x"],
  ["TeX outside a formula", "text: md`Find \\alpha.`", "outside a formula"],
  [
    "TeX in a plain option",
    'solve: () => ({ x: multipleChoice({ correct: "$x^2$", wrong: ["none"] }) })',
    "plain string holds TeX",
  ],
])("warning: %s", async (_, inside, message) => {
  const { ok, findings } = await checked(problemFile(inside));
  expect([ok, findings.length]).toEqual([true, 1]);
  expect(findings[0].message).toMatch(message);
});

test.each([
  ["a fixed question", "text: md`Why?`"],
  [
    "helpers for signs",
    `${SIGNED}, text: ({ a }) => md\`$\${polynomial([a, a, a])} + \${paren(a)}^2 \${signed(a)} + 2^\${a} + \\frac{\${a}}{2}y$\``,
  ],
  [
    "parameters shown only through what is derived",
    "params: { a: range(1, 20), b: range(1, 20) }, where: ({ a, b }) => a < b, solve: ({ a, b }) => ({ a, b }), text: ({ a, b }) => md`${a + b}, ${a * b}`",
  ],
  [
    "rounding within the tolerance",
    'params: { a: range(1, 9, 0.001) }, solve: ({ a }) => ({ x: numeric(a, { tolerance: "2%" }) }), text: ({ a }) => md`${round(a, 2)}`',
  ],
  [
    "a yes or no",
    `${A}, solve: ({ a }) => ({ x: a % 2 === 0, y: a > 50 ? "high" : "low" }), text: ({ a }) => md\`\${a}\``,
  ],
  [
    "a division that where rules out",
    `${SIGNED}, derive: ({ a }) => ({ b: 1 / a }), where: ({ a }) => a !== 0, solve: ({ b }) => ({ x: b })`,
  ],
])("no warning for %s", async (_, inside) => {
  expect((await checked(problemFile(inside))).findings).toEqual([]);
});

test("it tries all of 100,000 variants and samples beyond, and judges by the class given", async () => {
  const sized = (top) => problemFile(`params: { a: range(1, ${top}) }`);
  expect((await checked(sized(100_000))).problems).toMatchObject([{ method: "all", tried: 100_000 }]);
  expect((await checked(sized(100_001))).problems).toMatchObject([{ method: "sample", variants: 100_001 }]);
  expect((await checked(POOL, { copies: 300 })).findings[0].message).toContain(
    "248 distinguishable answers for 300",
  );
});
