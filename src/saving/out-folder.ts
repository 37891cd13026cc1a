import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { type Course, isInside, shownPath } from "../course/course.js";
import { onDisk } from "../support/disk-faults.js";
import { InputError } from "../support/errors.js";
import { counted, listed } from "../support/phrases.js";
import { withLock } from "./lock.js";
import { isUntouched, MANIFEST, type Manifest, readManifest, writeManifest } from "./manifest.js";
import type { OutJob } from "./out-job.js";
import { editionNow, isOurs, kindOf, type Plan, planOf, SET_ASIDE } from "./plan.js";
import { firstPlaceOf } from "./sections.js";
import { removeIfEmpty, Staging, Stranded } from "./staging.js";

/** Where a command writes. Paths start from the output folder and use `/`. */
export interface Out {
  /** `student` is the id of its owner, for a file whose name could be taken for a classmate's. */
  write(path: string, data: string | Uint8Array, student?: string): void;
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
export function outFolder(course: Course, set: string, out: string | undefined): string {
  return out === undefined ? join(course.root, "out", set) : resolve(course.cwd, out);
}

function reportMoves({ reporter }: OutJob, shown: string, { setAside, sheltered, abandoned }: Plan): void {
  const [only, second] = setAside;
  if (only) {
    reporter.warn?.(
      second
        ? `In ${shown}, ${listed([...setAside.keys()])} were edited or not written by problemsets. ` +
            `They are now in ${join(shown, SET_ASIDE)}, and new ones have their places.`
        : `${join(shown, only[0])} was edited or not written by problemsets. ` +
            `It is now ${join(shown, only[1])}, and a new one has its place.`,
    );
  }
  if (abandoned.length > 0)
    reporter.note?.(
      `Left in ${shown} because you edited them, though no longer needed: ${listed(abandoned)}.`,
    );
  const shelters = new Set([...sheltered.values()].map((path) => join(shown, ...path.split("/", 2))));
  if (shelters.size > 0) {
    const kinds = new Set([...sheltered.keys()].map(kindOf));
    reporter.note?.(`Moved another roster's ${listed([...kinds])} to ${listed([...shelters])}.`);
  }
}

function reportEarlier(job: OutJob, folder: string, shown: string, { staying }: Plan): void {
  const ours = [...staying].filter(([, entry]) => isOurs(job, entry));
  const enrolled = new Set(job.students.values());
  const others = ours.flatMap(([, { student }]) =>
    student === undefined || enrolled.has(student) ? [] : student,
  );
  if (job.rosters && others.length > 0)
    job.reporter.note?.(
      `The files of ${counted(new Set(others).size, "student")} from other rosters stay in ${shown}.`,
    );
  const outdated = ours.filter(
    ([path, entry]) =>
      firstPlaceOf(path) === path &&
      (entry.student === undefined ||
        enrolled.has(entry.student) ||
        (job.rosters && entry.seed === job.seed)) &&
      entry.edition !== editionNow(job, entry.student) &&
      isUntouched(folder, path, entry),
  );
  if (outdated.length === 0) return;
  const kinds = new Set(outdated.map(([path]) => kindOf(path)));
  const rosters = new Set(
    outdated.flatMap(([, entry]) => entry.rosters ?? []).filter((name) => !job.rosters?.has(name)),
  );
  job.reporter.warn?.(
    `${shown} still holds ${listed([...kinds])} from before the problems, the numbers or the class last changed` +
      `${rosters.size > 0 ? `, made for ${listed([...rosters])}` : ""}. Write them again before you use them.`,
  );
}

function settle(job: OutJob, folder: string, staging: Staging, before: Manifest): OutResult {
  const shown = shownPath(job.course, folder);
  staging.checkPlaces();
  const plan = planOf(job, folder, staging, before);
  const { written, staying, removed } = plan;
  job.beforeShowing?.();
  const save = (manifest: Manifest): void => onDisk("write", shown, () => writeManifest(folder, manifest));
  // Should the run be killed half way, the next one knows both the old files and the new as ours.
  const both: Manifest = new Map([...staying, ...before]);
  for (const [path, entry] of written) {
    both.set(path, { ...entry, edition: "", hashes: [...entry.hashes, ...(before.get(path)?.hashes ?? [])] });
  }
  save(both);
  try {
    staging.commit(removed, new Map([...plan.setAside, ...plan.sheltered]));
  } catch (thrown) {
    if (!(thrown instanceof Stranded)) save(before);
    throw thrown;
  }
  save(new Map([...staying, ...written]));
  reportMoves(job, shown, plan);
  reportEarlier(job, folder, shown, plan);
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
          write: (path, data, student) => staging.start(path, student)(data),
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
