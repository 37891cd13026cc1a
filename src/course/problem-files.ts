// Which files are sets and problems, and in what order.
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { onDisk } from "../support/disk-faults.js";
import { InputError } from "../support/errors.js";
import { suggestion } from "../support/phrases.js";

const SOURCE = /(?<!\.d|\.test|\.spec)\.[cm]?[jt]s$/;
const ORDER_NUMBER = /^\d+(?:\.\d+)*(?:[-_ ]+|\.\s*(?=\D))(?=.)/;

interface FolderEntry {
  readonly name: string;
  readonly isFolder: boolean;
}

function padNumbers(name: string): string {
  return name.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(20, "0"));
}

/** `2-` before `10-`, and the same on every machine, which a locale's collation is not. */
function naturally(a: FolderEntry, b: FolderEntry): number {
  const [first, second] = [a, b].map(({ name }) => `${padNumbers(name.replace(SOURCE, ""))}\0${name}`);
  return (first ?? "") < (second ?? "") ? -1 : 1;
}

/** What a folder holds besides hidden files, in natural order; nothing if it cannot be listed. */
export function entriesOf(folder: string): FolderEntry[] {
  try {
    return listFolder(folder);
  } catch {
    return [];
  }
}

function listFolder(folder: string): FolderEntry[] {
  return readdirSync(folder)
    .filter((name) => !/^[.#~]/.test(name) && name !== "node_modules")
    .map((name) => ({
      name,
      isFolder: statSync(join(folder, name), { throwIfNoEntry: false })?.isDirectory() === true,
    }))
    .sort(naturally);
}

export interface SourceFile {
  /** The file's name less its order number and extension. */
  readonly id: string;
  readonly path: string;
}

/** The problem files in a folder, `index` among them. A leading `_` marks a helper. */
export function sourceFilesIn(folder: string): SourceFile[] {
  return onDisk("read", folder, () => listFolder(folder))
    .filter(({ name, isFolder }) => !isFolder && !name.startsWith("_") && SOURCE.test(name))
    .map(({ name }) => ({ id: problemId(name), path: join(folder, name) }));
}

/** The id that a file of this name gives its problem. */
export function problemId(fileName: string): string {
  // macOS may hand back accents decomposed; the id seeds the draws, so it must not differ.
  return fileName.replace(SOURCE, "").replace(ORDER_NUMBER, "").normalize("NFC");
}

export interface SetSource {
  readonly name: string;
  readonly path: string;
  readonly isFolder: boolean;
}

/** The course's sets. `problems/index.ts` is none: it holds settings for them all. */
export function setsIn(root: string): SetSource[] {
  const folder = join(root, "problems");
  return onDisk("read", folder, () => listFolder(folder))
    .filter(({ name }) => !name.startsWith("_"))
    .filter(({ name, isFolder }) =>
      isFolder ? sourceFilesIn(join(folder, name)).length > 0 : SOURCE.test(name),
    )
    .map(({ name, isFolder }) => ({
      name: (isFolder ? name : name.replace(SOURCE, "")).normalize("NFC"),
      path: join(folder, name),
      isFolder,
    }))
    .filter(({ name, isFolder }) => isFolder || name !== "index");
}

/** The set of this name. `problems/set4/`, as a shell completes it, is understood too. */
export function findSet(root: string, typed: string): SetSource {
  const name = typed
    .replace(/^(.*[\\/])?problems[\\/]|[\\/]$/g, "")
    .replace(SOURCE, "")
    .normalize("NFC");
  const sets = setsIn(root);
  const [found, twin] = sets.filter((set) => set.name === name);
  if (twin) throw new InputError(`Two things in problems/ are both the set "${name}". Rename or remove one.`);
  if (found) return found;
  const names = sets.map((set) => set.name);
  const isEmpty = entriesOf(join(root, "problems")).some((entry) => entry.name === name);
  const start = `Start it with "problems new ${name} first".`;
  throw new InputError(
    isEmpty
      ? `The set "${name}" has no problem files yet. ${start}`
      : `There is no set "${name}" in problems/. ${suggestion(name, names) || start}`,
  );
}
