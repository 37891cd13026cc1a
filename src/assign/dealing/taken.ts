import { tolerantKeyOf } from "../../answers/answer.js";
import { drawKey } from "../../variants/draws.js";
import type { Draw } from "../../variants/problem-fault.js";
import type { Candidate } from "../../variants/variant.js";
import { NumberLine } from "./number-line.js";

/** How much a student who is not on today's roster counts: their numbers are avoided, but given out first if need be. */
export const ABSENT_WEIGHT = 1 / 1024;

/** Added to a count of holders, it lets absent students' share through, but not one more who is present. */
export const AND_THE_ABSENT = 0.99;

function count(counts: Map<string, number>, key: string, holders: number): void {
  counts.set(key, (counts.get(key) ?? 0) + holders);
}

/** Who holds which variants and answers of one problem. */
export class Taken {
  readonly #draws = new Map<string, number>();
  readonly #keys = new Map<string, number>();
  readonly #answers: { name: string; line: NumberLine; exact: Map<string, number> }[];

  /** `distinguishing` names the answers that should differ between students. */
  constructor(distinguishing: readonly string[]) {
    this.#answers = distinguishing.map((name) => ({ name, line: new NumberLine(), exact: new Map() }));
  }

  /** The same for variants whose distinguishing answers all read the same. */
  keyOf(variant: Candidate): string {
    return this.#answers.map(({ name }) => variant.answers[name]?.identity).join("\0");
  }

  addDraw(draw: Draw, holders: number): void {
    count(this.#draws, drawKey(draw), holders);
  }

  add(variant: Candidate, holders = 1): void {
    this.addDraw(variant.draw, holders);
    count(this.#keys, this.keyOf(variant), holders);
    for (const { name, line, exact } of this.#answers) {
      const answer = variant.answers[name];
      const key = tolerantKeyOf(answer);
      if (key) line.add(key, holders);
      else count(exact, answer?.identity ?? "", holders);
    }
  }

  /** How many different draws are held. */
  get drawsHeld(): number {
    return this.#draws.size;
  }

  holdersOfDraw(draw: Draw): number {
    return this.#draws.get(drawKey(draw)) ?? 0;
  }

  holdersOfKey(key: string): number {
    return this.#keys.get(key) ?? 0;
  }

  /** How many answers, of all holders, could be exchanged with one of this variant's. Stops counting above `enough`. */
  clashes(variant: Candidate, enough: number): number {
    let clashes = 0;
    for (const { name, line, exact } of this.#answers) {
      const answer = variant.answers[name];
      const key = tolerantKeyOf(answer);
      clashes += key ? line.holdersNear(key, enough - clashes) : (exact.get(answer?.identity ?? "") ?? 0);
      if (clashes > enough) break;
    }
    return clashes;
  }
}
