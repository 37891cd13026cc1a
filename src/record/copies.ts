// Sync tools leave a second file when two computers have changed a record: `s (conflicted copy).json`.
import { closeSync, openSync, readSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { type Course, shownPath } from "../course/course.js";
import { entriesOf, setsIn } from "../course/problem-files.js";
import { onDisk } from "../support/disk-faults.js";

const CONFLICT = /conflict|konflikt|conflit|conflitt/i;

/** The set and the seed that a record's first line gives. */
export function headOf(course: Course, path: string): { set?: string; seed?: string } {
  const start = Buffer.alloc(4096);
  onDisk("read", shownPath(course, path), () => {
    const handle = openSync(path, "r");
    readSync(handle, start);
    closeSync(handle);
  });
  const field = (name: string): string | undefined => {
    const text = new RegExp(`"${name}":\\s*("(?:[^"\\\\\\p{Cc}]|\\\\["\\\\/bfnrt]|\\\\u\\w{4})*")`, "u").exec(
      start.toString(),
    )?.[1];
    return text === undefined ? undefined : JSON.parse(text);
  };
  return { set: field("set"), seed: field("seed") };
}

/** Whether a copy's name says that a sync tool made it. */
export function isConflictCopy(copy: string, path: string): boolean {
  return CONFLICT.test(basename(copy).replace(basename(path, ".json"), ""));
}

/** The other files beside the record at `path` that are of its set and seed. Each tool names them in its own way. */
export function copiesOf(course: Course, path: string, set: { name: string; seed: string }): string[] {
  const stem = basename(path, ".json");
  const candidates = entriesOf(dirname(path)).filter(
    ({ name, isFolder }) =>
      !isFolder && name.toLowerCase() !== basename(path).toLowerCase() && name.includes(stem),
  );
  if (candidates.length === 0) return [];
  const otherSets = setsIn(course.root).flatMap(({ name }) => (name === set.name ? [] : name));
  return candidates.flatMap(({ name }) => {
    if (otherSets.includes(name.replace(/(\.seed-.*)?\.json$/, ""))) return [];
    const copy = join(dirname(path), name);
    const head = headOf(course, copy);
    const isCutShort =
      head.seed === undefined && isConflictCopy(copy, path) && /^\W/.test(name.replace(stem, ""));
    return isCutShort || (head.set === set.name && head.seed === set.seed) ? copy : [];
  });
}
