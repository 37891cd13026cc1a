// Everything that `send` reads before it chooses a way.
import { knownAs, readClass } from "../assign/class-list.js";
import { type Course, findCourse, shownPath } from "../course/course.js";
import { loadSet } from "../course/load-set.js";
import type { LoadedSet } from "../course/loaded.js";
import { type GradedStudent, readLastRun } from "../grade/last-run.js";
import { classEdition, problemsEdition, studentEdition } from "../record/editions.js";
import { byId, type IssuedRecord, type RecordedStudent } from "../record/record.js";
import { readRecord, recordedSets, showSeed } from "../record/record-files.js";
import { findStudent } from "../roster/find-student.js";
import type { Student } from "../roster/student.js";
import { showStudent } from "../roster/student-index.js";
import { type Out, type OutResult, outFolder, writeOut } from "../saving/out-folder.js";
import { type Parcel, Parcels } from "../send/parcels.js";
import { Recipients } from "../send/recipients.js";
import { InputError } from "../support/errors.js";
import { fileNames } from "../support/file-names.js";
import { counted, listed, shellWord } from "../support/phrases.js";
import type { Reporter } from "../support/reporter.js";
import type { SendOptions } from "./send-options.js";

export interface Sending {
  readonly options: SendOptions;
  readonly reporter: Required<Reporter>;
  readonly course: Course;
  readonly set: LoadedSet;
  readonly folder: string;
  readonly format: string;
  readonly recipients: Recipients;
  /** With `--roster`: its other columns, and its students as it has them today, by their recorded ids. */
  readonly roster:
    | { readonly columns: readonly string[]; readonly rows: ReadonlyMap<string, Student> }
    | undefined;
  /** By id. Empty unless feedback is sent. */
  readonly grades: ReadonlyMap<string, GradedStudent>;
  /** What each student's files are called, by id. */
  readonly nameOf: ReadonlyMap<string, string>;
  /** Writes into the output folder. `input` is a file that must not be replaced. */
  readonly write: (make: (out: Out) => Promise<void>, input?: string) => Promise<OutResult>;
}

/** What one way of sending has done. */
export interface Sent {
  readonly way: "Moodle" | "Canvas" | "Brightspace" | "drafts" | "mail";
  readonly files: readonly string[];
  readonly deliveries: readonly Parcel[];
  readonly already?: number;
  readonly failed?: number;
  readonly journal?: string;
}

/** What the instructor should know while it can still be called off. */
export function warnBeforeSending(
  { recipients, grades, reporter }: Sending,
  parcels: readonly Parcel[],
): void {
  for (const reason of recipients.reasons()) reporter.warn(reason);
  const waiting = parcels.flatMap(({ student }) =>
    grades.get(student.id)?.unsettled ? showStudent(student) : [],
  );
  if (waiting.length === 0) return;
  reporter.warn(
    `The feedback of ${counted(waiting.length, "student")} has unsettled answers, which count as 0 for now: ${listed(waiting)}. ` +
      'To send final marks, settle them in review.csv and run "problems grade" again.',
  );
}

function handedOut(course: Course, set: LoadedSet): IssuedRecord {
  const record = readRecord(course, set);
  if (record.students.size > 0) return record;
  const seeds = recordedSets(course).flatMap(({ name, seed }) => (name === set.name ? showSeed(seed) : []));
  throw new InputError(
    seeds.length > 0
      ? `${set.name} was handed out with ${listed(seeds)}, not with ${showSeed(set.seed)}. Give the same --seed.`
      : `There is nothing to send for ${set.name} yet. Run "problems generate ${shellWord(set.name)}" first.`,
  );
}

async function rosterOf(
  course: Course,
  record: IssuedRecord,
  options: SendOptions,
  reporter: Reporter,
): Promise<Sending["roster"]> {
  const list = await readClass(course, { ...options, copies: undefined }, reporter);
  if (!list) return undefined;
  // Not the merged keys: they hold every address that a student has ever had.
  const rows = knownAs(list, record, reporter).map((student, at) => ({
    ...student,
    keys: list.students[at]?.keys ?? {},
  }));
  return { columns: list.columns, rows: new Map(rows.map((row) => [row.id, row])) };
}

export async function readSending(options: SendOptions, reporter: Required<Reporter>): Promise<Sending> {
  const { what, out, students: who } = options;
  const course = findCourse(options.cwd);
  const set = await loadSet(course, options.set, options.seed);
  const record = handedOut(course, set);
  const everyone = [...record.students.values()].sort(byId);
  const problems = problemsEdition(set);
  const folder = outFolder(course, set.name, out);
  const run = what === "feedback" ? readLastRun(course, set) : undefined;
  const editionFor = (student: RecordedStudent): string =>
    what === "feedback" ? (run?.edition ?? "none") : studentEdition(problems, student);
  const parcels = new Parcels({ set, what, folder, editionFor }, options.format);
  const remedy = `Run "problems ${what === "feedback" ? "grade" : "generate"} ${shellWord(set.name)}" so that it writes the ${what}, and then send.`;
  if (!parcels.format) {
    const formats = options.format?.toUpperCase() ?? "PDF or HTML";
    throw new InputError(`This folder has no ${what} as ${formats}. ${remedy}`, {
      file: shownPath(course, folder),
    });
  }
  if (what === "feedback" && !run?.isCurrent)
    throw new InputError(
      `The feedback is older than the problems, the record or review.csv, so nothing was sent. ${remedy}`,
    );

  const roster = await rosterOf(course, record, options, reporter);
  const listedNow = everyone.filter(({ id }) => roster?.rows.has(id) ?? true);
  const wanted = who ? [...new Set(who.map((each) => findStudent(each, listedNow)))] : listedNow;
  const recipients = new Recipients(everyone, wanted, parcels, remedy);
  for (const row of who ? [] : (roster?.rows.values() ?? []))
    if (!record.students.has(row.id))
      recipients.leaveOut(row, 'they have no numbers yet (run "problems generate")');
  const names = fileNames(everyone.map(({ id }) => id));
  const nameOf = new Map(everyone.map(({ id }, at) => [id, names[at] ?? ""]));
  const students = new Map([...nameOf].map(([id, name]) => [name, id]));
  const job = { course, set: set.name, out, students, edition: classEdition(problems, everyone), reporter };
  return {
    options,
    reporter,
    course,
    set,
    folder,
    format: parcels.format,
    recipients,
    roster,
    grades: new Map(run?.students.map((each) => [each.id, each])),
    nameOf,
    write: (make, input) => writeOut({ ...job, command: "send", inputs: input ? [input] : [] }, make),
  };
}
