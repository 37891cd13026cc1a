// Finds the students for whom a response would be the right answer.
import type { Answer, NumberKey } from "../../answers/answer.js";
import { roughMargin } from "../../numbers/tolerance.js";
import { addTo } from "../../support/lists.js";

interface Stretch {
  readonly low: number;
  readonly high: number;
  readonly holders: number[];
  /** The highest that this stretch or any before it reaches. */
  reach: number;
}

/** How far from its value an answer is still right. */
export function marginOf({ value, tolerance = 0 }: NumberKey): number {
  return roughMargin(value, tolerance);
}

/** The whole class's keys to one question. Students are known by their place in the class. */
export class Keys {
  readonly #stretches: Stretch[];
  readonly #found = new Map<number, readonly number[]>();
  #byFingerprint: Map<string, number[]> | undefined;

  constructor(readonly answers: ReadonlyMap<number, Answer>) {
    const byValue = new Map<number, Stretch>();
    for (const [student, { number }] of answers) {
      if (!number) continue;
      const { value } = number;
      const margin = marginOf(number) + Math.abs(value) * 1e-12;
      const shown = number.tolerance === undefined ? value : Number(number.shown);
      const [low, high] = [Math.min(value - margin, shown), Math.max(value + margin, shown)];
      const stretch = byValue.get(value) ?? { low, high, holders: [], reach: high };
      stretch.holders.push(student);
      byValue.set(value, stretch);
    }
    this.#stretches = [...byValue.values()].sort((a, b) => a.low - b.low);
    let reach = Number.NEGATIVE_INFINITY;
    for (const stretch of this.#stretches) {
      reach = Math.max(reach, stretch.high);
      stretch.reach = reach;
    }
  }

  #withFingerprint(fingerprint: string): readonly number[] {
    if (!this.#byFingerprint) {
      this.#byFingerprint = new Map();
      for (const [student, answer] of this.answers) {
        const own = answer.fingerprint?.(answer.keyAsGiven());
        if (own !== undefined) addTo(this.#byFingerprint, own, student);
      }
    }
    return this.#byFingerprint.get(fingerprint) ?? [];
  }

  /** The students whose key accepts `value`, which is a number or else a response's fingerprint. */
  accepting(value: number | string): readonly number[] {
    if (typeof value === "string") return this.#withFingerprint(value);
    const known = this.#found.get(value);
    if (known) return known;
    let [from, to] = [0, this.#stretches.length];
    while (from < to) {
      const middle = (from + to) >> 1;
      if ((this.#stretches[middle]?.low ?? 0) <= value) from = middle + 1;
      else to = middle;
    }
    const holders: number[] = [];
    for (let at = from - 1; ; at--) {
      const stretch = this.#stretches[at];
      if (!stretch || stretch.reach < value) break;
      if (stretch.high >= value) for (const holder of stretch.holders) holders.push(holder);
    }
    this.#found.set(value, holders);
    return holders;
  }
}
