import { isEmail } from "../spreadsheet/cell-kinds.js";
import { addTo } from "../support/lists.js";
import { plainWords } from "../support/text.js";
import type { Identity } from "./student.js";

/** The kinds of key that any system may export. */
export const COMMON_KINDS = ["number", "login", "email"];
// A Canvas id can equal someone else's student number, so these kinds are compared only among themselves.
const PRIVATE_KINDS = new Set(["canvas", "github"]);
// These say something about a student without being a key to look them up by.
const OTHER_KINDS = new Set(["previous", "name"]);

/** Finds students by any of their keys. Each list is empty for a stranger, and longer than one where it is unclear. */
export interface StudentIndex<T> {
  /** Who has this key, as one of `keysOf` spells it. */
  readonly exactly: (key: string) => readonly T[];
  /** Who has it, letter case and leading zeros apart. */
  readonly loosely: (key: string) => readonly T[];
  /** Who has this whole name, whatever its case, accents and order. */
  readonly named: (name: string) => readonly T[];
  /** Who has this id, email or other key: exactly, or failing that loosely. */
  readonly withKey: (key: string) => readonly T[];
  /** Who a row's keys point at. Several students come back when its keys disagree. Names are not used. */
  readonly find: (who: Pick<Identity, "id" | "keys">) => readonly T[];
}

/** Indexes students in time proportional to their number. */
export function indexStudents<T extends Identity>(students: readonly T[]): StudentIndex<T> {
  const lookup = (spellings: (student: T) => string[]) => {
    let lists: Map<string, T[]> | undefined;
    // Built on first use: an unchanged roster needs only the exact keys.
    return (key: string): readonly T[] => {
      if (!lists) {
        lists = new Map();
        for (const student of students)
          for (const own of new Set(spellings(student))) addTo(lists, own, student);
      }
      return lists.get(key) ?? [];
    };
  };
  const everyKey = (student: T) => [exactKey(student.id), ...keysOf(student)];
  const exactly = lookup(everyKey);
  const byLooseKey = lookup((student) => everyKey(student).map(looseKey));
  const byName = lookup(({ name }) => [nameKey(name)].filter(Boolean));
  const loosely = (key: string) => byLooseKey(looseKey(key));
  const withKey = (typed: string) => {
    const exact = exactly(exactKey(typed));
    return exact.length > 0 ? exact : loosely(typed);
  };
  return {
    exactly,
    loosely,
    withKey,
    named: (name) => byName(nameKey(name)),
    find(who) {
      const holders = keysOf(who).map(withKey);
      const agreed = inAll(holders);
      return agreed.length > 0 ? agreed : [...new Set(holders.flat())];
    },
  };
}

/** The keys by which a student is recognised. Numbers, logins and emails are compared with each other. */
export function keysOf({ id, keys }: Pick<Identity, "id" | "keys">): string[] {
  const found: string[] = [];
  let hasId = id === "";
  for (const [kind, values] of Object.entries(keys)) {
    hasId ||= kind !== "previous" && values.includes(id);
    if (!OTHER_KINDS.has(kind)) for (const value of values) found.push(spelling(kind, value));
  }
  return hasId ? found : [exactKey(id), ...found];
}

/** One key as `keysOf` spells it. */
export function spelling(kind: string, value: string): string {
  return PRIVATE_KINDS.has(kind) ? `${kind} id ${value}` : exactKey(value);
}

/** A key without what spreadsheets and typists change: case, leading zeros, thousands separators. */
export function looseKey(key: string): string {
  const digits = /^\d{1,3}([ ,.'’]\d{3})+$/.test(key) ? key.replace(/\D/g, "") : key;
  return /^\d+$/.test(digits) ? digits.replace(/^0+(?=\d)/, "") : key.toLowerCase();
}

/** A name without its case, accents and order. */
export function nameKey(name: string): string {
  return plainWords(name.replace(/['’]/g, "")).sort().join(" ");
}

/** What all the lists that are not empty have in common. */
export function inAll<T>(lists: readonly (readonly T[])[]): readonly T[] {
  const [first = [], ...rest] = lists.filter((list) => list.length > 0);
  return first.filter((item) => rest.every((list) => list.includes(item)));
}

function exactKey(key: string): string {
  return isEmail(key) ? key.toLowerCase() : key;
}

/** `Zoë O'Sample (0012345)`. */
export function showStudent({ id, name }: Identity): string {
  return name === "" || name === id ? id : `${name} (${id})`;
}
