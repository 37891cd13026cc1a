import type { Command } from "commander";
import type { NewProblemOptions } from "../commands/new-problem.js";
import { examples } from "./flags.js";
import { nearPath, say } from "./terminal.js";

export function addNew(program: Command): void {
  program
    .command("new")
    .description("write one short problem to start from")
    .argument("<set>", "its set, which is made if need be")
    .argument("<problem>", "its name")
    .option("--kind <kind>", "what to start from: number, formula, choice or data (default: number)")
    .addHelpText("after", examples("new set5 free-fall", "new set5 derivative --kind formula"))
    .action(async (set: string, problem: string, { kind }: Pick<NewProblemOptions, "kind">) => {
      const { newProblem } = await import("../commands/new-problem.js");
      const { file, isNewSet } = await newProblem({ set, problem, kind });
      say(
        `Wrote ${nearPath(file)}${isNewSet ? `, in the new set ${set}` : ""}. Edit it, and see it with:\n  problems preview ${set} --serve`,
      );
    });
}
