import type { Sameness } from "../../algebra/compare/sampling.js";
import type { Expression } from "../../algebra/expression.js";
import { stretchesOf, type TypedStretches } from "../../algebra/read/intervals.js";
import { meaningsOf, spelt } from "../../algebra/read/readings.js";
import type { End, Stretch } from "../../algebra/stretches.js";
import { toText } from "../../algebra/write/text.js";
import type { Style } from "../../document/sheet.js";
import type { Words } from "../../document/words.js";
import { listSeparator } from "../../numbers/notation.js";
import { describe } from "../../support/arguments.js";
import type { Showable, Tex } from "../../wording/snippets.js";
import { texOf } from "../../wording/templates.js";
import type { Answer, AnswerOptions, AnswerSpace } from "../answer.js";
import {
  allSame,
  Collection,
  entryAsGiven,
  entryFingerprint,
  printedEntry,
  sameEntry,
} from "../formula/entries.js";
import { shareOf, understood } from "../formula/meanings.js";
import { typeset } from "../formula/printing.js";
import type { NumericOptions } from "../number/numeric.js";
import type { RawKey } from "../raw-key.js";
import type { Asking, Doubt, Understood } from "../response.js";
import { stretchesTex, stretchesText } from "./look.js";

/** One interval of a response, as an author's function gets it. */
export interface MeantInterval {
  readonly from: number;
  readonly to: number;
  readonly brackets: "[]" | "[)" | "(]" | "()";
}

export interface IntervalOptions
  extends AnswerOptions<MeantInterval[]>,
    Pick<NumericOptions, "decimals" | "sigfigs" | "tolerance"> {}

export class IntervalAnswer extends Collection<TypedStretches, MeantInterval[]> {
  readonly kind = "interval";

  constructor(
    readonly stretches: readonly Stretch<Answer>[],
    /** Whether an open end is printed as in `]2, 5[`. */
    readonly facesOut: boolean,
    private readonly settings: IntervalOptions,
  ) {
    super(
      stretches.flat().flatMap(({ written }) => written ?? []),
      settings,
    );
  }

  protected copy(): IntervalAnswer {
    return new IntervalAnswer(this.stretches, this.facesOut, this.settings);
  }

  get shown(): string {
    return stretchesText(this.stretches, ({ shown }) => shown, ", ");
  }

  get printed(): Tex {
    const { strings, pairs } = stretchesTex(this.stretches, this.facesOut);
    const printed = ({ written, value }: End<Answer>): Showable =>
      written ? printedEntry(written) : texOf([value < 0 ? "-\\infty" : "\\infty"], []);
    return texOf(
      strings,
      pairs.map((ends) => ends.map(printed)),
    );
  }

  space(style: Style): AnswerSpace {
    const mark = listSeparator(style.decimalMark);
    const example = this.facesOut ? `]-inf${mark} -17[ U [9${mark} 31[` : `(-inf${mark} -17) U [9${mark} 31)`;
    return { hint: this.hint(style.words.hintInterval.replace("#", example), style) };
  }

  rawKey(): RawKey {
    return { type: "symbolic", what: "an interval", text: this.shown };
  }

  read(typed: string, { style }: Asking): Understood<TypedStretches> {
    const vocabulary = this.vocabulary(typed, style);
    return understood(
      () => meaningsOf(vocabulary, (read) => stretchesOf(spelt(typed), vocabulary.mark, read)),
      (given) => this.compare(given) === 1,
      (given) => stretchesText(given, toText, "; "),
    );
  }

  #sameEnds(given: TypedStretches): Sameness {
    if (given.length !== this.stretches.length) return "different";
    const own = this.stretches.flat();
    return allSame(
      given.flat().map(({ written, value }, index): Sameness => {
        const end = own[index];
        if (written && end?.written) return sameEntry(this.marked(end.written), written);
        return value === end?.value ? "same" : "different";
      }),
    );
  }

  compare(given: TypedStretches): number | Doubt {
    const own = this.stretches.flat();
    return given.flat().every(({ isClosed }, index) => isClosed === own[index]?.isClosed)
      ? shareOf(this.#sameEnds(given))
      : 0;
  }

  isValue(given: TypedStretches, value: Showable): boolean {
    return value instanceof IntervalAnswer && value.isSound && value.compare(given) === 1;
  }

  override refuseMistake(name: string, value: Showable): string | undefined {
    return value instanceof IntervalAnswer
      ? undefined
      : `"${name}" is an interval, so its mistake needs one too, not ${describe(value)}.`;
  }

  keyAsGiven(): TypedStretches {
    const given = (end: End<Answer>): End<Expression> => ({
      ...end,
      written: end.written && entryAsGiven(end.written),
    });
    return this.stretches.map(([from, to]) => [given(from), given(to)]);
  }

  meant(given: TypedStretches): MeantInterval[] {
    return given.map(([from, to]) => ({
      from: from.value,
      to: to.value,
      brackets: `${from.isClosed ? "[" : "("}${to.isClosed ? "]" : ")"}`,
    }));
  }

  describeSlip(given: TypedStretches, words: Words): string | undefined {
    return this.#sameEnds(given) === "same" ? words.slipEnds : undefined;
  }

  override showGiven(given: TypedStretches, style: Style): string {
    const { strings, pairs } = stretchesTex(given, this.facesOut);
    const tex = ({ written, value }: End<Expression>): string =>
      written ? typeset(written, style) : value < 0 ? "-\\infty" : "\\infty";
    return strings
      .map(
        (before, index) =>
          before + (pairs[index] ?? []).map(tex).join(`${listSeparator(style.decimalMark)} `),
      )
      .join("");
  }

  fingerprint(given: TypedStretches): string {
    return stretchesText(given, entryFingerprint, " ");
  }
}
