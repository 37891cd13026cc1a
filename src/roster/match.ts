import { InputError } from "../support/errors.js";
import { addTo } from "../support/lists.js";
import { counted, grouped, listed } from "../support/phrases.js";
import { compareByName } from "./namesakes.js";
import { isDeclaredNew, NEW, type Recognition, type Recorded, recognise } from "./recognise.js";
import { REUSED_IDS_REMEDY, withoutReusedIds } from "./reused-ids.js";
import type { Identity, Student } from "./student.js";
import { indexStudents, keysOf, showStudent, spelling } from "./student-index.js";

const DOUBTS_SHOWN = 10;

/**
 * The roster's students, in order, each under the id that the record knows them by, so that they keep
 * their numbers and file names. `known` is everyone in the record. Where it is uncertain who someone
 * is, this throws and says how to settle it in the roster, `file`.
 */
export function matchStudents(
  students: readonly Student[],
  known: readonly Identity[],
  file: string,
): { students: Student[]; notes: string[] } {
  if (known.length === 0) return { students: [...students], notes: [] };
  const record: Recorded = { index: indexStudents(known), byId: new Map(known.map((one) => [one.id, one])) };
  const inRoster = new Set(students.flatMap(keysOf));
  const byKeys = students.map((student) => recognise(student, record, inRoster));
  const byNames = compareByName(byKeys, known, record.index);
  const findings = withoutClashes(withoutReusedIds(byNames, known.length), record);
  const doubts = findings.flatMap(({ student, doubt, settled }) =>
    doubt
      ? `${settled ? showStudent(student) : showRow(student)} ${doubt.why} ${showCandidates(doubt.candidates)}`
      : [],
  );
  if (doubts.length > 0) throw uncertain(doubts, findings, file);
  return {
    students: findings.map(({ student, recorded }) =>
      recorded ? merged(student, recorded, inRoster) : student,
    ),
    notes: notesOn(findings),
  };
}

/** Casts doubt on rows that would end up under one id. */
function withoutClashes(findings: readonly Recognition[], { byId }: Recorded): Recognition[] {
  const claims = new Map<Identity, Recognition[]>();
  for (const finding of findings) if (finding.recorded) addTo(claims, finding.recorded, finding);
  return findings.map((finding) => {
    const { student, recorded, doubt } = finding;
    if (doubt) return finding;
    const holder = recorded ? undefined : byId.get(student.id);
    if (holder) return { student, doubt: { why: "has the id of", candidates: [holder] } };
    const rivals = (recorded && claims.get(recorded)) ?? [];
    if (!recorded || rivals.length < 2) return finding;
    return {
      ...finding,
      doubt: { why: `is one of ${grouped(rivals.length)} rows that fit`, candidates: [recorded] },
    };
  });
}

function uncertain(doubts: readonly string[], findings: readonly Recognition[], file: string): InputError {
  const example = findings.find(({ doubt }) => doubt)?.doubt?.candidates[0]?.id;
  const more = doubts.length - DOUBTS_SHOWN;
  const isReused = findings.some(({ student, doubt }) =>
    doubt?.candidates.some(({ id }) => id === student.id),
  );
  return new InputError(
    [
      "It is not certain who is who between this roster and the students who already have numbers, so nothing was changed.",
      ...doubts.slice(0, DOUBTS_SHOWN).map((doubt) => `  ${doubt}.`),
      ...(more > 0 ? [`  There ${more === 1 ? "is" : "are"} ${grouped(more)} more.`] : []),
      ...(more > 0 ? ["If you can, export the roster again with the earlier ids in it."] : []),
      ...(isReused ? [REUSED_IDS_REMEDY] : []),
      'To settle it row by row, add a column headed "previous id" to the roster (a bare list needs a header row for that), and fill it in for these rows only:',
      `  The same person: their earlier id, such as ${example}. They keep their numbers. Leave only one row for each person.`,
      `  Someone else: the word ${NEW}. If their id, login or email was another student's, also give them one of their own.`,
    ].join("\n"),
    { file },
  );
}

/** A "previous id" that names nobody in the record, if the student has not been found by it. */
function lostId(student: Student): string | undefined {
  return isDeclaredNew(student) ? undefined : student.keys.previous?.[0];
}

function showCandidates(candidates: readonly Identity[]): string {
  return [...candidates.slice(0, 3).map(showStudent), ...(candidates.length > 3 ? ["others"] : [])].join(
    " or ",
  );
}

function showRow(student: Student): string {
  const lost = lostId(student);
  return showStudent(student) + (lost ? `, whose previous id ${lost} is not in the record,` : "");
}

function merged(student: Student, recorded: Identity, inRoster: ReadonlySet<string>): Student {
  const own = new Set(keysOf(student));
  // A key that has passed to a classmate no longer finds this student.
  const isKept = (kind: string, key: string) =>
    key === recorded.id ||
    kind === "previous" ||
    own.has(spelling(kind, key)) ||
    !inRoster.has(spelling(kind, key));
  const keys: Record<string, string[]> = {};
  for (const kind of Object.keys({ ...recorded.keys, ...student.keys }).sort()) {
    const earlier = (recorded.keys[kind] ?? []).filter((key) => isKept(kind, key));
    const all = [...new Set([...earlier, ...(student.keys[kind] ?? [])])].sort();
    if (all.length > 0) keys[kind] = all;
  }
  return { ...student, id: recorded.id, name: student.name || recorded.name, keys };
}

function notesOn(findings: readonly Recognition[]): string[] {
  const moved: string[] = [];
  const renamed: string[] = [];
  for (const { student, recorded } of findings) {
    if (!recorded) continue;
    if (recorded.id !== student.id) moved.push(`${showStudent(student)} is ${recorded.id}`);
    else if (student.name && recorded.name && student.name !== recorded.name) {
      renamed.push(`${showStudent(recorded)} is now ${student.name}`);
    }
  }
  const note = (lines: readonly string[], what: string) =>
    lines.length === 0 ? [] : [`${counted(lines.length, "student")} ${what}: ${listed(lines, 3)}.`];
  const unknown = findings
    .filter(({ student, recorded }) => !recorded && lostId(student))
    .map(({ student }) => `${showStudent(student)} with ${lostId(student)}`);
  return [
    ...note(unknown, 'counted as new, since the record lacks their "previous id"'),
    ...note(moved, "matched through another key, keeping their earlier id and numbers"),
    ...note(renamed, "changed name and kept their numbers"),
  ];
}
