// A typed set of real numbers: `[2, 5)`, `]2; 5[`, `x < 1 or x > 3`, `R \ {2}` and unions of them.

import type { DecimalMark } from "../../numbers/notation.js";
import { realValueAt } from "../evaluate/evaluate.js";
import {
  alternativesOf,
  type Expression,
  infinitySign,
  isRelation,
  isStatement,
  unbracketed,
  variablesIn,
} from "../expression.js";
import { ABOVE_ALL, BELOW_ALL, type End, joinedBy, type Stretch, unionOf } from "../stretches.js";
import { unlabelled } from "./labels.js";
import { entriesOf, inside, meansEmpty } from "./lists.js";
import { refuse } from "./unreadable.js";

export type TypedStretches = Stretch<Expression>[];

/** Gives the one meaning that this reading takes for an end or an inequality. */
type ReadPiece = (text: string) => Expression;

const EVERYTHING: TypedStretches = [[BELOW_ALL, ABOVE_ALL]];
const ALL_REALS =
  /^(I?R|(all |the )?real(s| numbers)|all( [a-z])?|alle reellen zahlen|tous les réels|todos los( números)? reales)$/i;
const UNION = /∪|(?<=[)[\]}])\s*(?:[Uu]|union|or|oder|ou|o|,|;)\s*(?=[([\]{])/;
const WITHOUT = /∖|\\|(?<=^I?R\s*)(?:-\s*)?(?=\{)|(?<=[)[\]]\s*)-\s*(?=\{)/;
const MOST_PIECES = 20;

function endOf(written: Expression, isClosed: boolean): End<Expression> {
  const sign = infinitySign(written);
  if (sign !== 0) return sign < 0 ? BELOW_ALL : ABOVE_ALL;
  const value = realValueAt(written);
  return Number.isNaN(value) ? refuse("One of its ends is no real number.") : { value, written, isClosed };
}

function solutionsOf(statement: Expression): TypedStretches {
  const bare = unbracketed(statement);
  if (bare.type === "not") return joinedBy([solutionsOf(bare.parts[0])], ([isIn]) => !isIn);
  if (bare.type === "and") return joinedBy(bare.parts.map(solutionsOf), (isIn) => !isIn.includes(false));
  if (bare.type === "or") return unionOf(bare.parts.flatMap(solutionsOf));
  const side = isRelation(bare)
    ? bare.parts.findIndex((part) => part.type === "name" && variablesIn(part).length > 0)
    : -1;
  // Or else the question's own inequality would earn the points.
  if (!isRelation(bare) || side < 0) return refuse("It is not solved for its variable.");
  const { type } = bare;
  const ends = alternativesOf(bare.parts[1 - side] as Expression).map((each) =>
    endOf(each, type.includes("=")),
  );
  if (type === "=" || type === "!=")
    return joinedBy([ends.map((end) => [end, end] as const)], ([isIn]) => isIn === (type === "="));
  const [end = BELOW_ALL, second] = ends;
  if (second) refuse("An inequality with ± may mean several things.");
  return [type.startsWith("<") === (side === 0) ? [BELOW_ALL, end] : [end, ABOVE_ALL]];
}

function stretchesOfPiece(text: string, mark: DecimalMark, read: ReadPiece): TypedStretches {
  if (meansEmpty(text)) return [];
  if (ALL_REALS.test(text)) return EVERYTHING;
  if (/[<>=]/.test(text)) {
    const statement = read(
      text.replace(/^\{[^|:<>=]*[|:]([\s\S]*)\}$/, "$1").replace(/^[a-z]\s*∈\s*R\s*[,;:|]/, ""),
    );
    if (!isStatement(statement) || variablesIn(statement).length !== 1)
      refuse("It is no inequality in one variable.");
    return solutionsOf(statement);
  }
  const members = text.startsWith("{") ? inside(text) : undefined;
  if (members !== undefined) {
    const [entries = [], other] = entriesOf(members, mark);
    if (other && mark === ",") refuse("Its comma may part two numbers, or be a decimal comma.");
    return entries
      .flatMap((entry) => alternativesOf(read(entry)))
      .map((each) => [endOf(each, true), endOf(each, true)]);
  }
  const [, opener, body = "", closer] = /^([([\]])([\s\S]*)([)[\]])$/.exec(text) ?? [];
  const [low = "", high = ""] =
    [body.split(/\.{2,}/), ...entriesOf(body.trim(), mark)].find(({ length }) => length === 2) ??
    refuse("It cannot be read as an interval.");
  const [from, to] = [endOf(read(low), opener === "["), endOf(read(high), closer === "]")];
  if ((opener === "[" && !from.isClosed) || (closer === "]" && !to.isClosed))
    refuse("It is closed at infinity.");
  return from.value > to.value ? refuse("Its larger end comes first.") : [[from, to]];
}

/** Throws `Unreadable`. */
export function stretchesOf(text: string, mark: DecimalMark, read: ReadPiece): TypedStretches {
  // In `x = 2 or x > 3`, the `x =` is no label.
  const rest = unlabelled(text);
  const sets = (/^[([\]{∅R]/.test(rest) || meansEmpty(rest) ? rest : text)
    .split(WITHOUT)
    .filter((part) => part.trim() !== "");
  const pieces = sets.map((set) => set.split(UNION).map((piece) => piece.trim()));
  if (pieces.length === 0 || pieces.flat().length > MOST_PIECES) refuse("It cannot be read as an interval.");
  return joinedBy(
    pieces.map((set) => set.flatMap((piece) => stretchesOfPiece(piece, mark, read))),
    ([isIn = false, ...isLeftOut]) => isIn && !isLeftOut.includes(true),
  );
}
