// Files that go back under the names of "download all submissions", which Canvas and Brightspace take in again.
import { posix } from "node:path";
import { type EntryName, readEntryName } from "../grade/hand-ins/entry-names.js";
import { senderFinder } from "../grade/hand-ins/senders.js";
import type { RecordedStudent } from "../record/record.js";
import { nameKey } from "../roster/student-index.js";
import { InputError } from "../support/errors.js";
import { addTo } from "../support/lists.js";
import type { ParcelFile } from "./parcels.js";
import type { Delivery, Recipients, Route } from "./recipients.js";

/** One file of the download. */
export interface Upload extends EntryName {
  readonly entry: string;
  /** What the system put before the student's own file name, without any folders of the instructor's. */
  readonly start: string;
}

const OTHER_WAYS: Partial<Record<EntryName["system"], string>> = {
  Moodle: "This is Moodle's download. Give --moodle the assignment's grading worksheet instead.",
  Blackboard: "This is Blackboard's download, and Blackboard takes no zip of feedback. Use --email instead.",
};

function uploadsIn(entries: readonly string[], file: string): Upload[] {
  const all = entries.flatMap((entry) => {
    const named = entry.includes("__MACOSX/") ? undefined : readEntryName(entry);
    const start = /[^/]*\/?$/.exec(entry.slice(0, entry.length - (named?.file.length ?? 0)))?.[0] ?? "";
    return named ? { ...named, entry, start } : [];
  });
  const uploads = all.filter(({ system }) => system === "Canvas" || system === "Brightspace");
  if (uploads.length * 2 > all.length) return uploads;
  const other = all.map(({ system }) => OTHER_WAYS[system]).find(Boolean);
  throw new InputError(
    other ??
      'No name in this zip is one that Canvas or Brightspace gives. Use the zip from "download all submissions" as it came.',
    { file },
  );
}

/** Brightspace may put a login before the name. A first name must not be taken for one, nor the other way round. */
function fitsBrightspace({ name }: Upload, student: RecordedStudent): boolean {
  if (nameKey(name) === nameKey(student.name)) return true;
  const [first = "", ...rest] = name.split(" ");
  const isOwn = student.keys.login?.includes(first) || student.id === first;
  if (nameKey(rest.join(" ")) === nameKey(student.name)) return isOwn || !/^\p{Lu}\P{N}*$/u.test(first);
  return Boolean(isOwn) && rest.length > 1;
}

/**
 * Each student's latest upload. Only the system's part of a name counts: what is inside a file could be a
 * classmate's sheet.
 */
export function routesOfUploads(
  entries: readonly string[],
  file: string,
  extension: string,
  recipients: Recipients,
): Route<Upload>[] {
  const senderOf = senderFinder(recipients.everyone);
  const byAccount = new Map<string, Upload[]>();
  for (const upload of uploadsIn(entries, file)) addTo(byAccount, upload.key, upload);
  // Canvas shows the student the name of their own file, so one of the same type is best.
  const fit = ({ system, file: own }: Upload): number =>
    Number(system === "Canvas" && own.toLowerCase().endsWith(`.${extension}`));
  const found = [...byAccount.values()].flatMap((uploads) =>
    uploads
      .toSorted((a, b) => fit(b) - fit(a) || (b.order ?? 0) - (a.order ?? 0))
      .slice(0, 1)
      .flatMap((to) => {
        const [student, rival] = senderOf(to.entry).found;
        if (student && !rival && (to.system === "Canvas" || fitsBrightspace(to, student)))
          return { student, to };
        const why = `their name in ${file} does not say for certain who they are (use the gradebook's export as the roster)`;
        recipients.leaveOut({ id: "", name: to.name || to.key }, why);
        return [];
      }),
  );
  const routes = recipients
    .sure(found, ({ key }) => key, `several accounts in ${file} fit them`)
    .filter(({ student, to }) => {
      const isTyped = to.system === "Canvas" && to.order === undefined;
      if (isTyped)
        recipients.leaveOut(
          student,
          "they handed in no file, and Canvas takes a file back only in place of one",
        );
      return !isTyped;
    });
  recipients.leaveOutOthers(routes, `nothing in ${file} is certainly theirs`);
  return routes;
}

export function returnEntries({ to, files }: Delivery<Upload>): [string, ParcelFile][] {
  return files.map((file) => {
    const isOwnType = posix.extname(to.file).toLowerCase() === posix.extname(file.name);
    const name =
      to.system === "Brightspace" ? file.name : to.file + (isOwnType ? "" : posix.extname(file.name));
    return [(to.start + name).replace(/\p{Cc}/gu, " "), file];
  });
}
