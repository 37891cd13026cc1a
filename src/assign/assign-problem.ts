// One problem for a whole class: keeps what is recorded, and deals what is missing.
import type { LoadedProblem, LoadedSet } from "../course/loaded.js";
import type { Issued, IssuedRecord, RecordedStudent } from "../record/record.js";
import type { Random } from "../support/random.js";
import { shuffled, streamOf } from "../support/random.js";
import { isSliceOver, type Steps } from "../support/watchdog.js";
import { nextDraw } from "../variants/draws.js";
import { type Draw, forStudent, ProblemFault, showDraw } from "../variants/problem-fault.js";
import { type Candidate, candidateOf, evaluate } from "../variants/variant.js";
import { deal, type WaitingStudent } from "./dealing/deal.js";
import { ABSENT_WEIGHT, Taken } from "./dealing/taken.js";
import { isMismatch, issuedVariantOf, type Mismatch, recall, recogniseDraw, rework } from "./recall.js";

export interface AssignProblemJob {
  readonly set: LoadedSet;
  readonly record: IssuedRecord;
  readonly problem: LoadedProblem;
  /** Those who get it, in the order of their ids. */
  readonly students: readonly RecordedStudent[];
  readonly redraws: (student: RecordedStudent) => boolean;
  /** Whether those whose values no longer fit get new ones, as a draft does. */
  readonly isDraft: boolean;
}

/** What happened to one problem. */
export interface Outcome {
  readonly problem: LoadedProblem;
  readonly mismatches: (Mismatch & { readonly student: RecordedStudent })[];
  /** How many students got other numbers, other answers to the same numbers, or other options. */
  redrawn: number;
  changedAnswers: number;
  changedOptions: number;
  /** How many variants there are, if they are too few for its `classSize`. */
  shortage?: number;
  readonly classSize: number;
}

const MOST_COMPLETIONS = 20_000;
const COMPLETIONS_COMPARED = 30;
/** Sharing all of a classmate's numbers is worse than sharing any number of answers. */
const SHARED_DRAW_COST = 100;
const MOST_CLASHES_COUNTED = SHARED_DRAW_COST - 1;

/** A new parameter may change what `dependent` allows, and a value that was handed out must stay. */
function keepsDependents(problem: LoadedProblem, kept: Draw, draw: Draw): boolean {
  if (!problem.steps.dependent) return true;
  const known = recogniseDraw(problem, { ...draw, ...kept });
  return !isMismatch(known) && known.added === undefined;
}

/** Draws the parameters that were added since `kept` was handed out. */
function* complete(
  problem: LoadedProblem,
  kept: Draw,
  random: Random,
  taken: () => Taken | undefined,
): Steps<Candidate | Mismatch> {
  let best: { variant: Candidate; cost: number } | undefined;
  let compared = 0;
  for (let draws = 0; draws < MOST_COMPLETIONS && compared < COMPLETIONS_COMPARED; draws++) {
    yield;
    const draw = nextDraw(problem, random, kept);
    if (!keepsDependents(problem, kept, draw)) continue;
    const variant = evaluate(problem, draw);
    if (typeof variant === "string") continue;
    const clashes = Math.min(MOST_CLASHES_COUNTED, taken()?.clashes(variant, MOST_CLASHES_COUNTED) ?? 0);
    const cost = (taken()?.holdersOfDraw(variant.draw) ?? 0) * SHARED_DRAW_COST + clashes;
    if (!best || cost < best.cost) best = { variant, cost };
    if (cost === 0) break;
    compared++;
  }
  return best?.variant ?? { mismatch: `no value of the new parameter goes with ${showDraw(problem, kept)}` };
}

function hasSameFields(a: Draw, b: Draw): boolean {
  for (const name in a) if (a[name] !== b[name]) return false;
  for (const name in b) if (!Object.hasOwn(a, name)) return false;
  return true;
}

/** A quick test, which says no to any list, record or option. */
function isSame(a: Issued, b: Issued): boolean {
  return !a.options && !b.options && hasSameFields(a.values, b.values) && hasSameFields(a.answers, b.answers);
}

function differs(before: Issued, now: Issued, what: "answers" | "options"): boolean {
  const read = (issued: Issued, name: string): unknown =>
    what === "answers" ? issued.answers[name] : issued.options?.[name]?.map(([, text]) => text).join("\0");
  return Object.keys(before[what] ?? {}).some(
    (name) => read(now, name) !== undefined && read(now, name) !== read(before, name),
  );
}

/** What students who are not on today's roster hold, and what redraws replaced. */
function* enterOthers({ record, problem, students }: AssignProblemJob, taken: Taken): Steps<void> {
  const present = new Set(students);
  for (const student of record.students.values()) {
    for (const earlier of student.earlier)
      if (earlier.problem === problem.id) taken.addDraw(earlier.values, ABSENT_WEIGHT);
    const issued = present.has(student) ? undefined : student.problems.get(problem.id);
    if (!issued) continue;
    try {
      const copy = recall(problem, issued);
      if (!isMismatch(copy)) taken.add(copy.variant, ABSENT_WEIGHT);
    } catch (thrown) {
      // Their fault matters when they return, and not before.
      if (!(thrown instanceof ProblemFault)) throw thrown;
    }
    yield;
  }
}

/** Numbers the class for each answer: those who hold its options come first, and then the rest in a seeded order. */
function turnsOf({
  set,
  problem,
  students,
  redraws,
}: AssignProblemJob): (student: RecordedStudent, answer: string) => number {
  const turns = new Map<string, Map<RecordedStudent, number>>();
  return (student, answer) => {
    if (!turns.has(answer)) {
      const holds = (each: RecordedStudent): boolean =>
        !redraws(each) && each.problems.get(problem.id)?.options?.[answer] !== undefined;
      const random = streamOf(set.seed, set.name, problem.id, answer, "turn");
      const order = [
        ...students.filter(holds),
        ...shuffled(
          students.filter((each) => !holds(each)),
          random,
        ),
      ];
      turns.set(answer, new Map(order.map((each, turn) => [each, turn])));
    }
    return turns.get(answer)?.get(student) ?? 0;
  };
}

/** Gives each student their copy of a problem, in the record. */
export function* assignProblem(job: AssignProblemJob): Steps<Outcome> {
  const { set, problem, students } = job;
  const outcome: Outcome = {
    problem,
    mismatches: [],
    redrawn: 0,
    changedAnswers: 0,
    changedOptions: 0,
    classSize: students.length,
  };
  const stream = (student: RecordedStudent, ...purpose: string[]): Random => {
    const redraws = student.earlier.filter((earlier) => earlier.problem === problem.id).length;
    return streamOf(
      set.seed,
      set.name,
      problem.id,
      student.id,
      ...(redraws > 0 ? [redraws] : []),
      ...purpose,
    );
  };
  const turnOf = turnsOf(job);
  const issue = (student: RecordedStudent, variant: Candidate, before?: Issued): Candidate | Mismatch => {
    const copy = forStudent(student, () =>
      issuedVariantOf(variant, before, {
        stream: (answer) => stream(student, "options", answer),
        turn: (answer) => turnOf(student, answer),
      }),
    );
    if (isMismatch(copy)) return copy;
    // Keeping the old entry spares a large class's record from being held twice.
    if (before && isSame(before, copy.issued)) return variant;
    if (before && differs(before, copy.issued, "answers")) outcome.changedAnswers++;
    if (before && differs(before, copy.issued, "options")) outcome.changedOptions++;
    student.problems.set(problem.id, copy.issued);
    return variant;
  };

  let completed: Taken | undefined;
  function* keep(student: RecordedStudent, before: Issued): Steps<Candidate | Mismatch> {
    const known = recogniseDraw(problem, before.values);
    if (isMismatch(known)) return known;
    const isWhole = known.added === undefined;
    const variant = isWhole
      ? forStudent(student, () => rework(problem, known.draw))
      : yield* stepsFor(
          student,
          complete(problem, known.draw, stream(student, "added"), () => completed),
        );
    if (isMismatch(variant)) return variant;
    if (!isWhole) {
      completed ??= new Taken(
        Object.keys(variant.answers).filter((name) => variant.answers[name]?.tellsApart === "always"),
      );
      completed.add(variant);
    }
    return issue(student, variant, before);
  }

  const mayDeal = job.isDraft || students.some((each) => !each.problems.has(problem.id) || job.redraws(each));
  const held: Candidate[] = [];
  const waiting: WaitingStudent[] = [];
  for (const student of students) {
    const before = student.problems.get(problem.id);
    const kept = before && !job.redraws(student) ? yield* keep(student, before) : undefined;
    if (isSliceOver()) yield;
    if (kept && !isMismatch(kept)) {
      if (mayDeal) held.push(candidateOf(kept));
      continue;
    }
    if (kept) outcome.mismatches.push({ ...kept, student });
    else if (before) outcome.redrawn++;
    if (before) student.earlier.push({ problem: problem.id, ...before });
    waiting.push({ student, stream: () => stream(student), replaced: before?.values });
  }
  if (waiting.length === 0 || (outcome.mismatches.length > 0 && !job.isDraft)) return outcome;

  const { variants, shortage } = yield* deal({
    problem,
    waiting,
    classSize: students.length,
    random: streamOf(set.seed, set.name, problem.id),
    *enterHeld(taken) {
      for (const variant of held) {
        taken.add(variant);
        if (isSliceOver()) yield;
      }
      yield* enterOthers(job, taken);
    },
  });
  for (const [index, { student }] of waiting.entries()) {
    issue(student, variants[index] as Candidate);
    if (isSliceOver()) yield;
  }
  return { ...outcome, shortage };
}

/** `steps`, with the student named in any fault. */
function* stepsFor<T>(student: RecordedStudent, steps: Steps<T>): Steps<T> {
  for (;;) {
    const step = forStudent(student, () => steps.next());
    if (step.done) return step.value;
    yield;
  }
}
