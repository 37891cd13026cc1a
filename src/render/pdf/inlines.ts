import type { Inline } from "../../document/content.js";
import { breakablePieces, isSafeLink, withMinus } from "../../document/inline.js";
import { mathToTypst } from "../../math/write/typst/typst.js";
import { codeOfAnswer } from "../layout/form.js";
import { isShown } from "../layout/pictures.js";

/** Text as a Typst string, in which nothing is markup. */
export function typstString(text: string): string {
  if (!/["\\\p{Cc}\u2028\u2029]/u.test(text)) return `"${text}"`;
  return `"${text.replace(/["\\]/g, "\\$&").replace(/\r\n|[\p{Cc}\u2028\u2029]/gu, " ")}"`;
}

/** Text as Typst markup. An empty box lets a line break without adding to the text that is copied. */
export function textToTypst(text: string): string {
  return breakablePieces(text)
    .map((piece) => `#${typstString(piece)};`)
    .join("#box();");
}

/** Typst lets a formula reach into the lines around it, which one as tall as these cannot afford. */
const TALL = /\\(?:begin|[cd]?frac|d?binom|displaystyle|substack|overset|underset)(?![a-zA-Z])/;

const WRAPPERS = {
  strong: "strong",
  emphasis: "emph",
  strike: "strike",
  underline: "underline",
  raised: "super",
  lowered: "sub",
};

/** Inline content as Typst markup. */
export function inlinesToTypst(content: readonly Inline[]): string {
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
    case "blank": {
      const { letter = "", answer, filled } = inline;
      // A box stands on its lowest edge, which for an open gap lies below the line.
      const room = filled ? `filled-gap(${argument(filled)})` : `${asField(answer, "open-gap")},drop:0.25em`;
      return `#gap(${typstString(letter)},${room});`;
    }
    case "link": {
      const words = inlinesToTypst(inline.content);
      return isSafeLink(inline.url) ? `#link(${typstString(inline.url)},underline[${words}]);` : words;
    }
    default:
      return `#${WRAPPERS[inline.type]}[${inlinesToTypst(inline.content)}];`;
  }
}

/** Marks this room to write in as that answer's, for a sheet that gets fields. */
export function asField(answer: string | undefined, room: string): string {
  return answer === undefined ? room : `field("${codeOfAnswer(answer)}",${room})`;
}
