import type { Command } from "commander";
import type { ListedSet } from "../commands/list.js";
import { counted, listed, roughly } from "../support/phrases.js";
import { examples } from "./flags.js";
import { remark, say } from "./terminal.js";

function setLines({ name, title, problems, issued }: ListedSet): string {
  const handedOut = issued.map(
    ({ seed, students }) => `to ${counted(students, "student")}${seed && ` with the seed "${seed}"`}`,
  );
  const rows = problems.map(({ id, title: own, points, variants, isExact, isPicked }) => [
    id,
    counted(points, "point"),
    isExact ? counted(variants, "variant") : `${roughly(variants)} variants`,
    `${own}${isPicked ? " (some students only)" : ""}`,
  ]);
  const width = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  return [
    `${name}${title === name ? "" : `: ${title}`} (${counted(problems.length, "problem")}; ${issued.length > 0 ? `issued ${listed(handedOut)}` : "not issued"})`,
    ...rows.map((row) =>
      `  ${row.map((cell, column) => cell[column === 2 ? "padStart" : "padEnd"](width(column))).join("  ")}`.trimEnd(),
    ),
  ].join("\n");
}

export function addList(program: Command): void {
  program
    .command("list")
    .description("show the sets, their problems, and what has been issued")
    .addHelpText("after", examples("list"))
    .action(async () => {
      const sets = await (await import("../commands/list.js")).list();
      say(
        sets.map(setLines).join("\n\n") || 'There are no sets yet. Start one with "problems new set1 first".',
      );
      for (const { error } of sets) {
        if (error === undefined) continue;
        remark(error, "Error");
        process.exitCode = 1;
      }
    });
}
