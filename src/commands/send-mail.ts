// `send --email`: drafts, or real mail through the instructor's server.
import { basename, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { findFile, shownPath } from "../course/course.js";
import type { RecordedStudent } from "../record/record.js";
import { recordPath } from "../record/record-files.js";
import type { Scope } from "../render/templates/scope.js";
import { withLock } from "../saving/lock.js";
import { routesByMail, senderOf } from "../send/mail/addresses.js";
import { Journal } from "../send/mail/journal.js";
import { bytesOf, type Letter, mailMergeTable, showLetter } from "../send/mail/letters.js";
import { IN_DOUBT, post } from "../send/mail/post.js";
import { type Login, type MailServer, mailServerOf } from "../send/mail/server.js";
import { fillerOf, valuesFor, wordingOf } from "../send/mail/wording.js";
import { UsageError } from "../support/errors.js";
import { counted } from "../support/phrases.js";
import { type Sending, type Sent, warnBeforeSending } from "./send-inputs.js";

/** Microsoft 365 takes no more. */
const MESSAGES_A_MINUTE = 30;

function lettersOf({ options, course, set, recipients, roster, grades }: Sending): Letter[] {
  const from = senderOf(options.from ?? "");
  const path = options.message === undefined ? undefined : findFile(course, options.message, "templates");
  const wording = wordingOf(
    set,
    options.what,
    path === undefined ? undefined : { path, file: shownPath(course, path) },
  );
  const valuesOf = (student: RecordedStudent): Scope =>
    valuesFor(
      set,
      roster?.rows.get(student.id) ?? { ...student, cells: [] },
      roster?.columns ?? [],
      grades.get(student.id),
    );
  const pattern = options.to === undefined ? undefined : fillerOf(options.to, "--to");
  const routes = routesByMail(recipients, (student) => {
    if (pattern) return [pattern(valuesOf(student)).trim()];
    return roster?.rows.get(student.id)?.keys.email?.slice(0, 1) ?? student.keys.email ?? [];
  });
  return recipients
    .deliveries(routes)
    .map((delivery) => ({ ...delivery, from, ...wording(valuesOf(delivery.student)) }));
}

async function writeDrafts(sending: Sending, letters: readonly Letter[]): Promise<Sent> {
  warnBeforeSending(sending, letters);
  const { files } = await sending.write(async (out) => {
    for (const letter of letters) {
      const { id } = letter.student;
      out.write(`mail/${sending.nameOf.get(id)}.eml`, await bytesOf(letter, "draft"), id);
    }
    out.write("mail-merge.csv", mailMergeTable(letters));
  });
  return { way: "drafts", files, deliveries: letters };
}

async function loginFor({ options }: Sending, server: MailServer, from: string): Promise<Login | undefined> {
  const stored = process.env.PROBLEMS_SMTP_PASSWORD;
  if (!server.user) return stored ? { user: from, pass: stored } : undefined;
  const pass = stored || (await options.askPassword?.(server.user));
  if (!pass)
    throw new UsageError(`${server.user} needs a password, so nothing was sent. Set PROBLEMS_SMTP_PASSWORD.`);
  return { user: server.user, pass };
}

async function isConfirmed(
  { options, reporter }: Sending,
  server: MailServer,
  first: Letter,
  count: number,
): Promise<boolean> {
  reporter.note(
    `${counted(count, "message")} to send through ${server.options.host}. The first:\n\n${showLetter(first)}\n`,
  );
  if (options.yes) return true;
  if (!options.confirm) throw new UsageError("Nothing was sent. To send without being asked, add --yes.");
  return (await options.confirm(count)) === true;
}

async function sendLetters(
  sending: Sending,
  letters: readonly Letter[],
  server: MailServer,
  journal: Journal,
): Promise<Partial<Sent>> {
  const { options, recipients, reporter } = sending;
  const inState = (...states: readonly unknown[]): Letter[] =>
    letters.filter((letter) => states.includes(options.again ? undefined : journal.stateOf(letter)));
  for (const { student } of inState("leaving")) recipients.leaveOut(student, IN_DOUBT);
  const [waiting, already] = [inState(undefined, "refused"), inState("sent").length];
  if (already > 0)
    reporter.note(`${counted(already, "student")} had the same files before. Only --again sends them twice.`);
  warnBeforeSending(sending, waiting);
  const [first] = waiting;
  if (!first || !(await isConfirmed(sending, server, first, waiting.length))) return { already };
  let failed = 0;
  const deliveries = await post(waiting, {
    server,
    login: await loginFor(sending, server, first.from.address),
    journal,
    rate: options.rate ?? MESSAGES_A_MINUTE,
    reporter,
    wait: (ms) => setTimeout(ms),
    onFailure: ({ student, to }, why) => {
      failed++;
      recipients.leaveOut(student, why);
      reporter.warn(`Not sent to ${student.name || student.id} (${to}), because ${why}.`);
    },
  });
  return { deliveries, already, failed };
}

export async function byMail(sending: Sending): Promise<Sent> {
  const { options, course, set, reporter } = sending;
  const server = options.smtp === undefined ? undefined : mailServerOf(options.smtp);
  const letters = lettersOf(sending);
  if (!server) return writeDrafts(sending, letters);
  const path = join(course.root, "rosters", "sent", `${basename(recordPath(course, set), ".json")}.jsonl`);
  const file = shownPath(course, path);
  const outcome = await withLock(path, file, reporter, () =>
    sendLetters(sending, letters, server, new Journal(path, file)),
  );
  return { way: "mail", files: [], deliveries: [], journal: path, ...outcome };
}
