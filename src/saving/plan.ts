// What becomes of the files that are in an output folder when a run brings new ones.
import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { isUntouched, type Manifest, type SavedFile } from "./manifest.js";
import type { OutJob } from "./out-job.js";
import { firstPlaceOf, Sections } from "./sections.js";
import type { Staging } from "./staging.js";

/** Where files go that were edited, or are not ours, when a new one needs their place. */
export const SET_ASIDE = "set-aside";

export interface Plan {
  readonly written: Manifest;
  /** Our earlier files that remain, each under the path that it will have. */
  readonly staying: Manifest;
  /** Ours, untouched, and no longer needed. */
  readonly removed: string[];
  /** No longer needed, but edited, so they stay and cease to be ours. */
  readonly abandoned: string[];
  /** From the old path to the new: edited and foreign files. */
  readonly setAside: Map<string, string>;
  /** From the old path to the new: other rosters' files. */
  readonly sheltered: Map<string, string>;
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
export function kindOf(path: string): string {
  return firstPlaceOf(path).replace(/\/.*?(\.[^./]*)?$/, "/*$1");
}

export function isOurs(job: OutJob, entry: SavedFile): boolean {
  return entry.set === job.set && entry.command === job.command;
}

/** The edition that a file has if it is up to date. */
export function editionNow(job: OutJob, student: string | undefined): string {
  return (student === undefined ? undefined : job.editionFor?.(student)) ?? job.edition;
}

/** `path`, or else `table-2.csv` and so on. */
function freePlace(path: string, isTaken: (path: string) => boolean): string {
  const { dir, name, ext } = posix.parse(path);
  let place = path;
  for (let count = 2; isTaken(place); count++) place = `${dir}/${name}-${count}${ext}`;
  return place;
}

export function planOf(job: OutJob, folder: string, staging: Staging, before: Manifest): Plan {
  const { set, command, seed } = job;
  const present: Manifest = new Map([...before].filter(([path]) => existsSync(join(folder, path))));
  const sections = new Sections(
    job,
    [...present.values()].filter((entry) => isOurs(job, entry)),
  );
  const plan: Plan = {
    written: new Map(),
    staying: new Map(),
    removed: [],
    abandoned: [],
    setAside: new Map(),
    sheltered: new Map(),
  };
  const taken = new Set<string>();
  const reserve = (wanted: string): string => {
    const place = freePlace(wanted, (path) => taken.has(path) || staging.has(path));
    taken.add(place);
    return place;
  };

  for (const [path, { hash, student = ownerOf(path, job.students) }] of staging.files) {
    const earlier = present.get(path);
    const hashes = [hash.digest("base64url")];
    const rosters = sections.rostersOf(student, earlier);
    plan.written.set(path, {
      set,
      command,
      student,
      rosters,
      seed,
      edition: editionNow(job, student),
      hashes,
    });
    if (!staging.has(path)) continue;
    if (!isUntouched(folder, path, { hashes: [...hashes, ...(earlier?.hashes ?? [])] })) {
      plan.setAside.set(path, reserve(`${SET_ASIDE}/${path}`));
      continue;
    }
    const shelter = earlier && isOurs(job, earlier) && sections.shelterOf(path, earlier);
    if (!shelter || earlier.hashes.includes(hashes[0] ?? "")) continue;
    const place = reserve(shelter);
    plan.sheltered.set(path, place);
    plan.staying.set(place, earlier);
  }

  const enrolled = new Set(job.students.values());
  const rewritten = new Set([...plan.written.keys()].map(kindOf));
  for (const [path, entry] of present) {
    if (plan.written.has(path)) continue;
    const { student } = entry;
    const isSpared = !isOurs(job, entry) || (student !== undefined && job.spared?.has(student));
    const isEnrolled = student !== undefined && enrolled.has(student) && (entry.seed ?? seed) === seed;
    const hasLeft = student !== undefined && !enrolled.has(student);
    const others = sections.othersOf(entry);
    if (isSpared) plan.staying.set(path, entry);
    else if (!isEnrolled && others.length > 0)
      plan.staying.set(path, student === undefined || !entry.rosters ? entry : { ...entry, rosters: others });
    else if (!hasLeft && !rewritten.has(kindOf(path)))
      plan.staying.set(
        path,
        isEnrolled ? { ...entry, rosters: sections.rostersOf(student, entry), seed } : entry,
      );
    else if (!staging.isInput(path))
      plan[isUntouched(folder, path, entry) ? "removed" : "abandoned"].push(path);
  }
  return plan;
}
