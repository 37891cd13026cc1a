// Who handed a file in, by its name in a download or a folder.
import type { Identity } from "../../roster/student.js";
import { indexStudents, spelling } from "../../roster/student-index.js";
import { addTo } from "../../support/lists.js";
import { plainWords } from "../../support/text.js";
import { nameWords } from "../responses/whose.js";
import { type EntryName, readEntryName } from "./entry-names.js";

export interface Sender<T> {
  /** One student if it is clear, several for namesakes, and none if the name fits nobody. */
  readonly found: readonly T[];
  /** If a learning management system named the file. */
  readonly named: EntryName | undefined;
}

/** Canvas runs a name together from the surname on, wherever that begins. */
function runTogether(name: string): string[] {
  const words = plainWords(name);
  return words.map((_, start) => [...words.slice(start), ...words.slice(0, start)].join(""));
}

export function senderFinder<T extends Identity>(students: readonly T[]): (entry: string) => Sender<T> {
  const index = indexStudents(students);
  const [byCanvasName, byMailbox] = [new Map<string, T[]>(), new Map<string, T[]>()];
  for (const student of students) {
    for (const name of new Set(runTogether(student.name))) addTo(byCanvasName, name, student);
    for (const email of student.keys.email ?? [])
      addTo(byMailbox, email.toLowerCase().replace(/@.*/, ""), student);
  }
  const withLogin = (login: string): (readonly T[])[] => [
    index.withKey(login),
    byMailbox.get(login.toLowerCase()) ?? [],
  ];
  // Each list is tried in turn. The systems' own numbers are never looked up among student numbers.
  const searches = (entry: string, named: EntryName | undefined): (readonly T[])[] => {
    if (!named) {
      const parts = entry.replace(/\.\w+$/, "").split("/");
      // A short number that names a folder is rather a section or a week.
      const isKey = (part: string, at: number): boolean => part.length > 3 || at === parts.length - 1;
      return parts.flatMap((part, at) => [isKey(part, at) ? index.withKey(part) : [], index.named(part)]);
    }
    const { system, name, key } = named;
    if (system === "Blackboard") return withLogin(key);
    if (system === "Moodle") return [index.named(name)];
    const [first = "", ...rest] = name.split(" ");
    if (system === "Brightspace")
      return [index.named(name), ...withLogin(first), index.named(rest.join(" "))];
    const byName = byCanvasName.get(plainWords(name).join("")) ?? [];
    const hasOtherId = ({ keys }: T): boolean => Boolean(keys.canvas?.length);
    return [index.exactly(spelling("canvas", key)), byName.filter((student) => !hasOtherId(student))];
  };
  return (entry) => {
    const named = readEntryName(entry);
    return { found: searches(entry, named).find((some) => some.length > 0) ?? [], named };
  };
}

/** Whether a file's name shows that it does not come from this student. */
export function rulesOut<T extends Identity>({ found, named }: Sender<T>, student: T): boolean {
  if (found.length > 0 || !named) return found.length > 0 && !found.includes(student);
  if (named.system === "Blackboard") return Boolean(student.keys.login?.length);
  if (named.name === "") return false;
  if (named.system === "Canvas" && student.keys.canvas?.length) return true;
  // Rosters and systems differ in middle names and short forms, but hardly in every word.
  const [own, theirs] = [nameWords(student.name), nameWords(named.name)];
  const isShared = (word: string): boolean =>
    named.system === "Canvas" ? theirs.join("").includes(word) : theirs.includes(word);
  return own.length > 0 && !own.some(isShared);
}
