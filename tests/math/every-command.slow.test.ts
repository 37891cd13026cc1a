// Whatever is accepted must compile everywhere, so every command is tried in several places.
import { execFileSync } from "node:child_process";
import katex from "katex";
import { expect, test } from "vitest";
import { FormulaError } from "../../src/math/formula-error.js";
import { checkFormula } from "../../src/math/read/parse.js";
import { IN_MATH, IN_TEXT, SPELLED_OUT, SPELLED_OUT_IN_TEXT } from "../../src/math/rewrite/commands.js";
import { REWRITES } from "../../src/math/rewrite/packages.js";
import { SYMBOLS } from "../../src/math/symbols.js";
import { mathToHtml } from "../../src/math/write/html.js";
import { latexMathPreamble, mathToLatex } from "../../src/math/write/latex.js";
import { mathToTypst } from "../../src/math/write/typst/typst.js";
import { testWith } from "../support/tools.js";
import { latexPages, pageTexts, typstPages } from "./typesetting.js";

function accepted(tex) {
  try {
    checkFormula(tex, true);
    return true;
  } catch (error) {
    if (error instanceof FormulaError) return false;
    throw error;
  }
}

const ARGUMENTS = [
  " ",
  "{A}",
  "{A}{B}",
  "( ",
  "{red}{B}",
  "{1em}",
  "{1em}{1em}",
  "3mu ",
  "3pt ",
  " =",
  "{}{}{0pt}{}{A}{B}",
];
const PLACES = [
  "A@B",
  "A^@B",
  "\\sqrt@B",
  "\\left@B\\right.",
  "A@^2_3",
  "\\mathrm{@}",
  "\\text{A@B}",
  "\\ce{A @ B}",
];

const uses = [
  ...IN_MATH,
  ...SPELLED_OUT.keys(),
  ...REWRITES.keys(),
  ...IN_TEXT,
  ...SPELLED_OUT_IN_TEXT.keys(),
].map((command) => {
  const forms = ARGUMENTS.map((after) => command + after);
  const use = forms.find((form) => accepted(`{${form}}`) || accepted(`\\text{${form}}`));
  return {
    command,
    formulas: use ? PLACES.map((place) => place.replace("@", () => use)).filter(accepted) : [],
  };
});
const characters = Array.from({ length: 0x2b00 - 0xa0 }, (_, at) => String.fromCharCode(0xa0 + at)).filter(
  (sign) => accepted(`a${sign}b`),
);
const ODD_ONES = String.raw`
\begin{aligned}a&=b\tag{1}\end{aligned}
\begin{equation}\begin{split}a&=b\\&=c\end{split}\tag{2}\end{equation}
x = \begin{align}a&=b\end{align}
a&=b\\c&=d\notag
\begin{array}{c}a\\ [b]\end{array}
\begin{gathered}[a]\end{gathered}
\begin{pmatrix}&\\&\end{pmatrix}\begin{pmatrix}\end{pmatrix}\begin{pmatrix}a\\ \hline b\end{pmatrix}
\frac{}{}\sqrt{}{}^{}_{}\text{}\hat{}\boxed{}\left.\right.
\left(\color{red}a\middle|b\right)\sum\limits_a\sum\nolimits_b
\ce{{1{,}5}H2 + {0.5} N2 + Fe^{{3}+} + ^{{14}}C + {1.2 \times 10^{-7}} H2O}
\ce{H₂O ->[{300} °C] H⁺ <=>> \text{µ b} + A\bond{~}B}
\pu{123 kJ mol-1}\pu{1.2e3 kJ//mol}\qty{{1{,}5}}{\text{µm}}\SI{{-3}}{°C}`;
const formulas = [
  ...new Set(uses.flatMap((use) => use.formulas)),
  ...characters.flatMap((sign) => [`a${sign}b`, `\\text{a${sign}b}`]),
  ...ODD_ONES.trim().split("\n"),
];

test("only commands that need company go untried alone", () => {
  const untried = uses.filter((use) => use.formulas.length === 0).map((use) => use.command);
  expect(untried).toEqual(
    String.raw`\left \middle \right \limits \nolimits \begin \end \\ \hline \cr \newline \hdashline \toprule \midrule
      \bottomrule \pmat \imat \xmat \zmat \root \buildrel \eqno \cline \multicolumn`.split(/\s+/),
  );
});

test("every accepted use compiles in Typst and renders as HTML", () => {
  expect(() => typstPages([formulas.map((tex) => mathToTypst(tex, true)).join("\n")])).not.toThrow();
  for (const tex of formulas) expect(mathToHtml(tex, true), tex).toContain("<math");
});

testWith("pdflatex")("every accepted use compiles in pdflatex", () => {
  // Icelandic's ð as a letter needs fonts that LaTeX does not load by default.
  const latex = formulas.filter((tex) => tex !== "\\text{aðb}").map((tex) => mathToLatex(tex, true));
  const body = latex.map((formula) => `\\setbox0\\vbox{${formula}}`).join("\n");
  expect(() => latexPages([`x${body}`], latexMathPreamble(body))).not.toThrow();
});

test("each symbol is the character that KaTeX means by it, or a known twin", () => {
  const twins = new Set(["|∣", "‖∥", "⟂⊥", "≇≆"]);
  for (const [command, character] of SYMBOLS) {
    const mathml = katex.renderToString(command, { output: "mathml" }).replace(/<annotation.*|<[^>]*>/g, "");
    const meant = mathml.replace("&amp;", "&");
    if (!twins.has(character + meant)) expect(character, command).toBe(meant);
  }
});

testWith("pdftotext", "pdffonts")("Typst's own math font has every symbol", () => {
  const pdf = typstPages([...SYMBOLS.keys()].map((command) => mathToTypst(command, false)));
  const plain = (text) =>
    text
      .normalize("NFKC")
      .replace("ı", "i")
      .replace("ȷ", "j")
      .replace(/\s|\p{Variation_Selector}/gu, "");
  expect(pageTexts(pdf).map(plain)).toEqual([...SYMBOLS.values()].map(plain));
  const fonts = execFileSync("pdffonts", [pdf], { encoding: "utf8" }).match(/(?<=\+)\w+/g);
  expect(fonts).toEqual(["NewCMMath"]);
});
