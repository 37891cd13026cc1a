import fc from "fast-check";
import { expect, test } from "vitest";
import { mathToText } from "../../src/math/write/text.js";

const READINGS = String.raw`
x^2 + y_1 - e^{-x} ⟹ x² + y₁ − e^(−x)
\frac{a+b}{c} + \frac{1}{2a} ⟹ (a + b)/c + 1/(2a)
\frac{1}{2}x \div \frac{3}{4} ⟹ (1/2)x ÷ (3/4)
2\frac{1}{3} ⟹ 2 1/3
\frac{dy}{dx} + \frac{1}{dx} ⟹ dy/dx + 1/(dx)
\sqrt{x+1} + \sqrt{2}x + 2\sqrt[5]{7} ⟹ √(x + 1) + √2 x + 2 ⁵√7
{x^2}^3 + x^b c ⟹ (x²)³ + x^b c
1 + \sin x - \log_2 8 ⟹ 1 + sin x − log₂ 8
\left.x+1\right|_0^2 ⟹ (x + 1)|₀²
\binom{n}{k-1} ⟹ (n choose (k − 1))
\begin{bmatrix}1&-2\\3&4\end{bmatrix} ⟹ [1, −2; 3, 4]
\begin{cases}x&x>0\\0&\text{else}\end{cases} ⟹ { x, x > 0; 0, else }
\mathbf{v} \in \mathbb{R}^3 ⟹ 𝐯 ∈ ℝ³
{1{,}5} \cdot {-3} + 1.2 \times 10^{-7} ⟹ 1,5 · −3 + 1.2 × 10⁻⁷
\qty{25}{\celsius}, \ang{30} ⟹ 25 °C, 30°
\qty{{12.5}}{\text{m/s}^{2}} ⟹ 12.5 m/s²
\pu{1.2e3 kJ mol-1} ⟹ 1.2 × 10³ kJ mol⁻¹
\ce{{2}H{2} + O2 -> 2H2O} ⟹ 2 H₂ + O₂ → 2 H₂O
\ce{^{235}_{92}U} ⟹ ²³⁵₉₂U
\text{\&\%\$\#\_\{\}\textbackslash{}\textasciitilde{}\textasciicircum{} "x"} ⟹ &%$#_{}\~^ "x"
\text{Nguyễn Łąka 李 ≠ 😀 µm²} ⟹ Nguyễn Łąka 李 ≠ 😀 µm²`;

test.each(
  READINGS.trim()
    .split("\n")
    .map((line) => line.split(" ⟹ ")),
)("%s reads %s", (tex, text) => {
  expect(mathToText(tex, false)).toBe(text);
});

test("displayed lines and tables are lined up", () => {
  expect(mathToText(String.raw`2x &= 8 \\ x &= 4`, true)).toBe("2x = 8\n x = 4");
  expect(mathToText(String.raw`\begin{array}{c|r}x&1\\\hline yy&20\end{array}`, true)).toBe(
    "x  |  1\n-------\nyy | 20",
  );
});

test("arithmetic keeps its value when the text is read by the usual rules", () => {
  const number = fc.integer({ min: 1, max: 99 }).map((value) => ({ tex: `{${value}}`, value }));
  const { sum } = fc.letrec((tie) => ({
    factor: fc.oneof(
      { depthSize: "small", maxDepth: 3 },
      number,
      fc
        .tuple(tie("sum"), tie("sum"))
        .map(([a, b]) => ({ tex: `\\frac{${a.tex}}{${b.tex}}`, value: a.value / b.value })),
      tie("sum").map((a) => ({ tex: `\\sqrt{${a.tex}}`, value: Math.sqrt(a.value) })),
      tie("sum").map((a) => ({ tex: `\\left(${a.tex}\\right)^2`, value: a.value ** 2 })),
    ),
    sum: fc.oneof(
      tie("factor"),
      fc
        .tuple(tie("factor"), tie("factor"))
        .map(([a, b]) => ({ tex: `${a.tex}+${b.tex}`, value: a.value + b.value })),
      fc
        .tuple(tie("factor"), tie("factor"))
        .map(([a, b]) => ({ tex: `${a.tex}\\div${b.tex}`, value: a.value / b.value })),
    ),
  }));
  const reads = ({ tex, value }) => {
    const code = mathToText(tex, false)
      .replace(/√(\d+)/g, "√($1)")
      .replaceAll("√", "Math.sqrt")
      .replaceAll("²", "**2")
      .replaceAll("÷", "/");
    expect(new Function(`return ${code}`)() / value).toBeCloseTo(1, 9);
  };
  fc.assert(fc.property(sum, reads), { seed: 4, numRuns: 300 });
});
