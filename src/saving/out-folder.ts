import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { type Course, isInside, shownPath } from "../course/course.js";
import { onDisk } from "../support/disk-faults.js";
import { InputError } from "../support/errors.js";
import { listed } from "../support/phrases.js";
import type { Reporter } from "../support/reporter.js";
import { withLock } from "./lock.js";
import {
  isUntouched,
  MANIFEST,
  type Manifest,
  readManifest,
  type SavedFile,
  writeManifest,
} from "./manifest.js";
import { removeIfEmpty, Staging } from "./staging.js";

export interface OutJob {
  readonly course: Course;
  readonly set: string;
  readonly command: "generate" | "grade" | "export" | "send";
  /** What `--out` says. */
  readonly out: string | undefined;
  /** Files that were read, which no output may replace. */
  readonly inputs: readonly string[];
  /** The students' ids, by the name that their files have. Other students' files are removed. */
  readonly students: ReadonlyMap<string, string>;
  /** By id: students whose earlier files stay, although this run writes none for them. */
  readonly spared?: ReadonlySet<string>;
  /** Differs whenever the problems or the numbers do, so that older files can be told. */
  readonly edition: string;
  /** Called when every file is ready, before any of them appears. */
  readonly beforeShowing?: () => void;
  readonly reporter: Reporter;
}

/** Where a command writes. Paths start from the output folder and use `/`. */
export interface Out {
  write(path: string, data: string | Uint8Array): void;
  /** Writes a file that the instructor may fill in or edit, unless they have. */
  offer(path: string, data: string): void;
  /** Starts a file that is written in pieces. */
  start(path: string): (data: string | Uint8Array) => void;
}

export interface OutResult {
  /** In full. */
  readonly folder: string;
  /** What was written, from the folder. */
  readonly files: readonly string[];
  /** Our earlier files that no longer belong, such as a dropped student's. */
  readonly removed: readonly string[];
}

/** A set's output folder, in full. */
function outFolder(course: Course, set: string, out: string | undefined): string {
  return out === undefined ? join(course.root, "out", set) : resolve(course.cwd, out);
}

/** The student whose file this is: `sheets/<name>.pdf`, or `sheets/<name>-<problem>.csv`. */
function ownerOf(path: string, students: OutJob["students"]): string | undefined {
  if (!path.includes("/")) return undefined;
  for (let name = path.slice(path.lastIndexOf("/") + 1); /[.-]/.test(name); ) {
    name = name.replace(/[.-][^.-]*$/, "");
    if (students.has(name)) return students.get(name);
  }
  return undefined;
}

/** `sheets/*.pdf` for a student's file, so that a folder is spoken of once. */
function kindOf(path: string): string {
  return path.replace(/\/.*?(\.[^./]*)?$/, "/*$1");
}

function settle(job: OutJob, folder: string, staging: Staging, before: Manifest): OutResult {
  const { set, command, edition } = job;
  const written: Manifest = new Map();
  for (const [path, { hash }] of staging.files) {
    written.set(path, {
      set,
      command,
      student: ownerOf(path, job.students),
      edition,
      hashes: [hash.digest("base64url")],
    });
  }
  const enrolled = new Set(job.students.values());
  const rewritten = new Set([...written.keys()].map(kindOf));
  const left = [...before].filter(([path]) => !written.has(path) && existsSync(join(folder, path)));
  const isOurs = (entry: SavedFile): boolean => entry.set === set && entry.command === command;
  const hasGone = ([path, entry]: [string, SavedFile]): boolean =>
    isOurs(entry) &&
    !(entry.student !== undefined && job.spared?.has(entry.student)) &&
    (rewritten.has(kindOf(path)) || (entry.student !== undefined && !enrolled.has(entry.student)));
  const gone = left.filter(hasGone);
  const kept = left.filter((file) => !hasGone(file));
  const removed = gone
    .filter(([path, entry]) => !staging.isInput(path) && isUntouched(folder, path, entry))
    .map(([path]) => path);

  staging.checkPlaces();
  job.beforeShowing?.();
  const save = (manifest: Manifest): void =>
    onDisk("write", shownPath(job.course, folder), () => writeManifest(folder, manifest));
  // Should the run be killed half way, the next one knows both the old files and the new as ours.
  const both: Manifest = new Map(before);
  for (const [path, entry] of written) {
    both.set(path, { ...entry, edition: "", hashes: [...entry.hashes, ...(before.get(path)?.hashes ?? [])] });
  }
  save(both);
  try {
    staging.commit(removed);
  } catch (thrown) {
    save(before);
    throw thrown;
  }
  save(new Map([...kept, ...written]));

  const outdated = new Set(
    kept
      .filter(
        ([path, entry]) => isOurs(entry) && entry.edition !== edition && isUntouched(folder, path, entry),
      )
      .map(([path]) => kindOf(path)),
  );
  if (outdated.size > 0) {
    job.reporter.warn?.(
      `${shownPath(job.course, folder)} still holds ${listed([...outdated])} from before the problems, the numbers ` +
        `or the class last changed. Write them again before you use them.`,
    );
  }
  return { folder, files: [...written.keys()], removed };
}

/** Has `make` write a command's files. They all appear, or else the folder stays as it was. */
export async function writeOut(job: OutJob, make: (out: Out) => Promise<void>): Promise<OutResult> {
  const { course } = job;
  const folder = outFolder(course, job.set, job.out);
  const shown = shownPath(course, folder);
  for (const kept of ["problems", join("rosters", "issued")]) {
    if (isInside(folder, join(course.root, kept))) {
      throw new InputError(
        `Outputs cannot go into ${kept}, which holds inputs. Choose another folder with --out.`,
        { file: shown },
      );
    }
  }
  const isNew = !existsSync(folder);
  try {
    return await withLock(join(folder, MANIFEST), shown, job.reporter, async () => {
      const staging = new Staging(folder, shown);
      const before = readManifest(folder);
      try {
        for (const input of job.inputs) staging.protect(input);
        await make({
          write: (path, data) => staging.start(path)(data),
          start: (path) => staging.start(path),
          offer: (path, data) => {
            const earlier = before.get(path);
            if (
              !existsSync(join(folder, path)) ||
              (earlier && isUntouched(folder, path, earlier) && !staging.isInput(path))
            )
              staging.start(path)(data);
            else
              job.reporter.note?.(
                `${join(shown, path)} has been edited, so it is left as it is. Move it away to get a new one.`,
              );
          },
        });
        return settle(job, folder, staging, before);
      } finally {
        staging.discard();
      }
    });
  } finally {
    if (isNew) removeIfEmpty(folder);
  }
}
