import { expect, test } from "vitest";
import { generate } from "../../src/index.js";
import { makeCourse, problemFile } from "../support/course.js";
import { read, rows } from "./reading.js";

test.each(rows`
\begin{tikzpicture}\draw (0,0) -- (1,1);\end{tikzpicture} ⟹ SVG or PNG
\tikz \draw (0,0); ⟹ SVG or PNG
\begin{solution}42\end{solution} ⟹ problem's ˋsolutionˋ
\textfb{a} ⟹ Did you mean \textbf?
\mine ⟹ problems/macros.tex
$\mine$ ⟹ problems/macros.tex
\begin{enumerat}\item a\end{enumerat} ⟹ Did you mean enumerate?
\begin{center} a ⟹ has no \end
a \end{center} ⟹ has no \begin
\textbf{a ⟹ closing } is missing
a} ⟹ a } too many
{a ⟹ never closed
costs $5 ⟹ write \$
\[ a ⟹ never closed
a & b ⟹ Write \&
x^2 ⟹ between $ signs
\alpha ⟹ is math
\begin{pmatrix}1\end{pmatrix} ⟹ It is math
$\frac{1}$ ⟹ lacks an argument
a \item b ⟹ inside a list
\begin{itemize}a\item b\end{itemize} ⟹ before this list's first \item
\begin{enumerate}[label=\odd*]\item b\end{enumerate} ⟹ \odd is not a known command
\begin{tabular}{cc}1&2&3\end{tabular} ⟹ more cells than the table's 2 columns
\begin{equation}a\label{sum}\end{equation}\eqref{sun} ⟹ Did you mean "sum"?
\theproblem ⟹ Counters are not kept
\cite{book} ⟹ Write out
\includegraphics{nowhere} ⟹ no SVG, PNG or JPEG file "nowhere"
\includegraphics[angle=90]{a} ⟹ Turn or crop
\iffalse a ⟹ has no \fi
\ifnum1=1 a\fi ⟹ Compute it in the problem
`)("%s is refused with the remedy", (typed, remedy) => expect(() => read(typed)).toThrow(remedy));

const run = (files) =>
  generate({ cwd: makeCourse(files).root, set: "s", copies: 1, only: ["sheets"], formats: ["html"] });

test("the error has the line in the problem file, past comments, macros and values of several lines", async () => {
  const text = [
    "latex`First % note",
    "\\two ${Math.max(",
    "1, 2)} and",
    "\\begin{align}a \\\\",
    "\\odd \\end{align}`",
  ];
  const files = {
    "problems/macros.tex": "\\newcommand{\\two}{a\n\nb\n}",
    "problems/s/a.ts": problemFile(`text: () => ${text.join("\n")}`).replaceAll("\n", "\r\n"),
  };
  await expect(run(files)).rejects.toThrow(/a\.ts:6: .*\\odd is not a known command/);
});

test("the error has the line in an imported .tex file", async () => {
  const files = {
    "problems/s/old.tex": "One.\r\n\r\n``Two.''\r\n\\begin{tikzpicture}\r\n\\end{tikzpicture}\r\n",
    "problems/s/a.ts": `import old from "./old.tex";\n${problemFile("text: latex(old)")}`,
  };
  await expect(run(files)).rejects.toThrow(/old\.tex:4: .*tikzpicture/);
});
