import { formulaWidth } from "../../document/measure.js";
import { mathToTypst } from "../../math/write/typst/typst.js";
import type { Band } from "../layout/bands.js";
import { codeOfAnswer } from "../layout/form.js";
import { leadsOn, SHORT } from "../layout/page-breaks.js";
import { type AnswerLine, type Item, type Items, LINE, labelWidth, type Piece } from "../layout/pieces.js";
import { type PlacedCell, placedRows } from "../layout/spans.js";
import { argument, asField, inlinesToTypst, textToTypst, typstString } from "./inlines.js";

interface Setting {
  /** No page will break among these pieces. */
  readonly isWhole?: boolean;
  /** Markup that begins the first line: an item's label. */
  readonly lead?: string;
}

/** Pieces as Typst markup that uses the template. */
export function piecesToTypst(pieces: readonly Piece[], { isWhole, lead }: Setting = {}): string {
  const written = pieces.map((piece, index) => {
    const markup = pieceToTypst(piece, { isWhole, lead: index === 0 ? lead : "" });
    if (isWhole || !leadsOn(piece, pieces[index + 1])) return markup;
    // The space above a block is lost inside another.
    return `#stuck${isPart(piece) ? "(above:apart(true))" : ""}[${markup}]`;
  });
  return written.join("\n\n");
}

function pieceToTypst(piece: Piece, { isWhole, lead = "" }: Setting): string {
  switch (piece.type) {
    case "paragraph":
      return lead + inlinesToTypst(piece.content);
    case "heading":
      return `#subheading[${lead}${inlinesToTypst(piece.content)}]`;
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
      return `#barred[${piecesToTypst(piece.pieces, { isWhole })}]`;
    case "centered":
      return `#align(center)[${piecesToTypst(piece.pieces, { isWhole })}]`;
    case "remark":
      return `#remark[${piecesToTypst(piece.pieces, { isWhole })}]`;
    case "together": {
      const inner = piecesToTypst(piece.pieces, { isWhole: true, lead });
      return isWhole ? inner : `#together(${isPart(piece)})[${inner}]`;
    }
    case "items":
      return itemsToTypst(piece, isWhole);
    case "figure": {
      const { name, format, width } = piece.picture;
      return `#picture("/${name}.${format}",${width}cm,${typstString(piece.alt)})`;
    }
    case "table":
      return piece.lines <= SHORT / 2
        ? `#block(breakable:false,width:100%,${tableToTypst(piece, "data")})`
        : `#${tableToTypst(piece, "data")}`;
    case "answer":
      return answerToTypst(piece, lead);
    case "ruled":
      // A field cannot run on to the next page.
      return piece.answer === undefined
        ? `#ruled(${piece.count})`
        : `#ruled(${piece.count},mark:field.with("${codeOfAnswer(piece.answer)}"))`;
    case "room":
      return `#block(height:${piece.centimetres}cm,above:0pt)`;
  }
}

function isPart(piece: Piece | undefined): boolean {
  if (piece?.type === "together") return isPart(piece.pieces[0]);
  return piece?.type === "items" && piece.look === "part";
}

function beginsWithLine([first]: readonly Piece[]): boolean {
  if (first?.type === "together") return beginsWithLine(first.pieces);
  return first?.type === "paragraph" || first?.type === "heading" || first?.type === "answer";
}

function itemsToTypst({ items, look }: Items, isWhole?: boolean): string {
  const width = `${labelWidth(items)}em`;
  const item = ({ label, pieces }: Item) => {
    // Within the first line, a label is level with it however tall that is, and no page can part them.
    const lead = `#hung(${width},${argument(label)});`;
    const body = beginsWithLine(pieces)
      ? piecesToTypst(pieces, { isWhole, lead })
      : `#beside[${lead}]${piecesToTypst(pieces, { isWhole })}`;
    return `item(${width},${look === "part"})[${body}]`;
  };
  return look === "pairs"
    ? `#pairs(${items.map(item).join(",")})`
    : items.map((one) => `#${item(one)}`).join("\n");
}

/** A call of one of the template's two kinds of table. */
export function tableToTypst(band: Band, kind: "data" | "answers"): string {
  const { headRows, align, shares, widths } = band;
  const rows = placedRows(band);
  const cell = (placed: PlacedCell, body: string) =>
    placed.rows * placed.columns === 1 && placed.align === align[placed.column]
      ? body
      : `table.cell(rowspan:${placed.rows},colspan:${placed.columns},align:${placed.align}+horizon,${body})`;
  // Typst would lay out every cell twice to find a column's width, which the key's many cells make slow.
  const sizes =
    shares?.map((share) => `${(share * 100).toFixed(2)}%`) ??
    widths.map((width) => (kind === "answers" ? `${width.toFixed(2)}em` : "auto"));
  const headings = rows
    .splice(0, headRows)
    .flat()
    .map((one) => cell(one, `align(top,strong(${argument(one.content)}))`));
  const top = headRows > 0 ? `table.header(${headings.join(",")},table.hline(stroke:0.5pt)),` : "";
  const body = rows
    .flat()
    .map((one) => (one.isCovered ? "" : `${cell(one, argument(one.content))},`))
    .join("");
  return `${kind}(columns:(${sizes.join(",")},),align:(${align.map((side) => `${side}+horizon,`).join("")}),${top}${body})`;
}

function answerToTypst({ label, space, key, before, unit, hint, points }: AnswerLine, lead: string): string {
  const room = ({ answer, grid }: NonNullable<typeof space>) =>
    grid
      ? `boxes(${grid.rows},${grid.columns},${grid.width}cm,"${codeOfAnswer(answer)}",field)`
      : asField(answer, "blank");
  const middle = space ? `${argument(before)},${room(space)}` : `"",${argument(key)},bold:true`;
  const words = `${argument(label)},${middle},${argument(unit)},${typstString(hint)},${typstString(points)}`;
  return `#answer(${words}${lead && `,lead:[${lead}]`})`;
}
