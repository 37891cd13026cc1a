// The document model as Markdown with TeX between dollar signs.
import type { Block, Cell, Figure, Inline } from "../../document/content.js";
import { isSafeLink } from "../../document/inline.js";
import { checkFormula } from "../../math/read/parse.js";
import type { Figures } from "../figures/figures.js";
import { hanging, markerOf, RULE } from "../text/blocks.js";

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

const MARKS = {
  strong: ["**", "**"],
  emphasis: ["*", "*"],
  strike: ["~~", "~~"],
  underline: ["<u>", "</u>"],
  raised: ["<sup>", "</sup>"],
  lowered: ["<sub>", "</sub>"],
};

function figureToMarkdown(figure: Figure, figures: Figures): string {
  const { name, format } = figures.pictureOf(figure);
  return `![${escapeMarkdown(figure.alt)}](figures/${name}.${format})`;
}

function inlineToMarkdown(inline: Inline, figures: Figures): string {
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
    case "picture":
      return figureToMarkdown(inline.figure, figures);
    case "blank": {
      const space = inline.filled
        ? `<u>${inlinesToMarkdown(inline.filled, figures)}</u>`
        : escapeMarkdown(RULE);
      return inline.letter ? `(${inline.letter}) ${space}` : space;
    }
    case "link":
      return isSafeLink(inline.url)
        ? `[${inlinesToMarkdown(inline.content, figures)}](<${inline.url.replace(/[<>\s]/g, encodeURIComponent)}>)`
        : inlinesToMarkdown(inline.content, figures);
    default:
      return MARKS[inline.type].join(inlinesToMarkdown(inline.content, figures));
  }
}

export function inlinesToMarkdown(inlines: readonly Inline[], figures: Figures): string {
  return inlines.map((inline) => inlineToMarkdown(inline, figures)).join("");
}

const ALIGNMENTS = { left: "---", center: ":-:", right: "--:" };

function blockToMarkdown(block: Block, figures: Figures): string {
  switch (block.type) {
    case "paragraph":
      return inlinesToMarkdown(block.content, figures);
    case "heading":
      return `### ${inlinesToMarkdown(block.content, figures)}`;
    case "formula":
      return formula(block.tex, true);
    case "listing":
      return `${fence(block.text, 3)}${block.language}\n${block.text}\n${fence(block.text, 3)}`;
    case "quote":
      return blocksToMarkdown(block.blocks, figures).replace(/^/gm, "> ");
    case "centered":
      return blocksToMarkdown(block.blocks, figures);
    case "rule":
      return "---";
    case "list":
      return block.items
        .map((item, index) => {
          const [label, text] = [block.labels?.[index], blocksToMarkdown(item, figures)];
          if (!label) return hanging(`${markerOf(block, index)} `, text);
          // Markdown has no labels of one's own, so they begin the items of a plain list.
          return hanging(
            "- ",
            inlinesToMarkdown(label, figures) + (item[0]?.type === "paragraph" ? " " : "\n\n") + text,
          );
        })
        .join("\n");
    case "table": {
      const line = (cells: readonly string[]): string => `| ${cells.join(" | ")} |`;
      const row = (cells: readonly Cell[]): string =>
        line(cells.map((cell) => inlinesToMarkdown(cell, figures).replace(/(?<!\\)\|/g, "\\|")));
      return [
        row(block.header ?? block.align.map(() => [])),
        line(block.align.map((side) => ALIGNMENTS[side])),
        ...block.rows.map(row),
      ].join("\n");
    }
    case "figure":
      return figureToMarkdown(block, figures);
  }
}

export function blocksToMarkdown(blocks: readonly Block[], figures: Figures): string {
  return blocks.map((block) => blockToMarkdown(block, figures)).join("\n\n");
}
