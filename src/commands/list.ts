import { VariantPool } from "../assign/dealing/pool.js";
import { type Course, findCourse } from "../course/course.js";
import { loadSet } from "../course/load-set.js";
import type { LoadedProblem } from "../course/loaded.js";
import { setsIn } from "../course/problem-files.js";
import { withoutNoise } from "../numbers/rounding.js";
import { readRecord, recordedSets } from "../record/record-files.js";
import { InputError } from "../support/errors.js";
import { COMMON_OPTIONS, type CommonOptions, checkApiOptions } from "../support/options.js";
import { streamOf } from "../support/random.js";
import type { Steps } from "../support/watchdog.js";
import { watched } from "../variants/calling.js";
import { drawCount, MOST_TRIED_WHOLE, roughDrawCount } from "../variants/draws.js";
import { pointsOf } from "../variants/variant.js";
import { bareText } from "../wording/bare-text.js";

export interface ListedProblem {
  readonly id: string;
  readonly title: string;
  readonly points: number;
  /** How many draws pass `where`; `Infinity` if they cannot be counted. */
  readonly variants: number;
  /** Whether `variants` is counted, and not estimated from a sample. */
  readonly isExact: boolean;
  /** Whether only some students get it. */
  readonly isPicked: boolean;
}

export interface ListedSet {
  readonly name: string;
  readonly title: string;
  readonly problems: readonly ListedProblem[];
  /** For each seed with a record, how many students have numbers. */
  readonly issued: readonly { readonly seed: string; readonly students: number }[];
  /** Why the set or its record could not be read, if so. */
  readonly error?: string;
}

const SAMPLE = 2_000;

function* measure(problem: LoadedProblem): Steps<Pick<ListedProblem, "points" | "variants" | "isExact">> {
  const draws = roughDrawCount(problem);
  const pool = new VariantPool(problem, streamOf(problem.id));
  yield* pool.fill(() => pool.variants.length > 0);
  const first = pool.variants.slice(0, 1);
  if (first.length === 0) pool.checkAllAreSound();
  const points = withoutNoise(pointsOf(first));
  const canReject =
    problem.steps.where || Object.values(first[0]?.answers ?? {}).some(({ options }) => options);
  if (!canReject || !Number.isFinite(draws))
    return { points, variants: draws, isExact: Number.isFinite(drawCount(problem)) };
  yield* pool.fill(() => draws > MOST_TRIED_WHOLE && pool.tried >= SAMPLE);
  return {
    points,
    variants: Math.round((draws * pool.variants.length) / pool.tried),
    isExact: pool.tried === draws,
  };
}

async function listSet(course: Course, name: string): Promise<ListedSet> {
  const listed = { name, title: name, problems: [] as ListedProblem[], issued: [] as ListedSet["issued"] };
  try {
    const recorded = recordedSets(course).filter((each) => each.name === name);
    listed.issued = recorded.map((each) => ({
      seed: each.seed,
      students: readRecord(course, each).students.size,
    }));
    const set = await loadSet(course, name);
    listed.title = set.style.title;
    for (const problem of set.problems) {
      const isPicked = set.pick.some(({ from }) => from.includes(problem.id));
      listed.problems.push({
        id: problem.id,
        title: bareText(problem.title),
        isPicked,
        ...(await watched(measure(problem))),
      });
    }
    return listed;
  } catch (thrown) {
    if (!(thrown instanceof InputError)) throw thrown;
    return { ...listed, error: thrown.message };
  }
}

/** The course's sets, with their problems, points, variant counts and what has been handed out. */
export async function list(options: CommonOptions = {}): Promise<ListedSet[]> {
  checkApiOptions("list", options, COMMON_OPTIONS);
  const course = findCourse(options.cwd);
  const sets: ListedSet[] = [];
  for (const { name } of setsIn(course.root)) sets.push(await listSet(course, name));
  return sets;
}
