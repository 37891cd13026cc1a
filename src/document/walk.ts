import type { Block } from "./content.js";

/** These blocks and all that they hold, in reading order. */
export function blocksWithin(blocks: readonly Block[]): Block[] {
  return blocks.flatMap((block) => {
    if (block.type === "quote") return [block, ...blocksWithin(block.blocks)];
    return block.type === "list" ? [block, ...blocksWithin(block.items.flat())] : block;
  });
}
