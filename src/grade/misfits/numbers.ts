// Answers that fit other numbers than those that they were marked against: another seed's, or a classmate's.
import type { Course } from "../../course/course.js";
import type { LoadedSet } from "../../course/loaded.js";
import type { Style } from "../../document/sheet.js";
import { readRecord, recordedSets, showSeed } from "../../record/record-files.js";
import { showStudent } from "../../roster/student-index.js";
import { InputError } from "../../support/errors.js";
import { listening } from "../../support/options.js";
import { shellWord } from "../../support/phrases.js";

import type { Steps } from "../../support/watchdog.js";
import type { Submission } from "../kept/batch.js";
import { papersOf } from "../papers.js";
import { readSubmissions, type SubmissionJob } from "../responses/submissions.js";
import { rightAnswers, rightInAll } from "./fit.js";

/** As many students as are enough to tell which numbers a class had. */
const SAMPLE = 30;

function answersIn({ responses }: Submission): number {
  return Object.values(responses).filter(({ text }) => text !== "").length;
}

/** Warns if a table's answers are right far more often by another seed's record. */
export function* reportOtherSeed(
  course: Course,
  set: LoadedSet,
  job: SubmissionJob,
  submissions: readonly Submission[],
): Steps<void> {
  const seeds = recordedSets(course).filter(({ name, seed }) => name === set.name && seed !== set.seed);
  if (seeds.length === 0) return;
  const sample = submissions.slice(0, SAMPLE);
  const answers = sample.reduce((sum, each) => sum + answersIn(each), 0);
  const own = rightInAll(sample, job.papers, set.style);
  if (own * 4 >= answers * 3) return;
  for (const other of seeds) {
    try {
      const { students } = readRecord(course, other);
      const papers = yield* papersOf(
        set,
        sample.flatMap(({ student }) => students.get(student) ?? []),
      );
      // With `shuffle`, a column holds other questions under another seed, so the table is read again.
      const read = readSubmissions({ ...job, papers, reporter: listening().reporter });
      const right = rightInAll(read.submissions, papers, set.style);
      if (right - own < Math.max(2, answers / 5)) continue;
      const { file } = job.rows;
      job.reporter.warn(
        `${file} fits the record with ${showSeed(other.seed)} far better: ${right} of ${answers} answers are right there, and ${own} here. ` +
          `Upload nothing. Grade it with --seed "${other.seed}", and take it out of these marks with --forget ${shellWord(file)}.`,
      );
    } catch (thrown) {
      // A record that does not suit the table or today's problems is not the one.
      if (!(thrown instanceof InputError)) throw thrown;
    }
  }
}

/** Warns where a student's last row pushed another aside, and is right for a classmate who has no row. */
export function* reportMistypedIds(
  { papers, rows: { file }, reporter }: SubmissionJob,
  submissions: readonly Submission[],
  style: Style,
): Steps<void> {
  const present = new Set(submissions.map(({ student }) => student));
  const absent = papers.filter(({ student }) => !present.has(student.id));
  for (const whole of submissions.filter(({ replaces }) => replaces?.length)) {
    const paper = papers.find(({ student }) => student.id === whole.student);
    // Options and words fit one classmate or another by chance.
    const telling = paper?.tasks
      .flatMap(({ questions }) => questions)
      .filter(({ answer }) => answer.tellsApart === "always");
    const responses = Object.entries(whole.responses).filter(([name]) =>
      telling?.some(({ column }) => column === name),
    );
    const submission = { ...whole, responses: Object.fromEntries(responses) };
    const needed = rightAnswers(submission, paper, style) + Math.max(2, answersIn(submission) / 2);
    if (!paper || needed > answersIn(submission)) continue;
    for (const other of absent) {
      if (rightAnswers(submission, other, style) >= needed)
        reporter.warn(
          `${file}: the last row of ${showStudent(paper.student)} fits the numbers of ${showStudent(other.student)}, ` +
            "who has no row. If its id is mistyped, correct it and run this again.",
        );
      yield;
    }
  }
}
