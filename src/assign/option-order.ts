// Which option stands under which letter, and how that survives an edit of the problem.
import { bareText } from "../dsl/bare-text.js";
import type { Random } from "../dsl/parameter.js";
import type { ChoiceAnswer } from "../dsl/snippets.js";
import type { IssuedOption } from "../record/record.js";
import { shuffled } from "../variants/draws.js";

function textsOf(choice: ChoiceAnswer): IssuedOption[] {
  return choice.options.map(({ content }, place) => [place, bareText(content)]);
}

export function shuffledOptions(choice: ChoiceAnswer, random: Random): IssuedOption[] {
  return shuffled(textsOf(choice), random);
}

/**
 * Today's options in the order that was handed out, or `undefined` if some are gone. An option keeps
 * its letter by its text, so that moving it from `wrong` to `correct` changes the key and not the
 * sheet. A reworded one keeps it by its place in the problem, and a new one goes last.
 */
export function keptOptions(
  choice: ChoiceAnswer,
  issued: readonly IssuedOption[],
): IssuedOption[] | undefined {
  const left = textsOf(choice);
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
