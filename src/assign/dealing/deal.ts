// Gives variants of one problem to the students who have none yet.

import type { Answer } from "../../answers/answer.js";
import { tolerantKeyOf } from "../../answers/answer.js";
import type { LoadedProblem } from "../../course/loaded.js";
import { roughMargin } from "../../numbers/tolerance.js";
import type { RecordedStudent } from "../../record/record.js";
import type { Random } from "../../support/random.js";
import { shuffled } from "../../support/random.js";
import { isSliceOver, type Steps } from "../../support/watchdog.js";
import { drawCount, drawKey, nextDraw } from "../../variants/draws.js";
import { type Draw, forStudent } from "../../variants/problem-fault.js";
import { type Candidate, candidateOf, evaluate } from "../../variants/variant.js";
import { VariantChooser } from "./choose.js";
import { distinguishingAnswers, VariantPool } from "./pool.js";
import { Taken } from "./taken.js";

/** A student who needs numbers. */
export interface WaitingStudent {
  readonly student: RecordedStudent;
  /** Their own sequence of draws. */
  readonly stream: () => Random;
  /** What they had before a redraw, and must not get again. */
  readonly replaced?: Draw;
}

export interface Deal {
  readonly problem: LoadedProblem;
  /** In the order of their ids. */
  readonly waiting: readonly WaitingStudent[];
  readonly classSize: number;
  /** Enters what is already held. */
  readonly enterHeld: (taken: Taken) => Steps<void>;
  /** For choices that are the class's and no one student's. */
  readonly random: Random;
}

export interface Dealt {
  /** One for each who wanted one. */
  readonly variants: readonly Candidate[];
  /** How many variants there are, if they were too few. */
  readonly shortage?: number;
}

const MOST_DRAWS = 1_000;
const MOST_CLASHES = 30;
/** After this many students have drawn in vain, the rest would too. */
const MOST_MISSES = 3;

/** The first of a student's own draws that nobody holds and whose answers clash with nobody's. */
function* ownDraw(
  problem: LoadedProblem,
  { student, stream }: WaitingStudent,
  taken: Taken,
): Steps<Candidate | undefined> {
  const random = stream();
  for (let draws = 0, clashes = 0; draws < MOST_DRAWS && clashes < MOST_CLASHES; draws++) {
    if (isSliceOver()) yield;
    const draw = nextDraw(problem, random);
    const variant =
      taken.holdersOfDraw(draw) > 0 ? "held" : forStudent(student, () => evaluate(problem, draw));
    if (typeof variant !== "string" && taken.clashes(variant, 0) === 0) return candidateOf(variant);
    if (typeof variant !== "string" || variant === "held") clashes++;
  }
  return undefined;
}

/** How many draws are tried for a class, and up to what multiple of that a problem is searched whole. */
const POOL = { least: 1_000, perStudent: 8, most: 100_000, searchedWhole: 4 };
/** With a fifth more variants than students, the last of them still has a choice. */
const SPARE = 1.2;

/** Fills the pool until there is a real choice for `needed` students. Returns whether they can all have their own. */
function* fillPool(
  pool: VariantPool,
  { problem, classSize }: Deal,
  needed: number,
  taken: Taken,
): Steps<boolean> {
  const usual = Math.min(Math.max(POOL.least, POOL.perStudent * classSize), POOL.most);
  // Rare answers hide in the last variants, so a problem that is not much larger is searched whole.
  const tries = drawCount(problem) <= POOL.searchedWhole * usual ? Number.POSITIVE_INFINITY : usual;
  const hasPlenty = (): boolean => pool.variants.length - taken.drawsHeld >= SPARE * needed;
  yield* pool.fill(() => pool.tried >= tries && hasPlenty());
  return hasPlenty() || pool.variants.filter(({ draw }) => taken.holdersOfDraw(draw) < 1).length >= needed;
}

/** In units of a key's last place. Rounding alone allows 0.5, and the rest is room for doubles. */
const BEYOND_ROUNDING = 0.6;

/** Whether the answer's tolerance reaches other keys, which is when the order of choosing matters. */
function reachesNeighbours(answer: Answer | undefined): boolean {
  const key = tolerantKeyOf(answer);
  if (!key) return false;
  const [digits = "", power = "0"] = key.shown.split("e");
  const decimals = digits.split(".")[1]?.length ?? digits.replace(/0+$/, "").length - digits.length;
  return roughMargin(key.value, key.tolerance) > BEYOND_ROUNDING * 10 ** (Number(power) - decimals);
}

function* clashesAmong(variants: readonly Candidate[], taken: Taken): Steps<number> {
  let clashes = 0;
  for (const variant of variants) {
    clashes += taken.clashes(variant, Number.POSITIVE_INFINITY);
    taken.add(variant);
    yield;
  }
  return clashes;
}

/** Swaps variants until nobody has what their redraw was to replace. */
function avoidReplaced(
  variants: Candidate[],
  waiting: readonly WaitingStudent[],
  pool: readonly Candidate[],
): void {
  const suits = (index: number, variant: Candidate | undefined): boolean => {
    const replaced = waiting[index]?.replaced;
    return !replaced || !variant || drawKey(replaced) !== drawKey(variant.draw);
  };
  variants.forEach((own, index) => {
    if (suits(index, own) || pool.length === 1) return;
    for (let step = 1; step < variants.length; step++) {
      const other = (index + step) % variants.length;
      if (!suits(index, variants[other]) || !suits(other, own)) continue;
      [variants[index], variants[other]] = [variants[other] ?? own, own];
      return;
    }
    variants[index] = pool.find((variant) => suits(index, variant)) ?? own;
  });
}

/** Packing is worth trying only while it could leave most students without a clash. */
const LARGEST_PACKED_CLASS = 5_000;

/** Deals by rule: different variants while there are any, and then answers as far apart as they can be. */
export function* deal(job: Deal): Steps<Dealt> {
  const { problem, waiting, random } = job;
  const pool = new VariantPool(problem, random);
  const distinguishing = yield* distinguishingAnswers(pool, job.classSize);
  function* takenSoFar(): Steps<Taken> {
    const taken = new Taken(distinguishing);
    yield* job.enterHeld(taken);
    return taken;
  }

  const taken = yield* takenSoFar();
  const own: (Candidate | undefined)[] = [];
  let misses = 0;
  for (const each of waiting) {
    const variant = misses < MOST_MISSES ? yield* ownDraw(problem, each, taken) : undefined;
    if (variant) taken.add(variant);
    else misses++;
    own.push(variant);
  }
  const unserved = waiting[own.indexOf(undefined)];
  if (!unserved) return { variants: own as Candidate[] };

  const isShort = !(yield* fillPool(pool, job, misses, taken));
  if (isShort) forStudent(unserved.student, () => pool.checkAllAreSound());
  const [only, second] = distinguishing;
  const rest = shuffled(
    yield* new VariantChooser(pool.variants, taken, second === undefined).spread(misses),
    random,
  );
  let variants = own.map((variant) => variant ?? (rest.pop() as Candidate));

  const isPackable = !isShort && second === undefined && waiting.length <= LARGEST_PACKED_CLASS;
  if (isPackable && only !== undefined && variants.some(({ answers }) => reachesNeighbours(answers[only]))) {
    const clashes = yield* clashesAmong(variants, yield* takenSoFar());
    if (clashes > 0 && clashes < waiting.length) {
      const again = yield* takenSoFar();
      const chooser = new VariantChooser(pool.variants, again, true);
      const tight = chooser.pack(only, waiting.length);
      const all = tight.concat(yield* chooser.spread(waiting.length - tight.length));
      const areDistinct = all.every(({ draw }) => again.holdersOfDraw(draw) === 1);
      if (areDistinct && (yield* clashesAmong(all, yield* takenSoFar())) < clashes)
        variants = shuffled(all, random);
    }
  }
  avoidReplaced(variants, waiting, pool.variants);
  return { variants, shortage: isShort ? pool.variants.length : undefined };
}
