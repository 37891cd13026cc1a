// How a problem's answers vary over its variants.

import type { Answer } from "../answers/answer.js";
import { tolerantKeyOf } from "../answers/answer.js";
import type { AnyAnswer } from "../answers/any-answer.js";
import { describeUnit } from "../answers/number/units/describe.js";
import { keyRangeOf } from "../assign/dealing/number-line.js";
import { bareText } from "../wording/bare-text.js";

/** One answer over the variants that were tried. */
export interface AnswerSpread {
  readonly name: string;
  readonly kind: AnyAnswer["kind"];
  /** How many values it takes that would not be marked right for one another. */
  readonly distinguishable: number;
  /** How each of its units is read: `ms^-1 as metre per second`. */
  readonly units: readonly string[];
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
    // Before they are shuffled, the right options always have the first letters.
    const key = answer.options ? String(answer.meant(answer.keyAsGiven())) : answer.identity;
    const known = this.#byKey.get(key) ?? { answer, count: 0, group: this.#byKey.size };
    // A value on the very edge of its rounding reaches the next key; the others of its key do not.
    const offCentre = (each: Answer): number => Math.abs(Number(tolerantKeyOf(each)?.value) - Number(key));
    if (offCentre(answer) < offCentre(known.answer)) known.answer = answer;
    known.count++;
    this.#byKey.set(key, known);
    this.#keys.push(key);
  }

  get answers(): Answer[] {
    return [...this.#byKey.values()].map(({ answer }) => answer);
  }

  get units(): ReturnType<typeof describeUnit>[] {
    return [...new Set(this.answers.flatMap(({ unit }) => (unit ? bareText(unit) : [])))].map(describeUnit);
  }

  /** For each variant in turn, a number that is shared by values too close to tell apart. */
  groups(): number[] {
    const ranges = [...this.#byKey.values()].flatMap((entry) => {
      const key = tolerantKeyOf(entry.answer);
      return key ? [{ entry, ...keyRangeOf(key) }] : [];
    });
    let first: (typeof ranges)[number] | undefined;
    for (const range of ranges.sort((a, b) => a.at - b.at)) {
      if (!first || (range.at > first.high && range.low > first.at)) first = range;
      range.entry.group = first.entry.group;
    }
    return this.#keys.map((key) => this.#byKey.get(key)?.group ?? 0);
  }

  spread(): AnswerSpread {
    const entries = [...this.#byKey.values()];
    const summary = {
      name: this.name,
      kind: (entries[0]?.answer.kind ?? "phrase") as AnyAnswer["kind"],
      distinguishable: new Set(this.groups()).size,
      units: this.units.map(({ reading }) => reading),
    };
    const numbers = entries
      .flatMap(({ answer: { number, unit }, count }) =>
        number ? [{ value: number.value, shown: number.shown, unit, count }] : [],
      )
      .sort((a, b) => a.value - b.value);
    const [min, max] = [numbers[0], numbers.at(-1)];
    if (!min || !max) return summary;
    const histogram: number[] = Array(BINS).fill(0);
    for (const { value, count } of numbers) {
      const bin = Math.min(BINS - 1, Math.floor((BINS * (value - min.value)) / (max.value - min.value)) || 0);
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
