// From the readings of a response to what marking needs.

import type { Sameness } from "../../algebra/compare/sampling.js";
import { type Expression, namesIn, subexpressionsOf } from "../../algebra/expression.js";
import { type Interpretation, unlessUnreadable } from "../../algebra/read/readings.js";
import type { Doubt, Understood } from "../response.js";

const MOST_LISTED = 3;

/** The variables and functions of these keys, by which a response's letters are told apart. */
export function knownIn(keys: readonly Expression[]): string[] {
  const functions = keys.flatMap((key) =>
    subexpressionsOf(key).flatMap((piece) =>
      piece.type === "call" && piece.parts.length === 1 ? [piece.name] : [],
    ),
  );
  return [...namesIn(...keys), ...functions];
}

export function shareOf(sameness: Sameness): number | Doubt {
  return typeof sameness === "string" ? Number(sameness === "same") : { doubt: sameness.unsure };
}

/**
 * Marking asks a person only if a later meaning earns more than the first. A rival that would not
 * earn the points is therefore put first, so that `1/2x` is never right merely by luck.
 */
export function understood<Given>(
  read: () => readonly Interpretation<Given>[],
  isRight: (given: Given) => boolean,
  show: (given: Given) => string,
): Understood<Given> {
  const all = unlessUnreadable(read);
  if ("unreadable" in all) return all;
  const meanings = all.map(({ given }) => given);
  const [usual] = meanings;
  if (usual === undefined || meanings.length === 1) return { meanings, doubt: "" };
  const rivals = all.filter(({ isRival }) => isRival).map(({ given }) => given);
  const loser = rivals.length > 0 && isRight(usual) ? rivals.find((rival) => !isRight(rival)) : undefined;
  return {
    meanings: loser === undefined ? meanings : [loser, usual],
    doubt: `It may mean ${[...new Set((loser === undefined ? meanings : [usual, loser]).map(show))].slice(0, MOST_LISTED).join(" or ")}.`,
  };
}
