// The document model as Markdown with TeX between dollar signs.
import type { Block, Cell, Inline } from "../../document/content.js";
import { isSafeLink } from "../../document/inline.js";
import { checkFormula } from "../../math/read/parse.js";
import type { Figures } from "../figures/figures.js";
import { hanging } from "../text/blocks.js";

/** Text that Markdown prints as it is. */
function escapeMarkdown(text: string): string {
  return text
    .replace(/[\r\n]+/g, " ")
    .replace(/[\\`*_[\]<>|$~#!]|&(?=#?\w+;)/g, "\\$&")
    .replace(/^(\s*)([-+=])(?=\s|$|\2)/, "$1\\$2")
    .replace(/^(\s*\d+)([.)])(?=\s)/, "$1\\$2");
}

function fence(text: string, shortest: number): string {
  return "`".repeat(Math.max(shortest, ...(text.match(/`+/g) ?? []).map((ticks) => ticks.length + 1)));
}

function formula(tex: string, display: boolean): string {
  checkFormula(tex, display);
  return display ? `$$\n${tex}\n$$` : `$${tex.replace(/\s+/g, " ")}$`;
}

const MARKS = { strong: "**", emphasis: "*", strike: "~~" };

function inlineToMarkdown(inline: Inline): string {
  switch (inline.type) {
    case "text":
      return escapeMarkdown(inline.text);
    case "code":
      return [fence(inline.text, 1), inline.text, fence(inline.text, 1)].join(
        inline.text.includes("`") ? " " : "",
      );
    case "math":
      return formula(inline.tex, false);
    case "break":
      return "\\\n";
    case "link":
      return isSafeLink(inline.url)
        ? `[${inlinesToMarkdown(inline.content)}](<${inline.url.replace(/[<>\s]/g, encodeURIComponent)}>)`
        : inlinesToMarkdown(inline.content);
    default:
      return MARKS[inline.type] + inlinesToMarkdown(inline.content) + MARKS[inline.type];
  }
}

export function inlinesToMarkdown(inlines: readonly Inline[]): string {
  return inlines.map(inlineToMarkdown).join("");
}

const ALIGNMENTS = { left: "---", center: ":-:", right: "--:" };

function blockToMarkdown(block: Block, figures: Figures): string {
  switch (block.type) {
    case "paragraph":
      return inlinesToMarkdown(block.content);
    case "heading":
      return `### ${inlinesToMarkdown(block.content)}`;
    case "formula":
      return formula(block.tex, true);
    case "listing":
      return `${fence(block.text, 3)}${block.language}\n${block.text}\n${fence(block.text, 3)}`;
    case "quote":
      return blocksToMarkdown(block.blocks, figures).replace(/^/gm, "> ");
    case "rule":
      return "---";
    case "list":
      return block.items
        .map((item, index) =>
          hanging(
            block.start === undefined ? "- " : `${block.start + index}. `,
            blocksToMarkdown(item, figures),
          ),
        )
        .join("\n");
    case "table": {
      const line = (cells: readonly string[]): string => `| ${cells.join(" | ")} |`;
      const row = (cells: readonly Cell[]): string =>
        line(cells.map((cell) => inlinesToMarkdown(cell).replace(/(?<!\\)\|/g, "\\|")));
      return [
        row(block.header ?? block.align.map(() => [])),
        line(block.align.map((side) => ALIGNMENTS[side])),
        ...block.rows.map(row),
      ].join("\n");
    }
    case "figure": {
      const { name, format } = figures.pictureOf(block);
      return `![${escapeMarkdown(block.alt)}](figures/${name}.${format})`;
    }
  }
}

export function blocksToMarkdown(blocks: readonly Block[], figures: Figures): string {
  return blocks.map((block) => blockToMarkdown(block, figures)).join("\n\n");
}
