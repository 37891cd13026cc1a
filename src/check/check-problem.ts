import { tolerantKeyOf } from "../answers/answer.js";
import { FEW_VALUES } from "../assign/dealing/pool.js";
import { fewVariantsWarning } from "../assign/messages.js";
import { isRandom, type LoadedProblem, type LoadedSet } from "../course/loaded.js";
import { counted } from "../support/phrases.js";
import { streamOf } from "../support/random.js";
import type { Reporter } from "../support/reporter.js";
import { watched, watchedOnce } from "../variants/calling.js";
import { drawCount, MOST_TRIED_WHOLE, roughDrawCount } from "../variants/draws.js";
import { type AnswerSpread, distinguishableTogether } from "./answer-spread.js";
import { type Finding, Findings } from "./findings.js";
import { findGuessable } from "./guessable.js";
import { checkPrinting } from "./printing.js";
import { checkSolvable } from "./solvable.js";
import { ENOUGH_FAULTS, Survey, survey } from "./survey.js";

/** What `check` learnt about one problem. */
export interface ProblemReport {
  readonly set: string;
  readonly id: string;
  /** Whether every draw was tried, or a sample with the corners of the ranges, or it stopped at errors. */
  readonly method: "all" | "sample" | "stopped";
  /** How many draws were tried. */
  readonly tried: number;
  /** How many pass `where`. From a sample it is an estimate, and `Infinity` if they cannot be counted. */
  readonly variants: number;
  /** How many of the variants tried can be told apart by their answers. */
  readonly distinguishable: number;
  readonly answers: readonly AnswerSpread[];
  readonly findings: readonly Finding[];
}

const RARELY_PASSES = 0.02;
const OFTEN_COINCIDE = 0.15;

function percent(part: number, whole: number): string {
  const share = (100 * part) / whole;
  return `${share < 10 ? Number(share.toPrecision(1)) : Math.round(share)}%`;
}

function judgeDraws({ tried, passed, rejected, examples }: Survey, findings: Findings): void {
  const passedWhere = tried - rejected.where;
  if (passedWhere < RARELY_PASSES * tried) {
    findings.warn(
      "where",
      `\`where\` rejects nearly everything: only ${percent(passedWhere, tried)} of the draws pass. Draw the answer, and derive the question from it.`,
    );
  }
  if (rejected.options > OFTEN_COINCIDE * (passed + rejected.options)) {
    const share = percent(rejected.options, passed + rejected.options);
    findings.warn(
      "solve",
      `Options coincide in ${share} of the draws, which are never handed out. Change an option, or rule those values out with \`where\`.`,
      examples.options,
    );
  }
}

/** Returns how many variants the answers tell apart. */
function judgeAnswers(
  { tallies, passed }: Survey,
  variants: number,
  classSize: number,
  findings: Findings,
): number {
  const all = [...tallies.values()];
  for (const { name, answers, units } of all) {
    for (const { warning } of units) if (warning) findings.warn("solve", warning);
    const [first] = answers;
    if (passed > 1 && answers.length === 1 && first?.shown && !first.options) {
      findings.warn(
        "solve",
        `The answer "${name}" never varies: it is always ${first.shown}. Check the formula and the ranges.`,
      );
    }
    const sizes = answers
      .map(tolerantKeyOf)
      .flatMap((key) => (key && Number(key.shown) !== 0 ? Math.abs(key.value) : []))
      .sort((a, b) => a - b);
    const hasGap = sizes.some((size, index) => size < 1e-11 && (sizes[index + 1] ?? 0) > size * 1e7);
    // The plainest cases show in a single key, which says so itself.
    if (hasGap && answers.every((answer) => answer.warnings(name).length === 0)) {
      findings.warn(
        "solve",
        `The answer "${name}" is sometimes a tiny rounding error, where it should be 0. Give it \`decimals\`, or use round(x, 9).`,
      );
    }
  }
  // A letter, a yes or one of a few words is shared in any class.
  const distinguishing = all.filter(({ answers }) =>
    answers.some(
      ({ tellsApart }) =>
        tellsApart === "always" || (tellsApart === "if varied" && answers.length > FEW_VALUES),
    ),
  );
  const distinguishable = distinguishableTogether(distinguishing.length > 0 ? distinguishing : all);
  // A sample that is still finding new answers says nothing about how many there are.
  const isSettled = passed === variants || passed > 4 * distinguishable;
  if (
    variants >= classSize &&
    distinguishing.some(({ answers }) => answers.length > 1) &&
    distinguishable < classSize &&
    isSettled
  ) {
    findings.warn(
      "solve",
      `It has only ${counted(distinguishable, "distinguishable answer")} for ${counted(classSize, "student")}, so some will share one. Widen a range, show more decimals or tighten the tolerance.`,
    );
  }
  return distinguishable;
}

export interface ProblemCheck {
  readonly set: LoadedSet;
  readonly problem: LoadedProblem;
  readonly twin: LoadedProblem | undefined;
  /** How many students get this problem. */
  readonly classSize: number;
  readonly reporter: Reporter;
}

export async function checkProblem({
  set,
  problem,
  twin,
  classSize,
  reporter,
}: ProblemCheck): Promise<ProblemReport> {
  const { style } = set;
  const findings = new Findings(problem);
  const found = new Survey();
  const random = streamOf(set.seed, set.name, problem.id, "check");
  const progress = (tried: number): void => {
    const draws = drawCount(problem);
    if (draws <= MOST_TRIED_WHOLE) reporter.progress?.(`Checking ${problem.id}`, tried, draws);
  };
  /** Returns whether the work came to its end. */
  const noting = async (work: () => void | Promise<void>): Promise<boolean> => {
    try {
      await work();
      return true;
    } catch (thrown) {
      findings.fault(thrown);
      return false;
    }
  };

  const isFinished = await noting(() =>
    watched(survey({ problem, twin, style, random, findings, progress }, found)),
  );
  const sawAll = found.tried > 0 && found.tried === drawCount(problem);
  const variants =
    sawAll || found.passed === 0
      ? found.passed
      : Math.round((watchedOnce(() => roughDrawCount(problem)) * found.passed) / found.tried);
  if (findings.errors === 0) {
    await noting(() => watched(checkSolvable(problem, found.kept, style, random, findings)));
    await noting(() => checkPrinting(found.wordings, style, findings));
    await noting(() => findGuessable(found.kept, random, findings));
    judgeDraws(found, findings);
    if (isRandom(problem) && variants < classSize)
      findings.warn("params", fewVariantsWarning(variants, classSize));
  }
  // Among errors, the counts are of too few variants to judge by.
  const distinguishable = judgeAnswers(
    found,
    variants,
    classSize,
    findings.errors === 0 ? findings : new Findings(problem),
  );
  const isStopped = !isFinished || found.faulty >= ENOUGH_FAULTS;
  return {
    set: set.name,
    id: problem.id,
    method: sawAll && isFinished ? "all" : isStopped ? "stopped" : "sample",
    tried: found.tried + found.corners,
    variants,
    distinguishable,
    answers: [...found.tallies.values()].map((tally) => tally.spread()),
    findings: findings.all,
  };
}
