// LaTeX that has been read is a function that fills it in for each student. These put such functions together.
import type { Block, Inline } from "../../document/content.js";
import { plain } from "../../document/inline.js";
import { joined } from "../../support/lists.js";
import { type Filling, type Flow, toBlocks, toInlines } from "../flow.js";
import type { Counts } from "./numbering.js";

export interface LatexFilling extends Filling {
  readonly locale: string;
  /** How many equations, figures, tables and notes the problem's earlier wording has. */
  readonly earlier: Counts;
  /** The number of each `\label` in the problem so far. */
  readonly labels: ReadonlyMap<string, string>;
}

export type Passage = (filling: LatexFilling) => Flow[];

export const NOTHING: Passage = () => [];

/** Ends a paragraph, and prints nothing. */
export const PARAGRAPH_END: Block = { type: "paragraph", content: [] };

export function always(...flows: Flow[]): Passage {
  return () => flows;
}

export function inTurn(passages: readonly Passage[]): Passage {
  return (filling) => joined(passages, (passage) => passage(filling));
}

/** A passage that starts and ends a paragraph. */
export function apart(passage: Passage): Passage {
  return (filling) => [PARAGRAPH_END, ...passage(filling), PARAGRAPH_END];
}

export function isBlankSpace(flow: Flow): boolean {
  return flow.type === "break" || (flow.type === "text" && flow.text.trim() === "");
}

/** Without the `\\` and spaces that LaTeX's authors put around paragraphs. */
function trimmed(content: readonly Inline[]): readonly Inline[] {
  const isInk = (inline: Inline): boolean => !isBlankSpace(inline);
  return content.slice(Math.max(0, content.findIndex(isInk)), content.findLastIndex(isInk) + 1);
}

export function paragraphed(flows: readonly Flow[]): Block[] {
  const blocks = joined(toBlocks(flows), (block) =>
    block.type === "paragraph" ? toBlocks(trimmed(block.content)) : [block],
  );
  // Lists that stood in two columns are now neighbours, and join.
  return toBlocks(blocks);
}

function linesOf(block: Block): (readonly Inline[])[] {
  if (block.type === "paragraph") return [block.content];
  if (block.type === "centered") return block.blocks.flatMap(linesOf);
  if (block.type === "list") {
    return block.items.map((item, index) => [
      ...(block.labels?.[index] ?? [plain(block.start === undefined ? "•" : `${block.start + index}.`)]),
      plain(" "),
      ...inOneCell(item),
    ]);
  }
  // A table of one column is the usual way to break a line in a cell.
  if (block.type === "table" && block.align.length === 1)
    return [...(block.header ?? []), ...block.rows.flat()];
  return [toInlines([block])];
}

/** For a cell or a label, where paragraphs are lines. */
export function inOneCell(flows: readonly Flow[]): Inline[] {
  return joined(paragraphed(flows).flatMap(linesOf), (line, index): readonly Inline[] =>
    index === 0 ? line : [{ type: "break" }, ...line],
  );
}

export type TextStyle = "strong" | "emphasis" | "strike" | "underline" | "raised" | "lowered" | "code";

const BLOCK_TYPES = /^(paragraph|heading|formula|listing|quote|centered|rule|list|table|figure)$/;

function styledLine(type: TextStyle, content: readonly Inline[]): Inline[] {
  if (content.every(isBlankSpace)) return [...content];
  if (type !== "code") return [{ type, content }];
  return content.map((inline) => (inline.type === "text" ? { type, text: inline.text } : inline));
}

function styledBlock(type: TextStyle, block: Block): Block {
  const each = (blocks: readonly Block[]): Block[] => blocks.map((inner) => styledBlock(type, inner));
  if (block.type === "paragraph") return { ...block, content: styledLine(type, block.content) };
  if (block.type === "list") return { ...block, items: block.items.map(each) };
  return "blocks" in block ? { ...block, blocks: each(block.blocks) } : block;
}

/** A style may reach over several paragraphs and lists. */
export function styled(type: TextStyle, passage: Passage): Passage {
  return (filling) => {
    const flows: Flow[] = [];
    const line: Flow[] = [];
    for (const flow of passage(filling)) {
      if (!BLOCK_TYPES.test(flow.type)) line.push(flow);
      else flows.push(...styledLine(type, toInlines(line.splice(0))), styledBlock(type, flow as Block));
    }
    return [...flows, ...styledLine(type, toInlines(line))];
  };
}

/** Tables, figures and displayed formulas are centred as it is. */
export function centered(passage: Passage): Passage {
  return apart((filling) =>
    paragraphed(passage(filling)).map((block) =>
      /paragraph|heading/.test(block.type) ? { type: "centered", blocks: [block] } : block,
    ),
  );
}

export function words(text: string): Passage {
  return always(plain(text));
}
