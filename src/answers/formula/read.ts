// A response to a formula. What it is taken for depends on whether the key is a value or a statement.

import { equivalence } from "../../algebra/compare/equivalence.js";
import {
  alternativesOf,
  combined,
  type Expression,
  isRelation,
  isStatement,
  literal,
  symbol,
  variablesIn,
} from "../../algebra/expression.js";
import { stretchesOf, type TypedStretches } from "../../algebra/read/intervals.js";
import { isLabel, sidesOf, withoutHeading } from "../../algebra/read/labels.js";
import { type Interpretation, meaningsOf, spelt, unlessUnreadable } from "../../algebra/read/readings.js";
import type { Vocabulary } from "../../algebra/read/tokens.js";
import { refuse } from "../../algebra/read/unreadable.js";
import type { DecimalMark } from "../../numbers/notation.js";
import { knownIn } from "./meanings.js";

const MOST_STEPS = 4;
const UNIT_AT_END =
  /^(.*[\w)|}])(?: |(?<=[\d)])(?=[a-zA-Z]{2}))([a-zA-Z]{1,2}(?:\/[a-zA-Z]{1,2})?(?:\^\{?-?\d\}?)?)$/;

function plainMeanings(text: string, vocabulary: Vocabulary): Interpretation<Expression>[] {
  return meaningsOf(vocabulary, (read) => read(text));
}

/** `y = 2x + 1` stands for its right side. In a chain of working, every step has to agree. */
function valueMeanings(text: string, key: Expression, vocabulary: Vocabulary): Interpretation<Expression>[] {
  const sides = sidesOf(text);
  if (sides.length === 1) return plainMeanings(text, vocabulary);
  if (/[<>;]|\b(or|and)\b|,\s*\D/.test(text)) {
    // `x = 2 or x = -2` for the key ±2.
    return plainMeanings(text, vocabulary).map(({ given, isRival }) => {
      const values = alternativesOf(given).map((each) =>
        each.type === "=" && each.parts[0].type === "name" ? each.parts[1] : each,
      );
      return { given: values.some(isStatement) ? given : combined("or", values), isRival };
    });
  }
  const steps = sides.filter((side, at) => at === sides.length - 1 || !isLabel(side, variablesIn(key)));
  if (steps.length > 1 && isLabel(steps.at(-1) ?? "", variablesIn(key))) steps.pop();
  if (steps.length > MOST_STEPS) refuse("It has too many steps.");
  const [last = [], ...earlier] = steps.reverse().map((step) => plainMeanings(step, vocabulary));
  return [
    ...last,
    ...earlier.flatMap((meanings) => meanings.slice(0, 1).map(({ given }) => ({ given, isRival: true }))),
  ];
}

function asStatement(stretches: TypedStretches, variable: Expression): Expression {
  const always: Expression = { type: "=", parts: [literal(0), literal(0)] };
  const pieces = stretches.map(([from, to]): Expression => {
    if (from.written && from.value === to.value) return { type: "=", parts: [variable, from.written] };
    const bounds: Expression[] = [];
    if (from.written) bounds.push({ type: from.isClosed ? "<=" : "<", parts: [from.written, variable] });
    if (to.written) bounds.push({ type: to.isClosed ? "<=" : "<", parts: [variable, to.written] });
    return bounds.length > 0 ? combined("and", bounds) : always;
  });
  return pieces.length > 0 ? combined("or", pieces) : { type: "=", parts: [literal(0), literal(1)] };
}

/** `2x + 1` will do for `y = 2x + 1`. Whether `{2, 3}` or `[1, 2)` will do for a statement is for a person. */
function statementMeanings(
  text: string,
  key: Expression,
  vocabulary: Vocabulary,
): Interpretation<Expression>[] {
  const [first] = alternativesOf(key);
  const subject = first?.type === "=" && first.parts[0].type === "name" ? first.parts[0] : undefined;
  const isFunction = subject && first && isRelation(first) && variablesIn(first.parts[1]).length > 0;
  const [label = "", side, more] = sidesOf(text);
  const isRenamed =
    (isFunction || subject?.name === "y") &&
    side !== undefined &&
    more === undefined &&
    /^\s*[a-zA-Z]'*\(\w\)\s*$/.test(label);
  const solved = (value: Expression): Expression =>
    subject
      ? combined(
          "or",
          alternativesOf(value).map((each) => ({ type: "=", parts: [subject, each] })),
        )
      : value;
  if (/[<>=]/.test(text) && !isRenamed && !/^\{.*[|:].*\}$/.test(text))
    return plainMeanings(text, vocabulary);
  if (isFunction || isRenamed) return meaningsOf(vocabulary, (read) => solved(read(side ?? text)));

  const variable = symbol(variablesIn(key)[0] ?? "x");
  const asSet = unlessUnreadable(() =>
    meaningsOf(vocabulary, (read) => asStatement(stretchesOf(text, vocabulary.mark, read), variable)),
  );
  const meanings = "unreadable" in asSet ? meaningsOf(vocabulary, (read) => solved(read(text))) : asSet;
  if (meanings.some(({ given }) => equivalence(key, given) !== "different"))
    refuse("It gives the key's solutions, but not as an equation or inequality.");
  return meanings;
}

/** Without the `m/s` or `dx` at its end, which would be read as more variables. */
function withoutUnit(text: string, known: readonly string[]): string {
  const [, before = text, unit = ""] = UNIT_AT_END.exec(text) ?? [];
  const letters = unit.match(/[a-zA-Z]/g) ?? [];
  return letters.every((letter) => known.includes(letter)) || /^(pi|[eitxyz])\b/.test(unit) ? text : before;
}

/** Throws `Unreadable`. */
export function formulaMeanings(
  typed: string,
  key: Expression,
  mark: DecimalMark,
): Interpretation<Expression>[] {
  const vocabulary = { mark, known: knownIn([key]) };
  const read = (text: string): Interpretation<Expression>[] =>
    (isStatement(key) ? statementMeanings : valueMeanings)(text, key, vocabulary);
  const text = withoutHeading(spelt(typed), variablesIn(key));
  const meanings = read(text);
  const bare = withoutUnit(text, vocabulary.known);
  const others = bare === text ? [] : unlessUnreadable(() => read(bare));
  // These earn nothing by themselves: a person is asked if one of them would be right.
  return "unreadable" in others
    ? meanings
    : [...meanings, ...others.map(({ given }) => ({ given, isRival: false }))];
}
