import type { Block } from "./content.js";

/** These blocks and all that they hold, in reading order. */
export function blocksWithin(blocks: readonly Block[], found: Block[] = []): Block[] {
  for (const block of blocks) {
    found.push(block);
    if (block.type === "quote") blocksWithin(block.blocks, found);
    else if (block.type === "list") for (const item of block.items) blocksWithin(item, found);
  }
  return found;
}
