// grading/<set>/ holds what must outlive out/: what was handed in, the instructor's rulings and the marks.
import { existsSync, readFileSync } from "node:fs";
import { dirname } from "node:path";
import { type Course, shownPath } from "../course/course.js";
import type { LoadedSet } from "../course/loaded.js";
import { entriesOf } from "../course/problem-files.js";
import { replaceFile } from "../saving/write-file.js";
import { readRows } from "../spreadsheet/rows.js";
import { onDisk } from "../support/disk-faults.js";
import { listed } from "../support/phrases.js";
import type { Reporter } from "../support/reporter.js";
import { quoted } from "../support/text.js";
import type { Batch } from "./kept/batch.js";
import { batchesText, type KeptMarks, marksText, parseBatches, parseMarks } from "./kept/format.js";
import { MARKS_FILE } from "./kept/old-marks.js";
import { gradingPath, LAST_RUN, type LastRun, lastRunText } from "./last-run.js";
import type { Paper } from "./papers.js";
import { Review } from "./review/review.js";

const COPY = /^(review(?!\.csv$).*\.(csv|xlsx|ods|numbers)|handed-in.+\.json)$/i;

export interface Graded {
  /** `undefined` if review.csv need not change. It is then left alone: it may be open in a spreadsheet. */
  readonly review: string | undefined;
  readonly marks: KeptMarks;
  readonly batches: readonly Batch[];
  readonly run: LastRun;
}

export class GradingFolder {
  readonly reviewPath: string;
  readonly marksPath: string;
  readonly #handedInPath: string;

  constructor(
    private readonly course: Course,
    private readonly set: LoadedSet,
  ) {
    this.reviewPath = gradingPath(course, set, "review.csv");
    this.marksPath = gradingPath(course, set, MARKS_FILE);
    this.#handedInPath = gradingPath(course, set, "handed-in.json");
  }

  get isEmpty(): boolean {
    return ![this.reviewPath, this.marksPath, this.#handedInPath].some(existsSync);
  }

  /** Sync tools and "Save as" leave a second file, whose rulings or answers would be passed over in silence. */
  reportCopies(reporter: Required<Reporter>): void {
    const folder = dirname(this.reviewPath);
    const copies = entriesOf(folder)
      .map(({ name }) => name)
      .filter((name) => COPY.test(name));
    if (copies.length === 0) return;
    reporter.warn(
      `${shownPath(this.course, folder)} also holds ${listed(copies.map(quoted))}. Only review.csv and handed-in.json are read. ` +
        "Copy any rulings into review.csv, give --responses any answers that were graded on another computer, and then move the copies away.",
    );
  }

  async readReview(papers: readonly Paper[]): Promise<Review> {
    const path = this.reviewPath;
    const rows = existsSync(path) ? await readRows(path, shownPath(this.course, path)) : undefined;
    return new Review(rows, papers, this.set.style);
  }

  readBatches(): Batch[] | undefined {
    const path = this.#handedInPath;
    return existsSync(path) ? parseBatches(this.#read(path), shownPath(this.course, path)) : undefined;
  }

  readMarks(reporter: Reporter): KeptMarks {
    if (!existsSync(this.marksPath)) return new Map();
    const marks = parseMarks(this.#read(this.marksPath));
    const file = shownPath(this.course, this.marksPath);
    if (!marks)
      reporter.warn?.(`${file} is damaged, so this run cannot tell whose marks changed. It is written anew.`);
    return marks ?? new Map();
  }

  /** In an order in which a run that is cut off loses nothing. */
  write({ review, marks, batches, run }: Graded): void {
    if (review !== undefined) this.#replace(this.reviewPath, review);
    this.#replace(this.#handedInPath, batchesText(batches));
    this.#replace(this.marksPath, marksText(marks));
    this.#replace(gradingPath(this.course, this.set, LAST_RUN), lastRunText(this.course, this.set, run));
  }

  #read(path: string): string {
    return onDisk("read", shownPath(this.course, path), () => readFileSync(path, "utf8"));
  }

  #replace(path: string, text: string): void {
    onDisk("write", shownPath(this.course, path), () => replaceFile(path, [text]));
  }
}
