import { nearest } from "../../support/phrases.js";
import { refuse } from "../refusal.js";
import { Tokens } from "./tokens.js";

const MATRICES = ["matrix", "pmatrix", "bmatrix", "Bmatrix", "vmatrix", "Vmatrix"];
const INNER = [
  ...MATRICES.flatMap((name) => [name, `${name}*`]),
  ..."smallmatrix array subarray cases dcases rcases drcases aligned alignedat gathered split".split(" "),
];
/** Environments that make a display of their own, and what stands for each inside a formula. */
const OUTER = new Map(
  Object.entries({
    align: "aligned",
    flalign: "aligned",
    alignat: "alignedat",
    gather: "gathered",
    multline: "gathered",
    equation: "gathered",
  }),
);

/** Whether standard TeX is an environment that LaTeX wants outside `\[ … \]`. */
export function standsAlone(tex: string): boolean {
  return /^\\begin\{(?:align|alignat|gather)\*\}/.test(tex);
}

function checkName(name: string): void {
  if (INNER.includes(name) || OUTER.has(name.replace(/\*$/, ""))) return;
  const meant = name === "tabular" ? "array" : nearest(name, [...INNER, ...OUTER.keys()]);
  refuse(`The environment "${name}" does not work in a formula. Use ${meant ?? "aligned, cases or array"}.`);
}

/** Which of `&` and `\\` stand outside all braces and environments. */
function looseMarks(tex: string): Set<string> {
  const marks = new Set<string>();
  const tokens = new Tokens(tex);
  let depth = 0;
  for (let token = tokens.next(); token !== ""; token = tokens.next()) {
    if (token === "{" || token === "\\begin") depth++;
    else if (token === "}" || token === "\\end") depth--;
    else if (depth === 0 && (token === "&" || token === "\\\\")) marks.add(token);
  }
  return marks;
}

/** LaTeX takes the one `\tag` of a formula only outside its inner environments. */
function withTagLast(tex: string): string {
  const found = /\\tag\*?\{/.exec(tex);
  if (!found || standsAlone(tex) || tex.split("\\tag").length > 2) return tex;
  const tag = `${found[0]}${new Tokens(tex.slice(found.index + found[0].length)).until("}")}}`;
  return `${tex.slice(0, found.index)} ${tex.slice(found.index + tag.length)}${tag}`;
}

/** Makes the environments legal where they stand. None numbers its lines: only `\tag` does. */
export function arrangeEnvironments(typed: string, display: boolean): string {
  if (!/\\begin|\\\\|&/.test(typed)) return typed;
  let tex = typed.replace(/\\(begin|end) ?\{([^{}]*)\}/g, (_, side: string, name: string) => {
    checkName(name);
    return `\\${side}{${name}}`;
  });
  tex = tex.replace(/^\\begin\{(equation\*?)\}(.*)\\end\{\1\}$/, "$2").trim();
  const marks = display ? looseMarks(tex) : new Set();
  if (marks.size > 0) {
    const name = marks.has("&") ? "align" : "gather";
    tex = `\\begin{${name}}${tex}\\end{${name}}`;
  }
  const whole = /^\\begin\{([a-z]+\*?)\}(?:(?!\\end\{\1\}).)*\\end\{\1\}$/.test(tex);
  tex = tex.replace(
    /\\(begin|end)\{([a-z]+)\*?\}( ?\[)?/g,
    (all, side: string, name: string, bracket, at: number) => {
      const outermost = display && whole && (at === 0 || at + all.length === tex.length);
      const inner = name === "split" ? "aligned" : OUTER.get(name);
      // LaTeX would take a bracket at the start for an option.
      const after = bracket ? "{}[" : "";
      if (inner === undefined) return /^(aligned|gathered)$/.test(name) ? `\\${side}{${name}}${after}` : all;
      return `\\${side}{${outermost ? `${inner.replace("ed", "")}*` : inner}}${after}`;
    },
  );
  return withTagLast(tex);
}
