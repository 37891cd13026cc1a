import type { Command } from "commander";
import type { AnswerSpread } from "../check/answer-spread.js";
import type { ProblemReport } from "../check/check-problem.js";
import type { Finding } from "../check/findings.js";
import type { CheckOptions } from "../commands/check.js";
import { counted, grouped, listed, roughly } from "../support/phrases.js";
import { examples, withClass } from "./flags.js";
import { remark, reporter, say } from "./terminal.js";

const BARS = " ▁▂▃▄▅▆▇█";

function spreadLine({ name, kind, distinguishable, range }: AnswerSpread, width: number): string {
  const start = `    ${name.padEnd(width)}  `;
  if (kind === "written") return `${start}for you to mark`;
  if (!range) return start + counted(distinguishable, kind === "choice" ? "right option" : "value");
  const tallest = Math.max(...range.histogram);
  const bars = range.histogram.map((count) => BARS[Math.ceil((8 * count) / tallest)]).join("");
  return `${start}${bars}  ${range.min} to ${range.max}${range.unit && ` ${range.unit}`}, ${counted(distinguishable, "value")}`;
}

function unitLine({ units }: AnswerSpread, width: number): string {
  return units.length > 0 ? `\n${" ".repeat(width + 6)}reads ${listed(units, 3)}` : "";
}

function problemLines({ id, method, tried, variants, distinguishable, answers }: ProblemReport): string {
  const told =
    answers.length > 0
      ? `, ${method === "all" ? "" : "at least "}${counted(distinguishable, "distinguishable answer")}`
      : "";
  const head = {
    all: `${counted(variants, "variant")} (tried all${tried === variants ? "" : ` ${grouped(tried)} draws`})${told}`,
    sample: `${roughly(variants)} variants (tried a sample of ${grouped(tried)} with the corners)${told}`,
    stopped: `errors in the ${counted(tried, "draw")} tried`,
  }[variants === 0 ? "stopped" : method];
  const width = Math.max(...answers.map(({ name }) => name.length));
  return [
    `  ${id}: ${head}`,
    ...answers.map((answer) => spreadLine(answer, width) + unitLine(answer, width)),
  ].join("\n");
}

export function addCheck(program: Command): void {
  withClass(program.command("check"))
    .description("try every variant, and find the bad one before a student does")
    .argument("[set]", "a folder or file in problems/ (default: all of them)")
    .addHelpText("after", examples("check", "check set4 --roster class.csv", "check set4 --copies 300"))
    .action(async (set: string | undefined, flags: CheckOptions) => {
      const { check } = await import("../commands/check.js");
      const told = new Set<Finding>();
      const tell = (finding: Finding): void => {
        if (!told.has(finding)) remark(finding.message, finding.level === "error" ? "Error" : "Warning");
        told.add(finding);
      };
      let heading = "";
      const onProblem = (report: ProblemReport): void => {
        if (report.set !== heading) say(report.set);
        heading = report.set;
        say(problemLines(report));
        report.findings.forEach(tell);
      };
      const { problems, findings, ok } = await check({ ...flags, set, reporter, onProblem });
      findings.forEach(tell);
      const counts = (["error", "warning"] as const).flatMap((level) => {
        const count = findings.filter((finding) => finding.level === level).length;
        return count > 0 ? counted(count, level) : [];
      });
      say(`Checked ${counted(problems.length, "problem")}: ${counts.join(", ") || "nothing to mend"}.`);
      if (!ok) process.exitCode = 1;
    });
}
