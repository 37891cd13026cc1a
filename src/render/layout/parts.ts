// What a problem asks for: each part with its options, its room to write in, and on feedback its verdict.
import type { Block, Inline } from "../../document/content.js";
import { plain, strong } from "../../document/inline.js";
import { EMS_A_CM, widthsOf } from "../../document/measure.js";
import type { Option, Part, Sheet, Verdict } from "../../document/sheet.js";
import type { Words } from "../../document/words.js";
import type { Figures } from "../figures/figures.js";
import { fullSize } from "./fractions.js";
import { isPlainLabel, keyAndUnit, leading, notesOnBlank, punctuated, separated } from "./labels.js";
import { together } from "./page-breaks.js";
import { withPictures } from "./pictures.js";
import { type AnswerLine, INDENT, type Items, LINE, type Piece, paragraph, piecesOf } from "./pieces.js";

export interface SheetContext {
  readonly kind: Sheet["kind"];
  readonly words: Words;
  readonly figures: Figures;
}

const MARKS: Readonly<Record<Verdict, string>> = {
  right: "✓ ",
  partly: "",
  wrong: "✗ ",
  blank: "",
  unsettled: "",
};
/** In centimetres: the widest figure that has a second beside it, and the widest box and grid. */
const [HALF_LINE, WIDEST_BOX, WIDEST_GRID] = [6.5, 2, 11];

/** The parts in order. Those that are only blanks in the wording share one line of notes. */
export function partsPieces(parts: readonly Part[], context: SheetContext): Piece[] {
  const pieces: Piece[] = [];
  let notes: Inline[][] = [];
  const endNotes = () => {
    pieces.push(...remark(separated(notes, ";\u2003")));
    notes = [];
  };
  for (const part of parts) {
    if (part.isInWording && part.text.length === 0 && !part.choices && !part.marked) {
      const own = notesOnBlank(part, context.words);
      notes.push(part.letter ? [plain(`(${part.letter})\u00a0`), ...own] : own);
      continue;
    }
    if (notes.length > 0) endNotes();
    const own = partPieces(part, context);
    const items = [{ label: [plain(`(${part.letter})`)], pieces: own }];
    const look = beginsWithRule(own) ? undefined : "part";
    pieces.push(...(part.letter ? together([{ type: "items", look, items }]) : own));
  }
  if (notes.length > 0) endNotes();
  return pieces;
}

/** A line to write on has room above it already, unless a long label pushes it down. */
function beginsWithRule([first]: readonly Piece[]): boolean {
  if (first?.type !== "answer" || !first.space || first.space.grid) return false;
  return widthsOf(first.label).natural < LINE / 2;
}

function remark(content: Inline[]): Piece[] {
  return content.length > 0 ? [{ type: "remark", pieces: [paragraph(...content)] }] : [];
}

function partPieces(part: Part, context: SheetContext): Piece[] {
  const { words, figures } = context;
  const { choices, marked } = part;
  const question = piecesOf(part.text, figures, LINE - INDENT);
  const answer = answerPieces(part, context);
  if (marked) answer.unshift(verdictLine(marked, words));
  if (!choices) return [...question, ...answer];
  const howMany = plain(choices.selectAll ? words.selectAll : words.selectOne);
  const options = optionsPiece(choices.options, figures);
  return [
    ...question,
    ...together([paragraph({ type: "emphasis", content: [howMany] }), options, ...answer]),
  ];
}

function answerPieces(part: Part, context: SheetContext): Piece[] {
  const { name, lines, label, points } = part;
  if (part.isInWording && !part.marked) return remark(notesOnBlank(part, context.words));
  if (!lines) return [answerLine(part, context)];
  if (context.kind === "questions")
    return [answerLine(part, context), { type: "ruled", count: lines, answer: name }];
  // An answer that a person marks has no key to show.
  return remark(
    separated([isPlainLabel(label, context.words) ? [] : label, points ? [plain(points)] : []], ", "),
  );
}

function optionsPiece(options: readonly Option[], figures: Figures): Items {
  const room = LINE - 2 * INDENT;
  const shown = (block: Block): Piece[] => {
    if (block.type === "paragraph")
      return piecesOf([{ ...block, content: fullSize(block.content) }], figures, room);
    if (block.type !== "figure") return piecesOf([block], figures, room);
    // In a line of its own it stands next to its letter, where a figure as such would be centred.
    const width = block.width ?? Math.min(figures.pictureOf(block).width, HALF_LINE);
    return [paragraph(...withPictures([{ type: "picture", figure: { ...block, width } }], figures))];
  };
  const items = options.map(({ letter, content, correct, explanation }) => {
    const pieces = content.flatMap(shown);
    if (explanation?.length) pieces.push({ type: "remark", pieces: piecesOf(explanation, figures, room) });
    return { label: [plain(`${correct ? MARKS.right : ""}${letter}.`)], pieces };
  });
  const hasFigure = options.some(({ content: [first] }) => first?.type === "figure");
  return { type: "items", items, look: hasFigure && options.every(fitsHalfLine) ? "pairs" : undefined };
}

function fitsHalfLine({ content: [only, other] }: Option): boolean {
  if (other) return false;
  if (only?.type === "figure") return (only.width ?? 0) <= HALF_LINE;
  return only?.type === "paragraph" && widthsOf(only.content).natural <= HALF_LINE * EMS_A_CM;
}

function verdictLine({ given, readAs, verdict, comment }: NonNullable<Part["marked"]>, words: Words): Piece {
  const typed = given
    .split(/\r\n?|\n/)
    .flatMap((line, at): Inline[] => (at ? [{ type: "break" }, plain(line)] : [plain(line)]));
  const reading = readAs
    ? [plain(` (${words.readAs} `), ...fullSize([{ type: "math", tex: readAs }]), plain(")")]
    : [];
  return paragraph(
    plain(`${words.yourAnswer}: `),
    ...(given ? [...typed, ...reading, plain(" – ")] : []),
    strong(plain(MARKS[verdict] + words[verdict])),
    plain(comment && `. ${comment}`),
  );
}

function answerLine(part: Part, { kind, words, figures }: SheetContext): AnswerLine {
  const { name, grid, hint, points, marked } = part;
  // On feedback it may tell why a response lost points.
  const needsHint = marked ? marked.verdict !== "right" && marked.verdict !== "blank" : kind === "questions";
  const { key, unit } = keyAndUnit(part);
  const hasSpace = kind === "questions" && !part.lines;
  const label = withPictures(part.label, figures);
  const boxes = grid && {
    ...grid,
    width: Math.min(WIDEST_BOX, Math.floor((10 * WIDEST_GRID) / grid.columns) / 10),
  };
  return {
    type: "answer",
    label: part.marked ? labelOnFeedback(label, words) : punctuated(label),
    space: hasSpace ? { answer: name, grid: boxes } : undefined,
    key: fullSize(key),
    before: hasSpace && part.unitIsBefore ? leading(part.unit) : [],
    unit,
    hint: hint && needsHint ? `(${hint})` : "",
    points,
  };
}

/** Beside "Your answer", the sheet's own label would leave in doubt whose it is. */
function labelOnFeedback(label: readonly Inline[], words: Words): readonly Inline[] {
  return isPlainLabel(label, words)
    ? punctuated([plain(words.rightAnswer)])
    : [plain(`${words.rightAnswer}: `), ...punctuated(label)];
}
