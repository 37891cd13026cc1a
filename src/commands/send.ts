import { findFile, shownPath } from "../course/course.js";
import { listZip } from "../grade/hand-ins/zip.js";
import { showStudent } from "../roster/student-index.js";
import { moodleEntries, openWorksheet, routesIn } from "../send/moodle.js";
import { filledWorksheet } from "../send/moodle-grades.js";
import type { LeftOut } from "../send/parcels.js";
import { returnEntries, routesOfUploads } from "../send/returns.js";
import { readRows } from "../spreadsheet/rows.js";
import { listening, type Remarks } from "../support/options.js";
import { listed } from "../support/phrases.js";
import { readSending, type Sending, type Sent, warnBeforeSending } from "./send-inputs.js";
import { checkUsage, type SendOptions } from "./send-options.js";

export type { SendOptions };

export interface SendResult extends Remarks {
  readonly set: string;
  readonly way: Sent["way"];
  /** The output folder, in full. */
  readonly folder: string;
  /** What was written, from the folder. Nothing, if mail was sent. */
  readonly files: readonly string[];
  /** Those whose files are in the zip or the drafts, or whose message the server took. */
  readonly students: readonly { readonly id: string; readonly name: string }[];
  /** Those who get nothing, each with the reason. */
  readonly leftOut: readonly LeftOut[];
  /** How many were not mailed because they had had the same files. */
  readonly already: number;
  /** How many of those left out are so because the mail server did not take their message. */
  readonly failed: number;
  /** The path of the journal of sent mail, if a server was given. */
  readonly journal: string | undefined;
}

async function toMoodle(sending: Sending, name: string): Promise<Sent> {
  const { options, course, recipients, grades, reporter } = sending;
  const path = findFile(course, name, "rosters");
  const rows = await readRows(path, shownPath(course, path), options);
  for (const warning of rows.warnings) reporter.warn(warning);
  const worksheet = openWorksheet(rows);
  const routes = routesIn(worksheet, recipients, reporter);
  const deliveries = recipients.deliveries(routes);
  warnBeforeSending(sending, deliveries);
  const filled =
    options.what === "feedback" ? filledWorksheet(worksheet, routes, grades, reporter) : undefined;
  const { zipOf } = await import("../send/zip.js");
  const { files } = await sending.write(async (out) => {
    if (filled !== undefined) out.write("feedback-moodle.csv", filled);
    out.write(`${options.what}-moodle.zip`, zipOf(deliveries.flatMap(moodleEntries)));
  }, path);
  return { way: "Moodle", files, deliveries };
}

async function asReturns(sending: Sending, name: string): Promise<Sent> {
  const { options, course, recipients, format, reporter } = sending;
  const path = findFile(course, name, "rosters");
  const file = shownPath(course, path);
  const entries = listZip(path, file).map((entry) => entry.name);
  const deliveries = recipients.deliveries(routesOfUploads(entries, file, format, recipients));
  warnBeforeSending(sending, deliveries);
  const way = deliveries[0]?.to.system === "Canvas" ? "Canvas" : "Brightspace";
  const misnamed = deliveries.filter(
    ({ to }) => way === "Canvas" && !to.file.toLowerCase().endsWith(`.${format}`),
  );
  if (misnamed.length > 0) {
    reporter.note(
      `Canvas shows a returned file under the name of the student's own, so these may have to rename it to .${format}: ` +
        `${listed(misnamed.map(({ student }) => showStudent(student)))}.`,
    );
  }
  const { zipOf } = await import("../send/zip.js");
  const { files } = await sending.write(
    async (out) => out.write(`${options.what}-return.zip`, zipOf(deliveries.flatMap(returnEntries))),
    path,
  );
  return { way, files, deliveries };
}

async function byChosenWay(sending: Sending): Promise<Sent> {
  const { moodle, submissions } = sending.options;
  if (moodle) return toMoodle(sending, moodle);
  if (submissions) return asReturns(sending, submissions);
  const { byMail } = await import("./send-mail.js");
  return byMail(sending);
}

/**
 * Gets each student their own sheet, solutions or feedback: as a zip for Moodle, Canvas or Brightspace, or by mail.
 * Whoever cannot be told for certain is left out, and files from before the last change are refused.
 * @example await send({ set: "set4", what: "sheets", moodle: "worksheet.csv" });
 */
export async function send(options: SendOptions): Promise<SendResult> {
  const { reporter, remarks } = listening(options?.reporter);
  checkUsage(options, reporter);
  const sending = await readSending(options, reporter);
  const { way, files, deliveries, already = 0, failed = 0, journal } = await byChosenWay(sending);
  const { set, folder, recipients } = sending;
  const students = deliveries.map(({ student: { id, name } }) => ({ id, name }));
  return {
    ...remarks,
    set: set.name,
    way,
    folder,
    files,
    students,
    leftOut: recipients.leftOut,
    already,
    failed,
    journal,
  };
}
