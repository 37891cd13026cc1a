// The real compiler, in a course that `init` made, against the types that we ship.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { makeCourse, POOL, problemFile, ROOT } from "../support/course.js";

const EQUAL =
  "type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;\nconst is = <T>() => <U>(value: U, ..._: Equal<T, U> extends true ? [] : [never]) => value;\n";
const AB = "params: { a: range(1, 9) }, derive: ({ a }) => ({ b: 2 * a }), solve: ({ b }) => ({ c: b + 1 })";

const RIGHT = {
  pool: POOL,
  empty: problemFile(""),
  fixed: problemFile("text: md`Prove it.`"),
  dependent: `${problemFile(`
    params: { n: range(3, 9), fixed: [1, 2] },
    dependent: ({ n }) => ({ k: range(1, is<number>()(n)), xs: listOf(n, range(1, 9)), who: oneOf([{ age: n }]) }),
    derive: ({ k, xs, fixed }) => ({ m: is<number>()(k) + stats.mean(is<number[]>()(xs)) + stats.sum(fixed) }),
    where: ({ k, m }) => k < m,
    solve: ({ who, m }) => ({ x: is<number>()(who.age) + m + linalg.det(linalg.multiply([[1]], [[2]])) }),
    solution: ({ k, x }) => md\`\${is<number>()(k)} \${x}\`,
  `)}${EQUAL}`,
  flow: `${problemFile(`
    params: { n: range(1, 9).except(5), m: oneOf([{ name: "iron", rho: 7.9 }]), xs: listOf(3, normal(0, 1)), two: sample(["a", "b"], 2), k: oneOf([1, 2]) },
    derive: ({ n, m, k }) => ({ mass: is<number>()(n) * is<number>()(m.rho) * is<number>()(k), word: is<string>()(m.name) }),
    where: ({ mass, xs }) => is<number>()(mass) > is<[number, number, number]>()(xs).length,
    solve: ({ mass, two }) => ({ kg: mass, f: fraction(1, 2), first: is<[string, string]>()(two).join() }),
    text: ({ word }) => md\`\${is<string>()(word)}\`,
    parts: () => ({ kg: md\`Mass?\` }),
    solution: ({ kg, f, first }) => md\`\${is<number>()(kg)} \${is<number>()(f.numerator)} \${is<string>()(first)}\`,
    mistakes: ({ mass }) => ({ kg: mistake(mass * 1000, "grams") }),
    carry: { f: ({ kg, f }) => is<number>()(kg) + is<number>()(f) },
  `)}${EQUAL}`,
};

const WRONG = {
  inDerive: ["params: { a: range(1, 9) }, derive: ({ aa }) => ({ b: aa })", "aa"],
  inDependent: ["params: { a: range(1, 9) }, dependent: ({ aa }) => ({ b: range(1, aa) })", "aa"],
  inWhere: ["params: { a: range(1, 9) }, where: ({ aa }) => aa > 1", "aa"],
  inSolve: [
    "params: { a: range(1, 9) }, derive: ({ a }) => ({ b: a }), solve: ({ bb }) => ({ c: bb })",
    "bb",
  ],
  inText: [`${AB}, text: ({ aa }) => md\`\${aa}\``, "aa"],
  answerInText: [`${AB}, text: ({ c }) => md\`\${c}\``, "'c'"],
  inSolution: [`${AB}, solution: ({ cc }) => md\`\${cc}\``, "cc"],
  inParts: [`${AB}, parts: () => ({ cc: md\`?\` })`, "cc"],
  inMistakes: [`${AB}, mistakes: () => ({ cc: mistake(1, "no") })`, "cc"],
  inCarry: [`${AB}, carry: { cc: () => 1 }`, "cc"],
  key: ["titel: 'x'", "titel"],
  option: ["solve: () => ({ c: numeric(1, { decimal: 2 }) })", "decimal"],
  field: ["params: { m: oneOf([{ rho: 1 }]) }, solve: ({ m }) => ({ c: m.roh })", "roh"],
};

let errors: string[];
beforeAll(() => {
  const course = makeCourse();
  course.run("init");
  for (const [name, text] of Object.entries(RIGHT)) course.write({ [`problems/s/${name}.ts`]: text });
  for (const [name, [inside]] of Object.entries(WRONG))
    course.write({ [`problems/wrong/${name}.ts`]: problemFile(inside) });
  const { stdout } = spawnSync(
    process.execPath,
    [join(ROOT, "node_modules/typescript/bin/tsc"), "--pretty", "false"],
    { cwd: course.root, encoding: "utf8" },
  );
  errors = stdout.split(/\n(?=\S)/).filter(Boolean);
});

test("types flow from params to solution with no annotation", () => {
  expect(errors.filter((error) => !error.startsWith("problems/wrong/"))).toEqual([]);
});

test.each(Object.entries(WRONG))("a misspelt name is a compile error: %s", (name, [, word]) => {
  expect(errors.filter((error) => error.startsWith(`problems/wrong/${name}.ts`)).join()).toContain(word);
});
