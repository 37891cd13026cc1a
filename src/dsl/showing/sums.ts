import { AnswerableTex } from "../../answers/formula/answerable.js";
import { FormulaAnswer, type VariableValues } from "../../answers/formula/formula.js";
import { type FormulaSource, sourceOfSum } from "../../answers/formula/template.js";
import { need } from "../../support/arguments.js";
import { isSnippet, type Showable, type Tex } from "../../wording/snippets.js";
import { tex, texOf } from "../../wording/templates.js";
import { amountOf, type Coefficient, withoutSign } from "./terms.js";

/** What `linear` and `polynomial` give: TeX that also serves as an `expr`. */
export class WrittenSum extends AnswerableTex<FormulaAnswer> {
  get source(): FormulaSource {
    return this.toAnswer().source;
  }

  /** Its value, as in `polynomial([1, 0, 1]).at({ x: 2 })`. */
  at(values: VariableValues): number {
    return this.toAnswer().at(values);
  }
}

/**
 * A sum of terms as it is written by hand: no zero terms, no `1x`, no `+ -`. Names are TeX.
 * @example linear([2, -1, 0], ["x", "y", "z"]) // 2x - y
 */
export function linear(coefficients: readonly Coefficient[], names: readonly (string | Tex)[]): WrittenSum {
  need(Array.isArray(coefficients), "linear", "its coefficients in square brackets", coefficients);
  need(
    Array.isArray(names) && names.length === coefficients.length,
    "linear",
    "one name for each coefficient",
    names,
  );
  const strings = [""];
  const values: Showable[] = [];
  const write = (source: string): void => {
    strings[strings.length - 1] += source;
  };
  const put = (value: Showable): void => {
    values.push(value);
    strings.push("");
  };
  let terms = 0;
  coefficients.forEach((coefficient, index) => {
    const size = amountOf("Each coefficient", coefficient);
    const name = names[index] ?? "";
    if (size === 0) return;
    write(terms++ === 0 ? (size < 0 ? "-" : "") : size < 0 ? " - " : " + ");
    if (Math.abs(size) !== 1 || name === "") put(withoutSign(coefficient));
    if (typeof name === "string") write(name);
    else put(name);
  });
  const ask = (): FormulaAnswer => new FormulaAnswer(sourceOfSum(coefficients, names));
  return new WrittenSum(terms === 0 ? tex`0` : texOf(strings, values), ask);
}

/**
 * A polynomial from its coefficients, highest power first.
 * @example polynomial([1, -2, 0], "x") // x^2 - 2x
 */
export function polynomial(coefficients: readonly Coefficient[], variable: string | Tex = "x"): WrittenSum {
  need(Array.isArray(coefficients), "polynomial", "its coefficients in square brackets", coefficients);
  const names = coefficients.map((_, index) => {
    const power = coefficients.length - 1 - index;
    const raised = power === 1 ? "" : power < 10 ? `^${power}` : `^{${power}}`;
    if (power === 0) return "";
    return isSnippet(variable) ? texOf(["", raised], [variable]) : variable + raised;
  });
  return linear(coefficients, names);
}

export { matrix } from "../../answers/grid/declare.js";
