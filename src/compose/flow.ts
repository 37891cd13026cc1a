// Wording is filled in as one stream of pieces, because a value inside a sentence may be a whole table.

import type { Block, Figure, Inline, List } from "../document/content.js";
import { InputError } from "../support/errors.js";
import { joined } from "../support/lists.js";
import { withTies } from "./typography.js";

export type Flow = Inline | Block;

/** The values of one student's md`...` or latex`...`, by their place in it. */
export interface Filling {
  pieces(place: number): Flow[];
  /** Where nothing but text can stand, as in code or an address. */
  text(place: number): string;
  /** A formula, from its stretches and the places of the values between them. */
  tex(strings: readonly string[], places: readonly number[]): string;
  /** A stretch of LaTeX, given like a formula. */
  latex(strings: readonly string[], places: readonly number[]): Flow[];
  /** The width is in centimetres. */
  image(file: string, alt: string, width?: number): Figure;
}

/** Wording that has been read, to be filled in for each student. */
export type Filler = (filling: Filling) => Flow[];

export interface ReadWording {
  readonly fill: Filler;
  /** What was read in a way that the author may not have meant. */
  readonly doubts: readonly string[];
}

const INLINE_TYPES = new Set(
  "text code math strong emphasis strike underline raised lowered link picture blank break".split(" "),
);

/** In centimetres. A figure up to this wide stays in its sentence. */
const WIDEST_IN_LINE = 2;

function isInline(piece: Flow): piece is Inline {
  return INLINE_TYPES.has(piece.type);
}

function append(content: Inline[], inline: Inline): void {
  const last = content.at(-1);
  if (inline.type === "text" && last?.type === "text")
    content[content.length - 1] = { type: "text", text: last.text + inline.text };
  else content.push(inline);
}

function trimmed(content: readonly Inline[]): Inline[] {
  return joined(content, (inline, index): Inline[] => {
    if (inline.type !== "text") return [inline];
    const start = index === 0 ? inline.text.trimStart() : inline.text;
    const text = index === content.length - 1 ? start.trimEnd() : start;
    return text === "" ? [] : [{ type: "text", text }];
  });
}

function hasWords(pieces: readonly (Flow | undefined)[]): boolean {
  return pieces.some(
    (piece) => piece && isInline(piece) && (piece.type !== "text" || piece.text.trim() !== ""),
  );
}

/** Items that were made one by one, in a loop, are one list, unless that would change a number. */
function asOneList(first: List, next: List): List | undefined {
  const items = [...first.items, ...next.items];
  if (first.labels || next.labels)
    return first.labels && next.labels && { ...first, items, labels: [...first.labels, ...next.labels] };
  const goesOn =
    first.start === undefined
      ? next.start === undefined
      : next.start === first.start + first.items.length || (next.start === 1 && first.start === 1);
  return goesOn ? { ...first, items } : undefined;
}

/** Paragraphs of the inline pieces, with the others between them. */
export function toBlocks(pieces: readonly Flow[]): Block[] {
  const blocks: Block[] = [];
  let open: Inline[] = [];
  const close = (): void => {
    const content = withTies(trimmed(open));
    if (content.length > 0) blocks.push({ type: "paragraph", content });
    open = [];
  };
  for (const [index, piece] of pieces.entries()) {
    if (isInline(piece)) {
      append(open, piece);
      continue;
    }
    const isSmall = piece.type === "figure" && (piece.width ?? Infinity) <= WIDEST_IN_LINE;
    if (isSmall && hasWords([...open, pieces[index + 1]])) {
      open.push({ type: "picture", figure: piece });
      continue;
    }
    close();
    const last = blocks.at(-1);
    const list = piece.type === "list" && last?.type === "list" && asOneList(last, piece);
    if (list) blocks[blocks.length - 1] = list;
    else blocks.push(piece);
  }
  close();
  return blocks;
}

/** The pieces as one line, for a cell, a title or a stretch in bold. */
export function toInlines(pieces: readonly Flow[]): Inline[] {
  const content: Inline[] = [];
  for (const piece of pieces) {
    if (isInline(piece)) append(content, piece);
    else if (piece.type === "formula") content.push({ type: "math", tex: `\\displaystyle ${piece.tex}` });
    else if (piece.type === "figure") content.push({ type: "picture", figure: piece });
    else
      throw new InputError(
        `A ${piece.type} cannot stand inside a line or a cell. Give it a paragraph of its own.`,
      );
  }
  return withTies(content);
}
