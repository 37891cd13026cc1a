// `expr` and `formula`, as problem files call them.

import { plainSpelling } from "../../algebra/read/spelling.js";
import { checkOptions, need } from "../../support/arguments.js";
import type { Amount, ShownAnswer, Tex } from "../../wording/snippets.js";
import { ANSWER_OPTIONS } from "../answer.js";
import { FormulaAnswer, type FormulaOptions } from "./formula.js";
import { isFormulaLike, sourceOf, sourceOfTemplate } from "./template.js";

/** A number, a fraction, a formula in calculator notation, an `expr` or a `polynomial`. */
export type FormulaLike = number | bigint | string | Amount | ShownAnswer | Tex;

/**
 * A formula in calculator notation, for the wording, the key and the solution. Each value in `${...}`
 * is one unit. It prints without `1x`, `+ -3`, `x^1` or `0x`, and otherwise as written.
 * @example expr`${a} x^2 + ${b} x`
 */
export function expr(
  source: TemplateStringsArray | string,
  ...values: readonly FormulaLike[]
): FormulaAnswer {
  if (typeof source === "string") return new FormulaAnswer(sourceOf(source));
  need(Array.isArray(source?.raw), "expr", "its formula between backticks, as in expr`2x + 1`", source);
  return new FormulaAnswer(sourceOfTemplate(source.raw, values));
}

/** `θ` and `\theta` are the variable `theta`. */
function variableNamed(option: string, name: unknown): string {
  const plain = typeof name === "string" ? plainSpelling(name).replace(/[^!-z]/g, "") : "";
  need(/^[a-zA-Z]\w*$/.test(plain), `\`${option}\``, 'the name of a variable, such as "x"', name);
  return plain;
}

function variablesNamed(option: string, names: unknown): string[] | undefined {
  need(
    names === undefined || Array.isArray(names),
    `\`${option}\``,
    'a list of variables, as in ["m"]',
    names,
  );
  return names?.map((name) => variableNamed(option, name));
}

/**
 * An answer that any equivalent formula earns. It may be a constant, an equation or an inequality.
 * @example formula(expr`${a} x^3/3`, { antiderivative: "x" })
 */
export function formula(key: FormulaLike, options: FormulaOptions = {}): FormulaAnswer {
  checkOptions("formula", options, ["antiderivative", "form", "positive", "integer", ...ANSWER_OPTIONS]);
  need(isFormulaLike(key), "formula", 'an expr`...` or a text such as "3pi/4"', key);
  const { antiderivative, form } = options;
  need(
    form === undefined || form === "factored" || form === "expanded",
    "`form`",
    '"factored" or "expanded"',
    form,
  );
  return new FormulaAnswer(sourceOf(key), {
    ...options,
    antiderivative:
      antiderivative === undefined ? undefined : variableNamed("antiderivative", antiderivative),
    positive: variablesNamed("positive", options.positive),
    integer: variablesNamed("integer", options.integer),
  });
}
