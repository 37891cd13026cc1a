import type { Blank, Inline } from "../../document/content.js";
import { breakablePieces, isSafeLink, withMinus } from "../../document/inline.js";
import { BLANK_WIDTH } from "../../document/measure.js";
import { mathToLatex } from "../../math/write/latex.js";
import type { Picture } from "../figures/picture.js";
import { isShown, type ShownFigure } from "../layout/pictures.js";
import { escapeLatex } from "./escape.js";

/** Inline content as LaTeX, on one line. `latexPreamble` gives the packages that it needs. */
export function inlinesToLatex(content: readonly Inline[]): string {
  return content.map(inlineToLatex).join("");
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
      return withMinus(inline.text)
        .split(/(−(?:\d+(?:[.,]\d+)?)?)/)
        .map((piece, index) =>
          index % 2 === 0 ? textToLatex(piece) : `$${piece.replace("−", "-").replace(",", "{,}")}$`,
        )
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

/** A right answer in bold, be it words, a negative number or a formula. */
export function keyToLatex(key: readonly Inline[]): string {
  const latex = inlinesToLatex(key);
  return `\\textbf{${/(?<!\\)\$/.test(latex) ? "\\boldmath " : ""}${latex}}`;
}

function blankToLatex({ letter, filled }: Blank): string {
  const space = filled
    ? `\\underline{\\,${keyToLatex(filled)}\\,}`
    : `\\rule{0pt}{1.3em}\\rule[-.2em]{${BLANK_WIDTH}em}{.4pt}`;
  return `\\mbox{${letter ? `{\\footnotesize(${letter})} ` : ""}${space}}`;
}

export function imageToLatex({ alt, picture }: ShownFigure): string {
  const size = `width=\\linewidth,height=${picture.height}cm,keepaspectratio`;
  return `\\includegraphics[${size},alt={${escapeLatex(alt)}}]{${figurePath(picture)}}`;
}

export function codeToLatex(text: string): string {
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
