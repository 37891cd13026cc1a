// The list of files that we wrote into an output folder, so that we never remove one that we did not.

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { isInside } from "../course/course.js";
import { isRecord } from "../support/arguments.js";
import { hashOf } from "../support/hash.js";
import { replaceFile } from "./write-file.js";

export const MANIFEST = ".problemsets.json";

export interface SavedFile {
  /** The set that it belongs to. */
  readonly set: string;
  /** The command that wrote it. */
  readonly command: string;
  /** The student whose file it is, if it is one student's. */
  readonly student?: string;
  /** The rosters that it was made for, as `OutJob` names them. Absent if the command has none. */
  readonly rosters?: readonly string[];
  readonly seed?: string;
  /** Equal for files that were made from the same problems and numbers. */
  readonly edition: string;
  /** Of its contents. A killed run can leave the old or the new file, so there may be two. */
  readonly hashes: readonly string[];
}

/** By path from the folder, with `/`. */
export type Manifest = Map<string, SavedFile>;

/** Empty if there is none or it is unreadable: then nothing counts as ours. */
export function readManifest(folder: string): Manifest {
  try {
    const entries = Object.entries<SavedFile>(JSON.parse(readFileSync(join(folder, MANIFEST), "utf8")));
    return new Map(
      entries.filter(
        ([path, entry]) =>
          isInside(join(folder, path), folder) && isRecord(entry) && Array.isArray(entry.hashes),
      ),
    );
  } catch {
    return new Map();
  }
}

export function writeManifest(folder: string, manifest: Manifest): void {
  const lines = [...manifest.keys()]
    .sort()
    .map((path) => `${JSON.stringify(path)}:${JSON.stringify(manifest.get(path))}`);
  replaceFile(join(folder, MANIFEST), [`{\n${lines.join(",\n")}\n}\n`]);
}

/** Whether the file is still as we wrote it. */
export function isUntouched(folder: string, path: string, { hashes }: Pick<SavedFile, "hashes">): boolean {
  try {
    return existsSync(join(folder, path)) && hashes.includes(hashOf(readFileSync(join(folder, path))));
  } catch {
    return false;
  }
}
