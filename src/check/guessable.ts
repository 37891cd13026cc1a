// Answers that a student could find without working, or miss in spite of it.
import type { Answer } from "../answers/answer.js";
import { numberIn } from "../answers/choice/twins.js";
import { addTo } from "../support/lists.js";
import type { Random } from "../support/random.js";
import { quoted } from "../support/text.js";
import { blaming } from "../variants/calling.js";
import type { Variant } from "../variants/variant.js";
import { amountIn } from "../wording/amount.js";
import { bareText } from "../wording/bare-text.js";
import type { Findings } from "./findings.js";

/** A habit shows only among this many variants, and more than `most` would tell nothing new. */
const SAMPLE = { least: 10, most: 400 };
/** A guess that is right this often beats most students' working. */
const NEARLY_ALWAYS = 0.85;

/** The value that `NEARLY_ALWAYS` of these have, and how many have it. */
function habitOf<T>(values: readonly (T | undefined)[]): { value: T; share: number } | undefined {
  const counts = new Map<T | undefined, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  const [value, count = 0] = [...counts].find(([, each]) => each >= NEARLY_ALWAYS * values.length) ?? [];
  return value === undefined ? undefined : { value, share: count / values.length };
}

function often(share: number): string {
  return share === 1 ? "in every variant" : `in ${Math.floor(100 * share)}% of the variants`;
}

/** The one right number among an answer's options, and the wrong ones of the same unit. */
function numbersOf({ options = [] }: Answer): { right: number; wrong: number[] } | undefined {
  const [first, second] = options.filter(({ correct }) => correct);
  const right = first && !second ? numberIn(first.content) : undefined;
  if (!right) return undefined;
  const others = options.flatMap(({ content, correct }) => (correct ? [] : (numberIn(content) ?? [])));
  const wrong = others.filter(({ unit }) => unit === right.unit).map(({ value }) => value);
  return wrong.length > 0 && wrong.length === others.length ? { right: right.value, wrong } : undefined;
}

const ORDINALS = ["", "second ", "third ", "fourth ", "fifth ", "sixth "];

function rankOf(answer: Answer): string | undefined {
  const { right = 0, wrong } = numbersOf(answer) ?? {};
  if (!wrong) return undefined;
  const below = wrong.filter((value) => value < right).length;
  return below === wrong.length ? "the largest" : `the ${ORDINALS[below] ?? `${below + 1}th `}smallest`;
}

/** The place of a number's last digit that is not 0: 2 for 300, -1 for 0.3. A 5 there is half a place rounder. */
function roundness(value: number): number {
  if (value === 0) return 0;
  const [mantissa = "", power = ""] = Math.abs(value).toExponential().split("e");
  return Number(power) - Math.max(0, mantissa.length - 2) + (mantissa.endsWith("5") ? 0.5 : 0);
}

function oddnessOf(answer: Answer): string | undefined {
  const { right = 0, wrong = [] } = numbersOf(answer) ?? {};
  if (wrong.length < 2) return undefined;
  if (wrong.every((value) => roundness(value) < roundness(right))) return "the only round number";
  return wrong.every((value) => roundness(value) > roundness(right))
    ? "the only number that is not round"
    : undefined;
}

/** What a student would have to say: for options the right one's words, since their letters are shuffled. */
function verdictOf(answer: Answer): string {
  return answer.options ? String(answer.meant(answer.keyAsGiven())) : answer.identity;
}

function habitsOf(name: string, written: readonly Answer[], dealt: readonly Answer[]): string[] {
  const verdict = habitOf(
    dealt.map((answer) => (answer.tellsApart === "always" ? undefined : verdictOf(answer))),
  );
  if (verdict) {
    // A word that never varies has its own warning, and a fixed choice is meant so, unless it is a yes or no.
    const isFixed = verdict.share === 1 && dealt[0]?.options?.length !== 2;
    const what = `The answer "${name}" is nearly always the same: ${quoted(verdict.value)} ${often(verdict.share)}. Change the ranges, or draw the verdict and derive the question from it.`;
    return isFixed ? [] : [what];
  }
  const tells = [habitOf(dealt.map(rankOf)), habitOf(dealt.map(oddnessOf))].flatMap((habit) =>
    habit
      ? `The right option of "${name}" is ${habit.value} ${often(habit.share)}, so it can be guessed. Vary the wrong ones, or write wrong: nearby(4).`
      : [],
  );
  // Statements that each have a truth of their own. One that never changes was meant so.
  const areStatements = written.some(
    ({ options = [] }) => options.filter(({ correct }) => correct).length !== 1,
  );
  const lopsided = (areStatements ? (written[0]?.options ?? []) : []).flatMap(({ content }, place) => {
    const truth = habitOf(written.map(({ options }) => options?.[place]?.correct));
    if (!truth || truth.share === 1) return [];
    return `Option ${place + 1} of "${name}" is nearly always ${truth.value}: ${quoted(bareText(content))} is ${truth.value} ${often(truth.share)}. Change the ranges or the statement.`;
  });
  return [...tells, ...lopsided];
}

/** Warns of what holds for nearly all of a problem's variants, and so gives an answer away. */
export function findGuessable(variants: readonly Variant[], random: Random, findings: Findings): void {
  if (variants.length < SAMPLE.least) return;
  const [written, dealt] = [new Map<string, Answer[]>(), new Map<string, Answer[]>()];
  for (const [turn, { problem, draw, answers }] of variants.slice(0, SAMPLE.most).entries()) {
    for (const [name, answer] of Object.entries(answers)) {
      const own = blaming(problem, "solve", draw, () =>
        answer.arranged?.(
          undefined,
          () => random,
          () => turn,
        ),
      );
      addTo(written, name, answer);
      addTo(dealt, name, own?.answer ?? answer);
    }
  }
  for (const [name, answers] of written)
    for (const habit of habitsOf(name, answers, dealt.get(name) ?? [])) findings.warn("solve", habit);
}

/** Rounding on the way to an answer moves it by up to this share. */
const WITHIN_ROUNDING = 0.005;

/** A warning if a wrong option is so near the right one that rounding could lead to it. */
export function nearOptionWarnings(name: string, answer: Answer): string[] {
  if (!answer.options) return [];
  const { right = 0, wrong = [] } = numbersOf(answer) ?? {};
  const near = wrong.find(
    (value) => value !== right && Math.abs(value - right) < WITHIN_ROUNDING * Math.abs(right),
  );
  if (near === undefined) return [];
  // Counts such as 999 and 1000 are worked out exactly.
  const key = answer.options.find(({ correct }) => correct)?.content ?? "";
  if (Number.isInteger(amountIn(key)?.value ?? right) && Number.isInteger(near)) return [];
  return [
    `Two options of "${name}" lie very close, ${right} and ${near}, so rounding on the way could lead to the wrong one. Move it, or rule these values out with \`where\`.`,
  ];
}
