import type { Style } from "../../document/sheet.js";
import { WORDS, type Words } from "../../document/words.js";
import { checkOptions, checkSwitches, need } from "../../support/arguments.js";
import { tidy } from "../../support/text.js";
import { bareText } from "../../wording/bare-text.js";
import type { Showable } from "../../wording/snippets.js";
import { ANSWER_OPTIONS, Answer, type AnswerOptions, type AnswerSpace } from "../answer.js";
import type { RawKey } from "../raw-key.js";
import { type Asking, type Doubt, folded, surely, type Understood } from "../response.js";
import { isNearMiss } from "./near-miss.js";
import { spelling } from "./spelling.js";
import { warningOfText } from "./warnings.js";

const TRUTHS = [
  ["true", "t yes y correct ja w richtig stimmt oui v sí si cierto".split(" ")],
  ["false", "f no n incorrect wrong nein non".split(" ")],
] as const;

/** Words, or true or false. */
export class PhraseAnswer<Value extends string | boolean = string | boolean> extends Answer<string, Value> {
  readonly kind = "phrase";
  readonly shown: string;
  /** Other wordings that are right too. */
  readonly also: readonly string[];
  readonly matchCase: boolean;
  readonly #options: PhraseOptions;
  /** The problem's keys for other numbers. */
  readonly #others: (() => readonly Answer[]) | undefined;

  constructor(
    readonly value: Value,
    options: PhraseOptions,
    others?: () => readonly Answer[],
  ) {
    super(options);
    this.#options = options;
    this.#others = others;
    this.matchCase = options.matchCase ?? false;
    this.shown = String(value);
    this.also = options.also ?? [];
  }

  get printed(): Value {
    return this.value;
  }

  get madeOf(): string[] {
    return [this.shown];
  }

  get tellsApart(): "if varied" | "never" {
    return typeof this.value === "string" ? "if varied" : "never";
  }

  override get identity(): string {
    return this.matchCase ? this.shown.trim() : this.shown.trim().toLowerCase();
  }

  space({ words }: Style): AnswerSpace {
    return this.matchCase ? { hint: words.matchCase } : {};
  }

  rawKey(): RawKey {
    return typeof this.value === "boolean"
      ? { type: "truth", value: this.value }
      : { type: "words", accepted: [this.shown, ...this.also], ...(this.matchCase && { matchCase: true }) };
  }

  override warnings(name: string): string[] {
    const warning = warningOfText(this.shown);
    return warning === undefined ? [] : [`The answer "${name}" ${warning}`];
  }

  override among(others: () => readonly Answer[]): Answer {
    return new PhraseAnswer(this.value, this.#options, others);
  }

  #isSame(a: string, b: string): boolean {
    return a === b || spelling(a, this.matchCase) === spelling(b, this.matchCase);
  }

  #isRight(given: string): boolean {
    return [this.shown, ...this.also].some((key) => this.#isSame(given, key));
  }

  read(typed: string, { style }: Asking): Understood<string> {
    if (typeof this.value === "string") return { ...surely(typed), doubted: { text: typed, rest: "" } };
    if (this.#isRight(typed)) return surely(this.shown);
    const text = folded(typed).replace(/[.!]$/, "");
    for (const [truth, others] of TRUTHS) {
      const spellings = [
        ...others,
        ...[style.words, ...Object.values(WORDS)].map((each) => folded(each[truth])),
      ];
      if (spellings.includes(text)) return surely(truth);
    }
    return { unreadable: "It is neither true nor false.", doubted: { text: typed, rest: "" } };
  }

  compare(given: string): number | Doubt {
    if (this.#isRight(given)) return 1;
    if (typeof this.value === "boolean") return 0;
    if (![this.shown, ...this.also].some((key) => isNearMiss(given, key, this.matchCase))) return 0;
    // "Alkene" is no slip for "alkane" where it is the key to other numbers.
    const isOtherKey = this.#others?.().some(({ shown }) => this.#isSame(given, shown));
    return isOtherKey ? 0 : { doubt: "It is close to the key, but not the same." };
  }

  isValue(given: string, value: Showable): boolean {
    return (typeof value !== "number" || Number.isFinite(value)) && this.#isSame(given, bareText(value));
  }

  override fingerprint(given: string): string {
    return spelling(given, this.matchCase);
  }

  keyAsGiven(): string {
    return this.shown;
  }

  meant(given: string): Value {
    if (this.#isRight(given)) return this.value;
    if (typeof this.value === "boolean") return (given === "true") as Value;
    return (this.matchCase ? tidy(given) : folded(given)).replace(/(?<=.)\.$/, "") as Value;
  }

  describeSlip(given: string, words: Words): string {
    const meant = this.meant(given);
    const text = typeof meant === "string" ? meant.slice(0, 80) : words[meant ? "true" : "false"];
    return `${words.slipWrote} "${text}"`;
  }
}

export interface PhraseOptions<Meant = never> extends AnswerOptions<Meant> {
  /** Other wordings that are right too. */
  readonly also?: readonly string[];
  /** Tell capitals from small letters, as in the genotypes `Aa` and `aa`. */
  readonly matchCase?: boolean;
}

/**
 * A word, or true or false, with points or other accepted wordings. Case and spacing are ignored.
 * @example phrase("maximum", { also: ["max"], points: 2 })
 */
export function phrase(value: string, options?: PhraseOptions<string>): PhraseAnswer<string>;
export function phrase(value: boolean, options?: PhraseOptions<boolean>): PhraseAnswer<boolean>;
export function phrase(value: string | boolean, options?: PhraseOptions): PhraseAnswer;
export function phrase(value: string | boolean, options: PhraseOptions = {}): PhraseAnswer {
  checkOptions("phrase", options, ["also", "matchCase", ...ANSWER_OPTIONS]);
  checkSwitches(options, ["matchCase"]);
  const { also = [] } = options;
  need(typeof value === "string" || typeof value === "boolean", "phrase", "text, true or false", value);
  need(
    Array.isArray(also) && also.every((each) => typeof each === "string"),
    "`also`",
    "a list of texts",
    also,
  );
  return new PhraseAnswer(value, options);
}
