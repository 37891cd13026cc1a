// Where a page may break. It goes by estimates, so that all formats decide alike.
import { extraLines, LINES_A_CM, linesOf } from "../../document/measure.js";
import { HANDWRITING, INDENT, LINE, type Piece } from "./pieces.js";

/** The most lines that are kept on one page: about half of it, so that a poor estimate still fits. */
export const SHORT = 26;
/** The same with ruled lines and room for working, whose height is known. */
const FULL_PAGE = 44;
/** A longer paragraph would leave a hole if it moved to the next page with what it leads to. */
const LONGEST_LEAD_IN = 9;

/** Whether pieces are short enough to be kept together on one page. */
export function isShort(pieces: readonly Piece[]): boolean {
  const height = heightOf(pieces);
  return height <= SHORT || (height <= FULL_PAGE && heightOf(pieces, false) <= SHORT);
}

/** These pieces, held on one page if they are short. */
export function together(pieces: readonly Piece[]): readonly Piece[] {
  return isShort(pieces) ? [{ type: "together", pieces }] : pieces;
}

/** Whether a page must not break after this piece, since it introduces the next or is answered by it. */
export function leadsOn(piece: Piece, next: Piece | undefined): boolean {
  if (!next) return false;
  if (["answer", "remark", "ruled"].includes(next.type)) return true;
  const isWording = ["paragraph", "heading", "rule", "room"].includes(next.type);
  // A displayed formula is part of its sentence.
  const longest = next.type === "formula" ? SHORT : LONGEST_LEAD_IN;
  return piece.type === "paragraph" && !isWording && heightOf([piece]) < longest;
}

/** In lines of text. */
function heightOf(pieces: readonly Piece[], withRoom = true): number {
  return pieces.reduce((sum, piece) => sum + heightOfOne(piece, withRoom), 0);
}

function heightOfOne(piece: Piece, withRoom: boolean): number {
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
      return piece.picture.height * LINES_A_CM + 1;
    case "answer":
      return (
        linesOf([...piece.label, ...piece.key], room) +
        (piece.space?.grid?.rows ?? 0.5) * HANDWRITING * LINES_A_CM
      );
    case "room":
      return withRoom ? piece.centimetres * LINES_A_CM : 0;
    case "ruled":
      return withRoom ? piece.count * HANDWRITING * LINES_A_CM : 0;
    case "items": {
      const all = piece.items.reduce((sum, item) => sum + heightOf(item.pieces, withRoom), 0.5);
      return piece.look === "pairs" ? (all * Math.ceil(piece.items.length / 2)) / piece.items.length : all;
    }
    case "rule":
      return 1;
    default:
      return heightOf(piece.pieces, withRoom);
  }
}
