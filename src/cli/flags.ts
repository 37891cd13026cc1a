// Flags that several commands share.
import type { Command } from "commander";
import { UsageError } from "../support/errors.js";
import { shellWord } from "../support/phrases.js";
import { remark } from "./terminal.js";

/** Gathers a flag that may be given again. */
export function again(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

/** The same, for a flag that also takes a list with commas. PowerShell turns those into spaces. */
export function commaList(value: string, earlier: string[] = []): string[] {
  return [...earlier, ...value.split(/[,\s]/).filter(Boolean)];
}

/** For names, which may have spaces of their own. */
export function nameList(value: string, earlier: string[] = []): string[] {
  return [...earlier, ...value.split(",").flatMap((word) => word.trim() || [])];
}

/** Has every command warn when a flag that takes one value is given again, since only the last one counts. */
export function warnOfRepeats(program: Command): void {
  for (const command of program.commands) {
    for (const option of command.options.filter(({ required }) => required)) {
      let earlier: string | undefined;
      command.on(`option:${option.name()}`, (typed: string) => {
        // A URL may hold a password.
        const value = typed.replace(/:\/\/.*@/s, "://...@");
        const isGathered = typeof command.getOptionValue(option.attributeName()) === "object";
        if (earlier !== undefined && !isGathered)
          remark(
            `${option.long} takes one value, so "${value}" counts and "${earlier}" does not.`,
            "Warning",
          );
        earlier = value;
      });
    }
  }
}

/** Anything but digits becomes NaN, which the command refuses with its limits. */
export function parseCount(value: string): number {
  return /^\d+$/.test(value) ? Number(value) : Number.NaN;
}

/**
 * Lets a flag that may be given again also take several files at once. If it took a list itself, it would
 * swallow the set in "grade --responses a.csv set4".
 */
export function withFilesAfter(command: Command, flag: "roster" | "responses"): Command {
  return command.allowExcessArguments().hook("preAction", () => {
    const more = command.args.slice(command.registeredArguments.length);
    if (more.length === 0) return;
    const files: string[] = [...(command.getOptionValue(flag) ?? []), ...more];
    const words = process.argv.map((word) => word.replace(`--${flag}=`, ""));
    const stray = more.find((word) => !files.includes(words[words.lastIndexOf(word) - 1] ?? ""));
    if (stray !== undefined)
      throw new UsageError(
        `${shellWord(stray)} belongs to no flag. If it is a file, put --${flag} before it. Put quotes around a value with spaces.`,
      );
    command.setOptionValue(
      flag,
      files.sort((a, b) => words.indexOf(a) - words.indexOf(b)),
    );
  });
}

export function withSeed(command: Command): Command {
  return command.option("--seed <text>", "another seed than the set's: other numbers, and their own record");
}

export function withRoster(command: Command): Command {
  return withFilesAfter(command, "roster")
    .option(
      "--roster <file>",
      "the class list, here or in rosters/ (CSV, Excel, an LMS export); one for each section",
      again,
    )
    .option("--id-column <header>", "the roster's column of ids, if that is not clear")
    .option("--name-column <header>", "the roster's column of names, if that is not clear")
    .option("--encoding <name>", "of a text file, such as windows-1250, if names come out garbled");
}

export function withClass(command: Command): Command {
  return withRoster(withSeed(command)).option(
    "--copies <n>",
    "this many nameless students, in place of a roster",
    parseCount,
  );
}

export function examples(...lines: readonly string[]): string {
  return `\nExamples:\n${lines.map((line) => `  problems ${line}`).join("\n")}`;
}
