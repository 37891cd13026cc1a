import type { Inline } from "../../document/content.js";
import { breakablePieces, isSafeLink, NEGATIVE_NUMBER } from "../../document/inline.js";
import { formulaWidth } from "../../document/measure.js";
import { mathToTypst } from "../../math/write/typst/typst.js";
import type { Band } from "../layout/bands.js";
import { isShown } from "../layout/pictures.js";
import {
  type AnswerLine,
  type Item,
  LINE,
  labelWidth,
  leadsOn,
  type Piece,
  SHORT,
} from "../layout/pieces.js";
import { type PlacedCell, placedRows } from "../layout/spans.js";

/** Text as a Typst string, in which nothing is markup. */
export function typstString(text: string): string {
  return `"${text.replace(/["\\]/g, "\\$&").replace(/\r\n|[\p{Cc}\u2028\u2029]/gu, " ")}"`;
}

/** Text as Typst markup. An empty box lets a line break without adding to the text that is copied. */
export function textToTypst(text: string): string {
  return breakablePieces(text)
    .map((piece) => `#${typstString(piece)};`)
    .join("#box();");
}

function withMinus(text: string): string {
  return text.includes("-") ? text.replace(NEGATIVE_NUMBER, (number) => `−${number.slice(1)}`) : text;
}

/** Typst lets a formula reach into the lines around it, which one as tall as these cannot afford. */
const TALL = /\\(?:begin|[cd]?frac|d?binom|displaystyle|substack|overset|underset)(?![a-zA-Z])/;

function isTallFormula([only, other]: readonly Piece[]): boolean {
  return (
    !other &&
    only?.type === "paragraph" &&
    only.content.every((inline) => inline.type === "math" && TALL.test(inline.tex))
  );
}

/** An item's label, level with the first line of what it labels. */
function labelToTypst({ label, pieces }: Item): string {
  const [first] = pieces;
  if (first?.type === "answer" && !first.answer) return `[#strut#${argument(label)}]`;
  return isTallFormula(pieces) ? `grid.cell(align:end+horizon,${argument(label)})` : argument(label);
}

const WRAPPERS = {
  strong: "strong",
  emphasis: "emph",
  strike: "strike",
  underline: "underline",
  raised: "super",
  lowered: "sub",
};

/** Inline content as Typst markup. */
function inlinesToTypst(content: readonly Inline[]): string {
  return content.map(inlineToTypst).join("");
}

/** Content as an argument. Plain words go as a string, whose layout Typst can reuse wherever it stands. */
export function argument(content: readonly Inline[]): string {
  const words = content.map((inline) => (inline.type === "text" ? inline.text : undefined));
  const isPlain = !words.includes(undefined) && breakablePieces(words.join("")).length === 1;
  return isPlain ? typstString(withMinus(words.join(""))) : `[${inlinesToTypst(content)}]`;
}

function inlineToTypst(inline: Inline): string {
  switch (inline.type) {
    case "text":
      return textToTypst(withMinus(inline.text));
    case "code":
      return `#code[${textToTypst(inline.text)}];`;
    case "math":
      return TALL.test(inline.tex)
        ? `#tall[${mathToTypst(inline.tex, false)}];`
        : mathToTypst(inline.tex, false);
    case "break":
      return "#linebreak();";
    case "picture": {
      const { figure } = inline;
      if (!isShown(figure)) return textToTypst(figure.alt);
      const { name, format, width } = figure.picture;
      return `#small-picture("/${name}.${format}",${width}cm,${typstString(figure.alt)});`;
    }
    case "blank":
      return `#gap(${typstString(inline.letter ?? "")},${inline.filled ? argument(inline.filled) : "none"});`;
    case "link": {
      const words = inlinesToTypst(inline.content);
      return isSafeLink(inline.url) ? `#link(${typstString(inline.url)},underline[${words}]);` : words;
    }
    default:
      return `#${WRAPPERS[inline.type]}[${inlinesToTypst(inline.content)}];`;
  }
}

/** Pieces as Typst markup that uses the template. `whole` says that no page will break among them. */
export function piecesToTypst(pieces: readonly Piece[], whole = false): string {
  const written = pieces.map((piece, index) =>
    !whole && leadsOn(piece, pieces[index + 1])
      ? `#block(sticky:true)[${pieceToTypst(piece)}]`
      : pieceToTypst(piece),
  );
  return written.join("\n\n");
}

function pieceToTypst(piece: Piece): string {
  switch (piece.type) {
    case "paragraph":
      return inlinesToTypst(piece.content);
    case "heading":
      return `#subheading[${inlinesToTypst(piece.content)}]`;
    case "formula": {
      const formula = mathToTypst(piece.tex, true);
      // Measuring costs a second layout, so only a formula that may be too wide gets it.
      return formulaWidth(piece.tex) > LINE / 2 ? `#fitted[${formula}]` : formula;
    }
    case "rule":
      return "#line(length:100%,stroke:0.5pt)";
    case "listing":
      return `#listing(${piece.lines.map((line) => `[${textToTypst(line || "\u00a0")}]`).join(",")})`;
    case "quote":
    case "solution":
      return `#barred[${piecesToTypst(piece.pieces)}]`;
    case "centered":
      return `#align(center)[${piecesToTypst(piece.pieces)}]`;
    case "items": {
      const cells = piece.items.map((item) => `${labelToTypst(item)},[${piecesToTypst(item.pieces)}]`);
      return `#items(${labelWidth(piece.items)}em,${cells.join(",")})`;
    }
    case "figure": {
      const { name, format, width } = piece.picture;
      return `#picture("/${name}.${format}",${width}cm,${typstString(piece.alt)})`;
    }
    case "table":
      return piece.lines <= SHORT / 2
        ? `#block(breakable:false,width:100%,${tableToTypst(piece, "data")})`
        : `#${tableToTypst(piece, "data")}`;
    case "answer":
      return answerToTypst(piece);
  }
}

/** A call of one of the template's two kinds of table. */
export function tableToTypst(band: Band, kind: "data" | "answers"): string {
  const { header, align, shares, widths } = band;
  const rows = placedRows(band);
  const cell = (placed: PlacedCell, body: string) =>
    placed.rows * placed.columns === 1 && placed.align === align[placed.column]
      ? body
      : `table.cell(rowspan:${placed.rows},colspan:${placed.columns},align:${placed.align}+horizon,${body})`;
  // Typst would lay out every cell twice to find a column's width, which the key's many cells make slow.
  const sizes =
    shares?.map((share) => `${(share * 100).toFixed(2)}%`) ??
    widths.map((width) => (kind === "answers" ? `${width.toFixed(2)}em` : "auto"));
  const headings =
    header &&
    rows
      .shift()
      ?.map((one) => cell(one, `align(top,strong(${argument(one.content)}))`))
      .join(",");
  const top = header ? `table.header(${headings},table.hline(stroke:0.5pt)),` : "";
  const body = rows
    .flat()
    .map((one) => (one.isCovered ? "" : `${cell(one, argument(one.content))},`))
    .join("");
  return `${kind}(columns:(${sizes.join(",")},),align:(${align.map((side) => `${side}+horizon,`).join("")}),${top}${body})`;
}

function answerToTypst({ label, answer, unit, points }: AnswerLine): string {
  return `#answer(${argument(label)},${answer ? argument(answer) : "none"},${argument(unit)},${typstString(points)})`;
}
