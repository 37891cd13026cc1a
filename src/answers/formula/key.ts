// How a formula is marked: by what it means, and then by its form.

import {
  hasBarredLog,
  hasConstant,
  logsNegative,
  sameAntiderivatives,
} from "../../algebra/compare/antiderivatives.js";
import { equivalence } from "../../algebra/compare/equivalence.js";
import { fingerprintOf } from "../../algebra/compare/fingerprint.js";
import { type Assumptions, NO_ASSUMPTIONS, usualPlaces } from "../../algebra/compare/places.js";
import type { Sameness } from "../../algebra/compare/sampling.js";
import { isDefined } from "../../algebra/evaluate/estimate.js";
import { realValueAt, valueAt } from "../../algebra/evaluate/evaluate.js";
import {
  alternativesOf,
  callsIn,
  combined,
  type Expression,
  isStatement,
  minus,
  namesIn,
  over,
  subexpressionsOf,
  symbol,
  variablesIn,
} from "../../algebra/expression.js";
import { expandedForm, isExpanded, isFactored } from "../../algebra/form/forms.js";
import type { Words } from "../../document/words.js";
import type { Credit, Doubt } from "../response.js";

export interface FormulaRules {
  /** The variable of integration. Any antiderivative earns the points, if a constant is added. */
  readonly antiderivative?: string;
  /** A response must also be written in this form. */
  readonly form?: "factored" | "expanded";
  /** Variables that stand only for positive numbers. */
  readonly positive?: readonly string[];
  /** Variables that stand only for whole numbers. */
  readonly integer?: readonly string[];
}

const SEVERAL = { unsure: "It gives more than one antiderivative, each of them right." };
const MIXED_BARS = {
  doubt: "It is right where the key has a value, but only some of its logarithms have bars.",
};

export class FormulaKey {
  /** As the key prints it: with its constant, or multiplied out. */
  readonly expression: Expression;
  readonly assumptions: Assumptions;
  /** The letter that stands for the constant of integration. */
  readonly constant: string | undefined;

  constructor(
    written: Expression,
    readonly rules: FormulaRules,
  ) {
    const { antiderivative, form, positive = [], integer = [] } = rules;
    this.assumptions = positive.length + integer.length === 0 ? NO_ASSUMPTIONS : { positive, integer };
    const isToExpand = form === "expanded" && !isStatement(written) && isExpanded(written) !== true;
    this.expression = (isToExpand && expandedForm(written)) || written;
    if (antiderivative === undefined) return;
    const value = this.expression.type === "=" ? this.expression.parts[1] : this.expression;
    const terms = value.type === "sum" ? value.parts : [value];
    const own = terms.findLast(
      (term) => term.type === "name" && term.name !== antiderivative && /^[CcK]$/.test(term.name),
    );
    this.constant =
      own?.type === "name" ? own.name : ["C", "K", "C_0"].find((name) => !namesIn(value).includes(name));
    this.expression = own ? value : combined("sum", [...terms, symbol(this.constant ?? "C")]);
  }

  /** Whether `given` means the same as `wanted`, which is the key unless it is a mistake or a carried value. */
  sameness(given: Expression, wanted = this.expression): Sameness {
    const { antiderivative } = this.rules;
    if (antiderivative === undefined) return equivalence(wanted, given, this.assumptions);
    if (isStatement(given)) return "different";
    const [only = "different", ...others] = alternativesOf(given).map((each) =>
      sameAntiderivatives(wanted, each, antiderivative, this.assumptions),
    );
    if (others.length === 0) return only;
    return [only, ...others].includes("different") ? "different" : SEVERAL;
  }

  fingerprint(given: Expression): string {
    return fingerprintOf(given, this.assumptions, this.rules.antiderivative);
  }

  faultOfForm(given: Expression, words: Words): Credit | Doubt | undefined {
    const { expression: key, assumptions } = this;
    const { antiderivative: variable, form } = this.rules;
    if (variable !== undefined) {
      const hasBars = hasBarredLog(key);
      const lacksBars =
        (hasBars || hasBarredLog(given)) &&
        logsNegative(hasBars ? key : symbol(variable), given, variable, assumptions);
      const comments = [
        lacksBars && hasBars && words.lacksBars,
        !hasConstant(given, variable, assumptions) && words.lacksConstant,
      ];
      if (comments.some(Boolean)) return { share: 0, comment: comments.filter(Boolean).join(" ") };
      if (lacksBars) return MIXED_BARS;
    }
    if (form === undefined) return undefined;
    const isInForm = form === "factored" ? isFactored(given, key) : isExpanded(given);
    if (isInForm === undefined) return { doubt: `It equals the key, but may or may not count as ${form}.` };
    return isInForm
      ? undefined
      : { share: 0, comment: form === "factored" ? words.notFactored : words.notExpanded };
  }

  describeSlip(given: Expression, words: Words): string | undefined {
    const key = this.expression;
    const strangers = variablesIn(given).filter((name) => !namesIn(key).includes(name));
    if (strangers.length > (this.constant ? 1 : 0)) return words.slipLetter;
    if (isStatement(key) || isStatement(given)) return undefined;
    if (this.sameness(given, minus(key)) === "same") return words.slipSign;
    if (variablesIn(key, given).length === 0)
      return Math.abs(realValueAt(given) / realValueAt(key) - 1) < 0.01 ? words.slipRounded : undefined;
    const isSteady = (expression: Expression): boolean => {
      const [first = 0, ...rest] = usualPlaces(this.assumptions)
        .slice(0, 3)
        .map((place) => realValueAt(expression, place));
      return first !== 0 && rest.every((value) => Math.abs(value / first - 1) < 1e-9);
    };
    if (isSteady(over(given, key))) return words.slipFactor;
    return isSteady(combined("sum", [given, minus(key)])) ? words.slipConstant : undefined;
  }

  warnings(name: string): string[] {
    const key = this.expression;
    const { antiderivative, form, positive = [], integer = [] } = this.rules;
    const names = namesIn(key);
    const stray = [...(antiderivative ? [antiderivative] : []), ...positive, ...integer].find(
      (each) => !names.includes(each),
    );
    const hasValue = (each: Expression): boolean =>
      usualPlaces(this.assumptions).some((place) => isDefined(valueAt(each, place)));
    const warnings = [
      subexpressionsOf(key).some((piece) => piece.type === "number" && /\.\d{10}/.test(piece.digits)) &&
        `A long decimal stands in the formula "${name}", so no exact response can equal it. Write the root or fraction itself, as in expr\`sqrt(\${n})\`.`,
      callsIn(key, "log").some(({ parts }) => parts.length === 1) &&
        `A bare log in the formula "${name}" is taken to base 10. Write ln or log10.`,
      form === "factored" &&
        isFactored(key, key) === false &&
        `The key of "${name}" is not fully factored, though a response has to be. Write its factors, or rule out these values with \`where\`.`,
      form === "expanded" &&
        isExpanded(key) === false &&
        `The key of "${name}" is not multiplied out, though a response has to be. Write its terms.`,
      stray !== undefined &&
        `The options of the formula "${name}" name the variable ${stray}, which is not in it.`,
      !isStatement(key) &&
        !names.includes("infinity") &&
        !alternativesOf(key).every(hasValue) &&
        `The formula "${name}" has no value. Mend it, or rule out these values with \`where\`.`,
    ];
    return warnings.filter((warning) => typeof warning === "string");
  }
}
