import type { Style } from "../../document/sheet.js";
import type { Words } from "../../document/words.js";
import type { Random } from "../../support/random.js";
import { quoted } from "../../support/text.js";
import { amountIn } from "../../wording/amount.js";
import { bareText } from "../../wording/bare-text.js";
import type { Showable } from "../../wording/snippets.js";
import { md } from "../../wording/templates.js";
import {
  Answer,
  type AnswerOptions,
  type AnswerSpace,
  type ChoiceOption,
  type IssuedOption,
} from "../answer.js";
import { numeric } from "../number/numeric.js";
import type { RawKey } from "../raw-key.js";
import type { Asking, Doubt, Understood } from "../response.js";
import { isAllOfThese, isNoneOfThese, namesLetters } from "./catch-alls.js";
import { LETTERS, optionLetter } from "./letters.js";
import { keptOptions, NOT_SHOWN, newOrder, type OrderRules } from "./order.js";
import { type Places, readChoice } from "./read.js";
import { equalToRight, haveSameLook } from "./twins.js";

export interface ChoiceRules extends OrderRules {
  readonly selectAll: boolean;
  /** Whether it may be that no option is right, which the sheet then says. */
  readonly mayBeNone: boolean;
  readonly partial: boolean;
  /** For options that are made up for each student: theirs, from their record or else from their luck. */
  readonly ownOptions?: (
    recorded: readonly IssuedOption[] | undefined,
    random?: Random,
    turn?: number,
  ) => ChoiceOption[];
}

/** Options to choose among, as the author listed them; in a student's own copy, as on their sheet. */
export class ChoiceAnswer extends Answer<Places, string> {
  readonly kind = "choice";
  readonly tellsApart = "never";
  override readonly options: readonly ChoiceOption[];
  readonly selectAll: boolean;

  /** Of `all` options, the sheet has the first `count`. */
  constructor(
    private readonly all: readonly ChoiceOption[],
    private readonly rules: ChoiceRules,
    common: AnswerOptions,
    count = LETTERS.length,
  ) {
    super(common);
    this.options = all.length > count ? all.slice(0, count) : all;
    this.selectAll = rules.selectAll;
  }

  /** The right letters: `B`, `A, C` or `none`. */
  get shown(): string {
    return this.keyAsGiven().map(optionLetter).join(", ") || "none";
  }

  get printed(): string {
    return this.shown;
  }

  get madeOf(): Showable[] {
    return this.all.map(({ content }) => content);
  }

  private get mayBeNone(): boolean {
    return this.rules.mayBeNone && !this.options.some(isNoneOfThese);
  }

  space({ words }: Style): AnswerSpace {
    return { choices: this, ...(this.mayBeNone && { hint: words.ifNone }) };
  }

  rawKey(): RawKey {
    const { options, selectAll, rules } = this;
    const keepsOrder =
      !rules.shuffle ||
      rules.last.length > 0 ||
      options.some((each) => isNoneOfThese(each) || isAllOfThese(each));
    return {
      type: "options",
      options,
      selectAll,
      partial: rules.partial,
      mayBeNone: this.mayBeNone,
      keepsOrder,
    };
  }

  override warnings(name: string): string[] {
    const naming = this.rules.shuffle ? this.all.find(namesLetters) : undefined;
    const equal = this.options[equalToRight(this.options)[0]?.place ?? -1];
    return [
      naming &&
        `The option ${quoted(bareText(naming.content))} of "${name}" names letters, which differ from student to student. ` +
          "Spell it out, or list the `options` with shuffle: false.",
      equal &&
        `The wrong option ${quoted(bareText(equal.content))} of "${name}" has the value of a right one, so choosing it goes ` +
          "to review. Unless the form is what you ask about, change it or rule these values out with `where`.",
    ].filter((warning) => warning !== undefined);
  }

  override hasTwinOptions(isHandedOut = false): boolean {
    return (
      haveSameLook(this.all) || (!isHandedOut && equalToRight(this.all).some(({ hasOwnForm }) => !hasOwnForm))
    );
  }

  override arranged(
    recorded: readonly IssuedOption[] | undefined,
    stream: (() => Random) | undefined,
    turn?: () => number,
  ): { answer: ChoiceAnswer; order: IssuedOption[] } | undefined {
    const { rules } = this;
    const random = recorded ? undefined : stream?.();
    const own = rules.ownOptions?.(recorded, random, random && turn?.()) ?? this.all;
    const order = recorded ? keptOptions(own, recorded, rules) : random && newOrder(own, rules, random);
    if (!order) return undefined;
    const count = order.filter(([, text]) => rules.pick === undefined || text !== NOT_SHOWN).length;
    return {
      answer: new ChoiceAnswer(
        order.flatMap(([place]) => own[place] ?? []),
        rules,
        this,
        count,
      ),
      order,
    };
  }

  read(typed: string, { style }: Asking): Understood<Places> {
    return readChoice(typed, this.options, this.selectAll, style);
  }

  override doubtOfBlank(): Doubt | undefined {
    if (this.keyAsGiven().length > 0) return undefined;
    return {
      doubt:
        'No option is right, and an empty answer may mean that. If it does, write "none" under "read as".',
    };
  }

  compare(given: Places): number | Doubt {
    const right = this.keyAsGiven();
    const hits = given.filter((place) => right.includes(place)).length;
    if (hits === right.length && hits === given.length) return 1;
    const equal = equalToRight(this.options).map(({ place }) => place);
    const wrong = given.filter((place) => !right.includes(place));
    if (wrong.length > 0 && wrong.every((place) => equal.includes(place)))
      return { doubt: "The option that was chosen has the value of a right one." };
    if (!this.rules.partial) return 0;
    // The share of the right ones less the share of the wrong ones, so that ticking everything earns nothing.
    const found = right.length === 0 ? 1 : hits / right.length;
    return Math.max(
      0,
      found - (wrong.length === 0 ? 0 : wrong.length / (this.options.length - right.length)),
    );
  }

  /** The place of the option that an author's value stands for, or -1. */
  private placeOf(value: Showable): number {
    const text = bareText(typeof value === "number" && Number.isFinite(value) ? numeric(value) : value);
    return this.all.findIndex(
      ({ content }) => bareText(content) === text || amountIn(content)?.value === value,
    );
  }

  isValue(given: Places, value: Showable): boolean {
    if (typeof value === "number" && !Number.isFinite(value)) return false;
    const place = this.placeOf(value);
    // Of several options, a mistake names one that should not have been ticked.
    return given.includes(place) && (this.selectAll ? !this.all[place]?.correct : given.length === 1);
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

  describeSlip(given: Places, words: Words): Showable {
    const chosen = this.options.filter((_, place) => given.includes(place)).map(({ content }) => content);
    // In one order for all students, whatever the order of their options.
    chosen.sort((a, b) => (bareText(a) < bareText(b) ? -1 : 1));
    return md`${words.slipChose} ${chosen.length > 0 ? chosen : "–"}`;
  }
}
