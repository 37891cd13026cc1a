import { bareText } from "../../wording/bare-text.js";
import { Made, type Showable, type Tex } from "../../wording/snippets.js";
import type { Answer } from "../answer.js";

/** TeX wherever it is shown or stored, which becomes an answer when `solve` returns it. */
export class AnswerableTex<Asked extends Answer = Answer> extends Made implements Tex {
  readonly kind = "tex";
  readonly strings: readonly string[];
  readonly values: readonly Showable[];
  readonly #ask: () => Asked;

  constructor({ strings, values }: Tex, ask: () => Asked) {
    super();
    this.strings = strings;
    this.values = values;
    this.#ask = ask;
  }

  toAnswer(): Asked {
    return this.#ask();
  }

  override toString(): string {
    return bareText(this);
  }
}
