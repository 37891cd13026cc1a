import { distance } from "fastest-levenshtein";
import { addTo } from "../support/lists.js";
import { isDeclaredNew, type Recognition, sameName } from "./recognise.js";
import type { Identity } from "./student.js";
import { COMMON_KINDS, keysOf, nameKey, type StudentIndex } from "./student-index.js";

// Looking for misspelt names compares every newcomer with everyone absent, so it stops at this many pairs.
const MOST_PAIRS = 250_000;
const MOST_CANDIDATES = 20;

/**
 * Checks what the keys found against the names. A name alone settles who someone is only when one
 * side has nothing else to go by; otherwise it raises a doubt.
 */
export function compareByName(
  findings: readonly Recognition[],
  known: readonly Identity[],
  index: StudentIndex<Identity>,
): readonly Recognition[] {
  const isSure = ({ student, recorded, settled }: Recognition) =>
    recorded !== undefined && (settled || student.name === "" || sameName(student, recorded));
  const accounted = new Set(findings.filter(isSure).map(({ recorded }) => recorded));
  const open = known.filter((one) => !accounted.has(one));
  if (open.length === 0) return findings;
  const claimed = new Set(findings.map(({ recorded }) => recorded));
  const openByName = new Map<string, Identity[]>();
  const absentByMailbox = new Map<string, Identity[]>();
  for (const one of open) {
    if (one.name !== "") addTo(openByName, nameKey(one.name), one);
    if (!claimed.has(one)) for (const mailbox of mailboxes(one)) addTo(absentByMailbox, mailbox, one);
  }
  const newcomers = findings.filter(({ recorded }) => !recorded).length;
  const absent = newcomers * open.length > MOST_PAIRS ? [] : open.filter((one) => !claimed.has(one));
  const unlistable = unlistableLike(
    findings,
    open.filter((one) => !claimed.has(one)),
  );
  const listedNames = new Set(findings.map(({ student }) => nameKey(student.name)));

  return findings.map((finding): Recognition => {
    const { student, recorded } = finding;
    if (finding.doubt || isSure(finding)) return finding;
    const doubt = (why: string, candidates: readonly Identity[]) => ({
      student,
      doubt: { why, candidates: candidates.slice(0, MOST_CANDIDATES) },
    });
    const namesakes = openByName.get(nameKey(student.name)) ?? [];
    if (recorded) {
      return namesakes.length === 0
        ? finding
        : doubt(`has the id or email of ${recorded.name || recorded.id}, but the name of`, namesakes);
    }
    const listedAs = hasOnlyName(student)
      ? index.exactly(student.id).find(({ id }) => id === student.id)
      : undefined;
    if (listedAs && !claimed.has(listedAs)) return { student, recorded: listedAs };
    if (isDeclaredNew(student)) return finding;

    // jmuster and jmuster@example.edu, under one name, are one student.
    const alike = mailboxes(student).flatMap(
      (mailbox) => absentByMailbox.get(mailbox)?.slice(0, MOST_CANDIDATES) ?? [],
    );
    const [only, another] = namesakes;
    if (only && !another && !claimed.has(only)) {
      const nothingElse =
        hasOnlyName(only) || (hasOnlyName(student) && index.named(student.name).length === 1);
      if (nothingElse || (alike.includes(only) && !haveKind("number", student, only)))
        return { student, recorded: only };
    }
    // With a number and an email of their own each, two of one name are two people.
    const confusable = namesakes.filter(
      (one) => !haveKind("number", student, one) || !haveKind("email", student, one),
    );
    if (confusable.length > 0) return doubt("has a new id, but the name of", confusable);
    const unnamed = alike.filter(
      (one) => one.name === "" || student.name === "" || !haveKind("email", student, one),
    );
    if (unnamed.length > 0) return doubt("has a login or email much like that of", [...new Set(unnamed)]);
    const misspelt = absent.filter(
      (one) =>
        (hasOnlyName(one) || hasOnlyName(student)) &&
        isNearName(student, one) &&
        !listedNames.has(nameKey(one.name)),
    );
    if (misspelt.length > 0) return doubt("has nearly the name of", misspelt);
    const possible = unlistable(student);
    return possible.length > 0
      ? doubt("has another kind of id than before, and could be", possible)
      : finding;
  });
}

/**
 * A roster of emails cannot list someone known only by a number, so their absence proves nothing.
 * This finds those of them whose name does not rule out that they are a given newcomer.
 */
function unlistableLike(
  findings: readonly Recognition[],
  absent: readonly Identity[],
): (student: Identity) => Identity[] {
  const kindsOf = ({ keys }: Identity) => COMMON_KINDS.filter((kind) => kind in keys);
  const inRoster = new Set(findings.flatMap(({ student }) => kindsOf(student)));
  const unlistable = absent.filter(
    (one) => kindsOf(one).length > 0 && !kindsOf(one).some((kind) => inRoster.has(kind)),
  );
  const words = ({ name }: Identity) => nameKey(name).split(" ");
  // Those without a name are under "".
  const byWord = new Map<string, Identity[]>();
  for (const one of unlistable) for (const word of words(one)) addTo(byWord, word, one);
  return (student: Identity): Identity[] => {
    const lists =
      student.name === "" ? [unlistable] : [...words(student), ""].map((word) => byWord.get(word) ?? []);
    return [...new Set(lists.flatMap((list) => list.slice(0, MOST_CANDIDATES)))];
  };
}

function hasOnlyName(one: Identity): boolean {
  return keysOf(one).length === 0;
}

function haveKind(kind: string, a: Identity, b: Identity): boolean {
  return kind in a.keys && kind in b.keys;
}

/** Logins, and emails up to the `@`. */
function mailboxes({ keys: { login = [], email = [] } }: Identity): string[] {
  return [...new Set([...login, ...email].map((key) => key.toLowerCase().split("@")[0] ?? ""))];
}

/** A slip of two letters at most, or a middle name more or less. */
export function isNearName(a: Identity, b: Identity): boolean {
  const [short = "", long = ""] = [nameKey(a.name), nameKey(b.name)].sort((x, y) => x.length - y.length);
  if (short === "") return false;
  const apart = Math.min(distance(short, long), distance(a.name.toLowerCase(), b.name.toLowerCase()));
  return (
    apart <= (short.length < 6 ? 1 : 2) || short.split(" ").every((word) => long.split(" ").includes(word))
  );
}
