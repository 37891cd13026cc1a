import type { Block } from "../../document/content.js";
import { formulaWidth } from "../../document/measure.js";
import { mathToLatex } from "../../math/write/latex.js";
import type { Figures } from "../figures/figures.js";
import { leadsOn, SHORT } from "../layout/page-breaks.js";
import {
  type AnswerLine,
  type Item,
  type Items,
  LINE,
  labelWidth,
  type Piece,
  piecesOf,
} from "../layout/pieces.js";
import { escapeLatex } from "./escape.js";
import { codeToLatex, imageToLatex, inlinesToLatex, keyToLatex } from "./inlines.js";
import { tableToLatex } from "./tables.js";

/** LaTeX nests no more lists than this. */
const DEEPEST_LIST = 5;

/** Blocks as LaTeX, after `await figures.prepare(blocks)`. `LatexFigures` writes the files that it names. */
export function blocksToLatex(blocks: readonly Block[], figures: Figures): string {
  return piecesToLatex(piecesOf(blocks, figures));
}

/** Pieces as LaTeX. Those that no wording holds use the sheets' own commands. */
export function piecesToLatex(pieces: readonly Piece[], depth = 0): string {
  const written = pieces.map((piece, index) => {
    const next = pieces[index + 1];
    // After an empty line, a displayed formula would stand a whole line lower.
    const gap = next?.type === "formula" ? "\n" : leadsOn(piece, next) ? "\\par\\nopagebreak\n\n" : "\n\n";
    return pieceToLatex(piece, depth) + (next ? gap : "");
  });
  return written.join("");
}

function pieceToLatex(piece: Piece, depth: number): string {
  switch (piece.type) {
    case "paragraph":
      return inlinesToLatex(piece.content);
    case "heading":
      return `\\noindent\\textbf{${inlinesToLatex(piece.content)}}\\par\\nopagebreak`;
    case "formula":
      return formulaToLatex(piece.tex);
    case "rule":
      return "\\noindent\\rule{\\linewidth}{.4pt}";
    case "listing": {
      const lines = piece.lines.map(
        (line) => `\\noindent\\hangindent2em\\strut{}${codeToLatex(line)}\\par\n`,
      );
      return `{\\small\\ttfamily\\raggedright\\smallskip\\parskip0pt\n${lines.join("")}}`;
    }
    case "quote":
    case "solution":
      return itemsToLatex([{ label: [], pieces: piece.pieces }], depth, 0.5);
    case "centered":
      return `{\\centering ${piecesToLatex(piece.pieces, depth)}\\par}`;
    case "items":
      if (piece.look === "pairs") return pairsToLatex(piece, depth);
      return (piece.look ? partOpening(piece) : "") + itemsToLatex(piece.items, depth);
    case "remark":
      return `{\\small ${piecesToLatex(piece.pieces, depth)}\\par}`;
    case "together": {
      const [first] = piece.pieces;
      const above = first?.type === "items" && first.look ? "\\newpart" : "";
      return `${above}\\begin{together}\n${piecesToLatex(piece.pieces, depth)}\n\\end{together}`;
    }
    case "room":
      return `\\room{${Math.floor(piece.centimetres)}}{${(piece.centimetres % 1).toFixed(2)}}`;
    case "ruled":
      return `\\ruled{${piece.count}}`;
    case "figure":
      return `{\\centering${imageToLatex(piece)}\\par}`;
    case "table":
      return tableToLatex(piece, piece.lines > SHORT);
    case "answer":
      return answerToLatex(piece);
  }
}

/** A long table starts a new page whatever stands above it, which would leave the part's question behind. */
function partOpening({ items }: Items): string {
  const hasLongTable = items[0]?.pieces.some((piece) => piece.type === "table" && piece.lines > SHORT);
  return hasLongTable ? "\\newpart\\Needspace{7\\baselineskip}" : "\\newpart";
}

/** A formula that may be too wide is set in a box, which shrinks if it is. */
function formulaToLatex(tex: string): string {
  const latex = mathToLatex(tex, true);
  if (formulaWidth(tex) <= LINE * 0.75 || /\\tag|\\intertext|\{split\}/.test(latex)) return latex;
  const inner = latex.startsWith("\\[")
    ? latex.slice(2, -2)
    : latex.replace(/\\(begin|end)\{(align|gather)\*\}/g, "\\$1{$2ed}");
  if (inner === latex) return latex;
  return `\\[\\adjustbox{max width=\\linewidth}{$\\displaystyle ${inner}$}\\]`;
}

function itemsToLatex(items: readonly Item[], depth: number, width = labelWidth(items)): string {
  const entries = items.map(({ label, pieces }) => {
    // A long table cannot be the first thing in an item, which would lose its label.
    const body = `${["paragraph", "together", "answer"].includes(pieces[0]?.type ?? "") ? "" : "\\leavevmode"} ${piecesToLatex(pieces, depth + 1)}\n`;
    return depth < DEEPEST_LIST
      ? `\\item[{${inlinesToLatex(label)}}]${body}`
      : `\\par ${inlinesToLatex(label)}${body}`;
  });
  if (depth >= DEEPEST_LIST) return entries.join("");
  const shape = `\\leftmargin${width + 0.5}em\\labelwidth${width}em\\labelsep.5em\\topsep0pt\\partopsep0pt\\itemsep0pt`;
  return `\\begin{list}{}{${shape}}\n${entries.join("")}\\end{list}`;
}

function pairsToLatex({ items }: Items, depth: number): string {
  const halves = items.map((item, index) => {
    const half = `\\begin{minipage}[t]{.5\\linewidth}${itemsToLatex([item], depth, labelWidth(items))}\\end{minipage}`;
    return half + (index % 2 === 0 ? "%\n" : "\\par\n");
  });
  return halves.join("");
}

function answerToLatex({ label, space, key, before, unit, hint, points }: AnswerLine): string {
  const grid = space?.grid;
  const room = grid ? `\\answerboxes{${grid.rows}}{${grid.columns}}{${grid.width}cm}` : "\\answerspace{}";
  const middle = space ? inlinesToLatex(before) + room : keyToLatex(key);
  const after =
    (unit.length > 0 ? `~${inlinesToLatex(unit)}` : "") + (hint && `\\hint{${escapeLatex(hint)}}`);
  return `\\answerline ${inlinesToLatex(label)} ${middle}${after}${points && `\\points{${escapeLatex(points)}}`}`;
}
