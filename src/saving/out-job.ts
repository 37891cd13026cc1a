import type { Course } from "../course/course.js";
import type { Reporter } from "../support/reporter.js";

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
  /** The ids on each roster of this run, by the roster's path. The files of other rosters stay. */
  readonly rosters?: ReadonlyMap<string, ReadonlySet<string>>;
  readonly seed?: string;
  /** Differs whenever the problems or the numbers do, so that older files can be told. */
  readonly edition: string;
  /** The same for one student's files, if a change to a classmate leaves them good. */
  readonly editionFor?: (id: string) => string | undefined;
  /** Called when every file is ready, before any of them appears. */
  readonly beforeShowing?: () => void;
  readonly reporter: Reporter;
}
