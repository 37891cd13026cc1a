import type { Blank, Block, Cell, Inline } from "../../document/content.js";
import { breakablePieces, isSafeLink, NEGATIVE_NUMBER } from "../../document/inline.js";
import { BLANK_WIDTH, formulaWidth } from "../../document/measure.js";
import { mathToLatex } from "../../math/write/latex.js";
import type { Figures } from "../figures/figures.js";
import type { Picture } from "../figures/picture.js";
import type { Band } from "../layout/bands.js";
import { isShown, type ShownFigure } from "../layout/pictures.js";
import {
  type AnswerLine,
  type Item,
  LINE,
  labelWidth,
  leadsOn,
  type Piece,
  piecesOf,
  SHORT,
} from "../layout/pieces.js";
import { type PlacedCell, placedRows } from "../layout/spans.js";
import { escapeLatex } from "./escape.js";

/** LaTeX nests no more lists than this. */
const DEEPEST_LIST = 5;
const SIDES = { left: "\\raggedright", center: "\\centering", right: "\\raggedleft" };

/** Inline content as LaTeX, on one line. `latexPreamble` gives the packages that it needs. */
export function inlinesToLatex(content: readonly Inline[]): string {
  return content.map(inlineToLatex).join("");
}

/** Blocks as LaTeX, after `await figures.prepare(blocks)`. `LatexFigures` writes the files that it names. */
export function blocksToLatex(blocks: readonly Block[], figures: Figures): string {
  return piecesToLatex(piecesOf(blocks, figures));
}

/** Pieces as LaTeX. Only answer lines and solutions use the sheets' own commands. */
export function piecesToLatex(pieces: readonly Piece[], depth = 0): string {
  const written = pieces.map((piece, index) => {
    const next = pieces[index + 1];
    // After an empty line, a displayed formula would stand a whole line lower.
    const gap = next?.type === "formula" ? "\n" : leadsOn(piece, next) ? "\\par\\nopagebreak\n\n" : "\n\n";
    return pieceToLatex(piece, depth) + (next ? gap : "");
  });
  return written.join("");
}

/** Text as LaTeX, in which a very long word can break. */
export function textToLatex(text: string): string {
  // The empty kern parts ligatures, also with the neighbouring text's first character.
  return breakablePieces(text)
    .map(escapeLatex)
    .join("\\allowbreak{}")
    .replace(/[-,'’‘–]$/, "$&\\kern0pt{}")
    .replace(/^‘/, "\\kern0pt{}‘");
}

/** Where a picture's file lies, seen from the document that shows it. */
export function figurePath({ name }: Picture): string {
  return `figures/${name}.pdf`;
}

function inlineToLatex(inline: Inline): string {
  switch (inline.type) {
    case "text":
      return inline.text
        .split(NEGATIVE_NUMBER)
        .map((piece, index) => (index % 2 === 0 ? textToLatex(piece) : `$${piece.replace(",", "{,}")}$`))
        .join("");
    case "code":
      return `\\texttt{${codeToLatex(inline.text)}}`;
    case "math":
      return mathToLatex(inline.tex, false);
    case "break":
      return "\\leavevmode\\newline{}";
    case "strong":
      return `\\textbf{${inlinesToLatex(inline.content)}}`;
    case "emphasis":
      return `\\emph{${inlinesToLatex(inline.content)}}`;
    case "strike":
      return inline.content.map((inner) => ruled(inner, ".5ex")).join("");
    case "underline":
      return inline.content.map((inner) => ruled(inner, "-.4ex")).join("");
    case "raised":
      return `\\textsuperscript{${inlinesToLatex(inline.content)}}`;
    case "lowered":
      return `\\textsubscript{${inlinesToLatex(inline.content)}}`;
    case "picture":
      return isShown(inline.figure)
        ? `\\raisebox{\\dimexpr.3em-.5\\height}{${imageToLatex(inline.figure)}}`
        : textToLatex(inline.figure.alt);
    case "blank":
      return blankToLatex(inline);
    case "link": {
      const words = inlinesToLatex(inline.content);
      if (!isSafeLink(inline.url)) return words;
      const url = inline.url.replace(/[^!-~]+|[\\{}^$"<>|`]/gu, (odd) =>
        Buffer.from(odd).toString("hex").replace(/../g, "%$&"),
      );
      return `\\href{${url.replace(/[%#&]/g, "\\$&")}}{${words}}`;
    }
  }
}

function blankToLatex({ letter, filled }: Blank): string {
  const space = filled
    ? `\\underline{\\,\\textbf{${inlinesToLatex(filled)}}\\,}`
    : `\\rule{0pt}{1.3em}\\rule[-.2em]{${BLANK_WIDTH}em}{.4pt}`;
  return `\\mbox{${letter ? `{\\footnotesize(${letter})} ` : ""}${space}}`;
}

function imageToLatex({ alt, picture }: ShownFigure): string {
  const size = `width=\\linewidth,height=${picture.height}cm,keepaspectratio`;
  return `\\includegraphics[${size},alt={${escapeLatex(alt)}}]{${figurePath(picture)}}`;
}

function codeToLatex(text: string): string {
  return textToLatex(text).replaceAll("'", "\\textquotesingle{}").replaceAll(" ", "\\ ");
}

/** Word by word, so that lines still break; the packages for this are not everywhere, or choke on math. */
function ruled(inline: Inline, height: string): string {
  if (inline.type === "break") return inlineToLatex(inline);
  const words = inline.type === "text" ? inline.text.split(" ").map(escapeLatex) : [inlineToLatex(inline)];
  const through = (word: string) =>
    `\\leavevmode{\\sbox0{${word}}\\rlap{\\rule[${height}]{\\wd0}{.4pt}}\\usebox0}`;
  const space = `\\leaders\\hrule height\\dimexpr${height}+.4pt\\relax depth-\\dimexpr${height}\\relax\\hskip.33em\\relax{}`;
  return `\\leavevmode${words.map((word) => word && through(word)).join(space)}{}`;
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
      return itemsToLatex([{ label: [], pieces: piece.pieces }], depth);
    case "centered":
      return `{\\centering ${piecesToLatex(piece.pieces, depth)}\\par}`;
    case "items":
      return itemsToLatex(piece.items, depth);
    case "figure":
      return `{\\centering${imageToLatex(piece)}\\par}`;
    case "table":
      return tableToLatex(piece, piece.lines > SHORT);
    case "answer":
      return answerToLatex(piece);
  }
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

function itemsToLatex(items: readonly Item[], depth: number): string {
  const entries = items.map(({ label, pieces }) => {
    // A long table cannot be the first thing in an item, which would lose its label.
    const body = `${pieces[0]?.type === "paragraph" ? "" : "\\leavevmode"} ${piecesToLatex(pieces, depth + 1)}\n`;
    return depth < DEEPEST_LIST
      ? `\\item[{${inlinesToLatex(label)}}]${body}`
      : `\\par ${inlinesToLatex(label)}${body}`;
  });
  if (depth >= DEEPEST_LIST) return entries.join("");
  const width = items.some(({ label }) => label.length > 0) ? labelWidth(items) : 0.5;
  const shape = `\\leftmargin${width + 0.5}em\\labelwidth${width}em\\labelsep.5em\\topsep0pt\\partopsep0pt\\itemsep0pt`;
  return `\\begin{list}{}{${shape}}\n${entries.join("")}\\end{list}`;
}

/** A table. A `long` one can break across pages and repeats its header. */
export function tableToLatex(band: Band, long: boolean): string {
  const { header, rows, align, shares, widths } = band;
  const breaks = (cell: Cell) => cell.some(({ type }) => type === "break");
  const shapeOf = ({ column, columns, align }: Pick<PlacedCell, "column" | "columns" | "align">) => {
    // A long table cannot be shrunk to fit, so its columns must keep to their widths.
    if (!shares && !long && ![header ?? [], ...rows].some((row) => breaks(row[column] ?? [])))
      return align[0];
    const size = (shares ?? widths).slice(column, column + columns).reduce((sum, one) => sum + one, 0);
    const width = shares ? `${(size * 0.998).toFixed(4)}\\linewidth` : `${size.toFixed(2)}em`;
    return `>{${SIDES[align]}\\let\\newline\\\\\\arraybackslash}p{\\dimexpr${width}-2\\tabcolsep}`;
  };
  const columns = align.map((side, column) => shapeOf({ column, columns: 1, align: side }));
  const cell = (placed: PlacedCell, look: string) => {
    const latex = look + inlinesToLatex(placed.content);
    const isPlain = placed.columns === 1 && placed.align === align[placed.column];
    return isPlain ? latex : `\\multicolumn{${placed.columns}}{${shapeOf(placed)}}{${latex}}`;
  };
  const line = (cells: readonly PlacedCell[], look = "") =>
    `${cells.map((one) => cell(one, look)).join(" & ")}\\tabularnewline\n`;
  const placed = placedRows(band);
  const headings = header ? `${line(placed.shift() ?? [], "\\bfseries ")}\\hline\n` : "";
  const body = placed.map((row) => line(row)).join("");
  const name = long ? "longtable" : "tabular";
  const table = `\\begin{${name}}{${columns.join("")}}\n\\hline\n${headings}${long ? "\\endhead\n" : ""}${body}\\hline\n\\end{${name}}`;
  const spacing = "\\tabcolsep.5em\\renewcommand\\arraystretch{1.25}";
  if (long) return `{${spacing}\n${table}}`;
  return `{\\centering\\smallskip${spacing}\\adjustbox{max width=\\linewidth}{%\n${table}}\\par\\smallskip}`;
}

function answerToLatex({ label, answer, unit, points }: AnswerLine): string {
  const filled = answer ? `\\textbf{${inlinesToLatex(answer)}}` : "\\answerspace{}";
  const after = unit.length > 0 ? `~${inlinesToLatex(unit)}` : "";
  return `${inlinesToLatex(label)} ${filled}${after}${points && `\\points{${escapeLatex(points)}}`}`;
}
