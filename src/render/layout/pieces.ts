// What is printed, with all choices made: each format only has to set these pieces.

import type { Block, Cell, Inline, List } from "../../document/content.js";
import { plain } from "../../document/inline.js";
import { widthsOf } from "../../document/measure.js";
import { inlinesWithin } from "../../document/walk.js";
import { joined } from "../../support/lists.js";
import type { Figures } from "../figures/figures.js";
import { type Band, bandsOf } from "./bands.js";
import { onOneLine } from "./fractions.js";
import { isShown, type ShownFigure, withPictures } from "./pictures.js";
import { withBreaks, withDisplays } from "./wide-formulas.js";

export type Piece =
  | Extract<Block, { type: "paragraph" | "heading" | "formula" | "rule" }>
  | { readonly type: "listing"; readonly lines: readonly string[] }
  | { readonly type: "quote" | "centered"; readonly pieces: readonly Piece[] }
  | Items
  | ShownFigure
  | Band
  | SheetPiece;

/** What no wording holds: only a sheet has these. A `remark` is in small type, and no page breaks what is `together`. */
type SheetPiece =
  | { readonly type: "solution" | "remark" | "together"; readonly pieces: readonly Piece[] }
  | { readonly type: "room"; readonly centimetres: number }
  | { readonly type: "ruled"; readonly count: number; readonly answer?: string }
  | AnswerLine;

export interface Items {
  readonly type: "items";
  readonly items: readonly Item[];
  /** A problem's `part` stands clear of what is above it. `pairs` stand two abreast. */
  readonly look?: "part" | "pairs";
}

/** An entry of a list, a part of a problem or an option, hanging from its label. */
export interface Item {
  readonly label: readonly Inline[];
  readonly pieces: readonly Piece[];
}

export interface AnswerLine {
  readonly type: "answer";
  readonly label: readonly Inline[];
  /** Where to write the answer of this name: on a line, or in a grid's boxes. */
  readonly space?: { readonly answer: string; readonly grid?: Boxes };
  /** The right answer in place of that, with any unit that touches it. */
  readonly key: readonly Inline[];
  /** The unit, if it leads the line to write on. */
  readonly before: readonly Inline[];
  readonly unit: readonly Inline[];
  readonly hint: string;
  readonly points: string;
}

export interface Boxes {
  readonly rows: number;
  readonly columns: number;
  /** Of each, in centimetres. */
  readonly width: number;
}

/** The width of a sheet's text, and of one step of indentation, in ems. */
export const [LINE, INDENT] = [42, 2];
/** The centimetres from one ruled line to the next, which is also the height of a grid's box. */
export const HANDWRITING = 0.85;

/** Lays out prepared blocks for a line of `room` ems. */
export function piecesOf(blocks: readonly Block[], figures: Figures, room = LINE): Piece[] {
  const inner = (held: readonly Block[]) => piecesOf(held, figures, room - INDENT);
  const shown = (cells: readonly Cell[]) => cells.map((cell) => withPictures(withLevelKeys(cell), figures));
  return blocks.flatMap((block): Piece | Piece[] => {
    switch (block.type) {
      case "paragraph":
        return withDisplays(withPictures(withLevelKeys(block.content), figures), room);
      case "heading":
        return { type: "heading", content: withPictures(block.content, figures) };
      case "centered":
        return { type: "centered", pieces: piecesOf(block.blocks, figures, room) };
      case "formula":
        return withBreaks(block.tex, room);
      case "listing":
        return { type: "listing", lines: block.text.trimEnd().split(/\r?\n/).map(withoutTabs) };
      case "quote":
        return { type: "quote", pieces: inner(block.blocks) };
      case "list": {
        const label = (index: number) => withPictures(labelOf(block, index), figures);
        const items = block.items.map((item, index) => ({ label: label(index), pieces: inner(item) }));
        return items.length > 0 ? { type: "items", items } : [];
      }
      case "table": {
        const table = { ...block, header: block.header && shown(block.header), rows: block.rows.map(shown) };
        return block.align.length > 0 ? bandsOf(table, room) : [];
      }
      case "figure":
        return { ...block, picture: figures.pictureOf(block) };
      default:
        return block;
    }
  });
}

/** A stacked fraction on a blank's rule would look like a double one. */
function withLevelKeys(content: readonly Inline[]): readonly Inline[] {
  return content.map((inline) =>
    inline.type === "blank" && inline.filled ? { ...inline, filled: inline.filled.map(onOneLine) } : inline,
  );
}

function labelOf({ labels, start }: List, index: number): readonly Inline[] {
  return labels?.[index] ?? [plain(start === undefined ? "•" : `${start + index}.`)];
}

function withoutTabs(line: string): string {
  return line.split("\t").reduce((before, after) => before + " ".repeat(4 - (before.length % 4)) + after);
}

/** These pieces and all that they hold, in reading order. */
export function piecesWithin(pieces: readonly Piece[], found: Piece[] = []): Piece[] {
  for (const piece of pieces) {
    found.push(piece);
    if ("pieces" in piece) piecesWithin(piece.pieces, found);
    else if (piece.type === "items") for (const item of piece.items) piecesWithin(item.pieces, found);
  }
  return found;
}

/** A paragraph of this content. */
export function paragraph(...content: Inline[]): Piece {
  return { type: "paragraph", content };
}

/** The ems that the labels of these items need. */
export function labelWidth(items: readonly Item[]): number {
  return items.reduce(
    (widest, { label }) => Math.max(widest, Math.ceil(widthsOf(label).natural * 2) / 2),
    1.5,
  );
}

/** The inline content of this piece itself, at any depth of emphasis. */
export function inlinesOfPiece(piece: Piece): Inline[] {
  if (piece.type === "table") return inlinesWithin([piece.header ?? [], ...piece.rows].flat(2));
  if (piece.type === "items") return inlinesWithin(joined(piece.items, ({ label }) => label));
  if (piece.type === "answer")
    return inlinesWithin([...piece.label, ...piece.before, ...piece.key, ...piece.unit]);
  return "content" in piece ? inlinesWithin(piece.content) : [];
}

/** The figures among these pieces, at any depth. */
export function figuresAmong(pieces: readonly Piece[]): ShownFigure[] {
  const found: ShownFigure[] = [];
  for (const piece of piecesWithin(pieces)) {
    if (piece.type === "figure") found.push(piece);
    for (const inline of inlinesOfPiece(piece)) {
      if (inline.type === "picture" && isShown(inline.figure)) found.push(inline.figure);
    }
  }
  return found;
}
