// The document model as plain text, for the terminal and for .txt templates.
import type { Block, Inline, List, Table } from "../../document/content.js";
import { mathToText } from "../../math/write/text.js";

/** A line to write on. */
export const RULE = "__________";

/** Control characters in someone's name would be commands to a terminal. */
export function printable(text: string): string {
  return text.replace(/(?![\n\t])\p{Cc}/gu, " ");
}

export function inlinesToText(inlines: readonly Inline[]): string {
  return inlines
    .map((inline) => {
      if (inline.type === "break") return "\n";
      if (inline.type === "math") return mathToText(inline.tex, false);
      if (inline.type === "picture") return `[${printable(inline.figure.alt)}]`;
      if (inline.type === "blank") {
        const space = inline.filled ? `__${inlinesToText(inline.filled)}__` : RULE;
        return inline.letter ? `(${inline.letter}) ${space}` : space;
      }
      if ("text" in inline) return printable(inline.text).replace(/[\u00a0\u202f]/g, " ");
      const text = inlinesToText(inline.content);
      if (inline.type === "raised" || inline.type === "lowered") {
        return (inline.type === "raised" ? "^" : "_") + (/^[\p{L}\p{N}]+$/u.test(text) ? text : `(${text})`);
      }
      return inline.type === "link" && inline.url !== text ? `${text} (${printable(inline.url)})` : text;
    })
    .join("");
}

/** `text` with `first` before its first line, and as many spaces before the others. */
export function hanging(first: string, text: string): string {
  return first + text.replace(/\n(?=.)/g, `\n${" ".repeat(first.length)}`);
}

function wrapped(text: string, width: number): string {
  if (!Number.isFinite(width)) return text;
  return text.replace(new RegExp(`(?=.{${width + 1}})(.{1,${width}}|\\S+) +`, "g"), "$1\n");
}

function tableToText({ header, rows, align }: Table): string {
  const grid = (header ? [header, ...rows] : rows).map((row) => row.map(inlinesToText));
  const widths = align.map((_, column) => Math.max(...grid.map((row) => row[column]?.length ?? 0)));
  const lines = grid.map((row) =>
    row
      .map((cell, column) => cell[align[column] === "right" ? "padStart" : "padEnd"](widths[column] ?? 0))
      .join("  ")
      .trimEnd(),
  );
  if (header) lines.splice(1, 0, widths.map((width) => "-".repeat(width)).join("  "));
  return lines.join("\n");
}

/** An item's bullet or number. */
export function markerOf({ start }: List, index: number): string {
  return start === undefined ? "-" : `${start + index}.`;
}

function blockToText(block: Block, width: number): string {
  switch (block.type) {
    case "paragraph":
    case "heading":
      return wrapped(inlinesToText(block.content), width);
    case "formula":
      return hanging("    ", mathToText(block.tex, true));
    case "listing":
      return hanging("    ", printable(block.text));
    case "quote":
      return blocksToText(block.blocks, width - 2).replace(/^/gm, "| ");
    case "centered":
      return hanging("    ", blocksToText(block.blocks, width - 4));
    case "rule":
      return "-".repeat(20);
    case "list":
      return block.items
        .map((item, index) =>
          hanging(
            `${block.labels?.[index] ? inlinesToText(block.labels[index]) : markerOf(block, index)} `,
            blocksToText(item, width - 4),
          ),
        )
        .join("\n");
    case "table":
      return hanging("    ", tableToText(block));
    case "figure":
      return `[${printable(block.alt)}]`;
  }
}

/** Paragraphs are wrapped at `width`, if one is given. */
export function blocksToText(blocks: readonly Block[], width = Number.POSITIVE_INFINITY): string {
  return blocks.map((block) => blockToText(block, Math.max(20, width))).join("\n\n");
}
