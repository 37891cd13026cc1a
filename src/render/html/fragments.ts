import type { Block, Cell, Inline } from "../../document/content.js";
import { isSafeLink } from "../../document/inline.js";
import { widestRow } from "../../document/measure.js";
import { mathToHtml } from "../../math/write/html.js";
import type { Figures } from "../figures/figures.js";
import type { Band } from "../layout/bands.js";
import {
  type AnswerLine,
  type Item,
  LINE,
  labelWidth,
  type Piece,
  piecesOf,
  type ShownFigure,
} from "../layout/pieces.js";
import { escapeHtml } from "./escape.js";

const TAGS = { strong: "strong", emphasis: "em", strike: "s" };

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
  return pieces.map(pieceToHtml).join("\n");
}

/** Points, at the right end of a line. */
export function pointsToHtml(points: string): string {
  return points && ` <span class="points">${escapeHtml(points)}</span>`;
}

function inlineToHtml(inline: Inline): string {
  switch (inline.type) {
    case "text":
      return escapeHtml(inline.text);
    case "code":
      return `<code>${escapeHtml(inline.text)}</code>`;
    case "math":
      return mathToHtml(inline.tex, false);
    case "break":
      return "<br>";
    case "link": {
      const words = inlinesToHtml(inline.content);
      return isSafeLink(inline.url) ? `<a href="${escapeHtml(inline.url)}">${words}</a>` : words;
    }
    default:
      return `<${TAGS[inline.type]}>${inlinesToHtml(inline.content)}</${TAGS[inline.type]}>`;
  }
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
      return `<div class="solution">${piecesToHtml(piece.pieces)}</div>`;
    case "items":
      return itemsToHtml(piece.items);
    case "figure":
      return figureToHtml(piece);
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

function itemsToHtml(items: readonly Item[]): string {
  // The labels are ours, and hold no quotes.
  const entries = items.map(
    ({ label, pieces }) => `<li style="list-style-type:'${label}&nbsp;&nbsp;'">${piecesToHtml(pieces)}</li>`,
  );
  const tag = items[0]?.label === "•" ? "ul" : "ol";
  return `<${tag} style="padding-inline-start:${labelWidth(items) + 0.5}em">${entries.join("\n")}</${tag}>`;
}

/** SVG too goes in an `img`, where a browser runs no script and fetches nothing. */
function figureToHtml({ alt, picture: { format, data, width } }: ShownFigure): string {
  const type = format === "svg" ? "svg+xml" : format === "jpg" ? "jpeg" : format;
  const source = `data:image/${type};base64,${Buffer.from(data).toString("base64")}`;
  return `<figure><img alt="${escapeHtml(alt)}" style="width:${width}cm;max-width:100%" src="${source}"></figure>`;
}

function tableToHtml({ header, rows, align }: Band): string {
  const row = (cells: readonly Cell[], tag: string) =>
    `<tr>${cells.map((cell, at) => `<${tag} align="${align[at]}">${inlinesToHtml(cell)}</${tag}>`).join("")}</tr>`;
  const top = header ? `<thead>${row(header, "th")}</thead>` : "";
  const body = rows.map((cells) => row(cells, "td")).join("\n");
  return `<div class="table"><table>${top}<tbody>${body}</tbody></table></div>`;
}

function answerToHtml({ label, answer, unit, points }: AnswerLine): string {
  const filled = answer ? `<strong>${inlinesToHtml(answer)}</strong>` : '<span class="blank"></span>';
  const after = unit.length > 0 ? `&nbsp;${inlinesToHtml(unit)}` : "";
  return `<p class="answer"><span>${inlinesToHtml(label)} ${filled}${after}</span>${pointsToHtml(points)}</p>`;
}
