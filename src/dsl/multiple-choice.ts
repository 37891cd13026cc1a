import { InputError } from "../support/errors.js";
import { AnswerBase, type AnswerOptions } from "./answers.js";
import { checkOptions, need } from "./arguments.js";
import { bareText } from "./bare-text.js";
import { numeric } from "./numeric.js";
import type { ChoiceAnswer, Showable } from "./snippets.js";

type Option = Exclude<Showable, readonly unknown[]>;

export interface ChoiceOptions extends AnswerOptions {
  /** The right option; or a list of them, which makes this "select all that apply". */
  readonly correct: Option | readonly Option[];
  readonly wrong: readonly Option[];
}

const LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

/** The letter of the option at this place on the sheet. */
export function optionLetter(place: number): string {
  return LETTERS.charAt(place);
}

class Choice extends AnswerBase implements ChoiceAnswer {
  readonly kind = "choice";

  constructor(
    readonly options: ChoiceAnswer["options"],
    readonly selectAll: boolean,
    common: AnswerOptions,
  ) {
    super(common);
  }

  get shown(): string {
    return this.options.flatMap(({ correct }, place) => (correct ? [optionLetter(place)] : [])).join(", ");
  }

  override toString(): string {
    return this.shown;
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
  const right: readonly Option[] = Array.isArray(correct) ? correct : [correct];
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
  return new Choice(options, Array.isArray(correct), choice);
}

/** The same answer with its options in this order, given as their places in `choice`. */
export function reordered(choice: ChoiceAnswer, order: readonly number[]): ChoiceAnswer {
  return new Choice(
    order.flatMap((place) => choice.options[place] ?? []),
    choice.selectAll,
    choice,
  );
}

/** Whether two options would read the same to a student. */
export function hasTwinOptions({ options }: ChoiceAnswer): boolean {
  const looks = options.map(({ content }) =>
    bareText(content)
      .replace(/\\[dt]?frac\{(\d+)\}\{(\d+)\}/g, "$1/$2")
      .replace(/[\s$]|\{(-?[\d.]+)\}/g, "$1")
      .replace(/^-?\d+\.\d+$/, (decimal) => String(Number(decimal))),
  );
  return new Set(looks).size < looks.length;
}
