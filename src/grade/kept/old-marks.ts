// Marks that came without their responses: problemsets 0.1.0 kept only the points, and review.csv.
import type { Paper } from "../papers.js";
import type { Review } from "../review/review.js";
import { type Batch, today } from "./batch.js";
import type { KeptMarks } from "./format.js";

export const MARKS_FILE = "marks.json";

/** The marks as a file that was handed in, for a folder that has no copy of the real ones. */
export function oldMarksBatch(marks: KeptMarks, papers: readonly Paper[], review: Review): Batch {
  const paperOf = new Map(papers.map((paper) => [paper.student.id, paper]));
  const submissions = [...marks].map(([student, points]) => {
    const paper = paperOf.get(student);
    const redraws = paper?.student.earlier.length ?? 0;
    return { student, print: student, redraws, responses: paper ? review.responsesOf(paper) : {}, points };
  });
  return { file: MARKS_FILE, firstRead: today(), submissions, setAside: [] };
}
