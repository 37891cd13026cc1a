// What the text after a number does to it. It has to be understood whole: a unit, then known words.
import {
  type Conversion,
  compareUnits,
  conversionOf,
  SAME_UNIT,
  UNCHANGED,
  type UnitFit,
} from "../units/compare.js";
import { ONE } from "../units/dictionary.js";
import { dimensionOf, keySensesOf, readUnit, type Sense } from "../units/senses.js";
import { plainUnit, QuestionWords } from "./words.js";

export interface SuffixFit extends UnitFit {
  /** Whether a response that it makes wrong is told that its unit is. */
  readonly isOtherDimension?: boolean;
}

const LONGEST = 120;
/** Letters that may be a unit, a variable or a word such as "million". */
const LOOSE_LETTERS = /^[kKMBGTbtduypPD]$/;
const MULTIPLES: Readonly<Record<string, number>> = { k: 1e3, m: 1e6, b: 1e9, g: 1e9, t: 1e12 };
/** Units that are part of the number, where the key has none. */
const SCALES = ["percent", "per mille", "dozen", "hundred", "thousand", "million", "billion", "trillion"];

/** These are part of the number, or else the unit that the question has in mind. */
const SMALL_SHARES = /^(part per|basis point|percentage point)/;

/** Each way to part the text into a unit and the words after it, the longest unit first. */
function partings(text: string): [unit: string, words: string][] {
  const places = [...text.matchAll(/[ ,/(]|(?<=[%°])(?=\p{L})/gu)].map(({ index }) => index);
  return [text.length, ...places.reverse(), 0].map((at) => [text.slice(0, at).trim(), text.slice(at).trim()]);
}

function doubting(possible: readonly Conversion[], doubt: string): SuffixFit {
  return { sure: [], possible, doubt };
}

function multipleOf(letter: string): SuffixFit | undefined {
  if (!LOOSE_LETTERS.test(letter)) return undefined;
  const factor = MULTIPLES[letter.toLowerCase()] ?? 1;
  return doubting(
    [UNCHANGED, (value) => value * factor],
    `"${letter}" may be a unit, a variable or a multiple.`,
  );
}

/** A letter may be a multiple, as in `2.4m` of money or `1.5k kg`. The German `T€` is a thousand euros. */
function multiplied(text: string, wanted: string): Conversion[] {
  const [, letter = "", unit = ""] = /^([kKmMT]) ?(.*)$/.exec(text) ?? [];
  const factor = /m/i.test(letter) ? 1e6 : 1e3;
  const conversions = (letter && compareUnits(unit || wanted, wanted)?.sure) || [];
  return conversions.map((convert) => (value) => convert(value * factor));
}

function eitherSign({ sure, possible }: UnitFit, words: string): SuffixFit {
  const both = [...sure, ...possible].flatMap((convert): Conversion[] => [
    convert,
    (value) => -convert(value),
  ]);
  return doubting(both, `The size fits, but "${words}" may or may not stand for a minus sign.`);
}

function scaleOf(unit: string): SuffixFit | undefined {
  const scales = plainUnit(unit) ? readUnit(unit).senses.filter(({ name }) => SCALES.includes(name)) : [];
  const [first, ...others] = scales.map((scale) => conversionOf(scale, ONE));
  const advice =
    scales[0]?.name === "percent" ? ' If a percentage was asked for, give the answer unit: "%".' : "";
  return (
    first && {
      sure: [first],
      possible: [...others, UNCHANGED],
      doubt: `It fits only without its "${unit}".${advice}`,
    }
  );
}

export function isCurrency(unit: string): boolean {
  return /^(\p{Sc}|[A-Z]{3})$/u.test(unit);
}

/** "5% per year" is 5% where the question itself says "per year". */
function isRateOfQuestion(words: string, wanted: string, question: QuestionWords): boolean {
  const isShareOrMoney = wanted === "%" || isCurrency(wanted);
  const phrase = words.toLowerCase().replace(/^\/ ?/, "per ");
  return (
    isShareOrMoney &&
    /^(per|pro|par|por|a|al) \p{L}+$/u.test(phrase) &&
    question.wording().toLowerCase().includes(phrase)
  );
}

function besideUnit(text: string, wanted: string, question: QuestionWords): SuffixFit | undefined {
  // `$5 USD` names its currency twice.
  const [, sign = "", rest = "", name = ""] = /^(\p{Sc}) ((\p{L}+).*)/u.exec(text) ?? [];
  const isOwn = (unit: string): boolean => unit !== "" && compareUnits(unit, wanted) === SAME_UNIT;
  if (isOwn(sign) && isOwn(name)) return besideUnit(rest, wanted, question);
  let otherDimension: UnitFit | undefined;
  for (const [unit, words] of partings(text)) {
    const fit = unit === "" ? SAME_UNIT : compareUnits(unit, wanted);
    if (!fit) continue;
    // With no unit before it, a word of the question may be a unit that is not known here.
    const effect = (unit === "" ? new QuestionWords() : question).effectOf(words);
    if (fit.sure.length === 0) {
      const scale = /^\p{L}/u.test(unit) && effect === "none" ? scaleOf(unit) : undefined;
      if (scale) return scale;
      if (effect !== "unknown") otherDimension ??= fit;
    } else if (effect === "none" || isRateOfQuestion(words, wanted, question)) return fit;
    else if (effect === "sign") return eitherSign(fit, words);
    else if (otherDimension && unit !== "") {
      const possible = [...otherDimension.possible, ...fit.sure];
      return { ...otherDimension, possible, isOtherDimension: true };
    }
  }
  if (!otherDimension) return undefined;
  const possible = [
    ...otherDimension.possible,
    ...(multipleOf(text)?.possible ?? []),
    ...multiplied(text, wanted),
  ];
  return { ...otherDimension, possible, isOtherDimension: true };
}

/** A unit where the key has none is passed over, unless the question has others of its dimension in mind. */
function unchecked(unit: string, sense: Sense, question: QuestionWords): SuffixFit {
  const alike = (units: readonly string[]): Sense[] =>
    units
      .flatMap((each) => keySensesOf(each)[0] ?? [])
      .filter((each) => dimensionOf(each) === dimensionOf(sense));
  // "49 days are how many weeks?" has days in it, but wants weeks.
  const asked = alike(question.askedUnits);
  const others = asked.length > 0 ? asked : alike(question.units);
  const conversions = others.map((other) => conversionOf(sense, other));
  const doubt = `The key has no unit to compare "${unit}" with. Give the answer a \`unit\`.`;
  const multiple = multipleOf(unit);
  if (multiple && !question.units.includes(unit)) return multiple;
  if (SMALL_SHARES.test(sense.name) && !question.uses(unit))
    return doubting([UNCHANGED, conversionOf(sense, ONE)], doubt);
  if (others.length > 0 && !conversions.includes(UNCHANGED))
    return doubting([UNCHANGED, ...conversions], doubt);
  // The base of mass is the gram, and SI's is the kilogram.
  const inSi: Conversion = (value) => (value * sense.size) / 1000 ** (sense.powers.gram ?? 0);
  const asMillions: Conversion[] = unit === "m" ? [(value) => value * 1e6] : [];
  return { sure: [UNCHANGED], possible: [...conversions, inSi, ...asMillions], doubt };
}

function withoutUnit(text: string, question: QuestionWords): SuffixFit | undefined {
  const isUnitName = (word: string): boolean =>
    word.length > 2 && plainUnit(word) !== undefined && !scaleOf(word) && !/^(times|quarts?)$/.test(word);
  const [, sign, afterSign] = /^(\p{Sc}) (.+)/u.exec(text) ?? [];
  if (sign && afterSign) return withoutUnit(afterSign, question);
  const scale = partings(text).find(([unit]) => scaleOf(unit));
  for (const [unit, words] of scale ? [scale] : partings(text)) {
    const { senses, unknown } = readUnit(unit);
    // Small letters that are only nearly a unit, as in `2 mh`, may as well be variables.
    const sense =
      plainUnit(unit) ??
      (unknown.length === 0 && /^\p{Lu}\p{L}|\p{L}[/^-]/u.test(unit) ? senses[0] : undefined);
    const isScaled = SCALES.some((name) => sense?.name.replace(/part per \w+/, "").includes(name));
    const fit =
      unit === ""
        ? SAME_UNIT
        : (scaleOf(unit) ?? (sense && !isScaled ? unchecked(unit, sense, question) : undefined));
    const effect = fit && question.effectOf(words, isUnitName);
    if (fit && effect !== "unknown") return effect === "none" ? fit : eitherSign(fit, words);
  }
  return multipleOf(text);
}

/** `undefined` if some of the text is not known. `wanted` is the key's unit, and may be empty. */
export function fitOfSuffix(text: string, wanted: string, question: QuestionWords): SuffixFit | undefined {
  if (text === "" || text === wanted) return SAME_UNIT;
  if (text.length > LONGEST) return undefined;
  return wanted === "" ? withoutUnit(text, question) : besideUnit(text, wanted, question);
}

/** What follows the longest unit that fits the key's. All of the text if it starts with none. */
export function wordsAfterUnit(text: string, wanted: string): string {
  const fits = (unit: string): boolean =>
    Boolean(fitOfSuffix(unit, wanted, new QuestionWords())?.sure.length);
  return (
    partings(text.length > LONGEST ? "" : text).find(([unit, words]) => words !== "" && fits(unit))?.[1] ??
    text
  );
}
