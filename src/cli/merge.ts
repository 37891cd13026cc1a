import type { Command } from "commander";
import type { MergeOptions, MergeResult } from "../commands/merge.js";
import { counted, listed } from "../support/phrases.js";
import { examples, withSeed } from "./flags.js";
import { nearPath, reporter, say } from "./terminal.js";

function summary({ record, merged, students, originals }: MergeResult): string {
  if (originals === undefined) return `${nearPath(record)} has no copies, so there is nothing to merge.`;
  return (
    `Merged ${listed(merged.map((name) => `"${name}"`))} into ${nearPath(record)}, which now holds ` +
    `${counted(students, "student")}.\nThe files as they were are in ${nearPath(originals)}.`
  );
}

export function addMerge(program: Command): void {
  withSeed(program.command("merge"))
    .description("join the copies of a set's record that a sync tool has left")
    .argument("<set>", "a folder or file in problems/")
    .option("--prefer <file>", "the copy that counts where they give a student different numbers")
    .addHelpText("after", examples("merge set4", "merge set4 --prefer set4.json"))
    .action(async (set: string, flags: Omit<MergeOptions, "set">) => {
      const { merge } = await import("../commands/merge.js");
      say(summary(await merge({ ...flags, set, reporter })));
    });
}
