// A response to a vector or a matrix.

import { realValueAt } from "../../algebra/evaluate/evaluate.js";
import {
  combined,
  type Expression,
  literal,
  minus,
  namesIn,
  signedLiteral,
  withParts,
} from "../../algebra/expression.js";
import { unlabelled } from "../../algebra/read/labels.js";
import { type Interpretation, meaningsOf, spelt } from "../../algebra/read/readings.js";
import { type GridSize, rowsOf } from "../../algebra/read/rows.js";
import type { Vocabulary } from "../../algebra/read/tokens.js";
import { refuse } from "../../algebra/read/unreadable.js";
import { toText } from "../../algebra/write/text.js";
import { tidied } from "../../algebra/write/tidy.js";
import { asPlainAnswer } from "../../numbers/rounding.js";
import { plainNumber } from "../formula/entries.js";

export type GivenRows = readonly (readonly Expression[])[];

export interface GridAsked extends GridSize {
  /** The key's unit as text, which a response may repeat. */
  readonly unit: string;
  /** Whether an entry has to be worked out, and not left as `1*2 + 3*4`. */
  readonly wantsNumber: (row: number, column: number) => boolean;
}

const AXES = ["i", "j", "k"];
const ALONG_AXES = /^[^,;\n]*(?<!p)[ijk]$/;
const MOST_ENTRIES = 150;

/** `2i - j + 3k`: what each unit vector is multiplied by. */
function alongAxes(sum: Expression, count: number): GivenRows {
  const terms = sum.type === "sum" ? sum.parts : [sum];
  const axesOf = (term: Expression): string[] => namesIn(term).filter((name) => AXES.includes(name));
  if (terms.some((term) => axesOf(term).length !== 1 || /[ijk]\^/.test(toText(term))))
    refuse("It cannot be read as a vector.");
  const without = (piece: Expression): Expression =>
    piece.type === "name" && AXES.includes(piece.name) ? literal(1) : withParts(piece, without);
  return AXES.slice(0, namesIn(sum).includes("k") ? 3 : count).map((axis) => {
    const own = terms.filter((term) => axesOf(term)[0] === axis).map(without);
    const entry = tidied(combined("sum", [literal(0), ...own]));
    const value = realValueAt(entry);
    return [Number.isNaN(value) ? entry : signedLiteral(String(value))];
  });
}

/** The zero vector or matrix as `0`, and the identity as `I`. */
function namedRows(text: string, { rows, columns }: GridSize): GivenRows | undefined {
  const isIdentity = rows === columns && new RegExp(`^I(_?\\{?${rows}\\}?)?$`).test(text);
  if (!isIdentity && text !== "0") return undefined;
  return Array.from({ length: rows }, (_, down) =>
    Array.from({ length: columns }, (_, across) => literal(Number(isIdentity && down === across))),
  );
}

function times(factor: Expression, entry: Expression): Expression {
  return toText(factor) === "-1" ? minus(entry) : combined("product", [factor, entry]);
}

/** Throws `Unreadable`. A vector is given as one column, however it was typed. */
export function readGridRows(
  typed: string,
  asked: GridAsked,
  vocabulary: Vocabulary,
): Interpretation<GivenRows>[] {
  const unit = spelt(asked.unit);
  const withoutUnit = (text: string): string =>
    unit && text.endsWith(unit) ? text.slice(0, -unit.length).trim() : text;
  const text = withoutUnit(spelt(typed.replace(/[îĵ]|k̂/g, (hatted) => hatted.normalize("NFD").charAt(0))));
  const isVector = asked.columns === 1;
  const named = namedRows(unlabelled(text), asked);
  if (named) return [{ given: named, isRival: false }];
  if (
    isVector &&
    asked.rows <= 3 &&
    ALONG_AXES.test(text.replace(/\d,\d/g, "")) &&
    !AXES.some((axis) => vocabulary.known?.includes(axis))
  ) {
    const known = [...(vocabulary.known ?? []), ...AXES];
    return meaningsOf({ ...vocabulary, known }, (read) => alongAxes(read(unlabelled(text)), asked.rows));
  }
  // The letter of a point, as in P(2, 3), is no factor.
  const isPoint = isVector && /^[A-Z]\s*\(/.test(text) && !vocabulary.known?.includes(text.charAt(0));
  const { rows: cut, factor } = rowsOf(isPoint ? text.slice(1) : text, vocabulary.mark, asked);
  const entries = cut.flat();
  const isLine = cut.length === 1 || cut.every(({ length }) => length === 1);
  const rows = !isLine
    ? cut
    : isVector
      ? entries.map((entry) => [entry])
      : asked.rows === 1 && cut.length > 1 && !/\]\s*;\s*\[/.test(text)
        ? [entries]
        : cut;
  if (entries.length > MOST_ENTRIES) refuse("It has too many entries.");
  const labels = text.match(/\w+(?=\s*=)/g) ?? [];
  if (labels.join() !== labels.toSorted().join()) refuse("Its entries are named in another order.");
  if (
    entries.length === 1 &&
    asked.rows > 1 &&
    entries[0]?.split("/").length === asked.rows &&
    text.endsWith(")")
  )
    refuse("Its slashes may part entries, or divide.");
  if (entries.includes("")) refuse("An entry is missing.");
  if (rows.some(({ length }) => length !== rows[0]?.length)) refuse("Its rows differ in length.");
  if (isLine && !isVector && asked.rows > 1 && entries.length === asked.rows * asked.columns)
    refuse("Its rows are not told apart.");
  if (
    entries.length !== asked.rows * asked.columns &&
    vocabulary.mark === "," &&
    /\d,\d/.test(text) &&
    !text.includes(";")
  )
    refuse("Its commas may part entries, or be decimal commas.");
  return meaningsOf(vocabulary, (read) =>
    rows.map((row, down) =>
      row.map((cell, across) => {
        const entry = read(unlabelled(withoutUnit(cell)));
        const value =
          asked.wantsNumber(down, across) && !plainNumber(entry) ? realValueAt(entry) : Number.NaN;
        if (!Number.isNaN(value))
          refuse(`The entry ${toText(entry)} is not worked out. Its value is ${asPlainAnswer(value)}.`);
        return factor === undefined ? entry : times(read(factor), entry);
      }),
    ),
  );
}
