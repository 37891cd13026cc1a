// Wrong options that are made up around a number.
import { roughMargin } from "../../numbers/tolerance.js";
import { checkOptions, isWhole, need } from "../../support/arguments.js";
import { InputError } from "../../support/errors.js";
import { type Random, streamOf } from "../../support/random.js";
import { bareText } from "../../wording/bare-text.js";
import type { ChoiceOption, IssuedOption } from "../answer.js";
import { FractionAnswer, fraction } from "../number/fraction.js";
import { NumericAnswer } from "../number/numeric.js";
import { numberIn } from "./twins.js";

export interface NearbyOptions {
  /** No option is smaller. Unless given, options keep the key's sign. */
  readonly min?: number;
  /** No option is larger. Unless given, what may be a probability or a percentage stays one. */
  readonly max?: number;
}

export class Nearby {
  constructor(
    readonly count: number,
    readonly bounds: NearbyOptions,
  ) {}
}

/**
 * This many made-up wrong options, in the format of the right one.
 * @example multipleChoice({ correct: numeric(x, { decimals: 2 }), wrong: nearby(4) })
 */
export function nearby(count: number, bounds: NearbyOptions = {}): Nearby {
  need(isWhole(count, 1, 12), "nearby", "a number of options from 1 to 12", count);
  checkOptions("nearby", bounds, ["min", "max"]);
  for (const bound of Object.values(bounds))
    need(Number.isFinite(bound), "nearby", "numbers as its bounds", bound);
  return new Nearby(count, bounds);
}

type RightNumber = NumericAnswer | FractionAnswer;

/** Options lie this many tolerances apart at least, so that no rounding leads to a wrong one. */
const TOLERANCES_APART = 5;
/** The usual gap between two options, as a share of the key. */
const GAP = { least: 0.06, most: 0.18 };
/** Fractions are multiples of a part about this fine, which leaves them varied denominators. */
const PARTS = 24;

/** What all options are multiples of. Beside 2400 they are hundreds, or the key would be the only round one. */
function stepOf(key: RightNumber): number {
  if (key instanceof FractionAnswer)
    return key.denominator === 1 ? 1 : 1 / (key.denominator * Math.ceil(PARTS / key.denominator));
  const [digits = "", power = "0"] = key.shown.split("e");
  const last = 10 ** (Number(power) - (digits.split(".")[1]?.length ?? 0));
  const units = Math.abs(Number(digits.replace(".", "")));
  let step = 1;
  for (let next = 5; units % next === 0 && next <= units / 10; next *= `${next}`.startsWith("5") ? 2 : 5)
    step = next;
  return step * last;
}

function like(key: RightNumber, value: number): RightNumber {
  if (key instanceof NumericAnswer) return key.like(value);
  const parts = Math.round(1 / stepOf(key));
  return fraction(Math.round(value * parts), parts, { unit: key.unit });
}

/** How far options may lie below and above the key. */
function roomAround(
  { value, unit }: RightNumber,
  { min, max }: NearbyOptions,
): [below: number, above: number] {
  const whole = unit === "%" ? 100 : unit === undefined ? 1 : 0;
  const lowest = min ?? (value > 0 ? 0 : Number.NEGATIVE_INFINITY);
  const highest = max ?? (value < 0 ? 0 : value > 0 && value < whole ? whole : Number.POSITIVE_INFINITY);
  return [value - lowest, highest - value];
}

/** `count` numbers, of which `wantedBelow` are smaller than the key if there is room for them. */
function madeUp(
  key: RightNumber,
  { count, bounds }: Nearby,
  wantedBelow: number,
  random: Random,
): RightNumber[] {
  const [step, centre] = [stepOf(key), numberIn(key)?.value ?? key.value];
  const margin = roughMargin(key.value, key.number.tolerance ?? 0);
  const least = Math.max(1, Math.ceil((TOLERANCES_APART * margin) / step - 1e-9));
  // From here on, distances are in steps.
  const room = roomAround(key, bounds).map((distance) => Math.floor(distance / step + 1e-9));
  const [fitBelow = 0, fitAbove = 0] = room.map((steps) => Math.max(0, Math.floor(steps / least)));
  const below = Math.min(Math.max(wantedBelow, count - fitAbove), fitBelow);
  if (count - below > fitAbove && bounds.max !== undefined)
    throw new InputError(
      `nearby finds no room for ${count} options beside ${key.shown}. Widen its bounds, or show more decimals.`,
    );
  const sides = [below, count - below];
  // One gap for both sides, so that the key does not show as the place where the gaps change.
  const usual = Math.min(
    Math.max(1.5 * least, (Math.abs(centre) / step) * (GAP.least + random() * (GAP.most - GAP.least))),
    ...sides.map((many, side) => (many === 0 ? Number.POSITIVE_INFINITY : (room[side] ?? 0) / (many + 0.5))),
  );
  return sides.flatMap((many, side) => {
    let distance = 0;
    return Array.from({ length: many }, (_, index) => {
      const spare = (room[side] ?? 0) - distance - least * (many - 1 - index);
      distance += Math.max(least, Math.min(spare, Math.round(usual * (0.6 + 0.8 * random()))));
      return like(key, centre + (side === 0 ? -distance : distance) * step);
    });
  });
}

const MOST_TRIES = 50;

/** The made-up options of a sheet that is handed out, in today's format. */
function recalled(
  key: RightNumber,
  recorded: readonly IssuedOption[],
  own: readonly string[],
): RightNumber[] {
  const numbers = [...recorded]
    .sort(([a], [b]) => a - b)
    .flatMap(([, text]) => {
      const [, top, bottom = "1"] = /^(-?[\d.]+(?:e-?\d+)?)(?:\/(\d+))?/.exec(text) ?? [];
      if (top === undefined || own.includes(text)) return [];
      if (key instanceof NumericAnswer) return key.like(Number(top) / Number(bottom));
      return fraction(Number(top), Number(bottom), { unit: key.unit });
    });
  // The key takes the place of the nearest, which is itself unless the formula was mended.
  const distances = numbers.map(({ value }) => Math.abs(value - key.value));
  return numbers.toSpliced(distances.indexOf(Math.min(...distances)), 1);
}

/** `listed`, with the made-up options after the right one. Whose `turn` it is decides the key's rank by size. */
export function withNearby(
  listed: readonly ChoiceOption[],
  wish: Nearby,
  recorded?: readonly IssuedOption[],
  luck?: Random,
  turn?: number,
): ChoiceOption[] {
  const [first, ...others] = listed;
  const key = first?.content;
  const isNumber = key instanceof NumericAnswer || key instanceof FractionAnswer;
  need(isNumber && first !== undefined && !others[0]?.correct, "nearby", "one number as `correct`", key);
  if (!Number.isFinite(key.value)) return [first, first];
  const own = others.map(({ content }) => bareText(content));
  const random = luck ?? streamOf(key.shown);
  const rank = (turn ?? Math.floor(random() * (wish.count + 1))) % (wish.count + 1);
  let numbers = recorded && recalled(key, recorded, own);
  for (let tries = 0; !numbers; tries++) {
    const found = madeUp(key, wish, rank, random);
    const texts = [...own, ...[key, ...found].map((number) => bareText(number))];
    // If they stay twins, these values are not handed out.
    if (new Set(texts).size === texts.length || tries === MOST_TRIES) numbers = found;
  }
  return [first, ...numbers.map((content) => ({ content, correct: false })), ...others];
}
