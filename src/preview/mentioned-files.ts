// A set that does not load cannot say what it imports, so its text is searched for paths instead.
import { readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { entriesOf } from "../course/problem-files.js";

const CODE = /\.[cm]?[jt]s$/;
const RELATIVE_PATH = /(?<=["'`(])\.\.?\/[^"'`()\p{Cc}]+/gu;

function textOf(file: string): string {
  try {
    return readFileSync(file, "utf8");
  } catch {
    return "";
  }
}

/** An import may leave out the file's ending, or say `.js` for `.ts`. */
function spellingsOf(path: string): string[] {
  if (/\.\w+$/.test(path)) return [path, path.replace(/js$/, "ts")];
  return [".ts", ".js"].flatMap((ending) => [path + ending, join(path, `index${ending}`)]);
}

/** The files that the code in these folders names by a relative path, and those that they name. Some may not exist. */
export function mentionedFiles(folders: readonly string[]): Set<string> {
  const files = new Set(folders.flatMap((folder) => entriesOf(folder).map(({ name }) => join(folder, name))));
  for (const file of files) {
    if (!CODE.test(file)) continue;
    for (const mention of textOf(file).match(RELATIVE_PATH) ?? []) {
      for (const path of spellingsOf(resolve(dirname(file), mention))) files.add(path);
    }
  }
  return files;
}
