// What is printed, with all choices made: each format only has to set these pieces.

import type { Block, Figure, Inline } from "../../document/content.js";
import { extraLines, linesOf, textWidth } from "../../document/measure.js";
import { joined } from "../../support/lists.js";
import type { Figures } from "../figures/figures.js";
import type { Picture } from "../figures/picture.js";
import { type Band, bandsOf } from "./bands.js";
import { withBreaks, withDisplays } from "./wide-formulas.js";

export type Piece =
  | Extract<Block, { type: "paragraph" | "heading" | "formula" | "rule" }>
  | { readonly type: "listing"; readonly lines: readonly string[] }
  | { readonly type: "quote" | "solution"; readonly pieces: readonly Piece[] }
  | { readonly type: "items"; readonly items: readonly Item[] }
  | ShownFigure
  | Band
  | AnswerLine;

export type ShownFigure = Figure & { readonly picture: Picture };

/** An entry of a list, a part of a problem or an option, hanging from its label. */
export interface Item {
  readonly label: string;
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
  return blocks.flatMap((block): Piece | Piece[] => {
    switch (block.type) {
      case "paragraph":
        return withDisplays(block.content, room);
      case "formula":
        return withBreaks(block.tex, room);
      case "listing":
        return { type: "listing", lines: block.text.trimEnd().split(/\r?\n/).map(withoutTabs) };
      case "quote":
        return { type: "quote", pieces: inner(block.blocks) };
      case "list": {
        const label = (index: number) => (block.start === undefined ? "•" : `${block.start + index}.`);
        const items = block.items.map((item, index) => ({ label: label(index), pieces: inner(item) }));
        return items.length > 0 ? { type: "items", items } : [];
      }
      case "table":
        return block.align.length > 0 ? bandsOf(block, room) : [];
      case "figure":
        return { ...block, picture: figures.pictureOf(block) };
      default:
        return block;
    }
  });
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
  return items.reduce((widest, { label }) => Math.max(widest, Math.ceil(textWidth(label) * 2) / 2), 1.5);
}

/** The pictures among these pieces, at any depth. */
export function picturesIn(pieces: readonly Piece[]): Picture[] {
  return joined(piecesWithin(pieces), (piece) => (piece.type === "figure" ? [piece.picture] : []));
}
