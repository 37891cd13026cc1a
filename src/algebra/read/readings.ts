// Every way to understand a text. It is only ever parsed, never run, and the work is bounded.

import type { Expression } from "../expression.js";
import { type Fork, isEven } from "./forks.js";
import { FormulaParser } from "./parse.js";
import { plainSpelling } from "./spelling.js";
import { SLOT, tokensOf, type Vocabulary } from "./tokens.js";
import { refuse, Unreadable } from "./unreadable.js";

const LONGEST_TEXT = 2000;
const MOST_TOKENS = 500;
const MOST_ALTERNATIVES = 20;
const MOST_READINGS = 24;

export interface FormulaReading {
  readonly expression: Expression;
  /** Where it took the less usual way. */
  readonly forks: readonly Fork[];
}

/** `typed` in plain signs. Throws `Unreadable`. */
export function spelt(typed: string): string {
  if (typed.length > LONGEST_TEXT) refuse("It is too long.");
  if (typed.includes(SLOT)) refuse("It holds a sign that has no meaning in a formula.");
  // Patterns that look across blanks would crawl over a long run of them.
  return plainSpelling(typed).replace(
    /\s{2,}/g,
    (run) => ["\n", "\t"].find((blank) => run.includes(blank)) ?? " ",
  );
}

/** The readings of plainly spelt text, the usual one first. Throws `Unreadable` if there is none. */
export function readingsOf(text: string, vocabulary: Vocabulary): FormulaReading[] {
  const readings: FormulaReading[] = [];
  const ways: (readonly Fork[])[] = [[]];
  let refusal: Unreadable | undefined;
  for (const forks of ways) {
    const met: Fork[] = [];
    const takes = (fork: Fork): boolean => {
      if (!met.includes(fork)) met.push(fork);
      return forks.includes(fork);
    };
    try {
      const tokens = tokensOf(text, vocabulary, takes);
      if (tokens.length > MOST_TOKENS) refuse("It is too long.");
      if (tokens.filter(({ text }) => text === "or").length >= MOST_ALTERNATIVES)
        refuse("It has too many alternatives.");
      const parser = new FormulaParser(tokens, takes);
      parser.isLogSettled = vocabulary.known?.includes("log") ?? true;
      readings.push({ expression: parser.whole(), forks });
    } catch (thrown) {
      if (!(thrown instanceof Unreadable)) throw thrown;
      refusal ??= thrown;
    }
    // Only the forks after the last one taken, so that no combination comes twice.
    for (const fork of met.slice(met.findLastIndex((each) => forks.includes(each)) + 1))
      ways.push([...forks, fork]);
    if (ways.length > MOST_READINGS) refuse("It can be read in too many ways.");
  }
  if (readings.length === 0) throw refusal;
  return readings;
}

/** One way to understand a whole response. */
export interface Interpretation<Given> {
  readonly given: Given;
  /** Whether people would read it this way about as often as the usual way. */
  readonly isRival: boolean;
}

/**
 * The meanings of a response that holds several formulas, the usual one first. `build` makes one
 * meaning, and is handed what reads each formula. A kind of doubt is settled one way in all of them.
 */
export function meaningsOf<Given>(
  vocabulary: Vocabulary,
  build: (read: (text: string) => Expression) => Given,
): Interpretation<Given>[] {
  const byText = new Map<string, FormulaReading[]>();
  const builtWith = (forks: string): Given =>
    build((text) => {
      const readings = byText.get(text) ?? readingsOf(text, vocabulary);
      byText.set(text, readings);
      return ((readings.find((each) => each.forks.join() === forks) ?? readings[0]) as FormulaReading)
        .expression;
    });
  const usual = builtWith("");
  const others = new Map(
    [...byText.values()].flatMap((all) => all.slice(1)).map((each) => [each.forks.join(), isRival(each)]),
  );
  if (others.size >= MOST_READINGS) refuse("It can be read in too many ways.");
  return [
    { given: usual, isRival: false },
    ...[...others].flatMap(([forks, isRival]) => {
      const built = unlessUnreadable(() => ({ given: builtWith(forks), isRival }));
      return "unreadable" in built ? [] : [built];
    }),
  ];
}

/** Whether people would read a text this way about as often as the usual way. */
export function isRival({ forks }: FormulaReading): boolean {
  return forks.length > 0 && forks.every(isEven);
}

/** What `read` gives, or else why it could not. */
export function unlessUnreadable<Result>(read: () => Result): Result | { readonly unreadable: string } {
  try {
    return read();
  } catch (thrown) {
    if (thrown instanceof Unreadable) return { unreadable: thrown.message };
    throw thrown;
  }
}
