// Which option stands under which letter, and how that survives an edit of the problem.

import type { Random } from "../../support/random.js";
import { shuffled } from "../../support/random.js";
import { bareText } from "../../wording/bare-text.js";
import type { ChoiceOption, IssuedOption } from "../answer.js";
import { isAllOfThese, isNoneOfThese } from "./catch-alls.js";

function textsOf(options: readonly ChoiceOption[]): IssuedOption[] {
  return options.map(({ content }, place) => [place, bareText(content)]);
}

export interface OrderRules {
  readonly shuffle: boolean;
  /** The texts of the options that come last, in this order. */
  readonly last: readonly string[];
  /** How many of the others a student is shown, if not all. */
  readonly pick?: number;
}

/** What the record has as the text of an option that a student is not shown. */
export const NOT_SHOWN = "";

/** A student's order of the options. Those that `pick` leaves out follow, with no text. */
export function newOrder(
  options: readonly ChoiceOption[],
  { shuffle, last, pick }: OrderRules,
  random: Random,
): IssuedOption[] {
  const lateness = ([place, text]: IssuedOption): number => {
    const option = options[place] as ChoiceOption;
    if (last.includes(text)) return 1 + last.indexOf(text);
    if (!shuffle) return 0;
    return isNoneOfThese(option) ? last.length + 2 : isAllOfThese(option) ? last.length + 1 : 0;
  };
  const mixed = shuffled(textsOf(options), random);
  const others = mixed.filter((option) => lateness(option) === 0);
  const leftOut = others.splice(pick ?? others.length);
  return [
    ...(shuffle ? others : others.sort(([a], [b]) => a - b)),
    ...mixed.filter((option) => lateness(option) > 0).sort((a, b) => lateness(a) - lateness(b)),
    ...leftOut.map(([place]): IssuedOption => [place, NOT_SHOWN]),
  ];
}

/**
 * Today's options in the order that was handed out, or `undefined` if some are gone. An option keeps
 * its letter by its text, so that moving it from `wrong` to `correct` changes the key and not the
 * sheet. A reworded one keeps it by its place in the problem, and a new one goes last.
 */
export function keptOptions(
  options: readonly ChoiceOption[],
  issued: readonly IssuedOption[],
  { pick }: OrderRules,
): IssuedOption[] | undefined {
  const left = textsOf(options);
  if (left.length < issued.length) return undefined;
  const take = (fits: (option: IssuedOption) => boolean): IssuedOption | undefined => {
    const index = left.findIndex(fits);
    return index < 0 ? undefined : left.splice(index, 1)[0];
  };
  const kept = issued
    .map(([, text]) => take((option) => option[1] === text))
    .map((found, index) => found ?? take((option) => option[0] === issued[index]?.[0]))
    .flatMap((found) => [found ?? left.shift()].filter((option) => option !== undefined));
  if (pick === undefined) return [...kept, ...left];
  return [...kept, ...left].map(([place, text], at) => [place, issued[at]?.[1] ? text : NOT_SHOWN]);
}
