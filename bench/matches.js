// Measures how often matches.csv lists an honest class, and how often it finds a student who copied.
// Every class goes through the built `generate` and `grade`. Usage: node bench/matches.js [deals] [symbolic]
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import Papa from "papaparse";
import seedrandom from "seedrandom";
import { generate, grade } from "../dist/index.js";

const STUDENTS = 100;
const HONEST_A_DEAL = 10;
const COPYING_A_DEAL = 2;
const COPIED = [3, 6, 10];

/** How many problems of each kind, with the inside of their `solve`. Each draws a, b and c. */
const KINDS = {
  decimals: [6, "x: numeric(a * 10 / (b - c) / 6, { decimals: 2 })"],
  percent: [4, "x: (a * b) / (c + 0.7)"],
  whole: [3, "x: a * c + b"],
  parts: [3, "x: a + b, y: (a + b) * 2"],
  few: [2, "x: b % 3 + c"],
  choice: [2, "x: multipleChoice({ correct: a * b, wrong: [a + b, a - b, a * c] })"],
};
if (process.argv[3] === "symbolic") {
  KINDS.decimals = [6, "x: expr`${a} x^2 + ${c} x`"];
  KINDS.percent = [4, "x: setOf([a, -c])"];
  KINDS.whole = [3, "x: vector([a, c])"];
}
const PROBLEMS = Object.entries(KINDS).flatMap(([kind, [count, solve]]) =>
  Array.from({ length: count }, (_, index) => ({ id: `${kind}${index}`, kind, solve })),
);
const columnsOf = ({ id, kind }) => (kind === "parts" ? [`${id}_x`, `${id}_y`] : [`${id}_x`]);

function makeCourse() {
  const cwd = mkdtempSync(join(tmpdir(), "problemsets-matches-"));
  mkdirSync(join(cwd, "problems", "s"), { recursive: true });
  for (const { id, solve } of PROBLEMS) {
    writeFileSync(
      join(cwd, "problems", "s", `${id}.js`),
      `import { expr, multipleChoice, numeric, problem, range, setOf, vector } from "problemsets";
       export default problem({
         params: { a: range(100, 200), b: range(20, 30), c: range(5, 10) },
         solve: ({ a, b, c }) => ({ ${solve} }),
       });`,
    );
  }
  return cwd;
}

const anyOf = (items, random) => items[Math.floor(random() * items.length)];

/** A problem's answers gone wrong in one of the ways that honest work does. None is declared as a mistake. */
function slip(problem, own, table, random) {
  const columns = columnsOf(problem);
  if (problem.kind === "choice") return [anyOf([..."ABCD"], random)];
  const scaled = (number, factor) => Number((number * factor).toPrecision(4));
  // In a formula, a set or a vector, the slip is in the first number.
  const times = (factor) =>
    columns.map((column) => own[column].replace(/[\d.]+/, (number) => scaled(number, factor)));
  // The hardest case: a misread number gives an answer that is exactly some classmate's.
  const misread = () => Object.values(pick(anyOf(table, random), columns));
  const ways = [
    misread,
    misread,
    () => times(0.97 + 0.06 * random()),
    () => times(0.5 + random()),
    () => times(anyOf([-1, 10, 60, 2, 0.5], random)),
    () => times(own[`${problem.id}_b`] / (own[`${problem.id}_b`] - 2)),
    // The result of an example from the lecture, which happens to be somebody's key too.
    () => Object.values(pick(table[PROBLEMS.indexOf(problem)], columns)),
    () => columns.map(() => ""),
  ];
  return anyOf(ways, random)();
}

function pick(row, columns) {
  return Object.fromEntries(columns.map((column) => [column, row[column]]));
}

/** Each student gets a share of the problems right that lies between 30% and 100%. */
function honestClass(table, random) {
  return table.map((own) => {
    const skill = 0.3 + 0.7 * random();
    const row = { id: own.id };
    for (const problem of PROBLEMS) {
      const wrong = random() < skill ? [] : slip(problem, own, table, random);
      for (const [at, column] of columnsOf(problem).entries()) row[column] = wrong[at] ?? own[column];
    }
    return row;
  });
}

/** One student takes a classmate's right answers to `count` of the problems that have many answers. */
function copyIn(rows, table, count, random) {
  const copier = Math.floor(random() * STUDENTS);
  const source = table[(copier + 1 + Math.floor(random() * (STUDENTS - 1))) % STUDENTS];
  const left = PROBLEMS.filter(({ kind }) => kind !== "few" && kind !== "choice");
  for (let copied = 0; copied < count; copied++) {
    const [problem] = left.splice(Math.floor(random() * left.length), 1);
    Object.assign(rows[copier], pick(source, columnsOf(problem)));
  }
  return [rows[copier].id, source.id];
}

const deals = Number(process.argv[2] ?? 100);
const cwd = makeCourse();
const found = { honest: 0, ...Object.fromEntries(COPIED.map((count) => [count, 0])) };
try {
  for (let deal = 0; deal < deals; deal++) {
    for (const folder of ["out", "grading", "rosters"])
      rmSync(join(cwd, folder), { recursive: true, force: true });
    const options = { cwd, set: "s", seed: `deal ${deal}`, only: ["table"] };
    const random = seedrandom(options.seed);
    const { folder } = await generate({ ...options, copies: STUDENTS });
    const table = Papa.parse(readFileSync(join(folder, "table.csv"), "utf8").trim(), { header: true }).data;
    const matchesIn = async (rows) => {
      writeFileSync(join(cwd, "responses.csv"), Papa.unparse(rows));
      return (await grade({ ...options, responses: "responses.csv" })).matches;
    };
    for (let round = 0; round < HONEST_A_DEAL; round++)
      if ((await matchesIn(honestClass(table, random))).length > 0) found.honest++;
    for (const count of COPIED.flatMap((each) => Array(COPYING_A_DEAL).fill(each))) {
      const rows = honestClass(table, random);
      const [copier, source] = copyIn(rows, table, count, random);
      const matches = await matchesIn(rows);
      if (matches.some(({ id, classmateId }) => id === copier && classmateId === source)) found[count]++;
    }
  }
} finally {
  rmSync(cwd, { recursive: true });
}
console.log(`honest classes with any match: ${found.honest} of ${deals * HONEST_A_DEAL}`);
for (const count of COPIED)
  console.log(`copied ${count} answers and was found: ${found[count]} of ${deals * COPYING_A_DEAL}`);
