import type { Course } from "../course/course.js";
import type { LoadedSet } from "../course/loaded.js";
import { setsIn } from "../course/problem-files.js";
import { recordedSets, showSeed } from "../record/record-files.js";
import { listed } from "../support/phrases.js";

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
