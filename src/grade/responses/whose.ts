// Whose row it is, in a file of responses or a gradebook.
import type { Identity } from "../../roster/student.js";
import { indexStudents, nameKey } from "../../roster/student-index.js";
import { addTo } from "../../support/lists.js";
import { plainWords } from "../../support/text.js";

/** The students that a row may be about: one if it is clear, none for a stranger. */
export interface Found<T> {
  readonly found: readonly T[];
  readonly isByName: boolean;
  /** Set if the id is one student's, and the name nobody's in the class. */
  readonly hasStrangeName?: boolean;
}

/** The words of a name, without initials. */
export function nameWords(name: string): string[] {
  return plainWords(name.replace(/['’]/g, "")).filter((word) => !/^[a-z]$/.test(word));
}

/** Finds the students who have all the words of a name among theirs. */
function partFinderOf<T extends Identity>(students: readonly T[]): (name: string) => T[] {
  let byWord: Map<string, T[]> | undefined;
  return (name) => {
    if (!byWord) {
      byWord = new Map();
      for (const student of students)
        for (const word of new Set(nameWords(student.name))) addTo(byWord, word, student);
    }
    const [first = [], ...rest] = nameWords(name).map((word) => byWord?.get(word) ?? []);
    return first.filter((student) => rest.every((list) => list.includes(student)));
  };
}

/**
 * Finds students by any key. A name decides only where no key of the row could have been compared, but a
 * classmate's name beside a key shows that the key is mistyped.
 */
export function finderOf<T extends Identity>(students: readonly T[]): (who: Identity) => Found<T> {
  const index = indexStudents(students);
  const partlyNamed = partFinderOf(students);
  const withName = (student: T, name: string): Found<T> => {
    const alone = { found: [student], isByName: false };
    if (nameWords(name).length === 0 || student.name === "" || nameKey(name) === nameKey(student.name))
      return alone;
    const named = index.named(name).length > 0 ? index.named(name) : partlyNamed(name);
    if (named.includes(student)) return alone;
    if (named.length > 0) return { found: [student, ...named.slice(0, 3)], isByName: false };
    const own = nameWords(student.name);
    return { ...alone, hasStrangeName: !nameWords(name).some((word) => own.includes(word)) };
  };
  return (who) => {
    const found = index.find(who);
    if (found[0] && !found[1]) return withName(found[0], who.name);
    if (found.length > 0 || who.name === "") return { found, isByName: false };
    const couldDiffer = ({ keys }: T): boolean =>
      Object.keys(who.keys).some((kind) => kind !== "name" && keys[kind]?.length);
    const named = index.named(who.name);
    return { found: named.length === 1 && named.some(couldDiffer) ? [] : named, isByName: true };
  };
}
