// Where an LMS marks otherwise than `grade` does. Nothing is weakened without a word.
import { type LoadedProblem, placeOf } from "../course/loaded.js";
import { InputError, showPlace } from "../support/errors.js";
import { listed, shellWord } from "../support/phrases.js";
import { FRACTION_FIGURES } from "./fields.js";
import type { QuizQuestion } from "./questions.js";

/** Gathers what differs and what cannot be exported, each once with the problems that it concerns. */
export class Differences {
  readonly #differing = new Map<string, Set<string>>();
  readonly #refused = new Map<LoadedProblem, string>();

  constructor(private readonly lms: string) {}

  /** `what` goes on from the name of the LMS: `takes no units`. */
  add({ variant }: QuizQuestion, what: string): void {
    this.#differing.set(what, (this.#differing.get(what) ?? new Set<string>()).add(variant.problem.id));
  }

  /** `why` goes on from the name of the LMS: `cannot mark a formula`. */
  refuse({ variant: { problem } }: QuizQuestion, why: string): void {
    if (!this.#refused.has(problem)) this.#refused.set(problem, why);
  }

  /** Notes what holds for any LMS. Returns whether the question can be asked there at all. */
  examine(question: QuizQuestion): boolean {
    const { parts, variant } = question;
    const add = (holds: unknown, what: string): void => (holds ? this.add(question, what) : undefined);
    add(parts.length === 0, "needs something to answer, so it gets a box for text that earns no points");
    add(
      Object.keys(variant.problem.carry).length > 0,
      "gives no credit for an error that is carried forward",
    );
    add(
      variant.problem.allOrNothing && parts.length > 1,
      "gives points for each right answer, despite `allOrNothing`",
    );
    for (const { answer, part, field, power } of parts) {
      const key = answer.rawKey();
      if (field.type === "beyond")
        this.refuse(question, `cannot mark "${part.name}", which is ${field.what}`);
      if (field.type === "essay" && parts.length > 1)
        this.refuse(question, `cannot ask for the written answer "${part.name}" beside another`);
      add(
        key.type === "number" && key.unit,
        "converts no units, so students type only the number, in the unit shown",
      );
      add(
        key.type === "number" && key.requiredForm,
        "marks a number's value alone, not its figures or lowest terms",
      );
      add(
        key.type === "number" && key.margin === 0 && /^-?\d{16,}$/.test(key.shown),
        "compares only the first 15 digits of a number",
      );
      add(power !== 0, "would take tiny numbers for 0, so they are asked for as multiples of a power of ten");
      const numbers = field.type === "grid" ? field.rows.flat() : field.type === "number" ? [field] : [];
      add(
        numbers.some(({ isFraction }) => isFraction),
        `takes no fractions, so it accepts the decimal to ${FRACTION_FIGURES} significant figures`,
      );
      add(field.type === "words", "wants words spelt exactly as listed, and sends no near miss to review");
      if (field.type !== "options" || !field.selectAll) continue;
      add(!field.partial, "gives part credit for some of the right options of a select-all");
      add(
        field.options.some(({ correct, share }) => !correct && share > 0),
        "gives no credit for a mistake in a select-all",
      );
    }
    return !this.#refused.has(variant.problem);
  }

  /** Stops at the problems that cannot be exported, all named at once. The set has `total` problems. */
  check(total: number): void {
    if (this.#refused.size === 0) return;
    const lines = [...this.#refused].map(
      ([problem, why]) =>
        `${showPlace(placeOf(problem, "solve"))}: Problem "${problem.id}": ${this.lms} ${why}.`,
    );
    const ids = shellWord([...this.#refused.keys()].map(({ id }) => id).join(","));
    const them = lines.length === 1 ? "it" : "them";
    const other =
      lines.length < total
        ? `leave ${them} out with --skip ${ids}`
        : 'hand out sheets with "problems generate"';
    throw new InputError(`${lines.join("\n")}\nNothing was written. Ask ${them} otherwise, or ${other}.`);
  }

  get warnings(): string[] {
    return [...this.#differing].map(([what, ids]) => `${this.lms} ${what}: ${listed([...ids], 30)}.`);
  }
}
