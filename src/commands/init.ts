import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { entriesOf } from "../course/problem-files.js";
import { onDisk } from "../support/disk-faults.js";
import {
  COMMON_OPTIONS,
  type CommonOptions,
  checkApiOptions,
  listening,
  type Remarks,
} from "../support/options.js";
import { packageFile } from "../support/package-files.js";
import { createFile, titleOf } from "./starter/create.js";
import {
  COURSE_FILES,
  IGNORED,
  SAMPLE_ROSTER,
  setText,
  settingsText,
  TYPES_FOLDER,
} from "./starter/starter-files.js";
import { problemText } from "./starter/starter-problems.js";

export interface InitOptions extends CommonOptions {
  /** Made if need be; `cwd` unless given. */
  readonly folder?: string;
}

export interface InitResult extends Remarks {
  /** In full. */
  readonly folder: string;
  /** From the folder. */
  readonly created: readonly string[];
  /** Files that were there already, and are as they were. */
  readonly kept: readonly string[];
}

/** Ignores the folder that it lies in, whatever the course's own .gitignore says. */
const IGNORE_ALL = "# Student data stays out of git. Back this folder up in another way.\n*\n";

/**
 * Makes a course that works at once, with types for an editor. It overwrites none of the user's files.
 * @example await init({ folder: "physics-101" });
 */
export async function init(options: InitOptions = {}): Promise<InitResult> {
  const { reporter, remarks } = listening(options.reporter);
  checkApiOptions("init", options, { ...COMMON_OPTIONS, folder: "text" }, reporter);
  const folder = resolve(options.cwd ?? ".", options.folder ?? ".");
  const files: Record<string, string | Uint8Array> = { ...COURSE_FILES, "rosters/.gitignore": IGNORE_ALL };
  // A course that has begun gets no samples.
  if (entriesOf(join(folder, "problems")).length === 0) {
    files["problems/index.ts"] = settingsText(titleOf(basename(folder)));
    files["problems/set1/index.ts"] = setText("Problem set 1");
    files["problems/set1/01-train.ts"] = problemText("A train journey");
  }
  if (entriesOf(join(folder, "rosters")).length === 0) files["rosters/class.csv"] = SAMPLE_ROSTER;
  for (const name of readdirSync(packageFile("templates")).filter((each) => each.endsWith(".hbs"))) {
    files[`templates/${name}`] = readFileSync(packageFile("templates", name));
  }

  const [created, kept]: [string[], string[]] = [[], []];
  for (const path of Object.keys(files).sort()) {
    (createFile(join(folder, path), join(options.folder ?? "", path), files[path] ?? "")
      ? created
      : kept
    ).push(path);
  }
  // Ours, so running `init` again brings them up to date.
  onDisk("write", TYPES_FOLDER, () =>
    cpSync(packageFile("dist", "types"), join(folder, TYPES_FOLDER), { recursive: true }),
  );

  const lacks = (file: string, text: string): boolean =>
    kept.includes(file) &&
    existsSync(join(folder, file)) &&
    !readFileSync(join(folder, file), "utf8").includes(text);
  if (lacks(".gitignore", "out")) {
    reporter.warn(
      `Your .gitignore is as it was. To keep student data out of git, add these lines to it: ${IGNORED.join(" ")}`,
    );
  }
  if (lacks("tsconfig.json", "problemsets")) {
    reporter.note(
      `Your tsconfig.json is as it was. If your editor cannot find "problemsets", add to its compilerOptions: "paths": { "problemsets": ["./${TYPES_FOLDER}/index.d.ts"] }`,
    );
  }
  return { ...remarks, folder, created, kept };
}
