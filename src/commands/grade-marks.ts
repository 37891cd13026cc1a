// Brings this run's files together with what is kept, and marks it all.
import { type Change, changesSince } from "../grade/changes.js";
import type { GradingFolder } from "../grade/grading-folder.js";
import { stillSetAside, type UnmarkedFile } from "../grade/hand-ins/set-aside.js";
import { withFresh } from "../grade/kept/add.js";
import type { Batch } from "../grade/kept/batch.js";
import { forgetting } from "../grade/kept/forget.js";
import type { KeptMarks } from "../grade/kept/format.js";
import { oldMarksBatch } from "../grade/kept/old-marks.js";
import { worksOf } from "../grade/kept/work.js";
import type { GradedStudent } from "../grade/last-run.js";
import { type Grade, gradeOf, type MarkedClass, markClass } from "../grade/marking/mark-class.js";
import type { Review } from "../grade/review/review.js";
import type { RecordedStudent } from "../record/record.js";
import { addTo, countsOf } from "../support/lists.js";
import type { Reporter } from "../support/reporter.js";
import { watched } from "../variants/calling.js";
import type { GradeInputs } from "./grade-inputs.js";

/** Where the class stands after this run. */
export interface Standing extends MarkedClass {
  readonly review: Review;
  readonly batches: readonly Batch[];
  readonly grades: Grade[];
  readonly marks: KeptMarks;
  /** `undefined` in the first run. */
  readonly changes: Change[] | undefined;
  /** The ids of those who are marked, and are in none of this run's files. */
  readonly kept: string[];
  readonly unmarked: RecordedStudent[];
  readonly missing: RecordedStudent[];
  readonly setAside: UnmarkedFile[];
  readonly toFillIn: RecordedStudent[];
}

export async function markAll(
  { set, students, papers, fresh, naming }: GradeInputs,
  folder: GradingFolder,
  forget: readonly string[],
  reporter: Required<Reporter>,
): Promise<Standing> {
  const review = await folder.readReview(papers);
  const lastMarks = folder.readMarks(reporter);
  const before = folder.readBatches() ?? [oldMarksBatch(lastMarks, papers, review)];
  const batches = withFresh(forgetting(before, forget, students, naming, reporter), fresh, {
    papers,
    style: set.style,
    naming,
    reporter,
  }).filter(({ submissions, setAside }) => submissions.length + setAside.length > 0);
  const given = fresh.map(({ file }) => file);
  const works = worksOf(batches, papers, lastMarks, { given, naming }, reporter);
  const { markedPapers, open } = await watched(markClass(works, papers, review, set.style));

  const grades = markedPapers.map(gradeOf);
  const marked = new Set(grades.map(({ id }) => id));
  const unmarked = students.filter(({ id }) => !marked.has(id));
  const setAside = stillSetAside(batches, given, marked, naming);
  const owners = new Set(setAside.map(({ student }) => student));
  const waiting = new Set(open.map(([student]) => student));
  const inFresh = new Set(fresh.flatMap(({ submissions }) => submissions.map(({ student }) => student)));
  return {
    markedPapers,
    open,
    review,
    batches,
    grades,
    marks: new Map(grades.map(({ id, points }) => [id, points])),
    changes: lastMarks.size === 0 ? undefined : changesSince(lastMarks, grades, unmarked),
    kept: works.map(({ paper }) => paper.student.id).filter((id) => !inFresh.has(id)),
    unmarked,
    missing: unmarked.filter((student) => !owners.has(student.id) && !waiting.has(student)),
    setAside,
    toFillIn: students.filter(({ id }) => owners.has(id)),
  };
}

/** What `send` needs to know of each student who is marked. */
export function gradedStudents({ grades, open, batches }: Standing): GradedStudent[] {
  const unsettled = countsOf(open.map(([{ id }]) => id));
  const entries = new Map<string, string[]>();
  for (const { student, entry } of batches.flatMap(({ submissions }) => submissions))
    if (entry !== undefined) addTo(entries, student, entry);
  return grades.map(({ id, total, possible }) => ({
    id,
    total,
    possible,
    unsettled: unsettled.get(id) ?? 0,
    entries: entries.get(id) ?? [],
  }));
}
