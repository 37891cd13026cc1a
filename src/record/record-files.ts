import { isUtf8 } from "node:buffer";
import { existsSync, readFileSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { type Course, shownPath } from "../course/course.js";
import { entriesOf } from "../course/problem-files.js";
import { replaceFile } from "../saving/write-file.js";
import { onDisk } from "../support/disk-faults.js";
import { InputError } from "../support/errors.js";
import { safeFileName } from "../support/file-names.js";
import { listed, shellWord } from "../support/phrases.js";
import { copiesOf, headOf, isConflictCopy } from "./copies.js";
import { damaged, parseRecord, recordText } from "./format.js";
import { addsNothing } from "./merge.js";
import type { IssuedRecord } from "./record.js";

interface SetAndSeed {
  readonly name: string;
  readonly seed: string;
}

function issuedFolder(course: Course): string {
  return join(course.root, "rosters", "issued");
}

export function recordPath(course: Course, { name, seed }: SetAndSeed): string {
  return join(issuedFolder(course), `${name}${seed === "" ? "" : `.seed-${safeFileName(seed)}`}.json`);
}

function readText(path: string, file: string): string {
  const bytes = onDisk("read", file, () => readFileSync(path));
  if (!isUtf8(bytes)) throw damaged(file, "it is not UTF-8 text");
  return bytes.toString().replace(/^\uFEFF/, "");
}

/** The record of a set and seed; one with no students if nothing has been handed out. */
export function readRecord(course: Course, set: SetAndSeed): IssuedRecord {
  const path = recordPath(course, set);
  const record = readRecordAt(course, set, path);
  const copies = copiesOf(course, path, set).filter(
    (copy) => isConflictCopy(copy, path) || !addsNothing(record, readRecordAt(course, set, copy)),
  );
  if (copies.length === 0) return record;
  const seed = set.seed === "" ? "" : ` --seed ${shellWord(set.seed)}`;
  throw new InputError(
    `There is another copy of this record beside it: ${listed(copies.map((copy) => `"${basename(copy)}"`))}. ` +
      "Sync tools leave one when two computers have handed out numbers, and going on could give students new ones. " +
      `Nothing was changed. To join them, run\n  problems merge ${shellWord(set.name)}${seed}\n` +
      "It loses nothing. If nothing in the copy was ever handed out, move it out of rosters/issued/ instead.",
    { file: shownPath(course, path) },
  );
}

/** One file, whatever lies beside it. */
export function readRecordAt(course: Course, set: SetAndSeed, path: string): IssuedRecord {
  const file = shownPath(course, path);
  // Not `existsSync`: a record that we may not look at must not pass for no record.
  if (!onDisk("read", file, () => statSync(path, { throwIfNoEntry: false }))) {
    return { set: set.name, seed: set.seed, students: new Map() };
  }
  const record = parseRecord(readText(path, file), file);
  if (record.seed !== set.seed) {
    throw new InputError(
      `This is the record of the seed "${record.seed}", not of "${set.seed}". Use that seed, or one that differs more.`,
      { file },
    );
  }
  // The name in the file gives way, so that a set can be renamed together with its record.
  return { ...record, set: set.name };
}

/** Replaces the record at one stroke. The caller holds its lock. */
export function writeRecord(course: Course, record: IssuedRecord): void {
  const path = recordPath(course, { name: record.set, seed: record.seed });
  onDisk("write", shownPath(course, path), () => replaceFile(path, recordText(record)));
}

/** The sets and seeds that have a record. */
export function recordedSets(course: Course): SetAndSeed[] {
  return entriesOf(issuedFolder(course)).flatMap(({ name: fileName, isFolder }) => {
    const name = /^(.*?)(\.seed-.*)?\.json$/.exec(fileName)?.[1];
    if (isFolder || name === undefined) return [];
    const { seed } = headOf(course, join(issuedFolder(course), fileName));
    return seed !== undefined && existsSync(recordPath(course, { name, seed })) ? [{ name, seed }] : [];
  });
}

/** How a user asks for a seed. */
export function showSeed(seed: string): string {
  return seed === "" ? "no seed" : `the seed "${seed}"`;
}
