import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { onDisk } from "../../support/disk-faults.js";
import { codeOf } from "../../support/errors.js";

/** Writes a file unless there is one. Returns whether it did. */
export function createFile(path: string, shown: string, content: string | Uint8Array): boolean {
  return onDisk("write", shown, () => {
    mkdirSync(dirname(path), { recursive: true });
    try {
      writeFileSync(path, content, { flag: "wx" });
      return true;
    } catch (thrown) {
      if (codeOf(thrown) === "EEXIST") return false;
      throw thrown;
    }
  });
}

/** `free-fall` as "Free fall", `set5` as "Set 5". */
export function titleOf(name: string): string {
  const words = name
    .replace(/[-_]+/g, " ")
    .replace(/(?<=\p{L})(?=\d)/gu, " ")
    .trim();
  return words.charAt(0).toUpperCase() + words.slice(1);
}
