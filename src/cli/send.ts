import { createInterface } from "node:readline";
import { Writable } from "node:stream";
import type { Command } from "commander";
import type { SendOptions, SendResult } from "../commands/send.js";
import { UsageError } from "../support/errors.js";
import { counted } from "../support/phrases.js";
import { again, examples, parseCount, withRoster, withSeed } from "./flags.js";
import { listFiles, nearPath, reporter, say } from "./terminal.js";

interface SendFlags extends Omit<SendOptions, "set" | "what"> {
  readonly student?: string[];
}

const HOW_TO_UPLOAD: Partial<Record<SendResult["way"], string>> = {
  Moodle: 'for "Upload multiple feedback files in a zip", in the assignment whose worksheet this was',
  Canvas: 'for "Re-Upload Submissions" on the assignment\'s page',
  Brightspace: 'for "Add Feedback Files" on the assignment\'s page of submissions',
};

function summary(what: string, { set, way, folder, files, students, leftOut, journal }: SendResult): string {
  const who = `${counted(students.length, "student")}${leftOut.length > 0 ? ` (${leftOut.length} left out)` : ""}`;
  if (journal !== undefined) {
    if (students.length === 0) return `${set}: nothing was sent.`;
    return `${set}: ${what} sent to ${who}.\n${nearPath(journal)} notes who has had what. Keep that file.`;
  }
  return [
    `${set}: ${what} for ${who}, written to ${nearPath(folder)}`,
    listFiles(files, {
      "feedback-moodle.csv": 'the marks, for "Upload grading worksheet"; upload this first',
      [`${what}-moodle.zip`]: HOW_TO_UPLOAD[way] ?? "",
      [`${what}-return.zip`]: HOW_TO_UPLOAD[way] ?? "",
      "mail/": "a draft for each student",
      "mail-merge.csv": "the same, for a mail program's mail merge",
    }),
    ...(way === "drafts" ? ["Nothing was sent. To send them all, add --smtp and your mail server."] : []),
  ].join("\n");
}

/** A line from the keyboard, or `undefined` if there is none to be had. */
async function ask(question: string, isSecret: boolean): Promise<string | undefined> {
  // Readline takes the typing over from the terminal, and shows it to nobody.
  const nowhere = new Writable({ write: (_text, _encoding, done) => done() });
  const lines = createInterface({ input: process.stdin, output: nowhere, terminal: isSecret });
  lines.on("SIGINT", () => process.emit("SIGINT"));
  process.stderr.write(question);
  const { value } = await lines[Symbol.asyncIterator]().next();
  lines.close();
  if (isSecret || !process.stdin.isTTY) process.stderr.write("\n");
  return value;
}

async function confirm(count: number): Promise<boolean> {
  const answer = await ask(`Send ${counted(count, "message")}? [y/N] `, false);
  if (answer === undefined) throw new UsageError("Nothing was sent. To send without being asked, add --yes.");
  return /^y(es)?$/i.test(answer.trim());
}

async function askPassword(user: string): Promise<string> {
  return (process.stdin.isTTY && (await ask(`Password for ${user} (not shown, not stored): `, true))) || "";
}

export function addSend(program: Command): void {
  const command = program
    .command("send")
    .description("get each student their own sheet, solutions or feedback, through your LMS or by mail")
    .argument("<set>", "a folder or file in problems/")
    .argument("<what>", "sheets, solutions or feedback")
    .option("--moodle <worksheet>", "make a zip for the Moodle assignment with this grading worksheet")
    .option("--submissions <zip>", "make a zip that goes back to Canvas or Brightspace, from their download")
    .option("--email", "one message to each student: drafts, unless --smtp is given")
    .option("--from <address>", "your address")
    .option("--to <pattern>", 'in place of the roster\'s addresses, as in "{{student.id}}@example.edu"')
    .option("--message <file>", 'a Handlebars template: a line "Subject: ...", and then the body')
    .option("--smtp <url>", "send through this server, as in smtp://me@example.edu@smtp.example.edu:587")
    .option("--rate <n>", "the most messages a minute (default: 30)", parseCount)
    .option("--again", "also to those who have had the same files")
    .option("--yes", "send without asking")
    .option("--student <who>", "only to this student (id, email or part of a name)", again)
    .option("--out <folder>", "where the files are (default: out/<set>)")
    .option("--format <format>", "pdf or html (default: pdf, if there is any)");
  withRoster(withSeed(command))
    .addHelpText(
      "after",
      examples(
        "send set4 sheets --moodle worksheet.csv",
        "send set4 feedback --submissions submissions.zip",
        "send set4 sheets --email --from me@example.edu",
        "send set4 sheets --email --from me@example.edu --smtp smtp://me@example.edu@smtp.example.edu:587",
      ),
    )
    .action(async (set: string, what: SendOptions["what"], { student, ...flags }: SendFlags) => {
      const { send } = await import("../commands/send.js");
      const result = await send({ ...flags, set, what, students: student, confirm, askPassword, reporter });
      say(summary(what, result));
      if (result.failed > 0) process.exitCode = 1;
    });
}
