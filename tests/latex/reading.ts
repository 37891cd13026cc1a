import { blocksOf } from "../../src/compose/values.js";
import { styleOf } from "../../src/course/style.js";
import { latex } from "../../src/index.js";
import { macrosOf } from "../../src/math/macros/macros.js";

/** Wording as blocks. A string is read as a .tex file's text. */
export function read(wording, preamble?, more = {}) {
  const macros = preamble === undefined ? undefined : macrosOf([{ file: "macros.tex", text: preamble }]);
  const setting = { style: { ...styleOf("s", {}), macros }, folder: ".", ...more };
  return blocksOf(typeof wording === "string" ? latex(wording) : wording, setting);
}

function inLine(content) {
  return content
    .map((inline) => {
      if (inline.type === "text") return inline.text;
      if (inline.type === "math") return `$${inline.tex}$`;
      return `<${inline.type}${inline.content ? ` ${inLine(inline.content)}` : inline.text ? ` ${inline.text}` : ""}>`;
    })
    .join("");
}

/** Blocks as one line that is easy to compare: ¶ parts them, and all kinds of space look alike. */
export function outline(blocks) {
  return blocks
    .map((block) => {
      if (block.type === "paragraph") return inLine(block.content);
      if (block.type === "formula") return `$$${block.tex}$$`;
      if (block.type === "table")
        return [block.header ?? [], ...block.rows].map((row) => row.map(inLine).join("|")).join(" / ");
      if (block.type !== "list")
        return `<${block.type} ${block.blocks ? outline(block.blocks) : (block.text ?? "")}>`;
      const label = (at) =>
        block.labels ? inLine(block.labels[at]) : block.start ? `${block.start + at}.` : "•";
      return block.items.map((item, at) => `[${label(at)} ${outline(item)}]`).join("");
    })
    .join(" ¶ ")
    .replace(/[^\S\n]/g, " ");
}

export const printed = (wording, preamble?) => outline(read(wording, preamble));

/** Rows of `typed ⟹ expected`, in which ⏎ is a new line and ˋ a backtick. */
export function rows({ raw }) {
  return raw[0]
    .trim()
    .split("\n")
    .map((line) => line.replaceAll("⏎", "\n").replaceAll("ˋ", "`").split(" ⟹ "));
}
