import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { findCourse, shownPath } from "../course/course.js";
import { problemId, setsIn, sourceFilesIn } from "../course/problem-files.js";
import { InputError, UsageError } from "../support/errors.js";
import { safeFileName } from "../support/file-names.js";
import { COMMON_OPTIONS, type CommonOptions, checkApiOptions, checkChoices } from "../support/options.js";
import { createFile, titleOf } from "./starter/create.js";
import { setText } from "./starter/starter-files.js";
import { problemText, STARTER_KINDS, type StarterKind } from "./starter/starter-problems.js";

export interface NewProblemOptions extends CommonOptions {
  /** Made if need be. */
  readonly set: string;
  /** The problem's id, with or without an order number. */
  readonly problem: string;
  /** What kind of problem to start from; one with a number as its answer unless given. */
  readonly kind?: StarterKind;
}

export interface NewProblemResult {
  /** The problem's file, in full. */
  readonly file: string;
  readonly isNewSet: boolean;
}

function checkName(kind: "set" | "problem", name: string): void {
  const asAscii = name.replace(/\p{L}/gu, (letter) => (/\w/.test(letter) ? letter : "x"));
  if (safeFileName(asAscii) !== asAscii || /[.@+]/.test(name) || ["index", "all"].includes(problemId(name))) {
    throw new UsageError(
      `"${name}" cannot name a ${kind}. Use letters, digits and hyphens, as in ${kind === "set" ? "set5" : "free-fall"}.`,
    );
  }
}

/** In a set whose files are numbered, the next number. */
function orderNumber(fileNames: readonly string[]): string {
  const numbers = fileNames.flatMap((name) => /^\d+(?=[-_ ])/.exec(name) ?? []);
  if (numbers.length === 0 || numbers.length < fileNames.length) return "";
  return `${String(Math.max(...numbers.map(Number)) + 1).padStart(numbers[0]?.length ?? 2, "0")}-`;
}

/**
 * Writes one short problem that works, to be edited. It overwrites nothing.
 * @example await newProblem({ set: "set5", problem: "free-fall" });
 */
export async function newProblem(options: NewProblemOptions): Promise<NewProblemResult> {
  checkApiOptions("newProblem", options, {
    ...COMMON_OPTIONS,
    set: "needed text",
    problem: "needed text",
    kind: "text",
  });
  if (options.kind !== undefined) checkChoices("--kind", [options.kind], STARTER_KINDS);
  const [set, name] = [
    options.set.replace(/^problems[\\/]|[\\/]$/g, ""),
    options.problem.replace(/\.ts$/, ""),
  ];
  checkName("set", set);
  checkName("problem", name);
  const course = findCourse(options.cwd);
  const id = problemId(name);
  const inOneFile = setsIn(course.root).find((each) => each.name === set && !each.isFolder);
  if (inOneFile) {
    throw new InputError(
      `This set is one file. Add the problem there, beside the others: export const ${id.replace(/-(.)/g, (_, first) => first.toUpperCase())} = problem({ ... }), or under \`problems\` if it has defineProblemSet.`,
      { file: shownPath(course, inOneFile.path) },
    );
  }
  const folder = join(course.root, "problems", set);
  const isNewSet = !existsSync(folder);
  const others = isNewSet ? [] : sourceFilesIn(folder).filter((source) => source.id !== "index");
  const twin = others.find((source) => source.id.toLowerCase() === id.toLowerCase());
  if (twin)
    throw new InputError(
      `${set} has a problem "${twin.id}" already. Edit this file, or choose another name.`,
      { file: shownPath(course, twin.path) },
    );

  const file = join(
    folder,
    `${id === name ? orderNumber(others.map(({ path }) => basename(path))) : ""}${name}.ts`,
  );
  if (isNewSet) createFile(join(folder, "index.ts"), shownPath(course, folder), setText(titleOf(set)));
  createFile(file, shownPath(course, file), problemText(titleOf(id), options.kind));
  return { file, isNewSet };
}
