import { alternativesOf, type Expression, isStatement } from "../expression.js";
import { toText } from "../write/text.js";
import { type Assumptions, NO_ASSUMPTIONS } from "./places.js";
import type { Sameness } from "./sampling.js";
import { sameStatements } from "./statements.js";
import { sameValues } from "./values.js";

/** Whether every item of each list is the same as some item of the other. */
export function sameMembers<A, B>(
  own: readonly A[],
  theirs: readonly B[],
  compare: (a: A, b: B) => Sameness,
): Sameness {
  const table = own.map((a) => theirs.map((b) => compare(a, b)));
  const lines = [...table, ...theirs.map((_, column) => table.map((row) => row[column] as Sameness))];
  const unmatched = lines.filter((line) => !line.includes("same"));
  if (unmatched.some((line) => line.every((verdict) => verdict === "different"))) return "different";
  return unmatched.flat().find((verdict) => verdict !== "different") ?? "same";
}

/** Whether two formulas mean the same. The verdict is the same on every run. */
export function equivalence(
  key: Expression,
  given: Expression,
  assumptions: Assumptions = NO_ASSUMPTIONS,
): Sameness {
  if (toText(key) === toText(given)) return "same";
  if (isStatement(key) !== isStatement(given)) return "different";
  if (isStatement(key)) return sameStatements(key, given, assumptions);
  return sameMembers(alternativesOf(key), alternativesOf(given), (a, b) => sameValues(a, b, assumptions));
}
