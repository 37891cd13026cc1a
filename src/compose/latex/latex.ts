// Reads a latex`...` once for the class, into a function that fills it in for each student.
import type { Macros, Style } from "../../document/sheet.js";
import { macroTable } from "../../math/macros/macros.js";
import { betweenMarks, withMarks } from "../../math/macros/token-stream.js";
import type { ReadWording } from "../flow.js";
import { commandOf, isSpace } from "./cursor.js";
import { looseItems } from "./lists.js";
import { meaningOf } from "./meanings.js";
import { type Counts, type Numbering, noneNumbered } from "./numbering.js";
import { inTurn, type Passage, paragraphed } from "./pieces.js";
import { LatexReader } from "./reader.js";
import { LatexSource } from "./source.js";

interface ReadLatex {
  readonly passage: Passage;
  readonly numbering: Numbering;
  readonly doubts: readonly string[];
}

/** A % that reads as a percent sign: right after a value, between a number and more of its sentence, or before "of". */
const PERCENTAGE =
  /^(?:[^%\n]|\\%)*?((?:\uE000\d+\uE001%|\d+%(?=[.,;:?!)]| ?\p{Ll})|(?:\d+|\uE000\d+\uE001)(?: |~|\\,)%(?=[.,;?)]| of\b)).{0,20})/gmu;

function read(strings: readonly string[], files: Macros["files"]): ReadLatex {
  const source = new LatexSource(strings, new Map(macroTable(files)));
  const reader = new LatexReader(source, meaningOf);
  const first = source.nodes.find((node) => !isSpace(node));
  const body =
    first && commandOf(first) === "item" ? looseItems(source.nodes, first, reader) : reader.all(source.nodes);
  const doubts = [...source.typed.matchAll(PERCENTAGE)].map(
    ([, typed = ""]) =>
      `In "${betweenMarks(typed).strings.join("...")}", the % starts a comment, so the rest of the line is not printed. Write \\% for a percent sign.`,
  );
  return { passage: inTurn([body, ...reader.footnotes]), numbering: reader.numbering, doubts };
}

const NO_FILES: Macros["files"] = [];
const MOST_REMEMBERED = 2000;
/** By text, since `latex(string)` makes its stretches anew for each student. */
const known = new WeakMap<Macros["files"], Map<string, ReadLatex>>();

export function readLatex(
  strings: readonly string[],
  { macros, locale }: Style,
  { counts, labels } = noneNumbered(),
): ReadWording {
  const files = macros?.files ?? NO_FILES;
  const templates = known.get(files) ?? new Map<string, ReadLatex>();
  const text = withMarks(strings);
  const template = templates.get(text) ?? read(strings, files);
  if (templates.size >= MOST_REMEMBERED) templates.clear();
  known.set(files, templates.set(text, template));
  const { passage, numbering, doubts } = template;
  return {
    doubts,
    fill: (values) => {
      const filling = { ...values, locale, earlier: { ...counts }, labels };
      for (const kind of Object.keys(counts) as (keyof Counts)[]) counts[kind] += numbering.counts[kind];
      for (const [name, number] of numbering.labels) labels.set(name, number(filling));
      return paragraphed(passage(filling));
    },
  };
}
