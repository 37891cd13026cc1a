import { copyFileSync, existsSync, mkdirSync, mkdtempSync, renameSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { type Course, findCourse, shownPath } from "../course/course.js";
import { loadSet } from "../course/load-set.js";
import { copiesOf } from "../record/copies.js";
import { type Disagreement, mergeRecords } from "../record/merge.js";
import type { IssuedRecord } from "../record/record.js";
import { readRecordAt, recordPath, writeRecord } from "../record/record-files.js";
import { showStudent } from "../roster/student-index.js";
import { withLock } from "../saving/lock.js";
import { onDisk, withRetries } from "../support/disk-faults.js";
import { InputError, UsageError } from "../support/errors.js";
import {
  checkApiOptions,
  listening,
  type Remarks,
  SET_OPTIONS,
  type SetOptions,
} from "../support/options.js";
import { counted, listed, shellWord, suggestion } from "../support/phrases.js";

export interface MergeOptions extends SetOptions {
  /** The name of the file that counts where the copies give one student different numbers. */
  readonly prefer?: string;
}

export interface MergeResult extends Remarks {
  /** The path of the record. */
  readonly record: string;
  /** The names of the copies that went into it. */
  readonly merged: readonly string[];
  /** How many students it now holds. */
  readonly students: number;
  /** The folder that has every file as it was. None if there was no copy. */
  readonly originals: string | undefined;
}

function namesIn(disagreements: readonly Disagreement[]): string {
  return listed(
    disagreements.map(({ ours }) => showStudent(ours)),
    5,
  );
}

function checkAgreement(
  disagreements: readonly Disagreement[],
  files: readonly string[],
  isPreferred: boolean,
): void {
  const pairs = disagreements.flatMap(({ ours, theirs, about }) =>
    about === "two people" ? `${ours.id} is ${ours.name} in one and ${theirs.name} in another` : [],
  );
  if (pairs.length > 0) {
    throw new InputError(
      `These records give one id to two students, so they cannot be joined: ${listed(pairs, 3)}. Nothing was changed. ` +
        "If that is one person, give them the same name in both files. If not, mark each class with only its own file in rosters/issued/.",
    );
  }
  if (disagreements.length === 0 || isPreferred) return;
  throw new InputError(
    `The copies give other numbers to ${counted(disagreements.length, "student")}: ${namesIn(disagreements)}. ` +
      "Nothing was changed. Compare a sheet that one of them really got with their entries in the files, and name " +
      `the file that agrees with it: ${files.map((path) => `--prefer ${shellWord(basename(path))}`).join(" or ")}.`,
  );
}

/** The copies leave last, so that a run which is cut off can simply be repeated. */
function save(course: Course, record: IssuedRecord, path: string, copies: readonly string[]): string {
  return onDisk("write", shownPath(course, dirname(path)), () => {
    mkdirSync(join(dirname(path), "merged"), { recursive: true });
    const originals = mkdtempSync(join(dirname(path), "merged", `${basename(path, ".json")}-`));
    if (existsSync(path)) copyFileSync(path, join(originals, basename(path)));
    writeRecord(course, record);
    for (const copy of copies) withRetries(() => renameSync(copy, join(originals, basename(copy))));
    return originals;
  });
}

/**
 * Joins the copies of a set's record that a sync tool has left in `rosters/issued/`, and keeps the originals.
 * @example await merge({ set: "set4" });
 */
export async function merge(options: MergeOptions): Promise<MergeResult> {
  const { reporter, remarks } = listening(options?.reporter);
  checkApiOptions("merge", options, { ...SET_OPTIONS, prefer: "text" }, reporter);
  const course = findCourse(options.cwd);
  const set = await loadSet(course, options.set, options.seed);
  const path = recordPath(course, set);
  return withLock(path, shownPath(course, path), reporter, async () => {
    const copies = copiesOf(course, path, set);
    const files = [path, ...copies];
    const prefer = options.prefer && basename(options.prefer);
    const first = prefer ? files.find((file) => basename(file) === prefer) : path;
    if (first === undefined) {
      const names = files.map((file) => basename(file));
      throw new UsageError(
        `--prefer needs the record or one of its copies. ${suggestion(prefer ?? "", names)}`,
      );
    }
    let record = readRecordAt(course, set, first);
    const disagreements: Disagreement[] = [];
    for (const file of files.filter((each) => each !== first)) {
      const step = mergeRecords(record, readRecordAt(course, set, file));
      record = step.record;
      disagreements.push(...step.disagreements);
    }
    checkAgreement(disagreements, files, Boolean(prefer));
    const originals = copies.length > 0 ? save(course, record, path, copies) : undefined;
    if (disagreements.length > 0)
      reporter.warn(`Sheets from another copy than ${prefer} no longer count for ${namesIn(disagreements)}.`);
    const merged = copies.map((copy) => basename(copy));
    return { ...remarks, record: path, merged, students: record.students.size, originals };
  });
}
