// Moodle's "feedback files in a zip". It goes by the participant number in each name, and checks nothing else.
import { isParticipantColumn, participantNumber } from "../roster/columns.js";
import { identify } from "../roster/identify.js";
import { findLayout, type Layout } from "../roster/layout.js";
import { isNearName } from "../roster/namesakes.js";
import { contradicts, sameName } from "../roster/recognise.js";
import type { Identity } from "../roster/student.js";
import { indexStudents, keysOf, nameKey, type StudentIndex, showStudent } from "../roster/student-index.js";
import type { Row, Rows } from "../spreadsheet/table.js";
import { InputError } from "../support/errors.js";
import { countsOf } from "../support/lists.js";
import { listed } from "../support/phrases.js";
import type { Reporter } from "../support/reporter.js";
import type { ParcelFile } from "./parcels.js";
import type { Delivery, Recipients, Route } from "./recipients.js";

/** A row of an assignment's grading worksheet. */
export interface Participant {
  readonly number: string;
  readonly row: Row;
  readonly who: Identity;
}

export interface MoodleWorksheet {
  readonly file: string;
  readonly layout: Layout;
  readonly participants: readonly Participant[];
}

export function openWorksheet(rows: Rows): MoodleWorksheet {
  const layout = rows.rows.length > 0 ? findLayout(rows) : undefined;
  const column = layout?.columns.headers.findIndex((_, at) => isParticipantColumn(layout.body, at)) ?? -1;
  if (!layout?.header || column < 0) {
    throw new InputError(
      'This is no grading worksheet: no column is filled with numbers such as "Participant 4711". In the assignment\'s ' +
        'settings, turn on "Offline grading worksheet"; then download it from the submissions page, in English, German, French or Spanish.',
      { file: rows.file },
    );
  }
  const participants = layout.body.flatMap((row) => {
    const number = participantNumber(row.cells[column] ?? "");
    return number === undefined ? [] : { number, row, who: identify(row.cells, layout.columns) };
  });
  return { file: rows.file, layout, participants };
}

/** Whether a row whose keys point at one student is that student beyond doubt. */
function isSurely(who: Identity, student: Identity, index: StudentIndex<Identity>): boolean {
  const shared = keysOf(who).filter((key) => index.exactly(key).includes(student));
  if (sameName(who, student)) return shared.length > 0 || !contradicts(who, student);
  if (shared.length === 0 || index.named(who.name).length > 0) return false;
  const isNamedAlike = who.name === "" || student.name === "" || isNearName(who, student);
  return shared.some((key) => key.includes("@")) || (isNamedAlike && !contradicts(who, student));
}

/** Who is who. A name alone decides only if one student and one row have it, and no key speaks against it. */
export function routesIn(
  { file, participants }: MoodleWorksheet,
  recipients: Recipients,
  reporter: Reporter,
): Route<Participant>[] {
  const index = indexStudents(recipients.everyone);
  const names = countsOf(participants.map(({ who }) => nameKey(who.name)));
  const numbers = countsOf(participants.map(({ number }) => number));
  const byName: string[] = [];
  const found = participants.flatMap((to) => {
    const { who, number } = to;
    const byKeys = index.find(who);
    const candidates = byKeys.length > 0 ? byKeys : index.named(who.name);
    const [student, rival] = candidates;
    if (!student) {
      recipients.leaveOut(
        { id: "", name: who.name || who.id || `participant ${number}` },
        `${file} lists them, but the record does not`,
      );
      return [];
    }
    const isSure =
      byKeys.length > 0
        ? isSurely(who, student, index)
        : names.get(nameKey(who.name)) === 1 && !contradicts(who, student);
    if (!isSure || rival || numbers.get(number) !== 1) return [];
    if (byKeys.length === 0) byName.push(showStudent(student));
    return { student, to };
  });
  const routes = recipients.sure(found, ({ number }) => number, `several rows of ${file} fit them`);
  recipients.leaveOutOthers(
    routes,
    `no row of ${file} is certainly theirs (a roster with their emails tells namesakes apart)`,
  );
  if (byName.length > 0) reporter.note?.(`${file}: known by their name alone: ${listed(byName)}.`);
  return routes;
}

/** Moodle splits a name at `_` and takes the second piece for the number, so the first must have none. */
export function moodleEntries({ to, files }: Delivery<Participant>): [string, ParcelFile][] {
  const name =
    to.who.name
      .replace(/[^\p{L}\p{M}\p{N}'-]+/gu, " ")
      .slice(0, 60)
      .trim() || "Participant";
  return files.map((file) => [`${name}_${to.number}_assignsubmission_file_${file.name}`, file]);
}
