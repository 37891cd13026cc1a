// Which option stands under which letter, and how that survives an edit of the problem.

import type { Random } from "../../support/random.js";
import { shuffled } from "../../support/random.js";
import { bareText } from "../../wording/bare-text.js";
import type { ChoiceOption, IssuedOption } from "../answer.js";

function textsOf(options: readonly ChoiceOption[]): IssuedOption[] {
  return options.map(({ content }, place) => [place, bareText(content)]);
}

export function shuffledOptions(options: readonly ChoiceOption[], random: Random): IssuedOption[] {
  return shuffled(textsOf(options), random);
}

/**
 * Today's options in the order that was handed out, or `undefined` if some are gone. An option keeps
 * its letter by its text, so that moving it from `wrong` to `correct` changes the key and not the
 * sheet. A reworded one keeps it by its place in the problem, and a new one goes last.
 */
export function keptOptions(
  options: readonly ChoiceOption[],
  issued: readonly IssuedOption[],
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
  return [...kept, ...left];
}
