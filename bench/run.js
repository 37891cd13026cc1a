// Whole processes, side by side. `npm run bench -- --large` adds classes of 3,000 and 100,000.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { writeCourse } from "./course.js";
import { measure, median } from "./measure.js";

const ROUNDS = 5;
const isLarge = process.argv.includes("--large");
const root = mkdtempSync(join(tmpdir(), "problemsets-bench-"));
const at = (...parts) => join(root, ...parts);
const problems = (...args) =>
  measure([process.execPath, fileURLToPath(new URL("../dist/cli.js", import.meta.url)), ...args], root);
const again = (size, ...flags) => problems("generate", "week", "--roster", `${size}.csv`, ...flags);

/** A first run: no record and no earlier output. */
function generate(size, ...flags) {
  for (const folder of ["out", "rosters/issued"]) rmSync(at(folder), { recursive: true, force: true });
  return again(size, ...flags);
}

/** Marks the class that was generated last. It answers from the table, one answer in five wrongly. */
function grade() {
  const [header, ...rows] = readFileSync(at("out/week/table.csv"), "utf8")
    .trim()
    .split("\r\n")
    .map((line) => line.split(","));
  const columns = header.flatMap((name, column) => (column === 0 || name.endsWith("_x") ? [column] : []));
  const answered = rows.map((row, student) =>
    columns.map((column, n) => (n > 0 && (student + n) % 5 === 0 ? (student * 7 + n) % 1000 : row[column])),
  );
  writeFileSync(at("responses.csv"), [columns.map((column) => header[column]), ...answered].join("\n"));
  return problems("grade", "week", "--responses", "responses.csv", "--only", "grades");
}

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
  ["table, 300", () => generate(300, ...TABLE), "pdflatex, 300", 1 / 3],
  ["pdflatex, 300", pdflatex],
  ["pdflatex, no answers", () => pdflatex((name) => !name.endsWith("_x")), "pdflatex, 300"],
  ["table again, 300", () => again(300, ...TABLE), "pdflatex, 300", 1 / 3],
  [
    "preview, 300",
    () => problems("preview", "week", "--roster", "300.csv", "--student", "100007"),
    "pdflatex, 300",
    1 / 3,
  ],
  ["grade, 300", grade, "table, 300", 2],
  ["sheets, 300", () => generate(300, ...SHEETS), "pdflatex, 300", 1.25],
  ["everything, 300", () => generate(300), "pdflatex, 300"],
];
const LARGE = [
  ["sheets, 3,000", () => generate(3000, ...SHEETS), "sheets, 300", 11],
  ["grade, 3,000", grade, "grade, 300", 11],
  ["table, 10,000", () => generate(10000, ...TABLE)],
  ["table, 100,000", () => generate(100000, ...TABLE), "table, 10,000", 11],
  ["table again, 100,000", () => again(100000, ...TABLE), "table, 10,000"],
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
      `${name.padEnd(21)}${seconds.toFixed(2).padStart(7)} s${memory}${base ? `  ${ratio.toFixed(2)} × ${base}${verdict}` : ""}`,
    );
  }
} finally {
  rmSync(root, { recursive: true, force: true });
}
