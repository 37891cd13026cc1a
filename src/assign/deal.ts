// Gives variants of one problem to the students who have none yet.
import type { LoadedProblem } from "../course/loaded.js";
import type { Random } from "../dsl/parameter.js";
import type { Answer } from "../dsl/snippets.js";
import { roughMargin } from "../numbers/tolerance.js";
import type { RecordedStudent } from "../record/record.js";
import { isSliceOver, type Steps } from "../support/watchdog.js";
import { drawCount, drawKey, nextDraw, shuffled } from "../variants/draws.js";
import { type Draw, forStudent } from "../variants/problem-fault.js";
import { evaluate, type Offer, offerOf } from "../variants/variant.js";
import { Ledger } from "./ledger.js";
import { Chooser } from "./spread.js";
import { Stock, tellingAnswers } from "./stock.js";

/** A student who needs numbers. */
export interface Wanting {
  readonly student: RecordedStudent;
  /** Their own sequence of draws. */
  readonly stream: () => Random;
  /** What they had before a redraw, and must not get again. */
  readonly replaced?: Draw;
}

export interface Deal {
  readonly problem: LoadedProblem;
  /** In the order of their ids. */
  readonly wanting: readonly Wanting[];
  readonly classSize: number;
  /** Enters what is already held. */
  readonly enterHeld: (ledger: Ledger) => Steps<void>;
  /** For choices that are the class's and no one student's. */
  readonly random: Random;
}

export interface Dealt {
  /** One for each who wanted one. */
  readonly variants: readonly Offer[];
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
  { student, stream }: Wanting,
  ledger: Ledger,
): Steps<Offer | undefined> {
  const random = stream();
  for (let draws = 0, clashes = 0; draws < MOST_DRAWS && clashes < MOST_CLASHES; draws++) {
    if (isSliceOver()) yield;
    const draw = nextDraw(problem, random);
    const variant =
      ledger.holdersOfDraw(draw) > 0 ? "held" : forStudent(student, () => evaluate(problem, draw));
    if (typeof variant !== "string" && ledger.clashes(variant, 0) === 0) return offerOf(variant);
    if (typeof variant !== "string" || variant === "held") clashes++;
  }
  return undefined;
}

/** Stocks up until there is a real choice for `needed` students. Returns whether they can all have their own. */
function* stockUp(
  stock: Stock,
  { problem, classSize }: Deal,
  needed: number,
  ledger: Ledger,
): Steps<boolean> {
  const usual = Math.min(Math.max(1_000, 8 * classSize), 100_000);
  // Rare answers hide in the last variants, so a problem that is not much larger is searched whole.
  const tries = drawCount(problem) <= 4 * usual ? Number.POSITIVE_INFINITY : usual;
  const hasPlenty = (): boolean => stock.variants.length - ledger.drawsHeld >= 1.2 * needed;
  yield* stock.fill(() => stock.tried >= tries && hasPlenty());
  return hasPlenty() || stock.variants.filter(({ draw }) => ledger.holdersOfDraw(draw) < 1).length >= needed;
}

/** Whether the answer's tolerance reaches other keys, which is when the order of choosing matters. */
function reachesNeighbours(answer: Answer | undefined): boolean {
  if (answer?.kind !== "numeric") return false;
  const [digits = "", power = "0"] = answer.shown.split("e");
  const decimals = digits.split(".")[1]?.length ?? digits.replace(/0+$/, "").length - digits.length;
  return roughMargin(answer.value, answer.tolerance) > 0.6 * 10 ** (Number(power) - decimals);
}

function* clashesAmong(variants: readonly Offer[], ledger: Ledger): Steps<number> {
  let clashes = 0;
  for (const variant of variants) {
    clashes += ledger.clashes(variant, Number.POSITIVE_INFINITY);
    ledger.add(variant);
    yield;
  }
  return clashes;
}

/** Swaps variants until nobody has what their redraw was to replace. */
function avoidReplaced(variants: Offer[], wanting: readonly Wanting[], stock: readonly Offer[]): void {
  const suits = (index: number, variant: Offer | undefined): boolean => {
    const replaced = wanting[index]?.replaced;
    return !replaced || !variant || drawKey(replaced) !== drawKey(variant.draw);
  };
  variants.forEach((own, index) => {
    if (suits(index, own) || stock.length === 1) return;
    for (let step = 1; step < variants.length; step++) {
      const other = (index + step) % variants.length;
      if (!suits(index, variants[other]) || !suits(other, own)) continue;
      [variants[index], variants[other]] = [variants[other] ?? own, own];
      return;
    }
    variants[index] = stock.find((variant) => suits(index, variant)) ?? own;
  });
}

/** Packing is worth trying only while it could leave most students without a clash. */
const LARGEST_PACKED_CLASS = 5_000;

/** Deals by rule: different variants while there are any, and then answers as far apart as they can be. */
export function* deal(job: Deal): Steps<Dealt> {
  const { problem, wanting, random } = job;
  const stock = new Stock(problem, random);
  const telling = yield* tellingAnswers(stock, job.classSize);
  function* freshLedger(): Steps<Ledger> {
    const ledger = new Ledger(telling);
    yield* job.enterHeld(ledger);
    return ledger;
  }

  const ledger = yield* freshLedger();
  const own: (Offer | undefined)[] = [];
  let misses = 0;
  for (const each of wanting) {
    const variant = misses < MOST_MISSES ? yield* ownDraw(problem, each, ledger) : undefined;
    if (variant) ledger.add(variant);
    else misses++;
    own.push(variant);
  }
  const unserved = wanting[own.indexOf(undefined)];
  if (!unserved) return { variants: own as Offer[] };

  const isShort = !(yield* stockUp(stock, job, misses, ledger));
  if (isShort) forStudent(unserved.student, () => stock.checkAllAreSound());
  const [only, second] = telling;
  const rest = shuffled(
    yield* new Chooser(stock.variants, ledger, second === undefined).spread(misses),
    random,
  );
  let variants = own.map((variant) => variant ?? (rest.pop() as Offer));

  const isPackable = !isShort && second === undefined && wanting.length <= LARGEST_PACKED_CLASS;
  if (isPackable && only !== undefined && variants.some(({ answers }) => reachesNeighbours(answers[only]))) {
    const clashes = yield* clashesAmong(variants, yield* freshLedger());
    if (clashes > 0 && clashes < wanting.length) {
      const again = yield* freshLedger();
      const chooser = new Chooser(stock.variants, again, true);
      const tight = chooser.pack(only, wanting.length);
      const all = tight.concat(yield* chooser.spread(wanting.length - tight.length));
      const areDistinct = all.every(({ draw }) => again.holdersOfDraw(draw) === 1);
      if (areDistinct && (yield* clashesAmong(all, yield* freshLedger())) < clashes)
        variants = shuffled(all, random);
    }
  }
  avoidReplaced(variants, wanting, stock.variants);
  return { variants, shortage: isShort ? stock.variants.length : undefined };
}
