// Wording as one string, with its markup in angle brackets, and the warnings about it.
import { WordingListener } from "../../src/check/wording-slips.js";
import { blocksOf } from "../../src/compose/values.js";
import { styleOf } from "../../src/course/style.js";

function show(piece) {
  const all = (pieces) => pieces.map(show).join("");
  const blocks = (pieces) => pieces.map(show).join("¶");
  const { type } = piece;
  if (type === "text") return piece.text;
  if (type === "paragraph") return all(piece.content);
  if (type === "math" || type === "formula") return `⟨tex ${piece.tex}⟩`;
  if (type === "list") {
    const label = (index) =>
      piece.labels ? all(piece.labels[index]) : piece.start ? `${piece.start + index}.` : "•";
    return piece.items.map((item, index) => `⟨${label(index)} ${blocks(item)}⟩`).join("");
  }
  if (type === "table")
    return `⟨table ${[piece.header ?? [], ...piece.rows].map((row) => row.map(all).join("|")).join(" / ")}⟩`;
  if (type === "figure" || type === "picture") return `⟨${type} ${(piece.figure ?? piece).width}⟩`;
  return `⟨${type} ${piece.text ?? (piece.blocks ? blocks(piece.blocks) : all(piece.content ?? []))}⟩`;
}

export function printed(wording, settings = {}) {
  const warnings = [];
  const listener = new WordingListener((warning) => warnings.push(warning));
  const blocks = blocksOf(wording, { style: styleOf("s", settings), folder: ".", listener });
  return { text: blocks.map(show).join("¶"), warnings };
}
