import { WORDS } from "../../document/words.js";
import { checkOptions, need } from "../../support/arguments.js";
import { bareText } from "../../wording/bare-text.js";
import type { Showable } from "../../wording/snippets.js";
import { Answer, type AnswerOptions, type AnswerSpace } from "../answer.js";
import type { RawKey } from "../raw-key.js";
import { type Asking, folded, surely, type Understood } from "../response.js";

const TRUTHS = [
  ["true", "t yes y ja oui sí si richtig".split(" ")],
  ["false", "f no n nein non".split(" ")],
] as const;

/** Words, or true or false. */
export class PhraseAnswer<Value extends string | boolean = string | boolean> extends Answer<string, Value> {
  readonly kind = "phrase";
  readonly shown: string;
  /** Other wordings that are right too. */
  readonly also: readonly string[];

  constructor(
    readonly value: Value,
    options: PhraseOptions,
  ) {
    super(options);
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
    return this.shown.trim().toLowerCase();
  }

  space(): AnswerSpace {
    return {};
  }

  rawKey(): RawKey {
    return typeof this.value === "boolean"
      ? { type: "truth", value: this.value }
      : { type: "words", accepted: [this.shown, ...this.also] };
  }

  override warnings(name: string): string[] {
    if (!/^-?\d+\.\d+$/.test(this.shown)) return [];
    return [
      `The answer "${name}" is text, so 1.5 would be wrong for 1.50. Write numeric(x, { decimals: 2 }) in place of toFixed.`,
    ];
  }

  read(typed: string, { style }: Asking): Understood<string> {
    if (this.compare(typed) === 1) return surely(typed);
    const text = folded(typed).replace(/\.$/, "");
    if (typeof this.value === "string") return { meanings: [typed, text], doubt: "It ends in a full stop." };
    for (const [truth, others] of TRUTHS) {
      const spellings = [
        ...others,
        ...[style.words, ...Object.values(WORDS)].map((each) => folded(each[truth])),
      ];
      if (spellings.includes(text)) return surely(truth);
    }
    return { unreadable: "It is neither true nor false." };
  }

  compare(given: string): number {
    return Number([this.shown, ...this.also].map(folded).includes(folded(given)));
  }

  isValue(given: string, value: Showable): boolean {
    return (typeof value !== "number" || Number.isFinite(value)) && folded(given) === folded(bareText(value));
  }

  keyAsGiven(): string {
    return this.shown;
  }

  meant(given: string): Value {
    if (this.compare(given) === 1) return this.value;
    return (typeof this.value === "boolean" ? given === "true" : folded(given)) as Value;
  }

  describeSlip(given: string): string {
    return `wrote "${folded(given).slice(0, 80)}"`;
  }
}

export interface PhraseOptions extends AnswerOptions {
  /** Other wordings that are right too. */
  readonly also?: readonly string[];
}

/**
 * A word, or true or false, with points or other accepted wordings. Case and outer spaces are ignored.
 * @example phrase("maximum", { also: ["max"], points: 2 })
 */
export function phrase(value: string, options?: PhraseOptions): PhraseAnswer<string>;
export function phrase(value: boolean, options?: PhraseOptions): PhraseAnswer<boolean>;
export function phrase(value: string | boolean, options?: PhraseOptions): PhraseAnswer;
export function phrase(value: string | boolean, options: PhraseOptions = {}): PhraseAnswer {
  checkOptions("phrase", options, ["also", "points", "label"]);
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
