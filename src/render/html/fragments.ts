import type { Blank, Block, Inline } from "../../document/content.js";
import { isSafeLink, withMinus } from "../../document/inline.js";
import { BLANK_WIDTH, widestRow } from "../../document/measure.js";
import { mathToHtml } from "../../math/write/html.js";
import type { Figures } from "../figures/figures.js";
import type { Band } from "../layout/bands.js";
import { leadsOn } from "../layout/page-breaks.js";
import { isShown, type ShownFigure } from "../layout/pictures.js";
import {
  type AnswerLine,
  HANDWRITING,
  type Items,
  LINE,
  labelWidth,
  type Piece,
  piecesOf,
} from "../layout/pieces.js";
import { type PlacedCell, placedRows } from "../layout/spans.js";
import { escapeHtml } from "./escape.js";

const TAGS = { strong: "strong", emphasis: "em", strike: "s", underline: "u", raised: "sup", lowered: "sub" };

/** Inline content as HTML. A page with formulas also needs `mathStyles`. */
export function inlinesToHtml(content: readonly Inline[]): string {
  return content.map(inlineToHtml).join("");
}

/** Blocks as HTML that needs no other file, after `await figures.prepare(blocks)`. */
export function blocksToHtml(blocks: readonly Block[], figures: Figures): string {
  return piecesToHtml(piecesOf(blocks, figures));
}

/** Pieces as HTML that reads well even without the sheets' stylesheet. */
export function piecesToHtml(pieces: readonly Piece[]): string {
  const written = pieces.map((piece, index) =>
    piece.type === "paragraph" && leadsOn(piece, pieces[index + 1])
      ? `<p class="lead-in">${inlinesToHtml(piece.content)}</p>`
      : pieceToHtml(piece),
  );
  return written.join("\n");
}

/** Points, at the right end of a line. */
export function pointsToHtml(points: string): string {
  return points && ` <span class="points">${escapeHtml(points)}</span>`;
}

function inlineToHtml(inline: Inline): string {
  switch (inline.type) {
    case "text":
      return escapeHtml(withMinus(inline.text));
    case "code":
      return `<code>${escapeHtml(inline.text)}</code>`;
    case "math":
      return mathToHtml(inline.tex, false);
    case "break":
      return "<br>";
    case "picture":
      return isShown(inline.figure) ? imageToHtml(inline.figure) : escapeHtml(inline.figure.alt);
    case "blank":
      return blankToHtml(inline);
    case "link": {
      const words = inlinesToHtml(inline.content);
      return isSafeLink(inline.url) ? `<a href="${escapeHtml(inline.url)}">${words}</a>` : words;
    }
    default:
      return `<${TAGS[inline.type]}>${inlinesToHtml(inline.content)}</${TAGS[inline.type]}>`;
  }
}

function blankToHtml({ letter, filled }: Blank): string {
  const rule = "display:inline-block;border-bottom:1px solid";
  const space = filled
    ? `<strong style="${rule};padding:0 .3em">${inlinesToHtml(filled)}</strong>`
    : `<span style="${rule};width:${BLANK_WIDTH}em;height:1.4em;vertical-align:-.2em"></span>`;
  return letter ? `<span style="white-space:nowrap"><small>(${letter})</small> ${space}</span>` : space;
}

function pieceToHtml(piece: Piece): string {
  switch (piece.type) {
    case "paragraph":
      return `<p>${inlinesToHtml(piece.content)}</p>`;
    case "heading":
      return `<h3>${inlinesToHtml(piece.content)}</h3>`;
    case "formula":
      return formulaToHtml(piece.tex);
    case "rule":
      return "<hr>";
    case "listing":
      return `<pre><code>${escapeHtml(piece.lines.join("\n"))}</code></pre>`;
    case "quote":
      return `<blockquote>${piecesToHtml(piece.pieces)}</blockquote>`;
    case "solution":
    case "remark":
    case "together":
      return `<div class="${piece.type}">${piecesToHtml(piece.pieces)}</div>`;
    case "room":
      return `<div style="height:${piece.centimetres}cm"></div>`;
    case "ruled":
      return `<div class="ruled">${`<div style="height:${HANDWRITING}cm"></div>`.repeat(piece.count)}</div>`;
    case "centered":
      return `<div style="text-align:center">${piecesToHtml(piece.pieces)}</div>`;
    case "items":
      return itemsToHtml(piece);
    case "figure":
      return `<figure>${imageToHtml(piece)}</figure>`;
    case "table":
      return tableToHtml(piece);
    case "answer":
      return answerToHtml(piece);
  }
}

/** A formula that is too wide scrolls on a screen, and shrinks on paper. */
function formulaToHtml(tex: string): string {
  const fit = (0.9 * LINE) / widestRow(tex);
  return `<div class="formula"${fit < 1 ? ` style="--fit:${fit.toFixed(2)}em"` : ""}>${mathToHtml(tex, true)}</div>`;
}

function itemsToHtml({ items, look }: Items): string {
  const width = labelWidth(items);
  const entries = items.map(({ label, pieces }) => {
    const marker = inlinesToHtml(label);
    if (!/[<&\\\p{Cc}]/u.test(marker)) {
      return `<li style="list-style-type:'${marker}&nbsp;&nbsp;'">${piecesToHtml(pieces)}</li>`;
    }
    // A list's own marker can hold nothing but plain text.
    const hung = `flex:none;width:${width}em;margin-inline:-${width + 0.5}em .5em;text-align:end`;
    return `<li style="display:flex;align-items:baseline"><span style="${hung}">${marker}</span><div>${piecesToHtml(pieces)}</div></li>`;
  });
  const tag = inlinesToHtml(items[0]?.label ?? []) === "•" ? "ul" : "ol";
  return `<${tag}${look ? ` class="${look}"` : ""} style="padding-inline-start:${width + 0.5}em">${entries.join("\n")}</${tag}>`;
}

/** SVG too goes in an `img`, where a browser runs no script and fetches nothing. */
function imageToHtml({ alt, picture: { format, data, width } }: ShownFigure): string {
  const type = format === "svg" ? "svg+xml" : format === "jpg" ? "jpeg" : format;
  const source = `data:image/${type};base64,${Buffer.from(data).toString("base64")}`;
  return `<img alt="${escapeHtml(alt)}" style="width:${width}cm;max-width:100%;vertical-align:middle" src="${source}">`;
}

function tableToHtml(band: Band): string {
  const cell = ({ content, rows, columns, align, isCovered }: PlacedCell, tag: string) => {
    const spans = (rows > 1 ? ` rowspan="${rows}"` : "") + (columns > 1 ? ` colspan="${columns}"` : "");
    return isCovered ? "" : `<${tag} align="${align}"${spans}>${inlinesToHtml(content)}</${tag}>`;
  };
  const row = (cells: readonly PlacedCell[], tag: string) =>
    `<tr>${cells.map((one) => cell(one, tag)).join("")}</tr>`;
  const rows = placedRows(band);
  const headings = rows.splice(0, band.headRows).map((cells) => row(cells, "th"));
  const top = band.header ? `<thead>${headings.join("")}</thead>` : "";
  const body = rows.map((cells) => row(cells, "td")).join("\n");
  return `<div class="table"><table>${top}<tbody>${body}</tbody></table></div>`;
}

function spaceToHtml({ grid }: NonNullable<AnswerLine["space"]>): string {
  if (!grid) return '<span class="blank"></span>';
  const shape = `grid-template:repeat(${grid.rows},${HANDWRITING}cm)/repeat(${grid.columns},minmax(0,${grid.width}cm))`;
  return `<span class="boxes" style="${shape}">${"<span></span>".repeat(grid.rows * grid.columns)}</span>`;
}

function answerToHtml({ label, space, key, before, unit, hint, points }: AnswerLine): string {
  const room = space ? spaceToHtml(space) : `<strong>${inlinesToHtml(key)}</strong>`;
  const middle =
    before.length > 0 ? `<span style="white-space:nowrap">${inlinesToHtml(before)}${room}</span>` : room;
  const after =
    (unit.length > 0 ? `&nbsp;${inlinesToHtml(unit)}` : "") +
    (hint && ` <span class="hint">${escapeHtml(hint)}</span>`);
  return `<p class="answer"><span>${inlinesToHtml(label)} ${middle}${after}</span>${pointsToHtml(points)}</p>`;
}
