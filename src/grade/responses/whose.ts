// Whose row it is, in a file of responses or a gradebook.
import type { Identity } from "../../roster/student.js";
import { indexStudents } from "../../roster/student-index.js";

/** The students that a row may be about: one if it is clear, none for a stranger. */
export type Finder<T> = (who: Identity) => { readonly found: readonly T[]; readonly isByName: boolean };

/** Finds students by any key. A name decides only where no key of the row could have been compared. */
export function finderOf<T extends Identity>(students: readonly T[]): Finder<T> {
  const index = indexStudents(students);
  return (who) => {
    const found = index.find(who);
    if (found.length > 0 || who.name === "") return { found, isByName: false };
    const couldDiffer = ({ keys }: T): boolean =>
      Object.keys(who.keys).some((kind) => kind !== "name" && keys[kind]?.length);
    const named = index.named(who.name);
    return { found: named.length === 1 && named.some(couldDiffer) ? [] : named, isByName: true };
  };
}
