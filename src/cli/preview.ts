import type { Command } from "commander";
import type { PreviewOptions } from "../commands/preview.js";
import { examples, withClass } from "./flags.js";
import { reporter, say } from "./terminal.js";

type Flags = Omit<PreviewOptions, "set">;

const WIDEST = 100;

export function addPreview(program: Command): void {
  withClass(program.command("preview"))
    .description("show one student's sheet, and record nothing")
    .argument("<set>", "a folder or file in problems/")
    .option("--student <who>", "an id, an email or part of a name")
    .option("--answers", "show the answers and worked solutions too")
    .addHelpText(
      "after",
      examples("preview set4", "preview set4 --roster class.csv --student 1007 --answers"),
    )
    .action(async (set: string, flags: Flags) => {
      const { preview } = await import("../commands/preview.js");
      const width = Math.min(process.stdout.columns || 80, WIDEST);
      say((await preview({ ...flags, set, width, reporter })).text.trimEnd());
    });
}
