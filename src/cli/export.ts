import type { Command } from "commander";
import type { ExportOptions, ExportResult } from "../commands/export.js";
import { counted } from "../support/phrases.js";
import { commaList, examples, parseCount, withSeed } from "./flags.js";
import { listFiles, nearPath, reporter, say } from "./terminal.js";

const VARIANTS = "the values, answers and solution behind each question's code";
const ABOUT = {
  "quiz-moodle.xml": "import it into the question bank as Moodle XML",
  "quiz-canvas.zip": "import it into the course as a QTI .zip file",
  "quiz-moodle-variants.csv": VARIANTS,
  "quiz-canvas-variants.csv": VARIANTS,
};
const NEXT = {
  moodle: "Give your quiz one random question from each category, with this maximum mark:",
  canvas: "The quiz draws one question from each group:",
};

function summary({ set, groups, folder, files }: ExportResult, to: ExportOptions["to"]): string {
  const width = Math.max(...groups.map(({ title }) => title.length));
  return [
    `${set}: a quiz of ${counted(groups.length, "question")}, written to ${nearPath(folder)}`,
    listFiles(files, ABOUT),
    NEXT[to],
    ...groups.map(
      ({ title, points, variants }) =>
        `  ${title.padEnd(width)}  ${counted(points, "point")} (${counted(variants, "variant")})`,
    ),
  ].join("\n");
}

export function addExport(program: Command): void {
  withSeed(program.command("export"))
    .description("write a set as a quiz that Moodle or Canvas asks and marks")
    .argument("<set>", "a folder or file in problems/")
    .option("--to <lms>", "moodle or canvas")
    .option("--variants <n>", "how many variants of each problem (default: 30)", parseCount)
    .option("--skip <problems>", "leave these problems out", commaList)
    .option("--out <folder>", "where to write (default: out/<set>)")
    .addHelpText(
      "after",
      examples("export set4 --to moodle", "export quiz1 --to canvas --variants 50 --skip proof"),
    )
    .action(async (set: string, flags: Omit<ExportOptions, "set">) => {
      const { exportQuiz } = await import("../commands/export.js");
      say(summary(await exportQuiz({ ...flags, set, reporter }), flags.to));
    });
}
