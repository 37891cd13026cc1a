import { readFileSync } from "node:fs";
import { setFlagsFromString } from "node:v8";
import { Command, CommanderError } from "commander";
import { codeOf, InputError, messageOf, UsageError } from "../support/errors.js";
import { packageFile } from "../support/package-files.js";
import { addCheck } from "./check.js";
import { addExport } from "./export.js";
import { examples, warnOfRepeats } from "./flags.js";
import { addGenerate } from "./generate.js";
import { addGrade } from "./grade.js";
import { addInit } from "./init.js";
import { addList } from "./list.js";
import { addMerge } from "./merge.js";
import { addNew } from "./new.js";
import { addPreview } from "./preview.js";
import { addSend } from "./send.js";
import { clearBar, remark } from "./terminal.js";

// A run is over in seconds, too soon for V8 to earn back the time that it spends on inlining large functions.
setFlagsFromString("--max-inlined-bytecode-size=60");

const [DONE, FAULTY_INPUT, WRONG_USAGE] = [0, 1, 2];

function statusOf(thrown: unknown): number {
  // commander has already said what is wrong.
  if (thrown instanceof CommanderError) return thrown.exitCode === 0 ? DONE : WRONG_USAGE;
  if (thrown instanceof InputError) {
    remark(thrown.message, "Error");
    return thrown instanceof UsageError ? WRONG_USAGE : FAULTY_INPUT;
  }
  const details = process.env.PROBLEMS_DEBUG && thrown instanceof Error ? thrown.stack : messageOf(thrown);
  remark(
    `${details}\nThis is probably a fault in problemsets. To report it, run the command again with PROBLEMS_DEBUG=1.`,
    "Error",
  );
  return FAULTY_INPUT;
}

// Leaving through `exit` lets a run clear away its lock and its unfinished files.
for (const [signal, status] of [
  ["SIGHUP", 129],
  ["SIGINT", 130],
  ["SIGTERM", 143],
] as const) {
  process.on(signal, () => {
    clearBar();
    process.exit(status);
  });
}
// Whoever reads our output, such as `head`, may stop before its end.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error) => {
    if (codeOf(error) !== "EPIPE") process.exitCode = FAULTY_INPUT;
  });
}

const program = new Command("problems")
  .description("Write each problem once; give every student their own numbers.")
  .version(JSON.parse(readFileSync(packageFile("package.json"), "utf8")).version)
  .exitOverride()
  .configureOutput({ outputError: (text) => remark(text.replace(/^error: /, "").trimEnd(), "Error") })
  .showHelpAfterError("Add --help to see what it takes.")
  .addHelpText(
    "after",
    examples(
      "init my-course",
      "preview set4 --answers",
      "check set4",
      "generate set4 --roster class.csv",
      "grade set4 --responses answers.csv",
    ),
  );
addInit(program);
addNew(program);
addList(program);
addCheck(program);
addGenerate(program);
addPreview(program);
addGrade(program);
addSend(program);
addExport(program);
addMerge(program);
warnOfRepeats(program);

try {
  await program.parseAsync();
} catch (thrown) {
  process.exitCode = statusOf(thrown);
}
