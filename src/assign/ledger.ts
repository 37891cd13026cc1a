import type { Answer } from "../dsl/snippets.js";
import { drawKey } from "../variants/draws.js";
import type { Draw } from "../variants/problem-fault.js";
import type { Offer } from "../variants/variant.js";
import { AnswerLine } from "./answer-line.js";

/** How much a student who is not on today's roster counts: their numbers are avoided, but given out first if need be. */
export const ABSENT = 1 / 1024;

/** The same for answers that read the same on a key. */
export function answerKey(answer: Answer | undefined): string {
  return answer?.kind === "phrase" ? answer.shown.trim().toLowerCase() : (answer?.shown ?? "");
}

function count(counts: Map<string, number>, key: string, holders: number): void {
  counts.set(key, (counts.get(key) ?? 0) + holders);
}

/** Who holds which variants and answers of one problem. */
export class Ledger {
  readonly #draws = new Map<string, number>();
  readonly #keys = new Map<string, number>();
  readonly #answers: { name: string; line: AnswerLine; exact: Map<string, number> }[];

  /** `telling` names the answers that should differ between students. */
  constructor(telling: readonly string[]) {
    this.#answers = telling.map((name) => ({ name, line: new AnswerLine(), exact: new Map() }));
  }

  /** The same for variants whose telling answers all read the same. */
  keyOf(variant: Offer): string {
    let key = "";
    for (const { name } of this.#answers)
      key = key === "" ? answerKey(variant.answers[name]) : `${key}\0${answerKey(variant.answers[name])}`;
    return key;
  }

  addDraw(draw: Draw, holders: number): void {
    count(this.#draws, drawKey(draw), holders);
  }

  add(variant: Offer, holders = 1): void {
    this.addDraw(variant.draw, holders);
    count(this.#keys, this.keyOf(variant), holders);
    for (const { name, line, exact } of this.#answers) {
      const answer = variant.answers[name];
      if (answer?.kind === "numeric") line.add(answer, holders);
      else count(exact, answerKey(answer), holders);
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
  clashes(variant: Offer, enough: number): number {
    let clashes = 0;
    for (const { name, line, exact } of this.#answers) {
      const answer = variant.answers[name];
      clashes +=
        answer?.kind === "numeric"
          ? line.holdersNear(answer, enough - clashes)
          : (exact.get(answerKey(answer)) ?? 0);
      if (clashes > enough) break;
    }
    return clashes;
  }
}
