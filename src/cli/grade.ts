import { type Command, InvalidArgumentError } from "commander";
import type { GradeOptions, GradeResult } from "../commands/grade.js";
import { counted } from "../support/phrases.js";
import { again, commaList, examples, withFilesAfter, withSeed } from "./flags.js";
import { listFiles, nearPath, reporter, say } from "./terminal.js";

interface GradeFlags extends Omit<GradeOptions, "set"> {
  readonly format?: GradeOptions["formats"];
}

const MOST_CHANGES = 15;

/** Gathers `HEADER=ANSWER`. The header may hold a `=` of its own. */
function mapping(value: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [, header, answer] = /^(.+)=([^=]+)$/s.exec(value) ?? [];
  if (!header || !answer) throw new InvalidArgumentError('Write it as in "How long?=pool_minutes".');
  return { ...earlier, [header]: answer.trim() };
}

function changeLines({ changes }: GradeResult): string[] {
  if (changes.length === 0) return [];
  const lines = changes
    .slice(0, MOST_CHANGES)
    .map(
      ({ id, name, before, after, answers, isGone }) =>
        `  ${`${id} ${name}`.trim()}: ${before} -> ${isGone ? "no marks" : `${after} (${answers.join(", ")})`}`,
    );
  const rest = changes.length > MOST_CHANGES ? ["  The others are in changes.csv."] : [];
  return [
    `Since the last run, the marks of ${counted(changes.length, "student")} changed:`,
    ...lines,
    ...rest,
  ];
}

function summary(result: GradeResult): string {
  const { set, grades, kept, matches, system, folder, files } = result;
  const mean = (of: "total" | "possible"): number =>
    Number((grades.reduce((sum, grade) => sum + grade[of], 0) / grades.length).toFixed(2));
  const about = {
    "grades.csv": "everyone's points",
    "upload.csv": `the totals, to import into ${system}`,
    "changes.csv": result.changes.length === 0 ? "empty: no earlier mark changed" : "whose marks changed",
    "matches.csv":
      matches.length === 0
        ? "empty: nobody's wrong answers fit a classmate's numbers beyond chance"
        : `${counted(matches.length, "pair")} where wrong answers fit a classmate's numbers; it does not show why`,
    "to-fill-in.csv": "a table for the answers of those whose files could not be marked",
    "report.html": "how the class did",
    "feedback/": "each student's answers, marks and worked solutions",
  };
  const earlier =
    kept.length > 0
      ? ` (${kept.length === grades.length ? "all" : kept.length} from earlier runs' files)`
      : "";
  const marked =
    grades.length === 0
      ? "nobody is marked yet"
      : `${counted(grades.length, "student")} marked${earlier}, on average ${mean("total")} of ${mean("possible")}`;
  return [
    `${set}: ${marked}, written to ${nearPath(folder)}`,
    listFiles(files, about),
    ...changeLines(result),
  ].join("\n");
}

export function addGrade(program: Command): void {
  withFilesAfter(withSeed(program.command("grade")), "responses")
    .description("mark each student's answers against their own numbers")
    .argument("<set>", "a set that was handed out")
    .option(
      "--responses <file>",
      "the answers: tables, downloads from forms, filled PDFs, folders of them or an LMS's zip; they add to earlier runs'",
      again,
    )
    .option("--forget <what>", 'drop what earlier runs read: a file, a student\'s id or "all"', again)
    .option("--column-map <header=answer>", 'what a column holds: pool_minutes, 3b or "ignore"', mapping)
    .option("--id-column <header>", "the responses' column of ids, if that is not clear")
    .option("--encoding <name>", "of tables that are not Unicode, if the guess is wrong: windows-1250")
    .option(
      "--gradebook <file>",
      "an export from Canvas, Moodle, Blackboard or Brightspace, to make an upload from",
    )
    .option("--column <title>", "with --gradebook: the column that gets the marks")
    .option("--out <folder>", "where to write (default: out/<set>)")
    .option("--only <outputs>", "some of grades,report,feedback", commaList)
    .option("--format <formats>", "of the feedback: some of pdf,html,tex (default: pdf)", commaList)
    .addHelpText(
      "after",
      examples(
        "grade set4 --responses answers.csv",
        "grade set4 --responses submissions.zip late.csv",
        'grade set4 --responses form.xlsx --column-map "How long does it take?=1" --only grades',
        'grade set4 --responses answers.csv --gradebook canvas.csv --column "Homework 4"',
      ),
    )
    .action(async (set: string, { format, ...flags }: GradeFlags) => {
      const { grade } = await import("../commands/grade.js");
      say(summary(await grade({ ...flags, formats: format, set, reporter })));
    });
}
