import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { compileFunction } from "node:vm";
import type Katex from "katex";
import { refuse } from "../refusal.js";
import type { TreeNode } from "./katex-tree.js";

type Library = typeof Katex & { __parse(tex: string, options: object): TreeNode[] };

let library: Library | undefined;
let knowsChemistry = false;

/** The path of a file in KaTeX's `dist` folder. */
export function katexFile(name: string): string {
  return createRequire(import.meta.url).resolve(`katex/dist/${name}`);
}

/**
 * Runs one of KaTeX's minified files, which load quickest, without a console:
 * KaTeX would print a warning for each character that its own fonts lack, such as µ.
 */
function load(name: string): unknown {
  const filename = katexFile(name);
  const module = { exports: {} };
  const run = compileFunction(readFileSync(filename, "utf8"), ["module", "exports", "require", "console"], {
    filename,
  });
  run.call(module.exports, module, module.exports, () => library, undefined);
  return module.exports;
}

/** KaTeX, loaded on first use; its chemistry extension only once a formula needs it. */
function katexFor(tex: string): Library {
  library ??= load("katex.min.js") as Library;
  if (!knowsChemistry && tex.includes("\\ce{")) {
    load("contrib/mhchem.min.js");
    knowsChemistry = true;
  }
  return library;
}

const PLAIN_WORDS: readonly (readonly [RegExp, string])[] = [
  [/Expected '\}', got 'EOF'/, "A closing } is missing. Add it."],
  [/Expected 'EOF', got '\}'|Extra \}/, "There is a } too many. Remove it, or write \\} to print it."],
  [
    /Expected '\\right'/,
    "A \\left has no \\right in the same group and line. Add one; \\right. prints nothing.",
  ],
  [/got '\\right'/, "A \\right has no \\left in the same group and line. Add one; \\left. prints nothing."],
  [/got '&'/, "An & stands outside a table. Write \\& to print it, or use \\begin{aligned}…\\end{aligned}."],
  [/Double (super|sub)script/, "Two $1scripts follow each other. Group them with braces, as in {x^2}^3."],
  [/Expected group after '(.)'/, "Nothing follows $1. Add what belongs there, in braces."],
  [
    /end of input in a macro argument|Expected group as argument/,
    "A command lacks an argument, or a closing } is missing. Add it.",
  ],
  [/Got function '(.+)' with no arguments/, "$1 needs braces around it here, as in x_{$1 …}."],
  [
    /Expected & or .* or \\end/,
    "A \\begin has no \\end, or a brace inside it is unmatched. Add what is missing.",
  ],
  [
    /\\tag works only/,
    "\\tag works only in a displayed formula. Put the formula between double dollar signs.",
  ],
  [/Unknown column alignment: (.+)/, 'An array cannot have a column "$1". Use l, c, r and |.'],
  [
    /Invalid delimiter/,
    "\\left, \\right and \\big must be followed by a bracket. For braces write \\{ and \\}.",
  ],
];

function explained(thrown: unknown): string {
  // mhchem throws arrays.
  const said = thrown instanceof Error && "rawMessage" in thrown ? thrown.rawMessage : thrown;
  const message = String(Array.isArray(said) ? said.at(-1) : said);
  for (const [pattern, reason] of PLAIN_WORDS) {
    const found = pattern.exec(message);
    if (found) return reason.replaceAll("$1", () => found[1] ?? "");
  }
  return `It is not valid TeX: ${message.replace(/\.$/, "")}. Correct that part.`;
}

/** KaTeX's parse tree of standard TeX. */
export function katexTree(tex: string, display: boolean): TreeNode[] {
  const katex = katexFor(tex);
  // KaTeX builds these from pieces that suit its own fonts alone.
  const macros = { "\\vdots": "\\varvdots", "\\dddot": "\\widecheck", "\\tripledash": "\\char`┄" };
  try {
    return katex.__parse(tex, { displayMode: display, strict: false, macros });
  } catch (thrown) {
    return refuse(explained(thrown));
  }
}

/** KaTeX's HTML and MathML for standard TeX that has been checked. */
export function katexHtml(tex: string, display: boolean): string {
  return katexFor(tex).renderToString(tex, { displayMode: display, strict: false });
}
