// Which files are whose. The output folder's manifest says so, and each file must still be as it was written.
import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { dataFileName } from "../compose/data-file.js";
import type { LoadedSet } from "../course/loaded.js";
import type { RecordedStudent } from "../record/record.js";
import { isUntouched, readManifest, type SavedFile } from "../saving/manifest.js";
import { onDisk } from "../support/disk-faults.js";
import { InputError } from "../support/errors.js";
import { safeFileName } from "../support/file-names.js";
import { hashOf } from "../support/hash.js";

export const SENDABLE = ["sheets", "solutions", "feedback"] as const;

export type Sendable = (typeof SENDABLE)[number];

export interface ParcelFile {
  /** What the student sees it called. */
  readonly name: string;
  readonly path: string;
  readonly hashes: readonly string[];
}

/** One student's files: their sheet, solutions or feedback, and then any data files. */
export interface Parcel {
  readonly student: RecordedStudent;
  readonly files: readonly ParcelFile[];
  /** Whether it is from before a change to the problems, the numbers or the marks. */
  readonly isStale: boolean;
}

/** Someone who gets nothing. */
export interface LeftOut {
  /** Empty for someone whom the record does not know. */
  readonly id: string;
  readonly name: string;
  readonly why: string;
}

export interface ParcelJob {
  readonly set: LoadedSet;
  readonly what: Sendable;
  readonly folder: string;
  /** The edition that a student's files have if they are up to date. */
  readonly editionFor: (student: RecordedStudent) => string;
}

/** The parcels of one output folder. */
export class Parcels {
  /** PDF wherever there is one, so that a class gets one format. None if the folder has nothing to send. */
  readonly format: string | undefined;
  readonly #saved: Map<string, SavedFile>;
  readonly #paths = new Map<string | undefined, string>();

  constructor(
    private readonly job: ParcelJob,
    format: string | undefined,
  ) {
    const { set, what, folder } = job;
    const isWanted = ([path, entry]: [string, SavedFile]): boolean =>
      posix.dirname(path) === what && entry.set === set.name && (entry.seed ?? set.seed) === set.seed;
    this.#saved = new Map([...readManifest(folder)].filter(isWanted));
    const paths = [...this.#saved.keys()];
    this.format = (format ? [format] : ["pdf", "html"]).find((each) =>
      paths.some((path) => path.endsWith(`.${each}`)),
    );
    for (const [path, { student }] of this.#saved)
      if (path.endsWith(`.${this.format}`)) this.#paths.set(student, path);
  }

  /** A student's parcel, or else why there is none. */
  of(student: RecordedStudent): Parcel | string {
    const { set, what, folder, editionFor } = this.job;
    const main = this.#paths.get(student.id);
    if (main === undefined)
      return what === "feedback" ? "there is no feedback for them" : `${what}/ has nothing for them`;
    const { name, base } = posix.parse(main);
    const withData = set.problems.filter(
      ({ id, steps }) => what === "sheets" && steps.data && student.sheet.includes(id),
    );
    const names = new Map([
      [main, `${safeFileName(set.name)}-${what === "sheets" ? "sheet" : what}-${base}`],
    ]);
    // The sheet calls a data file by its name.
    for (const { id } of withData) names.set(`sheets/${dataFileName(name, id)}`, dataFileName(name, id));
    const edition = editionFor(student);
    if (this.#saved.get(main)?.edition !== edition) {
      // `grade` writes everyone's feedback at once, except where it has a student's marks but not their answers.
      const isLeftOver =
        what === "feedback" &&
        [...this.#paths.values()].some((path) => this.#saved.get(path)?.edition === edition);
      return isLeftOver
        ? "their feedback is from an earlier run (grade their responses again)"
        : { student, files: [], isStale: true };
    }
    const files: ParcelFile[] = [];
    for (const [path, shown] of names) {
      const entry = this.#saved.get(path);
      if (entry?.student !== student.id || entry.edition !== edition || !isUntouched(folder, path, entry))
        return `a file of theirs in ${what}/ has been changed or removed, so it may not be their own`;
      files.push({ name: shown, path: join(folder, path), hashes: entry.hashes });
    }
    return { student, files, isStale: false };
  }
}

/** Checked once more, since sending can take long enough for another run to replace the file. */
export function contentOf({ path, hashes }: ParcelFile): Buffer {
  const bytes = onDisk("read", path, () => readFileSync(path));
  if (hashes.includes(hashOf(bytes))) return bytes;
  throw new InputError("This file changed while it was waiting to be sent. Run the command again.", {
    file: path,
  });
}
