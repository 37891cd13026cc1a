// Wording as HTML for an LMS, which keeps no style sheet and typesets TeX with MathJax.
import type { Block, Cell, Figure, Inline, List, Table } from "../document/content.js";
import { isSafeLink } from "../document/inline.js";
import { checkFormula } from "../math/read/parse.js";
import { mathToMathJax } from "../math/write/mathjax.js";
import type { Figures } from "../render/figures/figures.js";

const TAGS = { strong: "strong", emphasis: "em", strike: "s", underline: "u", raised: "sup", lowered: "sub" };
const PIXELS_A_CM = 96 / 2.54;
const CELL_STYLE = "border:1px solid #999;padding:0.2em 0.6em";

/** An apostrophe stays as it is: the `#` of its entity would part a cloze's option. */
export function escaped(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

function attribute(text: string): string {
  return `"${escaped(text).replaceAll('"', "&quot;")}"`;
}

/** A tag between the signs keeps MathJax from taking `$$` or `\(` for a formula, and Moodle `_____` for its box. */
function textToHtml(text: string): string {
  return escaped(text).replace(/\$(?=\$)|\\(?=[([]|begin)|_{4}(?=_)/g, "<span>$&</span>");
}

/** `$$` for a display, since `\[` alone does not make Canvas load MathJax. */
function mathToHtml(typed: string, display: boolean): string {
  checkFormula(typed, display);
  const safe = escaped(mathToMathJax(typed, display));
  return display ? `$$${safe}$$` : `\\(${safe}\\)`;
}

/** Writes the HTML of one field of a question. */
export class QuizHtml {
  /**
   * `addressOf` takes a file into the quiz and gives its address there. `blankOf` gives what stands for
   * the blank of an answer.
   */
  constructor(
    private readonly figures: Figures,
    readonly addressOf: (name: string, data: Uint8Array) => string,
    private readonly blankOf: (answer: string) => string = () => "",
  ) {}

  withBlanks(blankOf: (answer: string) => string): QuizHtml {
    return new QuizHtml(this.figures, this.addressOf, blankOf);
  }

  inlines(content: readonly Inline[]): string {
    return content.map((inline) => this.#inline(inline)).join("");
  }

  blocks(blocks: readonly Block[]): string {
    return blocks.map((block) => this.#block(block)).join("");
  }

  /** Without the paragraph around a single line, for an option. */
  line(blocks: readonly Block[]): string {
    const [only, second] = blocks;
    return only?.type === "paragraph" && !second ? this.inlines(only.content) : this.blocks(blocks);
  }

  link(name: string, text: string): string {
    return `<a href=${attribute(this.addressOf(name, Buffer.from(text)))}>${escaped(name)}</a>`;
  }

  #inline(inline: Inline): string {
    switch (inline.type) {
      case "text":
        return textToHtml(inline.text);
      case "code":
        return `<code>${escaped(inline.text)}</code>`;
      case "math":
        return mathToHtml(inline.tex, false);
      case "break":
        return "<br>";
      case "picture":
        return this.#image(inline.figure);
      case "blank":
        if (inline.filled) return `<strong>${this.inlines(inline.filled)}</strong>`;
        return inline.answer === undefined ? `<u>${"\u00a0".repeat(16)}</u>` : this.blankOf(inline.answer);
      case "link": {
        const words = this.inlines(inline.content);
        return isSafeLink(inline.url) ? `<a href=${attribute(inline.url)}>${words}</a>` : words;
      }
      default:
        return `<${TAGS[inline.type]}>${this.inlines(inline.content)}</${TAGS[inline.type]}>`;
    }
  }

  #block(block: Block): string {
    switch (block.type) {
      case "paragraph":
        return `<p>${this.inlines(block.content)}</p>`;
      case "heading":
        return `<h4>${this.inlines(block.content)}</h4>`;
      case "formula":
        return `<p>${mathToHtml(block.tex, true)}</p>`;
      case "listing":
        return `<pre><code>${escaped(block.text)}</code></pre>`;
      case "quote":
        return `<blockquote>${this.blocks(block.blocks)}</blockquote>`;
      case "centered":
        return `<div style="text-align:center">${this.blocks(block.blocks)}</div>`;
      case "rule":
        return "<hr>";
      case "list":
        return this.#list(block);
      case "table":
        return this.#table(block);
      case "figure":
        return `<p>${this.#image(block)}</p>`;
    }
  }

  /** A block after its label, such as `(a)`. */
  labelled(label: string, html: string): string {
    if (label === "") return html;
    return html.startsWith("<p>") ? `<p>${label} ${html.slice(3)}` : `<p>${label}</p>${html}`;
  }

  #list({ start, labels, items }: List): string {
    if (labels) {
      const entries = items.map((item, at) =>
        this.labelled(this.inlines(labels[at] ?? []), this.blocks(item)),
      );
      return `<div style="margin-left:1.5em">${entries.join("")}</div>`;
    }
    const entries = items.map((item) => `<li>${this.line(item)}</li>`).join("");
    return start === undefined ? `<ul>${entries}</ul>` : `<ol start="${start}">${entries}</ol>`;
  }

  #table({ header, rows, align, spans = [] }: Table): string {
    const cellToHtml = (cell: Cell, row: number, column: number): string => {
      const span = spans.find(
        (each) =>
          row >= each.row &&
          row < each.row + each.rows &&
          column >= each.column &&
          column < each.column + each.columns,
      );
      if (span && (span.row !== row || span.column !== column)) return "";
      const tag = header && row === 0 ? "th" : "td";
      const size = span ? ` rowspan="${span.rows}" colspan="${span.columns}"` : "";
      return `<${tag}${size} style="${CELL_STYLE};text-align:${span?.align ?? align[column]}">${this.inlines(cell)}</${tag}>`;
    };
    const lines = [...(header ? [header] : []), ...rows].map(
      (cells, row) => `<tr>${cells.map((cell, column) => cellToHtml(cell, row, column)).join("")}</tr>`,
    );
    return `<table style="border-collapse:collapse;margin-bottom:1em">${lines.join("")}</table>`;
  }

  #image(figure: Figure): string {
    const { name, format, data, width } = this.figures.pictureOf(figure);
    const address = this.addressOf(`${name}.${format}`, data);
    return `<img src=${attribute(address)} alt=${attribute(figure.alt)} width="${Math.round(width * PIXELS_A_CM)}">`;
  }
}
