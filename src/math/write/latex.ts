import { checkFormula } from "../read/parse.js";
import { Refusal } from "../refusal.js";
import { standsAlone } from "../rewrite/environments.js";
import { standardTex } from "../rewrite/standard-tex.js";
import { remembering } from "./remembering.js";

/** A formula as LaTeX, with its delimiters. Throws a `FormulaError` for one that cannot be printed. */
export const mathToLatex = remembering((typed, display) => {
  checkFormula(typed, display);
  const tex = standardTex(typed, display, "latex");
  if (!display) return `$${tex || "{}"}$`;
  return standsAlone(tex) ? tex : `\\[${tex}\\]`;
});

/** For the author's own LaTeX document: other packages' commands are written out, and unknown ones are left to it. */
export function withoutShorthands(typed: string): string {
  try {
    return typed.includes("\\") ? standardTex(typed, false, "latex") : typed;
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    return typed;
  }
}

const PACKAGES: readonly (readonly [string, RegExp])[] = [
  [
    "{mathtools}",
    /\\math[lrc]lap\b|\\x(?:leftright|Left|Right|mapsto|hook|rightleft)|\\begin\{(?:[dr]+cases|\w?matrix\*)/,
  ],
  ["{cancel}", /\\[bx]?cancel(?![a-zA-Z])/],
  ["{xcolor}", /\\(?:text)?color(?![a-zA-Z])/],
  ["{mathrsfs}", /\\mathscr(?![a-zA-Z])/],
  ["{esint}", /\\oiint(?![a-zA-Z])/],
  ["[version=4]{mhchem}", /\\ce\{/],
];

/** The `\usepackage` lines that the formulas in this LaTeX need: amsmath, amssymb, and others only if used. */
export function latexMathPreamble(latex: string): string {
  const used = PACKAGES.filter(([, pattern]) => pattern.test(latex)).map(([name]) => name);
  return ["{amsmath}", "{amssymb}", ...used].map((name) => `\\usepackage${name}\n`).join("");
}
