// An author's formula: read once for all students, and filled with each one's values only when needed.

import { type Expression, signedLiteral, variablesIn } from "../../algebra/expression.js";
import { isRival, readingsOf, unlessUnreadable } from "../../algebra/read/readings.js";
import { plainSpelling } from "../../algebra/read/spelling.js";
import { SLOT } from "../../algebra/read/tokens.js";
import { wordAt } from "../../algebra/read/words.js";
import { toText } from "../../algebra/write/text.js";
import { tidied } from "../../algebra/write/tidy.js";
import { describe } from "../../support/arguments.js";
import { InputError } from "../../support/errors.js";
import { joined } from "../../support/lists.js";
import { amountIn } from "../../wording/amount.js";
import { bareText } from "../../wording/bare-text.js";
import { bareNumber } from "../../wording/showable.js";
import { isKind, isSnippet, type Tex } from "../../wording/snippets.js";

/** A formula that is yet to be put together. */
export interface FormulaSource {
  readonly build: () => Expression;
  /** The author's numbers in it. */
  readonly values: readonly unknown[];
  /** The variables that it is written with, even those that a coefficient of 0 takes away. */
  readonly variables: readonly string[];
  /** As the author spelt them, which is in the set's language. */
  readonly connectives: { readonly and: string; readonly or: string };
}

interface Template extends Pick<FormulaSource, "variables" | "connectives"> {
  readonly tree: Expression;
}

const ENGLISH = { and: "and", or: "or" };
/** Formulas written as plain strings may differ for every draw. */
const MOST_REMEMBERED = 2000;
const LARGEST_DENOMINATOR = 10_000;

const byStrings = new WeakMap<readonly string[], Template>();
const byText = new Map<string, Template>();

function readTemplate(text: string): Template {
  const quoted = `The formula "${text.trim().replaceAll(SLOT, "${...}")}"`;
  const readings = unlessUnreadable(() => readingsOf(plainSpelling(text), { mark: "." }));
  if ("unreadable" in readings)
    throw new InputError(`${quoted} cannot be read. ${readings.unreadable} Write it as in 3x^2 + sin(2x)/5.`);
  const tree = readings[0]?.expression as Expression;
  const rival = readings.find((reading) => isRival(reading) && !reading.forks.includes("times ten"));
  if (rival) {
    const [usual, other] = [tree, rival.expression].map((each) => toText(each).replaceAll("?", "${...}"));
    throw new InputError(`${quoted} can be read in two ways. Write ${usual} or ${other}.`);
  }
  const connectives = {
    and: /\b(und|et)\b/.exec(text)?.[0] ?? "and",
    or: /\b(oder|ou|o)\b/.exec(text)?.[0] ?? "or",
  };
  return { tree, variables: variablesIn(tree), connectives };
}

function templateOfText(text: string): Template {
  const template = byText.get(text) ?? readTemplate(text);
  if (byText.size < MOST_REMEMBERED) byText.set(text, template);
  return template;
}

/** 1/3 has no decimal, so it is written as the fraction that it was. */
function numberText(value: number | bigint): string {
  const bare = bareNumber(value);
  if (bare.length < 14 || typeof value === "bigint" || Number.isInteger(value)) return bare;
  for (let [rest, before, bottom] = [Math.abs(value), 0, 1]; bottom <= LARGEST_DENOMINATOR; ) {
    const top = Math.round(value * bottom);
    if (Math.abs(top / bottom - value) <= Math.abs(value) * 1e-15)
      return bottom === 1 ? bare : `${top}/${bottom}`;
    rest = 1 / (rest % 1);
    [before, bottom] = [bottom, before + Math.floor(rest) * bottom];
  }
  return bare;
}

export function sourceOfTree(expression: Expression): FormulaSource {
  return {
    build: () => expression,
    values: [],
    variables: variablesIn(expression),
    connectives: ENGLISH,
  };
}

/** Whatever can stand for a formula: a number, a fraction, a text, an `expr` or a `polynomial`. */
export function isFormulaLike(value: unknown): boolean {
  if (["number", "bigint", "string"].includes(typeof value)) return true;
  return isSnippet(value) && ("source" in value || isKind(value, "tex") || amountIn(value) !== undefined);
}

export function sourceOf(value: unknown): FormulaSource {
  if (typeof value === "string") return filled(templateOfText(value), []);
  if (isSnippet(value) && "source" in value) return value.source as FormulaSource;
  if (isKind(value, "tex")) return sourceOf(bareText(value));
  const amount = amountIn(value);
  // What is undefined or NaN is refused later, for `where` may still rule these values out.
  if (value !== undefined && !isFormulaLike(value))
    throw new InputError(
      `A formula can hold numbers, fractions and other formulas, but not ${describe(value)}.`,
    );
  const bare = (): string =>
    amount && Number.isFinite(amount.value) ? amount.shown : numberText((amount?.value ?? value) as number);
  return {
    build: () => signedLiteral(bare()),
    values: [amount?.value ?? value],
    variables: [],
    connectives: ENGLISH,
  };
}

function filled({ tree, variables, connectives }: Template, values: readonly unknown[]): FormulaSource {
  const parts = values.map(sourceOf);
  return {
    build: () =>
      tidied(
        tree,
        parts.map(({ build }) => build()),
      ),
    values: joined(parts, (part) => part.values),
    variables: variables.concat(joined(parts, (part) => part.variables)),
    connectives,
  };
}

/** A sign or a function's name is no value, but a drawn piece of the formula's own text. */
function isPieceOfText(value: unknown): value is string {
  if (typeof value !== "string") return false;
  const word = wordAt(value, 0, []);
  return /^[-+*/<>=!≤≥≠]*$/.test(value) || (word.type === "function" && word.length === value.length);
}

export function sourceOfTemplate(strings: readonly string[], values: readonly unknown[]): FormulaSource {
  if (values.some(isPieceOfText)) {
    const text = strings.reduce(
      (all, after, at) => all + (isPieceOfText(values[at - 1]) ? ` ${values[at - 1]} ` : SLOT) + after,
    );
    return filled(
      templateOfText(text),
      values.filter((value) => !isPieceOfText(value)),
    );
  }
  const template = byStrings.get(strings) ?? templateOfText(strings.join(SLOT));
  byStrings.set(strings, template);
  return filled(template, values);
}

/** Each coefficient times its name, which is TeX and may be empty. */
export function sourceOfSum(
  coefficients: readonly unknown[],
  names: readonly (string | Tex)[],
): FormulaSource {
  const terms = names.map((name) => (name === "" ? SLOT : `${SLOT} {${bareText(name)}}`));
  return filled(templateOfText(terms.join(" + ") || "0"), coefficients);
}
