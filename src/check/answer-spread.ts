// How a problem's answers vary over its variants.
import { spotOf } from "../assign/answer-line.js";
import { answerKey } from "../assign/ledger.js";
import { bareText } from "../dsl/bare-text.js";
import { isQuantity } from "../dsl/showable.js";
import type { Answer } from "../dsl/snippets.js";

/** One answer over the variants that were tried. */
export interface AnswerSpread {
  readonly name: string;
  readonly kind: Answer["kind"];
  /** How many values it takes that would not be marked right for one another. */
  readonly distinguishable: number;
  /** For a number: its least and greatest value as on the key, and how many variants fall into each of 12 equal bins. */
  readonly range?: {
    readonly min: string;
    readonly max: string;
    readonly unit: string;
    readonly histogram: readonly number[];
  };
}

const BINS = 12;

/** Gathers one answer's values. */
export class AnswerTally {
  readonly #byKey = new Map<string, { answer: Answer; count: number; group: number }>();
  readonly #keys: string[] = [];

  constructor(readonly name: string) {}

  add(answer: Answer): void {
    const key =
      answer.kind === "choice"
        ? bareText(answer.options.filter(({ correct }) => correct).map(({ content }) => content))
        : answerKey(answer);
    const known = this.#byKey.get(key) ?? { answer, count: 0, group: this.#byKey.size };
    // A value on the very edge of its rounding reaches the next key; the others of its key do not.
    if (
      answer.kind === "numeric" &&
      known.answer.kind === "numeric" &&
      Math.abs(answer.value - Number(key)) < Math.abs(known.answer.value - Number(key))
    )
      known.answer = answer;
    known.count++;
    this.#byKey.set(key, known);
    this.#keys.push(key);
  }

  get answers(): Answer[] {
    return [...this.#byKey.values()].map(({ answer }) => answer);
  }

  /** For each variant in turn, a number that is shared by values too close to tell apart. */
  groups(): number[] {
    const spots = [...this.#byKey.values()].flatMap((entry) =>
      entry.answer.kind === "numeric" ? [{ entry, ...spotOf(entry.answer) }] : [],
    );
    let first: (typeof spots)[number] | undefined;
    for (const spot of spots.sort((a, b) => a.at - b.at)) {
      if (!first || (spot.at > first.high && spot.low > first.at)) first = spot;
      spot.entry.group = first.entry.group;
    }
    return this.#keys.map((key) => this.#byKey.get(key)?.group ?? 0);
  }

  spread(): AnswerSpread {
    const entries = [...this.#byKey.values()];
    const summary = {
      name: this.name,
      kind: entries[0]?.answer.kind ?? "phrase",
      distinguishable: new Set(this.groups()).size,
    };
    const numbers = entries
      .flatMap(({ answer, count }) => (isQuantity(answer) ? [{ answer, count }] : []))
      .sort((a, b) => a.answer.value - b.answer.value);
    const [min, max] = [numbers[0]?.answer, numbers.at(-1)?.answer];
    if (!min || !max) return summary;
    const histogram: number[] = Array(BINS).fill(0);
    for (const { answer, count } of numbers) {
      const bin = Math.min(
        BINS - 1,
        Math.floor((BINS * (answer.value - min.value)) / (max.value - min.value)) || 0,
      );
      histogram[bin] = (histogram[bin] ?? 0) + count;
    }
    return {
      ...summary,
      range: { min: min.shown, max: max.shown, unit: bareText(min.unit ?? ""), histogram },
    };
  }
}

/** How many variants can be told apart by these answers together. */
export function distinguishableTogether(tallies: readonly AnswerTally[]): number {
  const groups = tallies.map((tally) => tally.groups());
  return new Set(groups[0]?.map((_, variant) => groups.map((each) => each[variant]).join())).size;
}
