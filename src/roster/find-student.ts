import { InputError } from "../support/errors.js";
import { counted, listed, nearest } from "../support/phrases.js";
import { plainText, plainWords, quoted, tidy } from "../support/text.js";
import type { Identity } from "./student.js";
import { indexStudents, showStudent } from "./student-index.js";

/** The student meant by an id, an email or other key, or an unambiguous part of a name. */
export function findStudent<T extends Identity>(who: string, students: readonly T[]): T {
  const typed = tidy(who);
  const index = indexStudents(students);
  const words = plainWords(typed);
  const withName = (fits: (name: string) => boolean) =>
    words.length === 0 ? [] : students.filter(({ name }) => fits(plainText(name)));
  // From the surest to the vaguest, so that "Ann" is Ann Lee although there is a Joanna.
  const searches = [
    () => students.filter(({ id }) => id === typed),
    () => index.withKey(typed),
    () =>
      students.filter(({ keys }) =>
        Object.entries(keys).some(([kind, all]) => kind !== "previous" && all.includes(typed)),
      ),
    () => index.named(typed),
    () => withName((name) => words.every((word) => ` ${name} `.includes(` ${word} `))),
    () => withName((name) => words.every((word) => ` ${name}`.includes(` ${word}`))),
    () => withName((name) => name.replaceAll(" ", "").includes(words.join(""))),
    () =>
      students.filter(({ keys }) =>
        keys.email?.some((email) => email.toLowerCase().startsWith(`${typed.toLowerCase()}@`)),
      ),
  ];
  for (const search of searches) {
    const found = search();
    if (found.length > 1) {
      throw new InputError(
        `${quoted(typed)} fits ${counted(found.length, "student")}: ${listed(found.map(showStudent))}. Give the id of one.`,
      );
    }
    if (found[0]) return found[0];
  }
  throw new InputError(
    `No student has the id, email or name ${quoted(typed)}. ${advice(typed, students)}`.trim(),
  );
}

function advice(typed: string, students: readonly Identity[]): string {
  const owners = new Map<string, Identity>();
  for (const student of students) {
    const { id, name, keys } = student;
    for (const text of [id, name, ...plainWords(name), ...Object.values(keys).flat()])
      owners.set(plainText(text), student);
  }
  owners.delete("");
  const best = owners.get(nearest(plainText(typed), owners.keys()) ?? "");
  if (best) return `Did you mean ${showStudent(best)}?`;
  return students.length === 0 ? "" : `The class has ${listed(students.map(showStudent), 5)}.`;
}
