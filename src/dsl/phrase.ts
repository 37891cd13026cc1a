import { AnswerBase, type AnswerOptions } from "./answers.js";
import { checkOptions, need } from "./arguments.js";
import type { PhraseAnswer } from "./snippets.js";

class Phrase extends AnswerBase implements PhraseAnswer {
  readonly kind = "phrase";
  readonly shown: string;
  readonly also: readonly string[];

  constructor(
    readonly value: string | boolean,
    options: PhraseOptions,
  ) {
    super(options);
    this.shown = String(value);
    this.also = options.also ?? [];
  }

  override toString(): string {
    return this.shown;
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
  return new Phrase(value, options);
}
