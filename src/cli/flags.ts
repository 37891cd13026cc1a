// Flags that several commands share.
import type { Command } from "commander";

/** Gathers a flag that may be given again. */
export function again(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

/** The same, for a flag that also takes a list with commas. */
export function commaList(value: string, earlier: string[] = []): string[] {
  return [...earlier, ...value.split(",").flatMap((word) => word.trim() || [])];
}

/** Anything but digits becomes NaN, which the command refuses with its limits. */
export function parseCount(value: string): number {
  return /^\d+$/.test(value) ? Number(value) : Number.NaN;
}

export function withSeed(command: Command): Command {
  return command.option("--seed <text>", "another seed than the set's: other numbers, and their own record");
}

export function withClass(command: Command): Command {
  return withSeed(command)
    .option("--roster <file>", "the class list, here or in rosters/ (CSV, Excel, an LMS export)")
    .option("--copies <n>", "this many nameless students instead", parseCount)
    .option("--id-column <header>", "the roster's column of ids, if that is not clear")
    .option("--name-column <header>", "the roster's column of names, if that is not clear");
}

export function examples(...lines: readonly string[]): string {
  return `\nExamples:\n${lines.map((line) => `  problems ${line}`).join("\n")}`;
}
