// What is printed, with all choices made: each format only has to set these pieces.

import type { Block, Cell, Inline, List } from "../../document/content.js";
import { plain } from "../../document/inline.js";
import { extraLines, linesOf, widthsOf } from "../../document/measure.js";
import { inlinesWithin } from "../../document/walk.js";
import { joined } from "../../support/lists.js";
import type { Figures } from "../figures/figures.js";
import { type Band, bandsOf } from "./bands.js";
import { isShown, type ShownFigure, withPictures } from "./pictures.js";
import { withBreaks, withDisplays } from "./wide-formulas.js";

export type Piece =
  | Extract<Block, { type: "paragraph" | "heading" | "formula" | "rule" }>
  | { readonly type: "listing"; readonly lines: readonly string[] }
  | { readonly type: "quote" | "solution" | "centered"; readonly pieces: readonly Piece[] }
  | { readonly type: "items"; readonly items: readonly Item[] }
  | ShownFigure
  | Band
  | AnswerLine;

/** An entry of a list, a part of a problem or an option, hanging from its label. */
export interface Item {
  readonly label: readonly Inline[];
  readonly pieces: readonly Piece[];
}

export interface AnswerLine {
  readonly type: "answer";
  readonly label: readonly Inline[];
  /** Without it, there is a line to write on. */
  readonly answer?: readonly Inline[];
  readonly unit: readonly Inline[];
  readonly points: string;
}

/** The width of a sheet's text, and of one step of indentation, in ems. */
export const [LINE, INDENT] = [42, 2];
/** The most lines that are kept on one page: about half of it, so that a poor estimate still fits. */
export const SHORT = 26;

/** Lays out prepared blocks for a line of `room` ems. */
export function piecesOf(blocks: readonly Block[], figures: Figures, room = LINE): Piece[] {
  const inner = (held: readonly Block[]) => piecesOf(held, figures, room - INDENT);
  const shown = (cells: readonly Cell[]) => cells.map((cell) => withPictures(cell, figures));
  return blocks.flatMap((block): Piece | Piece[] => {
    switch (block.type) {
      case "paragraph":
        return withDisplays(withPictures(block.content, figures), room);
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

function labelOf({ labels, start }: List, index: number): readonly Inline[] {
  return labels?.[index] ?? [plain(start === undefined ? "•" : `${start + index}.`)];
}

function withoutTabs(line: string): string {
  return line.split("\t").reduce((before, after) => before + " ".repeat(4 - (before.length % 4)) + after);
}

/** These pieces and all that they hold, in reading order. */
export function piecesWithin(pieces: readonly Piece[]): Piece[] {
  return joined(pieces, (piece) => {
    if (piece.type === "items") return [piece, ...piece.items.flatMap((item) => piecesWithin(item.pieces))];
    return "pieces" in piece ? [piece, ...piecesWithin(piece.pieces)] : [piece];
  });
}

/** Whether pieces are short enough to be kept together on one page. */
export function isShort(pieces: readonly Piece[]): boolean {
  return piecesWithin(pieces).reduce((sum, piece) => sum + ownLines(piece), 0) <= SHORT;
}

function ownLines(piece: Piece): number {
  const room = LINE - 2 * INDENT;
  switch (piece.type) {
    case "paragraph":
    case "heading":
      return linesOf(piece.content, room) + 0.4;
    case "formula":
      return 2 + extraLines(piece.tex) * 1.3;
    case "listing":
      return piece.lines.reduce((sum, line) => sum + Math.ceil((line.length + 1) / 70), 1);
    case "table":
      return piece.lines;
    case "figure":
      return piece.picture.height * 2.1 + 1;
    case "answer":
      return linesOf([...piece.label, ...(piece.answer ?? [])], room) + 1;
    default:
      return 0.5;
  }
}

/** Whether a page must not break after this piece: a short question stays with its options, line or figure. */
export function leadsOn(piece: Piece, next: Piece | undefined): boolean {
  return (
    piece.type === "paragraph" &&
    ["answer", "items", "figure"].includes(next?.type ?? "") &&
    ownLines(piece) < 5
  );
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
  if (piece.type === "answer") return inlinesWithin([...piece.label, ...(piece.answer ?? []), ...piece.unit]);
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
