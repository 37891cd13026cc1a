import { truthOf } from "../../algebra/compare/solutions.js";
import { signOf } from "../../algebra/compare/zeros.js";
import { exactly, rounded } from "../../algebra/evaluate/estimate.js";
import { realValueAt, type Substitution, valueAt } from "../../algebra/evaluate/evaluate.js";
import {
  alternativesOf,
  combined,
  type Expression,
  gapOf,
  isStatement,
  subexpressionsOf,
  variablesIn,
} from "../../algebra/expression.js";
import { toText } from "../../algebra/write/text.js";
import type { Style } from "../../document/sheet.js";
import type { Words } from "../../document/words.js";
import { describe, isRecord, need } from "../../support/arguments.js";
import { InputError } from "../../support/errors.js";
import type { Showable, Tex } from "../../wording/snippets.js";
import { Answer, type AnswerOptions, type AnswerSpace } from "../answer.js";
import type { RawKey } from "../raw-key.js";
import { type Asking, type Credit, type Doubt, surely, type Understood } from "../response.js";
import { FormulaKey, type FormulaRules } from "./key.js";
import { shareOf, understood } from "./meanings.js";
import { printedFormula, typeset } from "./printing.js";
import { formulaMeanings } from "./read.js";
import { type FormulaSource, isFormulaLike, sourceOf, sourceOfTree } from "./template.js";

export interface FormulaOptions extends AnswerOptions<FormulaAnswer>, FormulaRules {}

export type VariableValues = Readonly<Record<string, number>>;

const EXAMPLES = {
  hintFormula: "7x^3 + sqrt(x)/9",
  hintFactored: "9(x + 17)(x - 31)^2",
  hintExpanded: "17x^5 - 31x + 9",
  hintConstant: "17pi/9 + sqrt(31)",
  hintEquation: "y = 17x^5 - 31",
  hintInequality: "-17 < x <= 31",
};

function isSound(value: unknown): boolean {
  return typeof value === "bigint" || Number.isFinite(value);
}

function dividesByZero(piece: Expression): boolean {
  return piece.type === "quotient" && piece.parts[1].type === "number" && Number(piece.parts[1].digits) === 0;
}

/** A formula: to print in wording, to work out with `at`, and to mark by equivalence. */
export class FormulaAnswer extends Answer<Expression, FormulaAnswer> {
  readonly kind = "formula";
  readonly tellsApart = "always";
  readonly #options: FormulaOptions;
  /** In a student's formula, the value of each letter that the author gives none. */
  readonly #otherLetter: ((name: string) => number) | undefined;
  #key: FormulaKey | undefined;
  #shown: string | undefined;
  #identity: string | undefined;

  constructor(
    readonly source: FormulaSource,
    options: FormulaOptions = {},
    otherLetter?: (name: string) => number,
  ) {
    super(options);
    this.#options = options;
    this.#otherLetter = otherLetter;
  }

  get key(): FormulaKey {
    this.#key ??= new FormulaKey(this.source.build(), this.#options);
    return this.#key;
  }

  #place(values: VariableValues, expression: Expression): Substitution {
    need(isRecord(values), "at", "the values in braces, as in f.at({ x: 2 })", values);
    const variables = variablesIn(expression);
    const missing = variables.find((name) => !Object.hasOwn(values, name) && name !== this.key.constant);
    if (missing !== undefined && !this.#otherLetter)
      throw new InputError(
        `The formula ${this.shown} needs a value for ${missing}, as in .at({ ${missing}: 2 }).`,
      );
    return (name) => {
      if (!Object.hasOwn(values, name) && !variables.includes(name)) return undefined;
      const value = Object.hasOwn(values, name) ? Number(values[name]) : (this.#otherLetter?.(name) ?? 0);
      return Number.isInteger(value) ? exactly(value) : rounded(value, 0, 0);
    };
  }

  /**
   * Its value, or NaN where it has no real one. Of `y = ...` it is the right side's.
   * @example expr`x^2 + 1`.at({ x: 2 }) // 5
   */
  at(values: VariableValues = {}): number {
    const whole = this.key.expression;
    const value = whole.type === "=" && whole.parts[0].type === "name" ? whole.parts[1] : whole;
    if (isStatement(value) && !this.#otherLetter)
      throw new InputError(`${this.shown} is true or false, and has no value. Ask it with .holds({ ... }).`);
    return realValueAt(value, this.#place(values, value));
  }

  /** Whether an equation or inequality is true for these values. */
  holds(values: VariableValues = {}): boolean {
    const whole = combined("or", alternativesOf(this.key.expression));
    const place = this.#place(values, whole);
    return truthOf(whole, (relation) => signOf(valueAt(gapOf(relation), place))) === true;
  }

  get shown(): string {
    this.#shown ??= toText(this.key.expression);
    return this.#shown;
  }

  get printed(): Tex {
    return printedFormula(this.key.expression, this.source.connectives);
  }

  get madeOf(): readonly unknown[] {
    const { values } = this.source;
    return values.every(isSound) && subexpressionsOf(this.key.expression).some(dividesByZero)
      ? [Number.NaN]
      : values;
  }

  /** `2x/4` and `x/2` are one key: each earns the other's points. */
  override get identity(): string {
    this.#identity ??= this.fingerprint(this.key.expression);
    return this.#identity;
  }

  space({ words }: Style): AnswerSpace {
    const { expression, rules } = this.key;
    const [variable = rules.antiderivative] = this.source.variables;
    let hint: keyof typeof EXAMPLES = variable ? "hintFormula" : "hintConstant";
    if (rules.form) hint = rules.form === "factored" ? "hintFactored" : "hintExpanded";
    if (isStatement(expression)) hint = /[<>]|!=/.test(this.shown) ? "hintInequality" : "hintEquation";
    // In the key's own letter, which also shows how to type a Greek one.
    const letter = variable && hint !== "hintEquation" ? variable : "x";
    return { hint: words[hint].replace("#", EXAMPLES[hint].replaceAll("x", letter)) };
  }

  rawKey(): RawKey {
    return { type: "symbolic", what: "a formula", text: this.shown };
  }

  override warnings(name: string): string[] {
    return this.key.warnings(name);
  }

  read(typed: string, { style }: Asking): Understood<Expression> {
    const { key } = this;
    if (typed === this.shown) return surely(key.expression);
    const isRight = (given: Expression): boolean => key.sameness(given) === "same";
    return understood(() => formulaMeanings(typed, key.expression, style.decimalMark), isRight, toText);
  }

  compare(given: Expression): number | Doubt {
    return given === this.key.expression ? 1 : shareOf(this.key.sameness(given));
  }

  override faultOfForm(given: Expression, { words }: Style): Credit | Doubt | undefined {
    return this.key.faultOfForm(given, words);
  }

  isValue(given: Expression, value: Showable): boolean {
    if (!isFormulaLike(value)) return false;
    // A number that `carry` worked out in doubles is no exact decimal.
    if (typeof value === "number" && Math.abs(realValueAt(given) / value - 1) < 1e-10) return true;
    const wanted = new FormulaAnswer(sourceOf(value));
    // A student's own earlier answer may lead to no number at all.
    if (!wanted.madeOf.every(isSound)) return false;
    return this.key.sameness(given, wanted.key.expression) === "same";
  }

  override refuseMistake(name: string, value: Showable): string | undefined {
    if (!isFormulaLike(value))
      return `"${name}" is a formula, so its mistake needs one too, not ${describe(value)}.`;
    sourceOf(value);
    return undefined;
  }

  keyAsGiven(): Expression {
    return this.key.expression;
  }

  /** A constant of integration counts as 0, whatever its letter. */
  meant(given: Expression): FormulaAnswer {
    const { constant, expression } = this.key;
    const isConstant = (name: string): boolean =>
      constant !== undefined && (name === constant || !variablesIn(expression).includes(name));
    return new FormulaAnswer(sourceOfTree(given), {}, (name) => (isConstant(name) ? 0 : Number.NaN));
  }

  describeSlip(given: Expression, words: Words): string | undefined {
    return this.key.describeSlip(given, words);
  }

  override showGiven(given: Expression, style: Style): string {
    return typeset(given, style);
  }

  override fingerprint(given: Expression): string {
    return this.key.fingerprint(given);
  }
}
