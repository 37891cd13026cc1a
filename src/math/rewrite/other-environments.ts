// Environments, and options of environments, that KaTeX lacks, in terms of those that it has.
import { columnTypes } from "./columns.js";
import { Tokens } from "./tokens.js";

const BRACKETS: Readonly<Record<string, readonly [string, string]>> = {
  p: ["(", ")"],
  b: ["[", "]"],
  B: ["\\{", "\\}"],
  v: ["|", "|"],
  V: ["\\|", "\\|"],
};

function bracketed(kind: string, tex: string): string {
  const [left, right] = BRACKETS[kind] ?? [];
  return left ? `\\left${left}${tex}\\right${right}` : tex;
}

/** `a &=& b` as `a &= b`. */
function inTwoColumns(lines: string): string {
  const tokens = new Tokens(lines);
  let [tex, depth, column] = ["", 0, 0];
  for (let token = tokens.next(); token !== ""; token = tokens.next()) {
    if (token === "{" || token === "\\begin") depth++;
    else if (token === "}" || token === "\\end") depth--;
    else if (depth === 0 && token === "\\\\") column = 0;
    if (depth > 0 || token !== "&" || ++column !== 2) tex += token;
    else tex += /& ?$/.test(tex) ? "\\quad " : /(?:[=<>]|\\[a-zA-Z]+) ?$/.test(tex) ? " " : "\\;";
  }
  return tex;
}

/** Cases whose second column is words. */
export function withWordsAfter(rows: string): string {
  return rows.replace(/(?<!\\)&(.*?)(?=\\\\|$)/g, "&\\text{$1}");
}

function plainColumns(typed: string): string {
  // The cells of a `p` column are words, which KaTeX is left to refuse.
  if (!/[@*<>!]/.test(typed) || /(?<![a-z])[lcr]*[pmb] ?\{/.test(typed)) return typed;
  return columnTypes(typed)
    .map(({ align, rules }) => rules.join(align))
    .join("");
}

const ARRAY = /\\begin\{array\} ?\{((?:[^{}]|\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\})*)\}/g;
/** Many preambles let a matrix take an array's columns, to augment it. */
const AUGMENTED =
  /\\begin\{([pbBvV]?)matrix\} ?\[([lcr|]*\|[lcr|]*|r+|cc+)\](?! ?(?:[&^_]|\\\\|\\end))(.*?)\\end\{\1matrix\}/g;

export function withUsualEnvironments(typed: string): string {
  if (!typed.includes("\\begin")) return typed;
  return typed
    .replace(/(\\begin\{(?:aligned|alignedat|gathered|multlined|array)\}) ?\[[tbc]\]/g, "$1")
    .replace(/(\\begin|\\end)\{multlined\}/g, "$1{gathered}")
    .replace(
      /\\begin\{(eqnarray\*?)\}(.*?)\\end\{\1\}/g,
      (_, __, lines) => `\\begin{align}${inTwoColumns(lines)}\\end{align}`,
    )
    .replace(/\\begin\{([pbBvV])(smallmatrix\*?)\}(?:\[[lcr]\])?(.*?)\\end\{\1\2\}/g, (_, kind, __, rows) =>
      bracketed(kind, `\\begin{smallmatrix}${rows}\\end{smallmatrix}`),
    )
    .replace(
      /\\begin\{(d?r?cases)\*\}(.*?)\\end\{\1\*\}/g,
      (_, name, rows: string) => `\\begin{${name}}${withWordsAfter(rows)}\\end{${name}}`,
    )
    .replace(AUGMENTED, (_, kind, columns: string, rows) =>
      columns.includes("|")
        ? bracketed(kind, `\\begin{array}{${columns}}${rows}\\end{array}`)
        : `\\begin{${kind}matrix*}[${columns[0]}]${rows}\\end{${kind}matrix*}`,
    )
    .replace(ARRAY, (_, columns) => `\\begin{array}{${plainColumns(columns)}}`);
}
