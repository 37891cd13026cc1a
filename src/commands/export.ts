import { findCourse } from "../course/course.js";
import { loadSet } from "../course/load-set.js";
import type { LoadedSet } from "../course/loaded.js";
import { type OutResult, writeOut } from "../saving/out-folder.js";
import { isWhole } from "../support/arguments.js";
import { InputError, UsageError } from "../support/errors.js";
import { hashOf } from "../support/hash.js";
import {
  checkApiOptions,
  checkChoices,
  listening,
  type Remarks,
  SET_OPTIONS,
  type SetOptions,
} from "../support/options.js";
import { grouped, suggestion } from "../support/phrases.js";
import { watchedEach } from "../variants/calling.js";

export interface ExportOptions extends SetOptions {
  readonly to: "moodle" | "canvas";
  /** How many variants of each problem; 30 unless given. */
  readonly variants?: number;
  /** The ids of problems to leave out. */
  readonly skip?: readonly string[];
  /** The output folder; `out/<set>` unless given. */
  readonly out?: string;
}

export interface ExportResult extends OutResult, Remarks {
  readonly set: string;
  /** The quiz draws one question from each. */
  readonly groups: readonly {
    readonly title: string;
    readonly problems: readonly string[];
    readonly variants: number;
    readonly points: number;
  }[];
}

const MOST_VARIANTS = 1_000;
const TARGETS = {
  moodle: {
    lms: "Moodle",
    file: "quiz-moodle.xml",
    load: async () => (await import("../export/moodle/moodle.js")).moodleQuiz,
  },
  canvas: {
    lms: "Canvas",
    file: "quiz-canvas.zip",
    load: async () => (await import("../export/canvas/canvas.js")).canvasQuiz,
  },
};

function without(set: LoadedSet, skip: readonly string[]): LoadedSet {
  const ids = set.problems.map(({ id }) => id);
  for (const id of skip)
    if (!ids.includes(id))
      throw new InputError(`${set.name} has no problem "${id}" to skip. ${suggestion(id, ids)}`);
  const problems = set.problems.filter(({ id }) => !skip.includes(id));
  if (problems.length === 0) throw new InputError(`--skip leaves no problem of ${set.name} to export.`);
  const pick = set.pick.map(({ count, from }) => ({ count, from: from.filter((id) => !skip.includes(id)) }));
  return { ...set, problems, pick };
}

/**
 * Writes a set as a quiz that Moodle or Canvas asks and marks, and a table of its variants. It needs no
 * roster and records nothing. Whatever the LMS marks otherwise than `grade` is a warning, or an `InputError`.
 * @example await exportQuiz({ set: "set4", to: "moodle" });
 */
export async function exportQuiz(options: ExportOptions): Promise<ExportResult> {
  const { reporter, remarks } = listening(options.reporter);
  checkApiOptions(
    "exportQuiz",
    options,
    { ...SET_OPTIONS, to: "text", variants: "number", skip: "list", out: "text" },
    reporter,
  );
  const { to, variants = 30, skip = [] } = options;
  checkChoices("--to", to === undefined ? [] : [to], Object.keys(TARGETS));
  if (!isWhole(variants, 1, MOST_VARIANTS))
    throw new UsageError(`--variants needs a whole number from 1 to ${grouped(MOST_VARIANTS)}.`);
  const course = findCourse(options.cwd);
  const set = without(await loadSet(course, options.set, options.seed), skip);
  for (const warning of set.warnings) reporter.warn(warning);

  const { lms, file, load } = TARGETS[to];
  const [{ quizOf }, { variantTable }, { HandedOut }, write] = await Promise.all([
    import("../export/quiz.js"),
    import("../export/table.js"),
    import("../check/handed-out.js"),
    load(),
  ]);
  const quiz = await quizOf(set, variants, lms, reporter);
  const data = write(quiz);
  quiz.differences.check(set.problems.length);
  const questions = quiz.groups.flatMap(({ questions }) => questions);
  const handedOut = new HandedOut(set);
  watchedEach(questions, ({ variant }) => handedOut.read([variant], Infinity));
  for (const warning of handedOut.warnings()) reporter.warn(warning);
  for (const warning of quiz.differences.warnings) reporter.warn(warning);
  if (set.shuffle)
    reporter.warn(
      `${lms} takes no \`shuffle\` from a file. Turn on the shuffling of questions in the quiz's settings.`,
    );

  const edition = hashOf(set.script, set.seed);
  const job = {
    course,
    set: set.name,
    command: "export",
    out: options.out,
    inputs: set.inputs,
    students: new Map(),
    edition,
    reporter,
  } as const;
  const written = await writeOut(job, async (out) => {
    out.write(file, data);
    out.write(`quiz-${to}-variants.csv`, variantTable(questions));
  });
  const groups = quiz.groups.map(({ title, problems, questions, points }) => ({
    title,
    problems: problems.map(({ id }) => id),
    variants: questions.length,
    points,
  }));
  return { ...written, ...remarks, set: set.name, groups };
}
