// Sections share an output folder, so a run must tell another roster's files from those of students who left.
import { posix } from "node:path";
import { safeFileName } from "../support/file-names.js";
import { addTo } from "../support/lists.js";
import type { SavedFile } from "./manifest.js";
import type { OutJob } from "./out-job.js";

/** Where files go that a run for another roster would have replaced. */
const OTHER_ROSTERS = "other-rosters";

/** Stands for the roster of a file from a release that did not note it. */
const UNKNOWN = "earlier";

export class Sections {
  /** The earlier rosters that this run's take the place of. */
  readonly #renewed: Set<string>;

  constructor(
    private readonly job: OutJob,
    earlier: readonly SavedFile[],
  ) {
    this.#renewed = new Set(job.rosters?.keys());
    const members = new Map<string, string[]>();
    for (const { student, rosters = [UNKNOWN], seed = job.seed } of earlier) {
      if (student !== undefined && seed === job.seed)
        for (const roster of rosters) addTo(members, roster, student);
    }
    // A roster that was downloaded again has another name, and mostly the same students.
    for (const [roster, ids] of members) {
      const before = new Set(ids);
      for (const now of [...(job.rosters?.values() ?? []), new Set(job.students.values())]) {
        const shared = [...before].filter((id) => now.has(id)).length;
        if (shared * 2 > Math.max(before.size, now.size)) this.#renewed.add(roster);
      }
    }
  }

  /** The rosters outside this run that a file was made for. */
  othersOf({ rosters, student }: SavedFile): string[] {
    if (!this.job.rosters) return [];
    return (rosters ?? (student === undefined ? [] : [UNKNOWN])).filter(
      (roster) => !this.#renewed.has(roster),
    );
  }

  /** The rosters that a file is for after this run. */
  rostersOf(student: string | undefined, earlier?: SavedFile): string[] | undefined {
    if (!this.job.rosters) return undefined;
    const listing = [...this.job.rosters].filter(([, ids]) => student === undefined || ids.has(student));
    const isSame = student !== undefined && earlier?.rosters && earlier.seed === this.job.seed;
    return [...listing.map(([roster]) => roster), ...(isSame ? this.othersOf(earlier) : [])].sort();
  }

  /** Where an earlier file goes when a new one needs its place. None if the new one renews it. */
  shelterOf(path: string, earlier: SavedFile): string | undefined {
    const isSameStudent = earlier.student !== undefined && (earlier.seed ?? this.job.seed) === this.job.seed;
    if (isSameStudent || this.othersOf(earlier).length === 0) return undefined;
    const names = (earlier.rosters ?? []).map((roster) => posix.parse(roster).name);
    return `${OTHER_ROSTERS}/${safeFileName(names.join("+"))}/${path}`;
  }
}

/** Where a file was before it made way for another roster's. */
export function firstPlaceOf(path: string): string {
  return path.startsWith(`${OTHER_ROSTERS}/`) ? path.split("/").slice(2).join("/") : path;
}
