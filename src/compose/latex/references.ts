import { plain } from "../../document/inline.js";
import { suggestion } from "../../support/phrases.js";
import type { Numeral } from "./numbering.js";
import { NOTHING } from "./pieces.js";
import type { LatexReader, Meaning } from "./reader.js";
import type { Node } from "./source.js";

/** The number that a label stands for, as `\ref` or `\eqref` prints it. */
export function reference(command: string, label: string, node: Node, { source }: LatexReader): Numeral {
  return ({ labels }) => {
    const number = labels.get(label.trim());
    if (number !== undefined) return command === "eqref" ? `(${number})` : number;
    const remedy = suggestion(label, labels.keys()) || "Label one, or write out what is meant.";
    return source.refuse(
      node,
      `No numbered equation, item, figure or table of this problem has \\label{${label}}. ${remedy}`,
    );
  };
}

const refer: Meaning = ({ name, node, cursor, reader }) => {
  cursor.skip(node, "*");
  const number = reference(name, cursor.rawArgument(node), node, reader);
  return reader.ink((filling) => [plain(number(filling))]);
};

const label: Meaning = ({ node, cursor, reader }) => {
  reader.numbering.label(cursor.rawArgument(node));
  return NOTHING;
};

export const REFERENCE_COMMANDS = Object.entries({ ref: refer, eqref: refer, label });
