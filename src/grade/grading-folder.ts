// grading/<set>/ holds what must outlive out/: the instructor's rulings, and the last run's marks.
import { existsSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { type Course, shownPath } from "../course/course.js";
import type { LoadedSet } from "../course/loaded.js";
import { recordPath } from "../record/record-files.js";
import { replaceFile } from "../saving/write-file.js";
import { readRows } from "../spreadsheet/rows.js";
import { onDisk } from "../support/disk-faults.js";
import type { Reporter } from "../support/reporter.js";
import { type KeptMarks, keptText, parseKept } from "./changes.js";
import type { Paper } from "./papers.js";
import { Review } from "./review.js";

/** The folder of one set and seed, named as their record is. */
export class GradingFolder {
  readonly reviewPath: string;
  readonly marksPath: string;

  constructor(
    private readonly course: Course,
    set: LoadedSet,
  ) {
    const folder = join(course.root, "grading", basename(recordPath(course, set), ".json"));
    this.reviewPath = join(folder, "review.csv");
    this.marksPath = join(folder, "marks.json");
  }

  async readReview(papers: readonly Paper[]): Promise<Review> {
    const path = this.reviewPath;
    return new Review(
      existsSync(path) ? await readRows(path, shownPath(this.course, path)) : undefined,
      papers,
    );
  }

  readMarks(reporter: Reporter): KeptMarks {
    if (!existsSync(this.marksPath)) return new Map();
    const file = shownPath(this.course, this.marksPath);
    const kept = parseKept(onDisk("read", file, () => readFileSync(this.marksPath, "utf8")));
    if (!kept)
      reporter.warn?.(`${file} is damaged, so this run cannot tell whose marks changed. It is written anew.`);
    return kept ?? new Map();
  }

  /** Leaves review.csv alone unless it has to change: it may be open in a spreadsheet. */
  write(review: Review, updated: string | undefined, marks: KeptMarks): void {
    const text = updated ?? (existsSync(this.reviewPath) ? undefined : review.empty);
    if (text !== undefined) this.#replace(this.reviewPath, text);
    this.#replace(this.marksPath, keptText(marks));
  }

  #replace(path: string, text: string): void {
    onDisk("write", shownPath(this.course, path), () => replaceFile(path, [text]));
  }
}
