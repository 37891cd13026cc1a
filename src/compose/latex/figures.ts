// \includegraphics, and the floats that give a figure or table its caption.
import { existsSync } from "node:fs";
import { basename } from "node:path";
import { plain } from "../../document/inline.js";
import { named } from "./characters.js";
import { argumentOf } from "./commands.js";
import { inCentimetres, optionsIn } from "./layout.js";
import { suppliedWord } from "./numbering.js";
import { apart, centered, inTurn, type Passage } from "./pieces.js";
import type { Meaning, Use } from "./reader.js";

/** LaTeX's authors leave the ending out. */
const ENDINGS = ["", ".svg", ".png", ".jpg", ".jpeg"];

const graphics: Meaning = ({ node, cursor, reader }) => {
  cursor.skip(node, "*");
  const options = optionsIn(cursor.rawOption());
  const change = ["angle", "trim", "viewport"].find((key) => /[1-9]/.test(options.get(key) ?? ""));
  if (change)
    reader.source.refuse(node, `\\includegraphics cannot take "${change}". Turn or crop the file itself.`);
  const width = inCentimetres(options.get("width") ?? "", reader.lineWidth);
  const file = reader.literal(cursor.rawArgument(node).replaceAll("\\_", "_"));
  const alt = options.has("alt") ? reader.literal(options.get("alt") ?? "") : undefined;
  return reader.ink((filling) => {
    const name = file(filling);
    const figures = ENDINGS.map((ending) =>
      filling.image(name + ending, alt?.(filling) ?? basename(name), width),
    );
    const found = figures.find(({ source }) => source.type === "file" && existsSync(source.path));
    if (found && !/\.(pdf|eps)$/i.test(name)) return [found];
    return reader.source.refuse(
      node,
      `There is no SVG, PNG or JPEG file "${name}" in the set's folder. Save the image there in one of these formats.`,
    );
  });
};

const caption: Meaning = (use) => {
  const { name, node, cursor, reader } = use;
  const isNumbered = cursor.take(/^\*/) === "";
  const kind = name === "captionof" ? cursor.rawArgument(node) : reader.float;
  if (kind !== "figure" && kind !== "table")
    return reader.source.refuse(
      node,
      "A \\caption belongs inside \\begin{figure} or \\begin{table}. Move it there.",
    );
  cursor.option();
  if (!isNumbered) return centered(argumentOf(use));
  const number = reader.numbering.next(kind);
  reader.numbering.current = number;
  const start: Passage = (filling) => [
    plain(`${suppliedWord(kind, filling.locale)}\u00a0${number(filling)}: `),
  ];
  return centered(inTurn([start, argumentOf(use)]));
};

const float: Meaning = ({ name, node, cursor, reader }: Use) => {
  cursor.skip(node, name.startsWith("wrap") ? "omom" : "o");
  reader.float = name.includes("table") ? "table" : "figure";
  const inside = reader.numbering.within(undefined, () => reader.all(cursor.rest()));
  reader.float = undefined;
  return apart(inside);
};

export const FIGURE_COMMANDS = [
  ...named("includegraphics", graphics),
  ...named("caption captionof", caption),
];
export const FLOATS = named("figure figure* table table* wrapfigure wraptable", float);
