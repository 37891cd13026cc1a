// What the last run of `grade` came to, for `send`, which must not mark again.
import { existsSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { Course } from "../course/course.js";
import type { LoadedSet } from "../course/loaded.js";
import { problemsEdition } from "../record/editions.js";
import { recordPath } from "../record/record-files.js";
import { hashOf } from "../support/hash.js";

export interface GradedStudent {
  readonly id: string;
  readonly total: number;
  readonly possible: number;
  /** How many of their answers wait in review.csv. */
  readonly unsettled: number;
  /** The names, in a zip or a folder, of the sheets that they handed in and that were theirs. */
  readonly entries: readonly string[];
}

export interface LastRun {
  /** Feedback is of this run if the output folder's manifest gives it this edition. */
  readonly edition: string;
  readonly students: readonly GradedStudent[];
}

/** The folder of one set and seed, named as their record is. */
export function gradingPath(course: Course, set: LoadedSet, file: string): string {
  return join(course.root, "grading", basename(recordPath(course, set), ".json"), file);
}

export const LAST_RUN = "last-run.json";

/** Changes with the problems, the record and the rulings. */
function basisOf(course: Course, set: LoadedSet): string {
  const files = [recordPath(course, set), gradingPath(course, set, "review.csv")].filter(existsSync);
  return hashOf(problemsEdition(set), ...files.map((path) => readFileSync(path)));
}

/** To be called once review.csv is written. */
export function lastRunText(course: Course, set: LoadedSet, { edition, students }: LastRun): string {
  const head = JSON.stringify({ version: 1, edition, basis: basisOf(course, set) }).slice(0, -1);
  return `${head},"students":[\n${students.map((each) => JSON.stringify(each)).join(",\n")}\n]}\n`;
}

/**
 * `undefined` if `grade` has to run first. `isCurrent` is false once the problems, the record or review.csv have
 * changed.
 */
export function readLastRun(course: Course, set: LoadedSet): (LastRun & { isCurrent: boolean }) | undefined {
  try {
    const text = readFileSync(gradingPath(course, set, LAST_RUN), "utf8");
    const { version, edition, basis, students } = JSON.parse(text);
    if (version !== 1 || !Array.isArray(students)) return undefined;
    return { edition, students, isCurrent: basis === basisOf(course, set) };
  } catch {
    // Every run of `grade` writes it anew.
    return undefined;
  }
}
