import { expect, test } from "vitest";
import { latexMathPreamble, mathToLatex } from "../../src/math/write/latex.js";

const r = String.raw;

test.each([
  "x^{10}",
  r`\frac{12}{34}`,
  r`90^\circ + x_\alpha`,
  r`1{,}5 \cdot {-3}`,
  r`\text{a \& b}`,
  r`\ce{H2O}`,
])("%s stays as typed", (tex) => {
  expect(mathToLatex(tex, false)).toBe(`$${tex}$`);
  expect(mathToLatex(tex, true)).toBe(`\\[${tex}\\]`);
});

test.each([
  ["x ≤ πr² − 1", r`x \leq \pi r^{2} - 1`],
  [r`x \lt 1 \in \R`, r`x < 1 \in \mathbb{R}`],
  [r`x^\neq`, r`x^{\neq}`],
  ["a\n\n+ b", "a + b"],
  [r`\text{a < b, Ω}`, r`\text{a \textless{} b, \ensuremath{\Omega}}`],
  [r`\qty{{1{,}5}}{m}`, r`{1{,}5\,\mathrm{m}}`],
  [r`\SI{{-3}}{\kilo\gram}`, r`{-3\,\mathrm{kg}}`],
  [r`\num{{1.2 \times 10^{-7}}}`, r`{1.2 \times 10^{-7}}`],
  [r`\ce{C{3}H{8} + {5}O2 + Fe^{{3}+}}`, r`\ce{C3H8 + 5O2 + Fe^{3+}}`],
  [r`\begin{align}a&=b\end{align}`, r`\begin{aligned}a&=b\end{aligned}`],
  ["", "{}"],
])("%s is rewritten", (tex, standard) => {
  expect(mathToLatex(tex, false)).toBe(`$${standard}$`);
});

test("displays are legal LaTeX, and number no line by themselves", () => {
  expect(mathToLatex(r`\begin{align}a&=b\end{align}`, true)).toBe(r`\begin{align*}a&=b\end{align*}`);
  expect(mathToLatex(r`\begin{equation}a\end{equation}`, true)).toBe(r`\[a\]`);
  expect(mathToLatex(r`a\\b`, true)).toBe(r`\begin{gather*}a\\b\end{gather*}`);
});

test("the preamble loads only what is used", () => {
  const packages = (tex) => latexMathPreamble(mathToLatex(tex, false)).match(/(?<=\{)\w+/g);
  expect(packages(r`\qty{3}{m} \cdot \lceil x \rceil \colon`)).toEqual(["amsmath", "amssymb"]);
  expect(packages(r`\cancel{\ce{H2O}}`)).toEqual(["amsmath", "amssymb", "cancel", "mhchem"]);
});
