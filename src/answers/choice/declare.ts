// `multipleChoice` and `selectAll`, as authors write them.
import { checkOptions, checkSwitches, isWhole, need } from "../../support/arguments.js";
import { InputError } from "../../support/errors.js";
import { quoted } from "../../support/text.js";
import { bareText } from "../../wording/bare-text.js";
import type { Showable } from "../../wording/snippets.js";
import { ANSWER_OPTIONS, type AnswerOptions, type ChoiceOption } from "../answer.js";
import { numeric } from "../number/numeric.js";
import { ChoiceAnswer, type ChoiceRules } from "./choice.js";
import { LETTERS } from "./letters.js";
import { Nearby, withNearby } from "./nearby.js";
import { numberIn } from "./twins.js";

type OptionContent = Exclude<Showable, readonly unknown[]>;

/** An option, whether it is right, and perhaps why. Only solutions and feedback show the explanation. */
export type Statement = readonly [text: OptionContent, isRight: boolean, explanation?: Showable];

interface Ordering extends AnswerOptions<string> {
  /** `false` keeps the order of `options`, or sorts the numbers of `correct` and `wrong`. */
  readonly shuffle?: boolean;
  /** Options that stay at the end. "None of the above" and its like do so anyway. */
  readonly last?: readonly OptionContent[];
}

export interface ChoiceOptions extends Ordering {
  /** The right option; or a list of them, which makes this "select all that apply". */
  readonly correct: OptionContent | readonly OptionContent[];
  readonly wrong: readonly (OptionContent | Nearby)[] | Nearby;
}

export interface ListedOptions extends Ordering {
  readonly options: readonly Statement[];
}

export interface SelectAllOptions extends ListedOptions {
  /** Gives the share of the right options that were ticked, less the share of the wrong ones. */
  readonly partial?: boolean;
  /** Shows each student this many of the options. */
  readonly pick?: number;
}

const ORDERING = ["shuffle", "last", ...ANSWER_OPTIONS];
const MOST_TO_PICK_FROM = 500;
const STATEMENT = 'each option as [text, true or false], as in ["Low", t < 0]';

/** A computed option is rounded like a plain answer, or its digits would give it away. */
function contentOf(content: OptionContent): OptionContent {
  return typeof content === "number" ? numeric(content) : content;
}

function statements(where: string, options: ListedOptions["options"]): ChoiceOption[] {
  need(Array.isArray(options), where, "`options` as a list in square brackets", options);
  return options.map((option: Statement) => {
    need(Array.isArray(option) && option.length <= 3, where, STATEMENT, option);
    const [content, correct, explanation] = option;
    need(typeof correct === "boolean", where, STATEMENT, correct);
    return { content: contentOf(content), correct, ...(explanation !== undefined && { explanation }) };
  });
}

function choiceOf(
  where: string,
  options: ChoiceOption[],
  common: Ordering,
  rules: Partial<ChoiceRules>,
): ChoiceAnswer {
  checkSwitches(common, ["shuffle"]);
  const { shuffle = true, last = [] } = common;
  need(Array.isArray(last), "`last`", "a list of options in square brackets", last);
  const texts = last.map((content) => bareText(contentOf(content)));
  const stranger = texts.find((text) => !options.some(({ content }) => bareText(content) === text));
  if (stranger !== undefined)
    throw new InputError(
      `\`last\` names ${quoted(stranger)}, which is no option. Write it as the option is written.`,
    );
  const most = rules.pick === undefined ? LETTERS.length : MOST_TO_PICK_FROM;
  need(options.length >= 2 && options.length <= most, where, `from 2 to ${most} options`, options.length);
  const defaults = { selectAll: false, mayBeNone: false, partial: false };
  return new ChoiceAnswer(options, { ...defaults, shuffle, last: texts, ...rules }, common);
}

/** As written, the right option would always be the first. What is no number goes last. */
function bySize(options: ChoiceOption[]): ChoiceOption[] {
  const size = ({ content }: ChoiceOption): number => numberIn(content)?.value ?? Number.MAX_VALUE;
  if (options.some((option) => option.correct && size(option) === Number.MAX_VALUE)) {
    throw new InputError(
      "With shuffle: false, the place of `correct` would give it away. List the options in the order that you want: " +
        'options: [["Low", t < 0], ["High", t >= 0]].',
    );
  }
  return options.sort((a, b) => size(a) - size(b));
}

function fromRightAndWrong(choice: ChoiceOptions): ChoiceAnswer {
  checkOptions("multipleChoice", choice, ["correct", "wrong", "options", ...ORDERING]);
  const { correct } = choice;
  const wrong = choice.wrong instanceof Nearby ? [choice.wrong] : choice.wrong;
  need(Array.isArray(wrong), "multipleChoice", "`wrong` as a list in square brackets", wrong);
  need(correct !== undefined, "multipleChoice", "the right option as `correct`", correct);
  const right: readonly OptionContent[] = Array.isArray(correct) ? correct : [correct];
  if (right.length === 0)
    throw new InputError(
      'multipleChoice has no right option. Add one such as "none of these", or use `where`.',
    );
  const listed = [...right, ...wrong.filter((each) => !(each instanceof Nearby))].map((content, index) => ({
    content: contentOf(content),
    correct: index < right.length,
  }));
  const ordered = choice.shuffle === false ? bySize : (options: ChoiceOption[]) => options;
  const nearby = wrong.find((each) => each instanceof Nearby);
  if (!nearby)
    return choiceOf("multipleChoice", ordered(listed), choice, { selectAll: Array.isArray(correct) });
  const ownOptions: ChoiceRules["ownOptions"] = (...luck) => ordered(withNearby(listed, nearby, ...luck));
  return choiceOf("multipleChoice", ownOptions(undefined), choice, { ownOptions });
}

/**
 * Options of which one is right, shuffled for each student. Values for which two are the same are never drawn.
 * @example multipleChoice({ correct: a * b, wrong: [a + b, a - b] })
 * @example multipleChoice({ options: [["Low", t < 0], ["High", t >= 0, "Why this is so."]], shuffle: false })
 */
export function multipleChoice(choice: ChoiceOptions | ListedOptions): ChoiceAnswer {
  if (typeof choice !== "object" || choice === null || !("options" in choice))
    return fromRightAndWrong(choice);
  if ("correct" in choice || "wrong" in choice)
    throw new InputError(
      "multipleChoice takes `options`, or else `correct` and `wrong`. Remove one or the other.",
    );
  checkOptions("multipleChoice", choice, ["options", ...ORDERING]);
  const options = statements("multipleChoice", choice.options);
  const right = options.filter(({ correct }) => correct).length;
  if (right !== 1) {
    throw new InputError(
      `multipleChoice has ${right === 0 ? "no right option" : `${right} right options`}, and needs exactly one. ` +
        "Rule these values out with `where`, or use selectAll.",
    );
  }
  return choiceOf("multipleChoice", options, choice, {});
}

/**
 * Statements of which any number are right, even none.
 * @example selectAll({ options: [["It is even.", n % 2 === 0], ["It is negative.", n < 0]], partial: true })
 */
export function selectAll(choice: SelectAllOptions): ChoiceAnswer {
  checkOptions("selectAll", choice, ["options", "partial", "pick", ...ORDERING]);
  checkSwitches(choice, ["partial"]);
  const options = statements("selectAll", choice.options);
  const { partial = false, pick, last = [] } = choice;
  const most = Math.min(options.length, LETTERS.length - last.length);
  need(pick === undefined || isWhole(pick, 1, most), "`pick`", `a whole number from 1 to ${most}`, pick);
  return choiceOf("selectAll", options, choice, { selectAll: true, mayBeNone: true, partial, pick });
}
