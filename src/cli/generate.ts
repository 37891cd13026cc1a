import type { Command } from "commander";
import type { GenerateOptions, GenerateResult } from "../commands/generate.js";
import { counted, grouped } from "../support/phrases.js";
import { again, commaList, examples, nameList, withClass } from "./flags.js";
import { listFiles, nearPath, reporter, say } from "./terminal.js";

interface GenerateFlags extends Omit<GenerateOptions, "set"> {
  readonly format?: GenerateOptions["formats"];
  readonly template?: string[];
  readonly classTemplate?: string[];
  readonly student?: string[];
}

const ABOUT = {
  "table.csv": "everyone's numbers and answers, for a spreadsheet",
  "csvmerge.csv": "the same, for LaTeX's csvmerge",
  "csvmerge.tex": "a document that uses it",
  "responses.csv": 'an empty table to fill in for "problems grade"',
  "sheets/": "each student's questions",
  "solutions/": "the same with answers and worked solutions",
  "print.*": "all sheets, for double-sided printing",
  "key.*": "everyone's answers",
};

function summary({
  set,
  students,
  problems,
  newcomers,
  folder,
  files,
  removed,
  record,
}: GenerateResult): string {
  const kept = students.length - newcomers;
  const who =
    kept === 0
      ? ""
      : newcomers === 0
        ? " (all of them were there already)"
        : ` (${grouped(newcomers)} new, ${grouped(kept)} there already)`;
  return [
    `${set}: ${counted(problems.length, "problem")} for ${counted(students.length, "student")}, written to ${nearPath(folder)}`,
    listFiles(files, ABOUT),
    ...(removed.length > 0
      ? [
          `Removed ${counted(removed.length, "earlier file")} that no longer belong${removed.length === 1 ? "s" : ""}.`,
        ]
      : []),
    `The students' numbers are recorded in ${nearPath(record)}${who}. Keep that file.`,
  ].join("\n");
}

export function addGenerate(program: Command): void {
  withClass(program.command("generate"))
    .description("give every student their own numbers, and write the tables, sheets and key")
    .argument("<set>", "a folder or file in problems/")
    .option("--out <folder>", "where to write (default: out/<set>)")
    .option("--only <outputs>", "some of table,sheets,solutions,print,key", commaList)
    .option("--format <formats>", "some of pdf,html,tex (default: pdf)", commaList)
    .option("--fillable", "sheets with a field for each answer, to fill in on screen")
    .option("--template <file>", "a Handlebars template to fill in for each student", again)
    .option("--class-template <file>", "a Handlebars template to fill in once for the class", again)
    .option("--redraw <problem>", 'give new numbers for this problem, or for "all"', nameList)
    .option("--student <who>", "with --redraw: only for this student (id, email or part of a name)", again)
    .addHelpText(
      "after",
      examples(
        "generate set4 --roster class.csv",
        "generate set4 --roster monday.csv friday.csv",
        "generate set4 --copies 30 --only print,key",
        "generate set4 --roster class.csv --only table --template sheet.tex.hbs",
        "generate set4 --roster class.csv --redraw pool --student 1007",
      ),
    )
    .action(async (set: string, { format, template, classTemplate, student, ...flags }: GenerateFlags) => {
      const { generate } = await import("../commands/generate.js");
      const renamed = {
        formats: format,
        templates: template,
        classTemplates: classTemplate,
        students: student,
      };
      say(summary(await generate({ ...flags, ...renamed, set, reporter })));
    });
}
