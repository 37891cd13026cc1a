import type { Block, Figure, Inline } from "./content.js";

/** These blocks and all that they hold, in reading order. */
export function blocksWithin(blocks: readonly Block[], found: Block[] = []): Block[] {
  for (const block of blocks) {
    found.push(block);
    if ("blocks" in block) blocksWithin(block.blocks, found);
    else if (block.type === "list") for (const item of block.items) blocksWithin(item, found);
  }
  return found;
}

/** This content and all that it holds, in reading order. */
export function inlinesWithin(content: readonly Inline[], found: Inline[] = []): Inline[] {
  for (const inline of content) {
    found.push(inline);
    if ("content" in inline) inlinesWithin(inline.content, found);
    else if (inline.type === "blank" && inline.filled) inlinesWithin(inline.filled, found);
  }
  return found;
}

/** All inline content of these blocks, at any depth: of paragraphs, labels and cells. */
export function inlinesInBlocks(blocks: readonly Block[]): Inline[] {
  const found: Inline[] = [];
  for (const block of blocksWithin(blocks)) {
    if ("content" in block) inlinesWithin(block.content, found);
    else if (block.type === "list") inlinesWithin(block.labels?.flat() ?? [], found);
    else if (block.type === "table") inlinesWithin([block.header ?? [], ...block.rows].flat(2), found);
  }
  return found;
}

/** The figures in these blocks, whether they stand alone or in a line. */
export function figuresIn(blocks: readonly Block[]): Figure[] {
  const found = blocksWithin(blocks).filter((block) => block.type === "figure");
  for (const inline of inlinesInBlocks(blocks)) if (inline.type === "picture") found.push(inline.figure);
  return found;
}
