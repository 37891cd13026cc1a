import { expect, test } from "vitest";
import { mathToMathJax } from "../../src/math/write/mathjax.js";
import { rows } from "../latex/reading.js";

// MathJax 2.7 sets what is on the right. It stops at what is on the left, or prints its backslashes.
test.each(rows`
x^\text{5\% off} ⟹ x^{\text{5}\%\text{ off}}
\text{caf\'e \ss{} a<b, 1--2} ⟹ {\text{café ß}{}\text{ a<}{}\text{b, 1–2}}
\text{5\,kg if $x \text{ is \#1}$} ⟹ {\text{5}\, \text{kg if }{x {\text{ is }\#\text{1}}}}
\emph{a {\bf b}} \textnormal{c} ⟹ {\textit{a }{\textbf{b}}} \text{c}
\text{\underline{a}\hspace*{1cm}} ⟹ {\underline{\text{a}}\hspace{1cm} }
\begin{bmatrix*}[r]1\end{bmatrix*} ⟹ \begin{bmatrix}1\end{bmatrix}
\begin{dcases}1\end{dcases} \begin{rcases}2\end{rcases} ⟹ \begin{cases}1\end{cases} \left.\begin{array}{ll}2\end{array}\right\}
a \xRightarrow[2]{1} b \xrightarrow{3} ⟹ a \underset{2}{\overset{1}{\Rightarrow}} b \xrightarrow{3}
\sum_{\mathclap{i}} \pounds ⟹ \sum_{\mathord {i}} \text{£} 
\ce{H2O} \cancel{x} ⟹ \require{mhchem}\require{cancel}\ce{H2O} \cancel{x}
`)("%s", (typed, expected) => expect(mathToMathJax(typed, false).trim()).toBe(expected.trim()));
