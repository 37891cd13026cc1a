// Everything that a written unit may mean.
import {
  countOf,
  looseMeaningsOf,
  type Measure,
  meaningsOf,
  ONE,
  partingsOf,
  times,
  unitNameKey,
} from "./dictionary.js";
import { type Factor, factorsOf } from "./factors.js";

/** How far the spelling had to be bent. */
export const SPELLING = { exact: 0, runTogether: 1, loose: 2 } as const;

/** One way to take a unit. */
export interface Sense extends Measure {
  readonly spelling: number;
  /** Whether some word has other than its likeliest dimension, as `lb` has when it is a force. */
  readonly isSecondary: boolean;
}

const MOST_SENSES = 200;

/** The same for measures that convert into each other. */
export function dimensionOf({ powers }: Measure): string {
  return `${Object.entries(powers)
    .filter(([, power]) => power !== 0)
    .sort()}`;
}

function combined(lists: readonly (readonly Sense[])[]): Sense[] {
  const join = (a: Sense, b: Sense): Sense => ({
    ...times(a, b),
    spelling: Math.max(a.spelling, b.spelling),
    isSecondary: a.isSecondary || b.isSecondary,
  });
  return lists.reduce<Sense[]>(
    (all, list, at) =>
      (at === 0 ? [...list] : all.flatMap((a) => list.map((b) => join(a, b))))
        .sort((a, b) => a.spelling - b.spelling)
        .slice(0, MOST_SENSES),
    [],
  );
}

function raised(measures: readonly Measure[], power: number, spelling: number): Sense[] {
  return measures.map((measure) => {
    // Among loose meanings, those of `mw` are as likely as each other, but those of `HZ` are not.
    const likeliest =
      spelling === SPELLING.loose ? measures.find(({ name }) => name === measure.name) : measures[0];
    const isSecondary = dimensionOf(measure) !== dimensionOf(likeliest ?? measure);
    return { ...(power === 1 ? measure : times(ONE, measure, power)), spelling, isSecondary };
  });
}

function sensesOfFactor({ word, own, outer }: Factor, isAlone: boolean): Sense[] {
  if (/^\d/.test(word)) return raised([{ ...ONE, name: word, size: Number(word) }], outer, SPELLING.exact);
  const apart = (symbols: readonly string[], spelling: number): Sense[] =>
    combined(
      symbols.map((symbol, at) =>
        raised(meaningsOf(symbol), outer * (at === symbols.length - 1 ? own : 1), spelling),
      ),
    );
  // Nobody means milliseconds in `ms-1`, or millikelvins in `W/mK`.
  if ((word === "ms" && own < 0) || (word === "mK" && outer < 0)) return apart([...word], SPELLING.exact);
  const exact = meaningsOf(word);
  const partings = exact.length > 0 && isAlone && own > 0 && word !== "Nm" ? [] : partingsOf(word);
  return [
    ...raised(exact, own * outer, SPELLING.exact),
    ...partings.flatMap((symbols) => apart(symbols, SPELLING.runTogether)),
    ...raised(
      looseMeaningsOf(word).filter((each) => !exact.includes(each)),
      own * outer,
      SPELLING.loose,
    ),
  ];
}

export interface WrittenUnit {
  /** The likeliest first. None if it does not have the shape of a unit. */
  readonly senses: readonly Sense[];
  /** Its words that are no known unit. Each is taken for a thing that is counted. */
  readonly unknown: readonly string[];
}

/** What tells an unknown word from another, whether singular or plural. */
export function stemOf(word: string): string {
  return unitNameKey(word).replace(/(?<=.{3})(ie|y|en|e|n)$/, "");
}

const understood = new Map<string, WrittenUnit>();
const MOST_REMEMBERED = 10_000;

function understand(unit: string): WrittenUnit {
  const factors = factorsOf(unit) ?? [];
  const unknown: string[] = [];
  const lists = factors.map((factor) => {
    const senses = sensesOfFactor(factor, factors.length === 1);
    if (senses.length > 0) return senses;
    unknown.push(factor.word);
    const counts = countOf(stemOf(factor.word)).map((count) => ({ ...count, name: `"${factor.word}"` }));
    return raised(counts, factor.own * factor.outer, SPELLING.exact);
  });
  return { senses: combined(lists), unknown };
}

export function readUnit(unit: string): WrittenUnit {
  const written = understood.get(unit) ?? understand(unit);
  if (understood.size < MOST_REMEMBERED) understood.set(unit, written);
  return written;
}

/** The senses of a key's unit. An author's capitals are bent only if nothing else fits. */
export function keySensesOf(unit: string): readonly Sense[] {
  const { senses } = readUnit(unit);
  const strict = senses.filter(({ spelling }) => spelling !== SPELLING.loose);
  return strict.length > 0 ? strict : senses;
}
