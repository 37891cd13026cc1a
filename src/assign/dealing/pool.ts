import { type LoadedProblem, placeOf } from "../../course/loaded.js";
import { grouped } from "../../support/phrases.js";
import type { Random } from "../../support/random.js";
import { isSliceOver, type Steps } from "../../support/watchdog.js";
import { drawCount, drawKey, everyDraw } from "../../variants/draws.js";
import { type Draw, ProblemFault } from "../../variants/problem-fault.js";
import { type Candidate, candidateOf, evaluate, type Rejection } from "../../variants/variant.js";

/** The search gives up after this many rejected draws in a row; sooner if they are long. */
const PATIENCE = 1_000_000;
/** In characters of its values. A longer draw takes longer, and counts as several. */
const ORDINARY_DRAW_LENGTH = 30;
/** Errors are slow to make, so a hundred in a row end the search. */
const FAULT_COST = PATIENCE / 100;

/** The fault of a problem that has no variant to hand out. */
export function nothingPasses(
  problem: LoadedProblem,
  why: Rejection,
  tried: number,
  example: Draw,
): ProblemFault {
  const draws =
    tried >= drawCount(problem) ? `all ${grouped(tried)} possible draws` : `${grouped(tried)} draws in a row`;
  return why === "where"
    ? new ProblemFault(
        problem,
        `\`where\` rejects ${draws}, such as the one below. Loosen it, or widen the ranges.`,
        placeOf(problem, "where"),
        example,
      )
    : new ProblemFault(
        problem,
        `Two options look the same in ${draws}, such as the one below. Change or remove one.`,
        placeOf(problem, "solve"),
        example,
      );
}

/** A problem's sound variants in random order, worked out only as far as they are needed. */
export class VariantPool {
  readonly variants: Candidate[] = [];
  tried = 0;
  #fault: ProblemFault | undefined;
  #rejected: Draw = {};
  #why: Rejection = "where";
  #effortSinceLast = 0;
  #drawCost = 0;
  readonly #draws: Iterator<Draw>;

  constructor(
    private readonly problem: LoadedProblem,
    random: Random,
  ) {
    this.#draws = everyDraw(problem, random);
  }

  /** Adds variants until `isEnough`, or there are no more. */
  *fill(isEnough: (added?: Candidate) => boolean): Steps<void> {
    for (let added: Candidate | undefined; !isEnough(added) && this.#effortSinceLast < PATIENCE; ) {
      if (isSliceOver()) yield;
      const next = this.#draws.next();
      if (next.done) return;
      this.tried++;
      this.#drawCost ||= Math.ceil(drawKey(next.value).length / ORDINARY_DRAW_LENGTH);
      added = this.#attempt(next.value);
      this.#effortSinceLast = added ? 0 : this.#effortSinceLast + this.#drawCost;
      if (added) this.variants.push(added);
    }
  }

  #attempt(draw: Draw): Candidate | undefined {
    try {
      const result = evaluate(this.problem, draw);
      if (typeof result !== "string") return candidateOf(result);
      // Twin options are found only once `where` has passed, so they are the better explanation.
      if (result === "options" || this.#why === "where") [this.#why, this.#rejected] = [result, draw];
    } catch (thrown) {
      if (!(thrown instanceof ProblemFault)) throw thrown;
      this.#fault ??= thrown;
      this.#effortSinceLast += FAULT_COST;
    }
    return undefined;
  }

  /** For a class that needs every variant: throws if one is faulty, or there is none. */
  checkAllAreSound(): void {
    if (this.#fault) throw this.#fault;
    if (this.variants.length === 0) throw nothingPasses(this.problem, this.#why, this.tried, this.#rejected);
  }
}

/** An answer with no more values than this is shared anyway, and evening it out would skew the draws. */
export const FEW_VALUES = 6;
const ENOUGH_TO_TELL = 100;

/** The names of the answers that should differ within a class of this size. */
export function* distinguishingAnswers(pool: VariantPool, classSize: number): Steps<string[]> {
  const values = new Map<string, Set<string>>();
  const tells = (seen: Set<string>): boolean => seen.size > FEW_VALUES || seen.size >= classSize;
  yield* pool.fill((added) => {
    if (!added) return false;
    for (const [name, { tellsApart, identity }] of Object.entries(added.answers)) {
      if (tellsApart !== "never") values.set(name, (values.get(name) ?? new Set<string>()).add(identity));
    }
    return [...values.values()].every(tells) || pool.variants.length >= ENOUGH_TO_TELL;
  });
  return [...values]
    .filter(([, seen]) => tells(seen))
    .map(([name]) => name)
    .sort();
}
