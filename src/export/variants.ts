// The variants that a quiz draws from, and the groups that it draws them in.
import { assign } from "../assign/assign.js";
import { variantsOf } from "../assign/student-variants.js";
import type { LoadedProblem, LoadedSet } from "../course/loaded.js";
import { streamOf } from "../support/random.js";
import type { Reporter } from "../support/reporter.js";
import { watchedEach } from "../variants/calling.js";
import type { Variant } from "../variants/variant.js";
import { bareText } from "../wording/bare-text.js";

export interface CodedVariant {
  /** Printed in the question. It follows from the values alone, so it outlasts a new export. */
  readonly code: string;
  readonly variant: Variant;
}

/** No vowels, so that no code is a word, and no E or other letter that a spreadsheet takes for part of a number. */
const CODE_LETTERS = "BCDFGHJKLMNPQRSTVWXZ";
const CODE_LENGTH = 6;

/** The same for variants that differ only in the order of their options. */
function contentOf({ problem, draw, answers }: Variant): string {
  const options = Object.values(answers).map((answer) =>
    answer.options?.map(({ content }) => bareText(content)).sort(),
  );
  return JSON.stringify([problem.id, draw, options]);
}

/** Up to `count` different variants of each problem, dealt as to a class of that size. Nothing is recorded. */
export async function quizVariants(
  set: LoadedSet,
  count: number,
  reporter: Reporter,
): Promise<CodedVariant[]> {
  const students = Array.from({ length: count }, (_, at) => ({
    id: `variant-${at + 1}`,
    name: "",
    keys: {},
    cells: [],
  }));
  const whole = { ...set, pick: [], shuffle: false };
  const record = { set: set.name, seed: set.seed, students: new Map() };
  const { seats } = await assign({ set: whole, record, students, isDraft: true, reporter });
  const dealt = watchedEach(seats, ({ given }) => variantsOf(whole, given)).flat();
  const codes = new Set<string>();
  return [...new Map(dealt.map((variant) => [contentOf(variant), variant]))].map(([content, variant]) => {
    const random = streamOf(set.name, content);
    let code = "";
    while (code === "" || codes.has(code))
      code = Array.from(
        { length: CODE_LENGTH },
        () => CODE_LETTERS[Math.floor(random() * CODE_LETTERS.length)],
      ).join("");
    codes.add(code);
    return { code, variant };
  });
}

/**
 * The problems behind each question of the quiz, in the set's order. To `pick` several, a group is parted
 * into that many, since an LMS that drew twice from one could give a student the same problem twice.
 */
export function groupsOf({ problems, pick }: LoadedSet): LoadedProblem[][] {
  const groups = new Map<string, LoadedProblem[]>();
  for (const problem of problems) {
    const group = pick.find(({ from }) => from.includes(problem.id));
    const first = group?.from[group.from.indexOf(problem.id) % group.count] ?? problem.id;
    groups.set(first, [...(groups.get(first) ?? []), problem]);
  }
  return [...groups.values()];
}
