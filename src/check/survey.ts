// Tries a problem's variants, and notes what goes wrong in each.
import { nothingPasses } from "../assign/dealing/pool.js";
import { dataFileText } from "../compose/data-file.js";
import type { LoadedProblem } from "../course/loaded.js";
import type { Style } from "../document/sheet.js";
import { checkMarking } from "../grade/declared.js";
import { faultsOfOwnKeys } from "../grade/marking/trial.js";
import type { Random } from "../support/random.js";
import type { Steps } from "../support/watchdog.js";
import type { Draw } from "../variants/problem-fault.js";
import { evaluate, type Variant } from "../variants/variant.js";
import { AnswerTally } from "./answer-spread.js";
import type { Findings } from "./findings.js";
import { nearOptionWarnings } from "./guessable.js";
import { compareParameters, compareWithTwin } from "./steadiness.js";
import { trialsOf } from "./trials.js";
import { compose, findBadFormulas, stretchesOf } from "./wording.js";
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
}

const KEPT = 1_500;
const KEYS_MARKED = 100;
const TWIN_RANGES = 10;
const TWIN_WORDINGS = 100;
const TWIN_NUMBERS = 5_000;
/** Errors are slow to make, and more of them would say nothing new. */
export const ENOUGH_FAULTS = 1_000;

function inspect(variant: Variant, { style, findings }: SurveyJob): void {
  const { draw, answers } = variant;
  const listener = new WordingListener((message) => findings.warn("text", message, draw));
  const stretches = stretchesOf(compose(variant, style, true, listener));
  findBadFormulas(stretches, variant, findings);
  for (const [, blocks] of stretches) listener.prose(blocks);
  dataFileText(variant);
  checkMarking(variant);
  for (const [name, answer] of Object.entries(answers)) {
    for (const warning of [...answer.warnings(name), ...nearOptionWarnings(name, answer)])
      findings.warn("solve", warning, draw);
  }
}

export function* survey(job: SurveyJob, found: Survey): Steps<void> {
  const { problem, twin, style, random, findings } = job;
  for (const { draw, isCorner } of trialsOf(problem, random, () => found.passed + found.faulty)) {
    found[isCorner ? "corners" : "tried"]++;
    if (twin && found.tried + found.corners <= TWIN_RANGES) compareParameters(problem, twin, draw, findings);
    try {
      const result = evaluate(problem, draw);
      if (typeof result === "string") {
        if (!isCorner) found.rejected[result]++;
        found.examples[result] ??= draw;
      } else if (!isCorner) {
        if (found.passed++ < KEPT) found.kept.push(result);
        for (const [name, answer] of Object.entries(result.answers)) {
          if (!found.tallies.has(name)) found.tallies.set(name, new AnswerTally(name));
          found.tallies.get(name)?.add(answer);
        }
      }
      if (typeof result !== "string") inspect(result, job);
      if (typeof result !== "string" && (isCorner || found.passed <= KEYS_MARKED))
        for (const fault of faultsOfOwnKeys(result, style)) findings.warn("solve", fault, draw);
      const isDue = found.tried <= TWIN_NUMBERS || found.tried % 10 === 0;
      if (twin && isDue)
        compareWithTwin(
          twin,
          draw,
          result,
          !isCorner && found.passed <= TWIN_WORDINGS ? style : undefined,
          findings,
        );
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
