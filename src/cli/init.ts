import type { Command } from "commander";
import { listed, shellWord } from "../support/phrases.js";
import { examples } from "./flags.js";
import { nearPath, reporter, say } from "./terminal.js";

export function addInit(program: Command): void {
  program
    .command("init")
    .description("start a course that works at once")
    .argument("[folder]", "where (default: here)")
    .addHelpText("after", examples("init", "init physics-101"))
    .action(async (where: string | undefined) => {
      const { init } = await import("../commands/init.js");
      const { folder, created, kept } = await init({ folder: where, reporter });
      const here = nearPath(folder);
      const set = created.includes("problems/set1/index.ts") ? "set1" : undefined;
      const next = [
        ...(here === "." ? [] : [`cd ${shellWord(here)}`]),
        ...(set ? [`problems preview ${set} --answers`, `problems generate ${set}`] : ["problems list"]),
      ];
      say(
        [
          `The course is ready in ${here === "." ? "this folder" : here}.`,
          ...created.map((file) => `  ${file}`),
          ...(kept.length > 0 ? [`Left as they were: ${listed(kept)}.`] : []),
          "\nStudent data is kept out of git, so back up rosters/issued/ yourself: it records the numbers handed out.",
          "\nNext:",
          ...next.map((line) => `  ${line}`),
        ].join("\n"),
      );
    });
}
