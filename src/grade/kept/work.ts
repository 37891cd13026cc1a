// From all that a student ever handed in to what counts.
import { addTo } from "../../support/lists.js";
import { counted, listed } from "../../support/phrases.js";
import type { Reporter } from "../../support/reporter.js";
import type { Paper } from "../papers.js";
import type { Response } from "../responses/cells.js";
import type { Batch, Naming, Submission } from "./batch.js";
import type { KeptMarks } from "./format.js";

/** What counts for one student. */
export interface Work {
  readonly paper: Paper;
  /** By `<problem>_<answer>`. A question that no file holds has none. */
  readonly responses: Map<string, Response>;
  /** Marks that stand as they were, because they cannot be worked out again. */
  readonly oldPoints: Map<string, number>;
}

interface Filed extends Submission {
  readonly file: string;
}

/** The latest last: by their times if all have one, or else as the files stand. */
function inOrder(all: readonly Filed[]): Filed[] {
  const counting = all.filter(
    ({ print }, at) => !all.slice(at + 1).some(({ replaces }) => replaces?.includes(print)),
  );
  const [old, rest] = [counting.filter(({ points }) => points), counting.filter(({ points }) => !points)];
  const isAfter = (a: Filed, b: Filed): number => Number((a.when?.from ?? 0) > (b.when?.to ?? 0));
  if (rest.every(({ when }) => when)) rest.sort((a, b) => isAfter(a, b) - isAfter(b, a));
  return [...old, ...rest];
}

function columnsRedrawnSince({ redraws }: Submission, { student, tasks }: Paper): string[] {
  const redrawn = student.earlier.slice(redraws).map(({ problem }) => problem);
  return tasks
    .filter(({ variant }) => redrawn.includes(variant.problem.id))
    .flatMap(({ questions }) => questions.map(({ column }) => column));
}

/** Each answer is the latest that was given: a blank in another file takes nothing away. */
function workOf(paper: Paper, filed: readonly Filed[], lastMarks: KeptMarks): Work & { isReplaced: boolean } {
  const responses = new Map<string, Response>();
  const oldPoints = new Map<string, number>();
  let isReplaced = false;
  for (const submission of filed) {
    for (const [column, points] of Object.entries(submission.points ?? {})) oldPoints.set(column, points);
    const redrawn = columnsRedrawnSince(submission, paper);
    for (const [column, response] of Object.entries(submission.responses)) {
      const earlier = responses.get(column)?.text;
      isReplaced ||= Boolean(earlier) && earlier !== response.text;
      if (response.text === "" && (earlier || oldPoints.get(column))) continue;
      const last = redrawn.includes(column) ? lastMarks.get(paper.student.id)?.[column] : undefined;
      if (last === undefined) {
        responses.set(column, response);
        oldPoints.delete(column);
      } else {
        responses.delete(column);
        oldPoints.set(column, last);
      }
    }
  }
  return { paper, responses, oldPoints, isReplaced };
}

function reportEarlierFiles(batches: readonly Batch[], naming: Naming, reporter: Required<Reporter>): void {
  const earlier = batches.filter(({ submissions }) => submissions.length > 0);
  if (earlier.length === 0) return;
  const files = earlier.map(
    ({ file, submissions }) => `${naming.file(file)} (${counted(submissions.length, "student")})`,
  );
  reporter.note(`Kept from earlier runs: ${listed(files)}. To drop a file, give --forget and its name.`);
}

/** Everyone's work, in the order of the files. `given` are the files of this run. */
export function worksOf(
  batches: readonly Batch[],
  papers: readonly Paper[],
  lastMarks: KeptMarks,
  { given, naming }: { given: readonly string[]; naming: Naming },
  reporter: Required<Reporter>,
): Work[] {
  reportEarlierFiles(
    batches.filter(({ file }) => !given.includes(file)),
    naming,
    reporter,
  );
  const filedBy = new Map<string, Filed[]>();
  for (const { file, submissions } of batches)
    for (const submission of submissions) addTo(filedBy, submission.student, { ...submission, file });
  const paperOf = new Map(papers.map((paper) => [paper.student.id, paper]));
  const repeated: string[] = [];
  const works = [...filedBy].flatMap(([id, all]) => {
    const [paper, filed] = [paperOf.get(id), inOrder(all)];
    if (!paper) return [];
    const { isReplaced, ...work } = workOf(paper, filed, lastMarks);
    if (isReplaced && filed.some(({ file }) => given.includes(file)))
      repeated.push(`${naming.student(id)} in ${naming.file(filed.at(-1)?.file ?? "")}`);
    return work;
  });
  if (repeated.length > 0) {
    reporter.note(
      `${counted(repeated.length, "student")} answered differently in several files. The latest counts, ` +
        `except where it is blank: ${listed(repeated, 30)}.`,
    );
  }
  const strangers = [...filedBy.keys()].filter((id) => !paperOf.has(id));
  if (strangers.length > 0)
    reporter.warn(`Handed in earlier, but no longer in the record, so not marked: ${listed(strangers, 30)}.`);
  return works;
}
