import { expect, test } from "vitest";
import { FormulaError } from "../../src/math/formula-error.js";
import { checkFormula } from "../../src/math/read/parse.js";
import { mathToHtml } from "../../src/math/write/html.js";
import { mathToLatex } from "../../src/math/write/latex.js";
import { mathToText } from "../../src/math/write/text.js";
import { mathToTypst } from "../../src/math/write/typst/typst.js";

const REFUSED = String.raw`
\farc{1}{2} ⟹ Did you mean \frac?
\alpah ⟹ Did you mean \alpha?
\nullity A ⟹ \operatorname{nullity}
\mine ⟹ define it in problems/macros.tex
50% of x ⟹ Write \%
\text{50% off} ⟹ Write \%
\ce{5% NaCl} ⟹ Write \%
\frac{1}{2 ⟹ closing } is missing
\text{a ⟹ closing } is missing
x} ⟹ a } too many
\frac{1} ⟹ lacks an argument
x^ ⟹ Nothing follows ^
x^2^3 ⟹ Two superscripts
x^\dfrac12 ⟹ needs braces
\left( x ⟹ has no \right
x \right) ⟹ has no \left
\left{ x \right} ⟹ \left\{
\left({a\middle|b}\right) ⟹ directly between
a & b ⟹ Write \&
a \\ b ⟹ displayed formula
x \tag{1} ⟹ displayed formula
#3 ⟹ Write \#
\text{m^2} ⟹ \text{m}^2
\text{\alpha} ⟹ Move it outside
größe ⟹ \text{ö}
\mathbb{1} ⟹ \mathbf{1}
\mathcal{l} ⟹ only the capitals
\color{gren} x ⟹ Did you mean "green"?
\color{#ff0000} x ⟹ \color{red}
\hspace{3} ⟹ \hspace{1cm}
\cfrac[l]{1}{2} ⟹ \cfrac{1}{2}
\not\implies ⟹ \nRightarrow
\def\a{1}\a ⟹ problems/macros.tex
\input{notes} ⟹ not a known command
\href{a}{b} ⟹ not a known command
x \label{a} ⟹ \tag{1}
\begin{pmatirx}1\end{pmatirx} ⟹ Use pmatrix
\begin{pmatrix}1 ⟹ has no \end
\begin{array}{r@{.}l}1&2\end{array} ⟹ a column of its own
\mqty(\imat{99}) ⟹ from 1 to 10 rows
\begin{array}{c}1&2\end{array} ⟹ 2 cells where there is room for 1
\begin{cases}1&2&3\end{cases} ⟹ 3 cells where there is room for 2
\begin{array}{c:c}1&2\end{array} ⟹ dashed
\begin{matrix}1&2&3&4&5&6&7&8&9&0&1\end{matrix} ⟹ 10 columns at most
\qty{3}{\metr} ⟹ Did you mean \metre?
\qty{3}{\kilo} ⟹ unfinished
\qty{x}{m} ⟹ "x" is not a number
\qty{1.2.3}{m} ⟹ not a number
\qty{3} ⟹ \qty{9.81}{m/s^2}
\num[round-mode=places]{1.234} ⟹ "round-mode=places" is not supported
\ce{A\bond{~-}B} ⟹ dashed and solid`
  .trim()
  .split("\n")
  .map((line) => line.split(" ⟹ "));

function refusal(convert, tex) {
  try {
    convert(tex, false);
  } catch (error) {
    return error;
  }
}

test.each([...REFUSED, ["\frac{1}{2}", "double each backslash"], ["x\\", "lone backslash"]])(
  "every format refuses %s with the remedy",
  (tex, remedy) => {
    for (const convert of [checkFormula, mathToTypst, mathToHtml, mathToLatex, mathToText]) {
      const error = refusal(convert, tex);
      expect(error).toBeInstanceOf(FormulaError);
      expect(error.tex).toBe(tex);
      expect(error.reason).toContain(remedy);
    }
  },
);
