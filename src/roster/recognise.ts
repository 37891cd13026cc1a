import type { Identity, Student } from "./student.js";
import { COMMON_KINDS, inAll, keysOf, looseKey, nameKey, type StudentIndex } from "./student-index.js";

/** What a row's own keys say about it, before the rows are compared with each other. */
export interface Recognition {
  readonly student: Student;
  readonly recorded?: Identity;
  /** Whether the column "previous id" has the answer. */
  readonly settled?: boolean;
  readonly doubt?: Uncertainty;
}

export interface Uncertainty {
  /** Completes a sentence that begins with the student and goes on with the candidates. */
  readonly why: string;
  readonly candidates: readonly Identity[];
}

export interface Recorded {
  readonly index: StudentIndex<Identity>;
  readonly byId: ReadonlyMap<string, Identity>;
}

/** What the instructor writes under "previous id" for someone who is not in the record. */
export const NEW = "new";

/** Whether the instructor has said that this student is none of those who merely resemble them. */
export function isDeclaredNew({ keys }: Identity): boolean {
  return keys.previous?.some((previous) => previous.toLowerCase() === NEW) ?? false;
}

/** Whether two names are the same but for case, accents and order. */
export function sameName(a: Identity, b: Identity): boolean {
  return a.name !== "" && (a.name === b.name || nameKey(a.name) === nameKey(b.name));
}

/** Whether two names could be one person's: one is missing, or they have a word in common. */
export function namesAgree(a: Identity, b: Identity): boolean {
  if (a.name === "" || b.name === "" || a.name === b.name) return true;
  const words = nameKey(a.name).split(" ");
  return nameKey(b.name)
    .split(" ")
    .some((word) => words.includes(word));
}

/** Looks one row up in the record. `inRoster` has the keys of all the rows. */
export function recognise(student: Student, record: Recorded, inRoster: ReadonlySet<string>): Recognition {
  const stated = statedEarlierSelf(student, record);
  if (stated) return { student, recorded: stated, settled: true };

  const keys = keysOf(student);
  const hits = keys.map((key) => {
    // With 007 and 7 both in the roster, the recorded 007 is not a candidate for 7.
    const isFree = (other: Identity) =>
      other.id === key ||
      !keysOf(other).some(
        (own) => own !== key && inRoster.has(own) && !keys.includes(own) && looseKey(own) === looseKey(key),
      );
    const exact = record.index.exactly(key).filter(isFree);
    // The word stays in the roster after the newcomer has been recorded with it.
    const isOpen = (other: Identity) => isFree(other) && (!isDeclaredNew(student) || isDeclaredNew(other));
    const holders = exact.length > 0 ? exact : record.index.loosely(key).filter(isOpen);
    return { key, holders, exact: exact.length > 0 };
  });
  const found = hits.filter(({ holders }) => holders.length > 0);
  if (!found[0]) return { student };

  const agreed = inAll(found.map(({ holders }) => holders));
  const [recorded, rival] = agreed.length > 1 ? agreed.filter((other) => sameName(student, other)) : agreed;
  if (!recorded || rival) {
    const candidates = [...new Set(found.flatMap(({ holders }) => holders))];
    const doubtful = found.map(({ key }) => key).join(", ");
    return { student, doubt: { why: `fits (by ${doubtful})`, candidates } };
  }
  const doubt = (why: string) => ({ student, doubt: { why, candidates: [recorded] } });
  if (!namesAgree(student, recorded)) {
    if (isDeclaredNew(student) && !isDeclaredNew(recorded))
      return doubt(`is marked ${NEW}, but shares ${found[0].key} with`);
    if (!found.some(({ exact }) => exact)) return doubt("has another name than, but nearly the id of,");
    if (found.length === 1 && contradicts(student, recorded)) {
      return doubt(`shares only ${found[0].key} with`);
    }
  }
  return { student, recorded };
}

/** Whether both have a key of some kind, and they differ. */
export function contradicts(a: Identity, b: Identity): boolean {
  return COMMON_KINDS.some((kind) => {
    const [ours, theirs] = [a.keys[kind]?.map(looseKey), b.keys[kind]?.map(looseKey)];
    return ours && theirs && !ours.some((key) => theirs.includes(key));
  });
}

/** The recorded student whom the column "previous id" names. */
function statedEarlierSelf(student: Student, { index, byId }: Recorded): Identity | undefined {
  const previous = student.keys.previous?.[0];
  if (previous === undefined || isDeclaredNew(student)) return undefined;
  const [first, second] = index.withKey(previous);
  const stated = byId.get(previous) ?? (second ? undefined : first);
  // The column stays in the roster, and a later set's record knows only the new ids.
  const present = byId.get(student.id);
  if (!present || !stated) return stated;
  const [fitsPresent, fitsStated] = [sameName(student, present), sameName(student, stated)];
  const recordedWithIt = present.keys.previous?.includes(previous);
  return (fitsPresent === fitsStated ? recordedWithIt : fitsPresent) ? present : stated;
}
