import { assign } from "../assign/assign.js";
import { type ClassList, knownAs, readClass, recordedList } from "../assign/class-list.js";
import { outdatedNotice } from "../assign/messages.js";
import { checkProblem, type ProblemReport } from "../check/check-problem.js";
import type { Finding } from "../check/findings.js";
import { instructionWarnings } from "../check/handed-out.js";
import { oppositeSurroundings } from "../check/surroundings.js";
import { checkFormulas } from "../check/wording.js";
import { composeInstructions } from "../compose/sheet.js";
import { type Course, findCourse } from "../course/course.js";
import { loadSet } from "../course/load-set.js";
import type { LoadedSet } from "../course/loaded.js";
import { findSet, setsIn } from "../course/problem-files.js";
import { FormulaError } from "../math/formula-error.js";
import { readRecord } from "../record/record-files.js";
import { InputError } from "../support/errors.js";
import {
  CLASS_OPTIONS,
  type ClassOptions,
  type CommonOptions,
  checkApiOptions,
  SET_OPTIONS,
} from "../support/options.js";
import type { Reporter } from "../support/reporter.js";

export interface CheckOptions extends CommonOptions, ClassOptions {
  /** Every set unless given. */
  readonly set?: string;
  readonly seed?: string;
  /** Hears of each problem as soon as it has been checked. */
  readonly onProblem?: (report: ProblemReport) => void;
}

export interface CheckResult {
  readonly problems: readonly ProblemReport[];
  /** Those of the problems, and those of a set as a whole. */
  readonly findings: readonly Finding[];
  /** Whether none of the findings is an error. */
  readonly ok: boolean;
}

/** The class that counts when neither a roster nor a record says. */
const USUAL_CLASS = 30;

/** How many students get a problem. */
function shareOf(set: LoadedSet, problem: string, classSize: number): number {
  const group = set.pick.find(({ from }) => from.includes(problem));
  return group ? Math.ceil((classSize * group.count) / group.from.length) : classSize;
}

interface Gathered {
  readonly problems: ProblemReport[];
  readonly findings: Finding[];
}

async function checkSet(
  course: Course,
  name: string,
  list: ClassList | undefined,
  options: CheckOptions,
  gathered: Gathered,
): Promise<void> {
  const reporter: Reporter = options.reporter ?? {};
  const warn = (message: string): unknown =>
    gathered.findings.push({ level: "warning", message, place: undefined });
  const [one, other] = oppositeSurroundings();
  const set = await loadSet(course, name, options.seed, one);
  const twins = await loadSet(course, name, options.seed, other);
  set.warnings.forEach(warn);
  const record = readRecord(course, set);
  const students = knownAs(list ?? recordedList(record), record, reporter);
  let isSound = true;
  for (const problem of set.problems) {
    const twin = twins.problems.find(({ id }) => id === problem.id);
    const classSize = shareOf(set, problem.id, students.length || USUAL_CLASS);
    const report = await checkProblem({ set, problem, twin, classSize, reporter });
    gathered.problems.push(report);
    gathered.findings.push(...report.findings);
    options.onProblem?.(report);
    isSound &&= report.findings.every(({ level }) => level !== "error");
  }
  try {
    checkFormulas(composeInstructions(set));
  } catch (thrown) {
    throw thrown instanceof FormulaError
      ? new InputError(`In \`instructions\`: ${thrown.message}`, { file: set.file })
      : thrown;
  }
  instructionWarnings(set).forEach(warn);
  if (!isSound) return;
  // The class's own draws, which a sample may have missed, and what the record holds.
  const { outdated } = await assign({ set, record, students, isDraft: true, reporter });
  outdated.map(outdatedNotice).forEach(warn);
}

/**
 * Tries every variant of each problem, or a sample where there are more than 100,000, and reports
 * errors and warnings with the values that cause them. It records nothing.
 * @example const { ok, findings } = await check({ set: "set4", roster: "class.csv" });
 */
export async function check(options: CheckOptions = {}): Promise<CheckResult> {
  checkApiOptions("check", options, { ...SET_OPTIONS, ...CLASS_OPTIONS, set: "text", onProblem: "other" });
  const course = findCourse(options.cwd);
  const sets = options.set === undefined ? setsIn(course.root) : [findSet(course.root, options.set)];
  if (sets.length === 0)
    throw new InputError('There are no sets in problems/ yet. Start one with "problems new set1 first".');
  const list = await readClass(course, options, options.reporter ?? {});
  const gathered: Gathered = { problems: [], findings: [] };
  for (const { name } of sets) {
    try {
      await checkSet(course, name, list, options, gathered);
    } catch (thrown) {
      if (!(thrown instanceof InputError)) throw thrown;
      gathered.findings.push({ level: "error", message: thrown.message, place: thrown.place });
    }
  }
  return { ...gathered, ok: gathered.findings.every(({ level }) => level !== "error") };
}
