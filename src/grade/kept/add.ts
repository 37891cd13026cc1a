// Adds a run's files to those that are kept. Teachers correct a file and give it again, but downloads
// also come under the same name for each section. So a student's work leaves only if it has moved to another id.
import type { Style } from "../../document/sheet.js";
import { listed } from "../../support/phrases.js";
import type { Reporter } from "../../support/reporter.js";
import { rightInAll } from "../misfits/fit.js";
import type { Paper } from "../papers.js";
import { type Batch, type FreshBatch, type Naming, type Submission, today } from "./batch.js";

interface AddJob {
  readonly papers: readonly Paper[];
  readonly style: Style;
  readonly naming: Naming;
  readonly reporter: Required<Reporter>;
}

/** Work that was read this long ago is hardly of the same term. */
const DAYS_OF_A_TERM = 150;

function byStudent({ submissions }: FreshBatch): Map<string, Submission> {
  return new Map(submissions.map((submission) => [submission.student, submission]));
}

/** The submissions of `old` that stand under another id in `fresh`, if that is a corrected copy of it. */
function movedIn(old: Batch, fresh: FreshBatch, { papers, style }: AddJob): Map<Submission, string> {
  const [before, now] = [byStudent(old), byStudent(fresh)];
  const isStillTheirs = ({ student, print }: Submission): boolean =>
    now.get(student)?.print === print || Boolean(now.get(student)?.replaces?.includes(print));
  const isStillThere = (each: Submission): boolean =>
    old.file === fresh.file ? now.has(each.student) : isStillTheirs(each);
  const prints = ({ submissions }: FreshBatch): string => `${submissions.map(({ print }) => print)}`;
  // Where most ids have changed, as in a file of one row, only the keys tell a correction from another section.
  const isCopy =
    old.submissions.filter(isStillThere).length * 2 >= old.submissions.length ||
    (prints(old) === prints(fresh) &&
      rightInAll(fresh.submissions, papers, style) > rightInAll(old.submissions, papers, style));
  // Only in a table is an id typed.
  if (!isCopy || !fresh.headers) return new Map();
  const newOwners = new Map(
    fresh.submissions.flatMap(({ student, print }) =>
      before.get(student)?.print === print ? [] : [[print, student]],
    ),
  );
  return new Map(
    old.submissions.flatMap((each) => {
      const owner = newOwners.get(each.print);
      return owner === undefined || isStillTheirs(each) ? [] : [[each, owner]];
    }),
  );
}

/** The new copy of a file, with what only the old copy has: other students, and other columns. */
function overlaid(old: Batch, fresh: FreshBatch): Batch {
  const [before, now] = [byStudent(old), byStudent(fresh)];
  const isOnlyHeadedAnew = old.submissions.every(({ student, print }) => now.get(student)?.print === print);
  const renewed = fresh.submissions.map((submission) => {
    const earlier = before.get(submission.student);
    if (!earlier) return submission;
    const isSame = earlier.print === submission.print;
    const others = Object.entries(earlier.responses).filter(
      ([column, { under = column }]) => !isOnlyHeadedAnew && fresh.headers?.has(under) === false,
    );
    return {
      ...submission,
      responses: { ...Object.fromEntries(others), ...submission.responses },
      // Reading a table again does not make its answers answers to new numbers.
      redraws: isSame ? earlier.redraws : submission.redraws,
    };
  });
  const heardOf = new Set([...now.keys(), ...fresh.setAside.map(({ student, entry }) => student ?? entry)]);
  return {
    ...old,
    submissions: [...renewed, ...old.submissions.filter(({ student }) => !now.has(student))],
    setAside: [
      ...fresh.setAside,
      ...old.setAside.filter(({ student }) => student !== undefined && !heardOf.has(student)),
    ],
  };
}

function withoutMoved(old: Batch, fresh: FreshBatch, job: AddJob): Batch {
  const { naming, reporter } = job;
  const moved = movedIn(old, fresh, job);
  const gone = [...moved].filter(([{ student }]) => !fresh.submissions.some((it) => it.student === student));
  const moves = gone.map(([from, to]) => `${naming.student(from.student)} to ${naming.student(to)}`);
  if (moves.length > 0)
    reporter.note(`${naming.file(fresh.file)}: a corrected id moves answers from ${listed(moves, 30)}.`);
  return { ...old, submissions: old.submissions.filter((each) => !moved.has(each)) };
}

function reportLeftOver(old: Batch, fresh: FreshBatch, { naming, reporter }: AddJob): void {
  const now = byStudent(fresh);
  const left = old.submissions.filter(({ student }) => !now.has(student)).map(({ student }) => student);
  if (left.length === 0) return;
  reporter.note(
    `${naming.file(fresh.file)}: the answers in an earlier file of this name still count for ` +
      `${listed(left.map(naming.student))}. To drop a student's, give --forget "${left[0]}".`,
  );
}

function reportNewYear(kept: readonly Batch[], fresh: readonly FreshBatch[], reporter: Reporter): void {
  const [day] = kept.map(({ firstRead }) => firstRead).sort();
  if (!day || Date.parse(today()) - Date.parse(day) < DAYS_OF_A_TERM * 86_400_000) return;
  const known = new Set(kept.flatMap((batch) => [...byStudent(batch).keys()]));
  const students = fresh.flatMap((batch) => [...byStudent(batch).keys()]);
  if (students.filter((id) => known.has(id)).length * 2 >= students.length) return;
  reporter.warn?.(
    `The marks include a class whose answers were read on ${day}. If that was an earlier year's, copy ` +
      "grading/ and give --forget all with this year's files. Next time, give each year a seed of its own.",
  );
}

/** The kept files with this run's, the latest last. A file that is given again keeps its place. */
export function withFresh(kept: readonly Batch[], fresh: readonly FreshBatch[], job: AddJob): Batch[] {
  reportNewYear(kept, fresh, job.reporter);
  const given = new Set(fresh.map(({ file }) => file));
  const corrected = kept.map((batch) =>
    fresh
      .filter(({ file }) => file === batch.file || !given.has(batch.file))
      .reduce((old, each) => withoutMoved(old, each, job), batch),
  );
  const queue = fresh.map((each): Batch => {
    const { file, submissions, setAside } = each;
    const old = corrected.find((batch) => batch.file === file);
    if (!old) return { file, firstRead: today(), submissions, setAside };
    reportLeftOver(old, each, job);
    return overlaid(old, each);
  });
  // Among themselves, the files of one run stand in the order in which they were given.
  return [...corrected.map((batch) => (given.has(batch.file) && queue.shift()) || batch), ...queue];
}
