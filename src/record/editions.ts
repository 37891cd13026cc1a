// Marks that change whenever a sheet would, so that files from before a change can be told.
import { readFileSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { HOST } from "../course/bundle.js";
import type { LoadedSet } from "../course/loaded.js";
import { hashOf } from "../support/hash.js";
import type { RecordedStudent } from "./record.js";

/** What shapes a sheet without being part of the set's script: macros, and the pictures that it names. */
function filesBeside({ script, inputs, folder, problems }: LoadedSet): Buffer[] {
  const named = [...script.matchAll(/["'`({]([^"'`(){}\n]{1,200}\.(?:png|jpe?g|gif|svg|webp|pdf))\b/gi)];
  const folders = new Set([folder, ...problems.map((problem) => problem.folder)]);
  const pictures = [...folders].flatMap((each) => named.map(([, name = ""]) => resolve(each, name)));
  const paths = new Set([...inputs.filter((path) => path.endsWith(".tex")), ...pictures]);
  return [...paths].sort().flatMap((path) => {
    try {
      return statSync(path).isFile() ? [readFileSync(path)] : [];
    } catch {
      // Whoever needs the file says that it is missing.
      return [];
    }
  });
}

export function problemsEdition(set: LoadedSet): string {
  // The script lists all that problemsets exports, and an update alone makes no sheet wrong.
  const own = set.script.replace(new RegExp(`\\{[^{}]*\\} = ${HOST}\\.dsl;`), "");
  return hashOf(own, set.seed, ...filesBeside(set));
}

/** Of one student's sheet and solution. `problems` is the `problemsEdition`. */
export function studentEdition(problems: string, student: RecordedStudent): string {
  const { id, name, sheet } = student;
  return hashOf(problems, JSON.stringify([id, name, sheet, sheet.map((each) => student.problems.get(each))]));
}

/** Of the files that are for the whole class. */
export function classEdition(problems: string, students: readonly RecordedStudent[]): string {
  const lines = students.map(({ id, name, earlier, sheet }) => `${id}\0${name}\0${earlier.length}\0${sheet}`);
  return hashOf(problems, lines.sort().join("\n"));
}
