import { expect, test } from "vitest";
import { noneNumbered } from "../../src/compose/latex/numbering.js";
import { latex, md, table, tex } from "../../src/index.js";
import { makeCourse } from "../support/course.js";
import { outline, printed, read, rows } from "./reading.js";

test.each(rows`
Find $v$. % it is 42⏎Then stop. ⟹ Find $v$. Then stop.
un%⏎  broken⏎% a whole line⏎too ⟹ unbroken too
one % 1⏎⏎two\par three ⟹ one ¶ two ¶ three
$a % = 7⏎+ b$ \iffalse 7 \fi\begin{comment}7\end{comment}c ⟹ $a + b$ c
ˋˋSo,'' she said---"twice", ˋreally'; pp.~1--2 ⟹ “So,” she said—“twice”, ‘really’; pp. 1–2
Erd\H{o}s, na\"\i ve, Amp\ˋere, \ˋa la, \c c, \AA, \ss{} x ⟹ Erdős, naïve, Ampère, à la, ç, Å, ß x
Gr"o"se der "ˋFl"ache"' ⟹ Größe der „Fläche“
10\% of \$5 \& \#1, a\_b \{c\} NASA\@ too ⟹ 10% of $5 & #1, a_b {c} NASA too
\emph{a \textbf{b}} {\bfseries c} d \texttt{e} H\textsubscript{2}O ⟹ <emphasis a <strong b>> <strong c> d <code e> H<lowered 2>O
{\itshape a⏎⏎b \[x\]} ⟹ <emphasis a> ¶ <emphasis b > ¶ $$x$$
\noindent a \vspace*{-2mm} \small b \vskip 1cm plus 2pt c\\[3pt] d\\ ⟹ a b c<break>d
a\\ [0, 1] is closed ⟹ a<break>[0, 1] is closed
\underline{\hspace{2cm}}, \underline{\phantom{42}}, \rule{3cm}{.4pt}, \fillin[42] ⟹ <blank>, <blank>, <blank>, <blank>
a \textcolor{red}{b} \textcolor{white}{42} {\color{white}42} c ⟹ a b c
\verb|%{| \url{https://a.example/b_c%20d} ⟹ <code %{> <link https://a.example/b_c%20d>
\begin{verbatim}⏎  if x: # 5%⏎    y⏎\end{verbatim} ⟹ <listing if x: # 5%⏎  y>
\(a\) and \[b\] or $$c$$ ⟹ $a$ and ¶ $$b$$ ¶ or ¶ $$c$$
\SI{3}{\metre} of \ce{H2O}, \unit[$2t$]{m} ⟹ $\SI{3}{\metre}$ of $\ce{H2O}$, $2t$ $\unit{m}$
\lstinline{a_b} \lstinline[x]|%}| ⟹ <code a_b> <code %}>
\begin{proof} Clear.\end{proof} ⟹ <emphasis Proof>. Clear.
\[\begin{tabular}{c}a\end{tabular}.\] ⟹  / a
\lhead{Name}\title{T}\pointsinmargin\titledquestion{Key idea}[4] \hl{a} \texorpdfstring{b}{c} ⟹ a b
\begin{tcolorbox}[colback=red, title={Recall, $x$}] a\end{tcolorbox} ⟹ <strong Recall, $x$> ¶ a
\begin{longtable}{ll}\diagbox{r}{c} & h\\\endhead 1 & 2\end{longtable} ⟹  / r \ c|h / 1|2
2 \textsc{m}, \textsc{Part} one ⟹ 2 M, Part one
\mbox{\boldmath$v$} ⟹ $\boldsymbol{v}$
\begin{center}a\end{center}\begin{quote}b\end{quote} ⟹ <centered a> ¶ <quote b>
a\footnote{One.} b\footnote{Two.} ⟹ a<raised 1> b<raised 2> ¶ <raised 1> One. ¶ <raised 2> Two.
\documentclass{article}\newcommand\me{I}\begin{document}\me{} am\end{document} ⟹ I am
`)("running text: %s", (typed, expected) => expect(printed(typed)).toBe(expected));

test.each(rows`
\begin{enumerate}\item a\begin{enumerate}\item b\item c\end{enumerate}\item d\end{enumerate} ⟹ [1. a ¶ [(a) b][(b) c]][2. d]
\begin{enumerate}[label=\Roman*), start=4]\item a\item[*] b\item c\end{enumerate} ⟹ [IV) a][* b][V) c]
\begin{enumerate}[{Part} a:]\item x\end{enumerate} ⟹ [Part a: x]
\begin{tasks}(2)\task a\end{tasks} so \begin{tasks}[resume]\task* b\end{tasks} ⟹ [a) a] ¶ so ¶ [b) b]
\begin{enumerate}\item a\setcounter{n}{\value{enumi}}\end{enumerate} so \begin{enumerate}\setcounter{enumi}{\value{n}}\item b\end{enumerate} ⟹ [1. a] ¶ so ¶ [2. b]
\begin{minipage}{3cm}\begin{enumerate}\item a\end{enumerate}\end{minipage} \begin{minipage}{3cm}\begin{enumerate}\addtocounter{enumii}{1}\item b\end{enumerate}\end{minipage} ⟹ [1. a][2. b]
\begin{enumerate}[i)]\item a\end{enumerate} so \begin{enumerate}[resume*]\item b\end{enumerate} ⟹ [i) a] ¶ so ¶ [ii) b]
\begin{questions}\titledquestion{Sums}[2] a\end{questions} ⟹ [1. a]
\begin{enumerate}\item a\item b\begin{enumerate}[label*=\arabic*.]\item c\end{enumerate}\end{enumerate} ⟹ [1. a][2. b ¶ [2.1. c]]
\question[5] Q \begin{parts}\part[2] a\part [0, 1]\end{parts} ⟹ Q ¶ [(a) a][(b) [0, 1]]
\begin{choices}\begin{multicols}{2}\choice no\CorrectChoice yes\end{multicols}\end{choices} ⟹ [A. no][B. yes]
\renewcommand{\labelenumi}{(\roman{enumi})}\begin{enumerate}\item a\item\label{b} b\end{enumerate} See \ref{b}. ⟹ [(i) a][(ii) b] ¶ See ii.
\begin{description}\item[Mode] most\end{description} ⟹ [• <strong Mode> most]
`)("lists: %s", (typed, expected) => expect(printed(typed)).toBe(expected));

test.each(rows`
\eqref{b} \begin{equation}a\end{equation}\begin{equation*}x\end{equation*}\begin{equation}b\label{b}\end{equation} ⟹ (2) ¶ $$a\tag{1}$$ ¶ $$x$$ ¶ $$b\tag{2}$$
\begin{align}a\nonumber\\b\label{b}\\c\tag{$*$}\label{c}\\\end{align}\ref{b}, \eqref{c} ⟹ $$\begin{align}a\\b\tag{1}\\c\tag{$*$}\end{align}$$ ¶ 1, (*)
\begin{subequations}\label{s}\begin{gather}a\\b\end{gather}\end{subequations}$\eqref{s}$ ⟹ $$\begin{gather}a\tag{1a}\\b\tag{1b}\end{gather}$$ ¶ $\text{(1)}$
\begin{align*}a\\\intertext{so}b\end{align*} ⟹ $$\begin{align*}a\end{align*}$$ ¶ so ¶ $$\begin{align*}b\end{align*}$$
\ref{t}\begin{table}[h]\caption{Sums}\label{t}\end{table} ⟹ 1 ¶ <centered Table 1: Sums>
`)("numbers: %s", (typed, expected) => expect(printed(typed)).toBe(expected));

test("equations are numbered through a problem, and afresh for the next student", () => {
  for (const _student of [1, 2]) {
    const shared = { numbered: noneNumbered() };
    read(String.raw`\begin{equation}a\label{a}\end{equation}`, undefined, shared);
    const later = read(String.raw`By \eqref{a}, \begin{equation}b\end{equation}`, undefined, shared);
    expect(outline(later)).toBe(String.raw`By (1), ¶ $$b\tag{2}$$`);
  }
});

test("a tabular keeps its cells, their sides and what they span", () => {
  const blocks = read(String.raw`\begin{tabular}{|l|*{2}{>{$}r<{$}}|}\hline
    Class & \multicolumn{2}{c|}{Counts} \\ \hline
    [0, 5) & x^2 & 1 \\[2pt]
    \multirow{2}{*}{[5, 9]} & 2 \\ \cline{2-3}
    & 3 & 4 \\ \hline \end{tabular}`);
  expect(outline(blocks)).toBe("Class|Counts| / [0, 5)|$x^2$|$1$ / [5, 9]|$2$| / |$3$|$4$");
  expect(blocks[0].align).toEqual(["left", "right", "right"]);
  expect(blocks[0].spans).toEqual([
    { row: 0, column: 1, rows: 1, columns: 2, align: "center" },
    { row: 2, column: 0, rows: 2, columns: 1 },
  ]);
});

test("a \\multirow never covers a cell that holds something, and may count upwards", () => {
  const [over] = read(String.raw`\begin{tabular}{cc}\multirow{2}{*}{a} & 1 \\ b & 2\end{tabular}`);
  expect(over.spans).toBeUndefined();
  const up = read(String.raw`\begin{tabular}{cc} & 1 \\ \multirow{-2}{*}{a} & 2\end{tabular}`);
  expect(outline(up)).toBe(" / a|1 / |2");
});

test("values stay text in sentences, items and cells, and are one unit in formulas", () => {
  const odd = String.raw`50% & \item $x$ --`;
  expect(printed(latex`\textbf${odd}! \begin{itemize}\item ${odd}\end{itemize}`)).toBe(
    `<strong ${odd}>! ¶ [• ${odd}]`,
  );
  expect(printed(latex`\begin{tabular}{cc}${odd} & $x^${10}$\end{tabular}`)).toBe(` / ${odd}|$x^{10}$`);
  expect(printed(latex`\$${5} for \SI{${2.5}}{kg} % ${99}`)).toBe(String.raw`$5 for $\SI{2.5}{kg}$`);
});

test("md, tex, tables and latex go inside each other, and a loop can make items", () => {
  expect(printed(md`A ${latex`\emph{${md`**b**`}} ${tex`c`}`}.`)).toBe("A <emphasis <strong b>> $c$.");
  expect(printed(latex`See ${table([["a"], [1]])} there.`)).toMatch(/^See ¶ .*a \/ 1 ¶ there\.$/);
  const items = [3, 4].map((n) => latex`\item $${n}!$`);
  expect(printed(latex`\begin{parts}${items}\item last\end{parts}`)).toBe("[(a) $3!$][(b) $4!$][(c) last]");
});

test("backticks and ${ that are escaped for the template mean what they did in LaTeX", () => {
  expect(printed(latex`\`\`a'' or \`one' in Amp\`ere's tr\`{e}s`)).toBe("“a” or ‘one’ in Ampère’s très");
  expect(printed(latex`\${\bf v}'$ and \${}^2$ cost \${5}`)).toBe(
    String.raw`${"$"}{\bf v}'$ and ${"$"}{}^2$ cost $5`,
  );
  expect(() => read(latex`It costs \${price}.`)).toThrow("For a dollar sign and a value");
});

test("a percentage that starts a comment is doubted", () => {
  const doubts = [];
  const listener = { doubt: (message) => doubts.push(message), formula() {}, value() {} };
  read("About 40% of them, 5\\% of us. % 3% is a note\nPage 12%\n", undefined, { listener });
  read(
    latex`It rose by 5%, then
by 7 % of that
and ${3}%
in 4 % four`,
    undefined,
    { listener },
  );
  expect(doubts.map((doubt) => doubt.split('"')[1])).toEqual([
    "40% of them, 5\\% of us.",
    "5%, then",
    "7 % of that",
    "...%",
  ]);
});

test("an image is found without its ending, at its share of the line", () => {
  const { root, path } = makeCourse({ "cart.png": "" });
  const typed = String.raw`\begin{minipage}{.5\textwidth}\includegraphics[width=.5\linewidth]{cart}\end{minipage}`;
  expect(read(typed, undefined, { folder: root })).toMatchObject([
    { width: 4, source: { path: path("cart.png") } },
  ]);
});
