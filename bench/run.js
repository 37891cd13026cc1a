// Whole processes, side by side. `npm run bench -- --large` adds classes of 3,000 and more.
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { writeCourse } from "./course.js";
import { measure, median } from "./measure.js";
import { fillSheets, responsesFrom, writeTable } from "./responses.js";

const ROUNDS = process.argv.includes("--once") ? 1 : 5;
const isLarge = process.argv.includes("--large");
const root = mkdtempSync(join(tmpdir(), "problemsets-bench-"));
const at = (...parts) => join(root, ...parts);
const problems = (...args) =>
  measure([process.execPath, fileURLToPath(new URL("../dist/cli.js", import.meta.url)), ...args], root);
const again = (set, size, ...flags) => problems("generate", set, "--roster", `${size}.csv`, ...flags);

function remove(...folders) {
  for (const folder of folders) rmSync(at(folder), { recursive: true, force: true });
}

/** A first run: no record and no earlier output. */
function generate(set, size, ...flags) {
  remove("out", "rosters/issued");
  return again(set, size, ...flags);
}

function grade(set, responses) {
  remove("grading");
  return problems("grade", set, "--responses", responses, "--only", "grades");
}

/** Marks the class that was generated last, from a table. */
function gradeTable(set) {
  writeTable(responsesFrom(at("out", set), set === "formulas"), at("responses.csv"));
  return grade(set, "responses.csv");
}

async function gradeFormulas(size) {
  await generate("formulas", size, ...TABLE);
  return gradeTable("formulas");
}

/** Marks the class that was generated last, from its fillable sheets. They are the same in every round. */
async function gradeSheets(size) {
  const folder = `handed-in-${size}`;
  if (!existsSync(at(folder))) await fillSheets(responsesFrom(at("out/week")), at("out/week"), at(folder));
  return grade("week", folder);
}

const exportQuiz = (variants) => problems("export", "week", "--to", "moodle", "--variants", `${variants}`);

/** csvmerge slows with every column, so `isKept` can leave out those that the questions do not use. */
function pdflatex(isKept = () => true) {
  const rows = readFileSync(at("out/week/csvmerge.csv"), "utf8")
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  const lines = rows.map((row) => `${row.filter((_, column) => isKept(rows[0][column]))}\n`);
  writeFileSync(at("latex/csvmerge.csv"), lines.join(""));
  return measure(["pdflatex", "-interaction=batchmode", "-halt-on-error", "merged.tex"], at("latex"));
}

const TABLE = ["--only", "table"];
const SHEETS = ["--only", "sheets"];

// Each case: its name, how to run it, the case that it is compared with, and the most that the ratio may be.
const USUAL = [
  ["table, 300", () => generate("week", 300, ...TABLE), "pdflatex, 300", 0.25],
  ["pdflatex, 300", pdflatex],
  ["pdflatex, no answers", () => pdflatex((name) => !name.endsWith("_x")), "pdflatex, 300"],
  ["table again, 300", () => again("week", 300, ...TABLE), "pdflatex, 300", 0.25],
  [
    "preview, 300",
    () => problems("preview", "week", "--roster", "300.csv", "--student", "100007"),
    "pdflatex, 300",
    0.25,
  ],
  ["grade, 300", () => gradeTable("week"), "table, 300", 2],
  ["grade formulas, 300", () => gradeFormulas(300), "grade, 300", 3],
  ["sheets, 300", () => generate("week", 300, ...SHEETS), "pdflatex, 300", 0.8],
  ["fillable, 300", () => generate("week", 300, ...SHEETS, "--fillable"), "sheets, 300", 1.6],
  ["grade PDFs, 300", () => gradeSheets(300), "sheets, 300"],
  ["everything, 300", () => generate("week", 300), "pdflatex, 300", 2],
  ["export, 30", () => exportQuiz(30), "table, 300"],
  ["set4 sheets, 300", () => generate("set4", 300, ...SHEETS)],
  ["set4 check", () => problems("check", "set4"), "set4 sheets, 300", 1],
];
const LARGE = [
  ["sheets, 3,000", () => generate("week", 3000, ...SHEETS), "sheets, 300", 11],
  ["grade, 3,000", () => gradeTable("week"), "grade, 300", 11],
  ["fillable, 3,000", () => generate("week", 3000, ...SHEETS, "--fillable"), "fillable, 300", 11],
  ["grade PDFs, 3,000", () => gradeSheets(3000), "grade PDFs, 300", 11],
  ["grade formulas, 3,000", () => gradeFormulas(3000), "grade formulas, 300", 11],
  ["export, 300", () => exportQuiz(300), "export, 30", 11],
  ["table, 10,000", () => generate("week", 10000, ...TABLE)],
  ["table, 100,000", () => generate("week", 100000, ...TABLE), "table, 10,000", 11],
  ["table again, 100,000", () => again("week", 100000, ...TABLE), "table, 10,000"],
];

try {
  writeCourse(root, isLarge ? [300, 3000, 10000, 100000] : [300]);
  const runs = new Map();
  // The cases take turns, so that a busy moment of the machine does not fall on one of them alone.
  for (const [name, run] of [...Array(ROUNDS).fill(USUAL).flat(), ...(isLarge ? LARGE : [])]) {
    runs.set(name, [...(runs.get(name) ?? []), await run()]);
  }
  console.log(
    `20 problems; Node ${process.versions.node}, ${availableParallelism()} cores; at 300 students, the median of ${ROUNDS}\n`,
  );
  for (const [name, , base, most] of [...USUAL, ...(isLarge ? LARGE : [])]) {
    const { seconds, megabytes } = median(runs.get(name));
    const ratio = base && seconds / median(runs.get(base)).seconds;
    const verdict = most ? ` (${ratio <= most ? "within" : "MISSES"} ${most.toFixed(2)})` : "";
    const memory = megabytes > 0 ? `${megabytes.toFixed(0).padStart(5)} MB` : "";
    console.log(
      `${name.padEnd(22)}${seconds.toFixed(2).padStart(7)} s${memory}${base ? `  ${ratio.toFixed(2)} × ${base}${verdict}` : ""}`,
    );
  }
} finally {
  rmSync(root, { recursive: true, force: true });
}
