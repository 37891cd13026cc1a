import { statSync } from "node:fs";
import { rostersIn } from "../assign/class-list.js";
import type { Course } from "../course/course.js";
import type { LoadedSet } from "../course/loaded.js";
import { setsIn } from "../course/problem-files.js";
import type { IssuedRecord } from "../record/record.js";
import { recordedSets, recordPath, showSeed } from "../record/record-files.js";
import type { Student } from "../roster/student.js";
import { counted, listed } from "../support/phrases.js";

/** For a set and seed with no record: the signs that its numbers were handed out under another name. */
export function freshRecordWarnings(course: Course, set: LoadedSet): string[] {
  const recorded = recordedSets(course);
  const seeds = recorded
    .filter(({ name, seed }) => name === set.name && seed !== set.seed)
    .map(({ seed }) => showSeed(seed));
  if (seeds.length > 0) {
    return [
      `${set.name} was handed out before with ${listed(seeds)}. With ${showSeed(set.seed)}, everyone has other numbers.`,
    ];
  }
  const sets = setsIn(course.root).map(({ name }) => name);
  const gone = [...new Set(recorded.map(({ name }) => name).filter((name) => !sets.includes(name)))];
  if (gone.length === 0) return [];
  return [
    `rosters/issued/ has a record of ${listed(gone)}, which is no set any more. If you renamed it to ${set.name}, ` +
      "give its record that name too, in place of the new one, and students keep their numbers.",
  ];
}

const A_TERM_MS = 90 * 24 * 60 * 60 * 1000;

/**
 * For a class that is nearly all new to the record, which is another section or the next term's. It is likely the
 * next term's if the record has lain for months, or if the course has no other roster.
 */
export function newClassHint(
  course: Course,
  record: IssuedRecord,
  students: readonly Student[],
): { text: string; isLikely: boolean } | undefined {
  const earlier = [...record.students.keys()].filter((id) => !/^copy-\d+$/.test(id)).length;
  const returning = students.filter(({ id }) => record.students.has(id)).length;
  // A few take the course again.
  if (earlier === 0 || returning * 5 >= Math.min(students.length, earlier)) return undefined;
  const written = statSync(recordPath(course, { name: record.set, seed: record.seed })).mtimeMs;
  const year = String(new Date().getFullYear());
  return {
    text:
      `${record.set} was handed out before to ${counted(earlier - returning, "student")} not on this roster. ` +
      "That is right for another section. For a new term, use a new seed, such as " +
      `--seed ${record.seed === year ? `${year}b` : year}, before you hand these out; or else the earlier class is marked with this one.`,
    isLikely: Date.now() - written > A_TERM_MS || rostersIn(course).length === 1,
  };
}
