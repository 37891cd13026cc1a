import { expect, test } from "vitest";
import { findCourse } from "../../src/course/course.js";
import { loadSet } from "../../src/course/load-set.js";
import { generate, latex, md, numeric, tex } from "../../src/index.js";
import { makeCourse, problemFile } from "../support/course.js";
import { printed, read, rows } from "./reading.js";

test.each(rows`
\newcommand{\pair}[2][0]{(#1,#2)} ⟹ \pair{a}\pair[b]c ⟹ (0,a)(b,c)
\newcommand*\half{\frac12}\renewcommand{\vec}[1]{\mathbf{#1}} ⟹ \half\vec v ⟹ \frac12\mathbf{v}
\def\a{x}\providecommand{\a}{y}\providecommand{\b}{z}\providecommand{\sin}{s} ⟹ \a\b\sin ⟹ xz\sin
\def\at(#1,#2){#2_#1} ⟹ \at(i,a) ⟹ a_i
\DeclareMathOperator{\Var}{Var}\DeclareMathOperator*{\top}{top} ⟹ \Var\top ⟹ \operatorname{Var}\operatorname*{top}
\let\old\phi \let\phi\varphi \let\varphi=\old ⟹ \phi+\varphi ⟹ \varphi+\phi
\DeclarePairedDelimiter\fl{\lfloor}{\rfloor} ⟹ \fl*{x} ⟹ \left\lfloor x\right\rfloor
\DeclarePairedDelimiterX\set[2]{\{}{\}}{#1\delimsize|#2} ⟹ \set*{x}{y} ⟹ \left\{ x\middle|y\right\}
\DeclarePairedDelimiterXPP\pr[1]{P}(){_0}{#1} ⟹ \pr[\big]{A} ⟹ P\left( A\right) _0
\newenvironment{aug}[1]{\begin{array}{#1|c}}{\end{array}} ⟹ \begin{aug}{c}1&2\end{aug} ⟹ {\begin{array}{c|c}1&2\end{array}}
\NewDocumentCommand\p{s o m}{\IfBooleanT{#1}{-}#3\IfNoValueF{#2}{^#2}} ⟹ \p{a}\p*[2]{b} ⟹ a-b^2
\makeatletter\def\n{\@ifstar{1}{2}}\renewcommand{\sqrt}{\@fancy} ⟹ \n*\n\sqrt3 ⟹ 12\sqrt3
\newcommand{\e}[1][]{\ifthenelse{\equal{#1}{}}{e}{e_#1}}\def\m{\ifmmode m\else t\fi} ⟹ \e\e[1]\m ⟹ ee_1m
\newif\ifkey \keytrue \keyfalse \ifkey \def\s#1{#1} \else \def\s#1{} \fi ⟹ a\s{=42} ⟹ a
\def\a{1} % \def\a{2}⏎\iffalse\def\a{3}\fi\begin{document}\def\a{4} ⟹ \a ⟹ 1
\usepackage[a]{b,physics} ⟹ \braket{a} ⟹ \ip{a}
`)("%s holds in md, tex and latex", (preamble, typed, expected) => {
  for (const wording of [md(`$${typed}$`), tex(typed), latex(`$${typed}$`)])
    expect(printed(wording, preamble)).toBe(`$${expected}$`);
});

test("a value is written as suits the place where the macro puts it", () => {
  const preamble = String.raw`\def\pow#1#2{#1^#2}\def\say#1{\text{#1 or #1}}\def\ohms{\Omega}`;
  expect(printed(md`$\pow{x}{${10}} \say{${"5%"}}$`, preamble)).toBe(String.raw`$x^{10} \text{5\% or 5\%}$`);
  expect(printed(md`$${tex`\pow${2}${-1}`}$`, preamble)).toMatch(/^\$2 ?\^\{-1\}\$$/);
  expect(printed(md`${numeric(3, { unit: tex`\ohms` })}`, preamble)).toContain(String.raw`$\Omega$`);
  expect(printed(latex`${"\\ohms"}`, preamble)).toBe("\\ohms");
});

test("macros work among words too", () => {
  const preamble = String.raw`\def\hint#1{\emph{Hint:} #1}\def\ie{i.e.\xspace}\def\ba{\begin{parts}}\def\ea{\end{parts}}`;
  expect(printed(latex`\ba\item \ie a, \ie, b\ea`, preamble)).toBe("[(a) i.e. a, i.e., b]");
  expect(printed(md`**Go.** \hint{try ${3}.}`, preamble)).toBe("<strong Go.> <emphasis Hint:> try 3.");
});

test.each(rows`
\setlist[enumerate,1]{nosep, label=(\alph*)} ⟹ \begin{enumerate}\item x\begin{enumerate}\item y\end{enumerate}\end{enumerate} ⟹ [(a) x ¶ [(a) y]]
\setlist[enumerate]{label=\Roman*.}\setlist{nosep} ⟹ \begin{enumerate}\item x\end{enumerate} or \begin{enumerate}[a)]\item y\end{enumerate} ⟹ [I. x] ¶ or ¶ [a) y]
\setlist[enumerate]{label=\thesection.\arabic*}\setlist[itemize]{label=\odd} ⟹ \begin{enumerate}\item x\begin{itemize}\item y\end{itemize}\end{enumerate} ⟹ [1. x ¶ [• y]]
\newlist{steps}{enumerate}{2}\setlist[steps,2]{label=\roman*)} ⟹ \begin{steps}\item x\begin{steps}\item y\end{steps}\end{steps} ⟹ [1. x ¶ [i) y]]
\newcolumntype{M}{>{\(}c<{\)}}\newcolumntype{W}[1]{p{#1}} ⟹ \begin{tabular}{*{2}{M}W{2cm}}x^2&y&z\end{tabular} ⟹  / $x^2$|$y$|z
`)("the preamble's %s holds", (preamble, typed, expected) => expect(printed(typed, preamble)).toBe(expected));

const FAULTY = String.raw`\documentclass{exam}\usepackage{tikz}\pagestyle{empty}
\newcommand{\ring}[1]{\tikz\node{#1};}
\newcommand{\again}{a\again}
\def\grow#1{\grow{#1#1}}
\ifx\key\undefined \def\sol#1{} \else \def\sol#1{#1} \fi
\newcommand{\open}{\textbf{a}
\newcommand{\fine}{ok}`;

test.each(rows`
\ring{1} ⟹ \ring (macros.tex:2) cannot be printed. \tikz
\again ⟹ \again (macros.tex:3) cannot be printed. It never ends
\grow{a} ⟹ never ends
\sol{42} ⟹ a condition chooses
\open ⟹ \open (macros.tex:6) cannot be printed. A closing } is missing
\ring ⟹ \ring lacks an argument
`)("%s is an error only where it is used", (typed, message) => {
  expect(printed(latex`\fine`, FAULTY)).toBe("ok");
  for (const wording of [tex(typed), latex(typed), latex(`$${typed}$`)])
    expect(() => read(wording, FAULTY)).toThrow(message);
});

test("what the preamble hides is not printed", () => {
  const shown = String.raw`\newenvironment{key}{}{}\definecolor{ink}{rgb}{0,0,1}`;
  const hidden = String.raw`${shown}\excludecomment{key}\definecolor{ink}{rgb}{1.0, 1, 1}`;
  const [coloured, enclosed] = [String.raw`a \textcolor{ink}{42}`, String.raw`\begin{key}42\end{key}`];
  expect([printed(coloured, shown), printed(enclosed, shown), printed(coloured, hidden)]).toEqual([
    "a 42",
    "42",
    "a",
  ]);
  expect(() => read(enclosed, hidden)).toThrow("may hide what it holds");
});

test("a template's own definitions stay in it", () => {
  expect(printed(String.raw`\def\a{own}\a`, String.raw`\def\a{shared}`)).toBe("own");
  expect(printed(String.raw`\def\b{own}\b`)).toBe("own");
  expect(() => read(String.raw`$\b$`)).toThrow("not a known command");
});

const PROBLEM = problemFile(
  "text: latex`\\who{} has $\\k$.`, solve: () => ({ a: 1 }), derive: () => ({ f: tex`\\k\\dd x` })",
);

test("each set has the course's macros and its own, in sheets and in csvmerge", async () => {
  const course = makeCourse({
    "problems/macros.tex": Buffer.from("\\def\\who{Jos\xe9}\r\n\\def\\k{\\alpha}", "latin1"),
    "problems/s/macros.tex": "\\renewcommand{\\k}{\\beta}",
    "problems/s/a.ts": PROBLEM,
    "problems/t.ts": PROBLEM,
  });
  for (const [set, letter] of [
    ["s", "\\beta"],
    ["t", "\\alpha"],
  ]) {
    const { students } = await generate({
      cwd: course.root,
      set,
      copies: 1,
      only: ["table", "sheets"],
      formats: ["tex"],
    });
    expect(course.read(`out/${set}/sheets/${students[0].fileName}.tex`)).toMatch(
      new RegExp(`Jos.* has \\$\\${letter}\\$`),
    );
    expect(course.read(`out/${set}/csvmerge.csv`)).toContain(`${letter}\\,\\mathrm{d}`);
  }
  const other = makeCourse({ "problems/s/a.ts": PROBLEM });
  await expect(generate({ cwd: other.root, set: "s", copies: 1, formats: ["tex"] })).rejects.toThrow(
    "macros.tex",
  );
});

test("macros.tex is one of the set's inputs, and an edit of it changes the script", async () => {
  const course = makeCourse({ "problems/s/a.ts": PROBLEM, "problems/s/macros.tex": "\\def\\k{1}" });
  const load = () => loadSet(findCourse(course.root), "s");
  const before = await load();
  course.write({ "problems/s/macros.tex": "\\def\\k{2}" });
  expect(before.inputs).toContain(course.path("problems/s/macros.tex"));
  expect((await load()).script).not.toBe(before.script);
});
