import { expect, test } from "vitest";
import { mathToHtml } from "../../src/math/write/html.js";
import { mathToText } from "../../src/math/write/text.js";
import { rows } from "../latex/reading.js";

const shown = (tex) => mathToText(tex, true).replace(/\s/g, "");

// On the right is what the package's manual shows, in standard TeX.
test.each(rows`
\braket{\phi}{\psi} \bra{a}\ket{b} ⟹ \langle\phi|\psi\rangle \langle a|b\rangle
\dyad{a} \ev{A}{\psi} \mel{m}{H}{n} ⟹ |a\rangle\langle a| \langle\psi|A|\psi\rangle \langle m|H|n\rangle
\abs*{x} + \norm\big{v} + \abs[\Big]{y} ⟹ |x| + \|v\| + |y|
\sin[2](x) + \cos[3]\theta ⟹ \sin^2(x) + \cos^3\theta
\div\vec E = \div(\rho\vec v) + \mu_0\div\vec H ⟹ \nabla\cdot\vec E = \nabla\cdot(\rho\vec v) + \mu_0\nabla\cdot\vec H
\curl\vb{B} + \grad f + k\div\vb{u} ⟹ \nabla\times\mathbf B + \nabla f + k\nabla\cdot\mathbf u
\dv[2]{y}{t} + \dv{x} f + \pdv{f}{x}{y} ⟹ \frac{\mathrm d^2y}{\mathrm dt^2} + \frac{\mathrm d}{\mathrm dx}f + \frac{\partial^2f}{\partial x\,\partial y}
\int x\dd{x} \qq{if} a ⟹ \int x\,\mathrm dx \text{if} a
\qty(a(b+c)) \qty[x] \qty{x+1} ⟹ (a(b+c)) [x] \{x+1\}
\mqty[\imat{2}] \mdet{a&b} ⟹ \begin{bmatrix}1&0\\0&1\end{bmatrix} \begin{vmatrix}a&b\end{vmatrix}
\pmqty{\pmat{y}} ⟹ \begin{pmatrix}0&-i\\i&0\end{pmatrix}
\num[group-separator={,}]{12} ⟹ 12
\nicefrac{a+b}{2} + \unitfrac[3]{m}{s} ⟹ \frac{a+b}{2} + 3\,\frac{\mathrm m}{\mathrm s}
\vv{AB} + \vv*{e}{1} ⟹ \overrightarrow{AB} + \overrightarrow{e}_1
\Aboxed{x &= 1} ⟹ \boxed{x = 1}
{\large x} + \text{\small y} \hskip 1em z ⟹ x + \text{y} z
\begin{eqnarray*}a &=& b \\ &<& c\end{eqnarray*} ⟹ \begin{align}a &= b \\ &< c\end{align}
\begin{aligned}[t]a&=b\end{aligned} ⟹ \begin{aligned}a&=b\end{aligned}
\begin{bmatrix}[c|c]1&2\end{bmatrix} ⟹ \left[\begin{array}{c|c}1&2\end{array}\right]
\begin{array}{@{}*{2}{r}@{\;}l}1&2&3\end{array} ⟹ \begin{array}{rrl}1&2&3\end{array}
\pmatrix{1&2\cr3&4} + \root 3\of x ⟹ \begin{pmatrix}1&2\\3&4\end{pmatrix} + \sqrt[3]{x}
\mbox{\boldmath$v$} ⟹ \boldsymbol{v}
\qtyproduct{2 x 3}{\m} + \qty[parse-numbers=false]{2\pi}{\textsc{m}} ⟹ 2\mathrm m \times 3\mathrm m + 2\pi\mathrm M
\begin{cases*}1 & if $x$ \\ 0 & else\end{cases*} ⟹ \begin{cases}1 & \text{if }x \\ 0 & \text{else}\end{cases}
\left.\kern-\nulldelimiterspace f\right|_A ⟹ \left. f\right|_A
2\textsc{m} + \text{\textsc{d}-form} ⟹ 2\text{M} + \text{D-form}
\ce{\bar{\nu}} ⟹ \bar\nu
\qtylist{1;2;3}{m} ⟹ 1\text{m, }2\text{m and }3\text{m}
`)("%s", (typed, standard) => {
  expect(shown(typed)).toBe(shown(standard));
  expect(mathToHtml(typed, true)).toContain("<math");
});

test.each(rows`
6 \div 2 + a \div B + \vec a \div \vec b ⟹ 6÷2+a÷B+a⃗÷b⃗
\vec v \div (\vec v \cdot \vec v) ⟹ v⃗÷(v⃗·v⃗)
\div 3 ⟹ ÷3
\sin[2x] + \ln[2] t ⟹ sin[2x]+ln[2]t
\braket{a|b}{c} \braket{x} ⟹ ⟨a|b⟩c⟨x⟩
\qty{2}{m} \unit[per-mode=symbol]{\m\per\s} ⟹ 2mm/s
`)("%s keeps the meaning that it has without the physics package", (typed, expected) => {
  expect(shown(typed)).toBe(expected);
});
