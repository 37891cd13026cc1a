// Tries a problem's variants, and notes what goes wrong in each.
import type { Answer } from "../answers/answer.js";
import { nothingPasses } from "../assign/dealing/pool.js";
import { dataFileText } from "../compose/data-file.js";
import type { LoadedProblem } from "../course/loaded.js";
import type { SheetProblem, Style } from "../document/sheet.js";
import { checkMarking } from "../grade/marking/declared.js";
import { faultsOfOwnKeys } from "../grade/marking/trial.js";
import type { Random } from "../support/random.js";
import type { Steps } from "../support/watchdog.js";
import type { Draw } from "../variants/problem-fault.js";
import { evaluate, type Variant } from "../variants/variant.js";
import { AnswerTally } from "./answer-spread.js";
import type { Findings } from "./findings.js";
import { nearOptionWarnings } from "./guessable.js";
import { wordingOutline } from "./outline.js";
import { compareParameters, compareWithTwin } from "./steadiness.js";
import { type Trial, trialsOf } from "./trials.js";
import { compose, findBadFormulas, wordingByKey } from "./wording.js";
import { WordingListener } from "./wording-slips.js";

export interface SurveyJob {
  readonly problem: LoadedProblem;
  /** The same problem, loaded in other surroundings. */
  readonly twin: LoadedProblem | undefined;
  readonly style: Style;
  readonly random: Random;
  readonly findings: Findings;
  readonly progress: (tried: number) => void;
}

/** A variant as it stands on a sheet with answers. */
export interface Composed {
  readonly draw: Draw;
  readonly composed: SheetProblem;
}

/** What the draws came to. Corners are counted only in `corners`. */
export class Survey {
  tried = 0;
  corners = 0;
  passed = 0;
  faulty = 0;
  readonly rejected = { where: 0, options: 0 };
  readonly examples: { where?: Draw; options?: Draw } = {};
  readonly tallies = new Map<string, AnswerTally>();
  /** The first few variants, for the checks that are too slow for all. */
  readonly kept: Variant[] = [];
  /** The first few variants, and those that read otherwise. */
  readonly wordings: Composed[] = [];
  readonly soundOutlines = new Set<string>();
}

/** How many variants, from the first on, each of the slower checks looks at. */
const FIRST = {
  kept: 1_500,
  composed: 50,
  keysMarked: 100,
  twinRanges: 10,
  twinWordings: 100,
  twinNumbers: 5_000,
};
/** Errors are slow to make, and more of them would say nothing new. */
export const ENOUGH_FAULTS = 1_000;

function tally(variant: Variant, found: Survey): void {
  if (found.passed++ < FIRST.kept) found.kept.push(variant);
  for (const name in variant.answers) {
    if (!found.tallies.has(name)) found.tallies.set(name, new AnswerTally(name));
    found.tallies.get(name)?.add(variant.answers[name] as Answer);
  }
}

function inspectWording(variant: Variant, { style, findings }: SurveyJob, found: Survey): void {
  const outline = wordingOutline(variant);
  if (found.soundOutlines.has(outline) && found.passed > FIRST.composed) return;
  const known = findings.count;
  const listener = new WordingListener((message) => findings.warn("text", message, variant.draw));
  const composed = compose(variant, style, true, listener);
  const stretches = wordingByKey(composed);
  findBadFormulas(stretches, variant, findings);
  for (const [, blocks] of stretches) listener.prose(blocks);
  // Where every variant has an outline of its own, remembering them would only cost memory.
  if (found.wordings.length >= FIRST.kept) return;
  found.wordings.push({ draw: variant.draw, composed });
  // Those with a finding are all composed, so that it can say how many they are.
  if (findings.count === known) found.soundOutlines.add(outline);
}

function inspectAnswers(variant: Variant, { style, findings }: SurveyJob, found: Survey): void {
  dataFileText(variant);
  checkMarking(variant);
  const warnings = found.passed <= FIRST.keysMarked ? faultsOfOwnKeys(variant, style) : [];
  for (const name in variant.answers) {
    const answer = variant.answers[name] as Answer;
    warnings.push(...answer.warnings(name), ...nearOptionWarnings(name, answer));
  }
  for (const warning of warnings) findings.warn("solve", warning, variant.draw);
}

function tryDraw({ draw, isCorner }: Trial, job: SurveyJob, found: Survey): void {
  const { problem, twin, findings } = job;
  if (twin && found.tried + found.corners <= FIRST.twinRanges)
    compareParameters(problem, twin, draw, findings);
  const result = evaluate(problem, draw);
  if (typeof result === "string") {
    if (!isCorner) found.rejected[result]++;
    found.examples[result] ??= draw;
  } else {
    if (!isCorner) tally(result, found);
    inspectWording(result, job, found);
    inspectAnswers(result, job, found);
  }
  if (twin && (found.tried <= FIRST.twinNumbers || found.tried % 10 === 0)) {
    const withWording = !isCorner && found.passed <= FIRST.twinWordings;
    compareWithTwin(twin, draw, result, withWording, findings);
  }
}

export function* survey(job: SurveyJob, found: Survey): Steps<void> {
  const { problem, random, findings } = job;
  for (const trial of trialsOf(problem, random, () => found.passed + found.faulty)) {
    found[trial.isCorner ? "corners" : "tried"]++;
    try {
      tryDraw(trial, job, found);
    } catch (thrown) {
      findings.fault(thrown);
      if (++found.faulty >= ENOUGH_FAULTS) return;
    }
    job.progress(found.tried);
    yield;
  }
  if (found.passed + found.faulty > 0) return;
  const why = found.rejected.options > 0 ? "options" : "where";
  findings.fault(nothingPasses(problem, why, found.tried, found.examples[why] ?? {}));
}
