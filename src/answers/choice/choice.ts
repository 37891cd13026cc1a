import { checkOptions, need } from "../../support/arguments.js";
import { InputError } from "../../support/errors.js";
import type { Random } from "../../support/random.js";
import { amountIn } from "../../wording/amount.js";
import { bareText } from "../../wording/bare-text.js";
import type { Showable } from "../../wording/snippets.js";
import {
  Answer,
  type AnswerOptions,
  type AnswerSpace,
  type ChoiceOption,
  type IssuedOption,
} from "../answer.js";
import { numeric } from "../number/numeric.js";
import type { RawKey } from "../raw-key.js";
import type { Understood } from "../response.js";
import { LETTERS, optionLetter } from "./letters.js";
import { keptOptions, shuffledOptions } from "./order.js";
import { type Places, readChoice } from "./read.js";

type OptionContent = Exclude<Showable, readonly unknown[]>;

export interface ChoiceOptions extends AnswerOptions {
  /** The right option; or a list of them, which makes this "select all that apply". */
  readonly correct: OptionContent | readonly OptionContent[];
  readonly wrong: readonly OptionContent[];
}

/** Options to choose among. The right ones come first; in a student's own copy, they are in the sheet's order. */
export class ChoiceAnswer extends Answer<Places, string> {
  readonly kind = "choice";
  readonly tellsApart = "never";

  constructor(
    override readonly options: readonly ChoiceOption[],
    readonly selectAll: boolean,
    common: AnswerOptions,
  ) {
    super(common);
  }

  /** The right letters: `B`, or `A, C`. */
  get shown(): string {
    return this.keyAsGiven().map(optionLetter).join(", ");
  }

  get printed(): string {
    return this.shown;
  }

  get madeOf(): Showable[] {
    return this.options.map(({ content }) => content);
  }

  space(): AnswerSpace {
    return { choices: this };
  }

  rawKey(): RawKey {
    return { type: "options", selectAll: this.selectAll, options: this.options };
  }

  override hasTwinOptions(): boolean {
    const looks = this.options.map(({ content }) =>
      bareText(content)
        .replace(/\\[dt]?frac\{(\d+)\}\{(\d+)\}/g, "$1/$2")
        .replace(/[\s$]|\{(-?[\d.]+)\}/g, "$1")
        .replace(/^-?\d+\.\d+$/, (decimal) => String(Number(decimal))),
    );
    return new Set(looks).size < looks.length;
  }

  override arranged(
    recorded: readonly IssuedOption[] | undefined,
    random: (() => Random) | undefined,
  ): { answer: ChoiceAnswer; order: IssuedOption[] } | undefined {
    const order = recorded
      ? keptOptions(this.options, recorded)
      : random && shuffledOptions(this.options, random());
    if (!order) return undefined;
    const options = order.flatMap(([place]) => this.options[place] ?? []);
    return { answer: new ChoiceAnswer(options, this.selectAll, this), order };
  }

  read(typed: string): Understood<Places> {
    return readChoice(typed, this.options);
  }

  compare(given: Places): number {
    return Number(this.options.every(({ correct }, place) => correct === given.includes(place)));
  }

  /** The place of the option that an author's value stands for, or -1. */
  private placeOf(value: Showable): number {
    const text = bareText(typeof value === "number" && Number.isFinite(value) ? numeric(value) : value);
    return this.options.findIndex(
      ({ content }) => bareText(content) === text || amountIn(content)?.value === value,
    );
  }

  isValue(given: Places, value: Showable): boolean {
    if (typeof value === "number" && !Number.isFinite(value)) return false;
    const place = this.placeOf(value);
    if (!this.selectAll) return `${given}` === `${place}`;
    // Of several options, a mistake names the one that was ticked along with all the right ones.
    return (
      place >= 0 && this.options.every(({ correct }, at) => (correct || at === place) === given.includes(at))
    );
  }

  override refuseMistake(name: string, value: Showable, feedback: string): string | undefined {
    if (this.placeOf(value) >= 0) return undefined;
    return `The mistake "${feedback}" is none of the options of "${name}". Give it the option as \`wrong\` has it.`;
  }

  override refuseCarry(name: string): string | undefined {
    return this.selectAll
      ? `"${name}" asks for several options, so nothing can be carried into it.`
      : undefined;
  }

  keyAsGiven(): Places {
    return this.options.flatMap(({ correct }, place) => (correct ? place : []));
  }

  meant(given: Places): string {
    return given.map((place) => bareText(this.options[place]?.content ?? "")).join("; ");
  }

  describeSlip(given: Places): string {
    return `chose ${this.meant(given)}`;
  }
}

/**
 * Options, shuffled for each student. Values for which two options look the same are never drawn.
 * @example multipleChoice({ correct: a * b, wrong: [a + b, a - b] })
 */
export function multipleChoice(choice: ChoiceOptions): ChoiceAnswer {
  checkOptions("multipleChoice", choice, ["correct", "wrong", "points", "label"]);
  const { correct, wrong } = choice;
  need(Array.isArray(wrong), "multipleChoice", "`wrong` as a list in square brackets", wrong);
  need(correct !== undefined, "multipleChoice", "the right option as `correct`", correct);
  const right: readonly OptionContent[] = Array.isArray(correct) ? correct : [correct];
  if (right.length === 0) {
    throw new InputError(
      'multipleChoice has no right option. Add one such as "none of these", or use `where`.',
    );
  }
  const count = right.length + wrong.length;
  need(count >= 2 && count <= LETTERS.length, "multipleChoice", "from 2 to 26 options", count);
  // A computed option is rounded like a plain answer, or its digits would give it away.
  const options = [...right, ...wrong].map((content, index) => ({
    content: typeof content === "number" ? numeric(content) : content,
    correct: index < right.length,
  }));
  return new ChoiceAnswer(options, Array.isArray(correct), choice);
}
