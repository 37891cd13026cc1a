import type { Style } from "../../document/sheet.js";
import { namingOrigin } from "../layout/blame.js";
import type { Handout, Section } from "../layout/handout.js";
import { HANDWRITING } from "../layout/pieces.js";
import type { Purpose } from "../writer.js";
import { escapeLatex } from "./escape.js";
import { piecesToLatex } from "./fragments.js";
import { inlinesToLatex, textToLatex } from "./inlines.js";
import { latexPreamble } from "./preamble.js";
import { tableToLatex } from "./tables.js";

export const CLOSING = "\\end{document}\n";

const COMMANDS = String.raw`\setlength\parindent{0pt}
\setlength\parskip{.5em}
\raggedright\raggedbottom
\newcommand\points[1]{\unskip\nobreak\hfill\penalty50\hskip1em\null\nobreak\hfill\mbox{\normalfont\small#1}}
\newcommand\answerspace[1][5cm]{\rule{0pt}{1.3em}\rule[-.2em]{#1}{.4pt}}
\newcommand\problem[2]{{\bfseries\boldmath#1\points{#2}\par}\nopagebreak}
% If the line must break, then before the hint.
\newcommand\hint[1]{ \penalty-5\hskip.4em{\small#1}}
\newcommand\newpart{\par\addvspace{.9em}}
% Lines with tall formulas keep their distance.
\lineskiplimit1pt \lineskip4pt
\makeatletter
\@beginparpenalty\@M \clubpenalty\@M \widowpenalty\@M
\newcommand\answerline{\if@inlabel\else\vspace{-.25em}\fi\leavevmode}
\newenvironment{together}
  {\begin{minipage}[t]{\linewidth}\raggedright\setlength\parskip{.5em}}
  {\par\xdef\lastdepth{\the\prevdepth}\end{minipage}\par\prevdepth\lastdepth}
\newenvironment{shortproblem}{\par\addvspace{1.4em}\begin{together}}{\end{together}}
\newenvironment{longproblem}{\par\addvspace{1.4em}\Needspace{6\baselineskip}}{\par}
\newcommand\repeated[2]{\ifnum#1>0 #2\expandafter\@firstofone\else\expandafter\@gobble\fi{\repeated{\numexpr#1-1\relax}{#2}}}
% In strips, so that it can go on on the next page.
\newcommand\room[2]{\par\repeated{#1}{\hrule\@height1cm\@width0pt\penalty100 }\hrule\@height#2cm\@width0pt\prevdepth0pt}
\newcommand\ruled[1]{{\parskip0pt\repeated{#1}{\nointerlineskip\noindent\rule{0pt}{${HANDWRITING}cm}\rule{\linewidth}{.3pt}\par}}\kern.3em}
\newcommand\answerboxes[3]{$\vcenter{\hrule\repeated{#1}{\hbox{\vrule\repeated{#2}{\kern#3\vrule\@height${HANDWRITING}cm}}\hrule}}$}
% A handout's number of pages is known from the second run on.
\newcounter{handout}
\newenvironment{handout}[1]
  {\stepcounter{handout}\setcounter{page}{1}%
   \gdef\@oddfoot{\footnotesize\parbox[t]{.8\textwidth}{\raggedright#1}\hfil\pageword~\thepage
     \@ifundefined{pages@\thehandout}{}{ \ofword~\@nameuse{pages@\thehandout}}}}
  {\clearpage\immediate\write\@auxout{\global\string\@namedef{pages@\thehandout}{\the\numexpr\value{page}-1}}}
\makeatother
\newcommand\finishleaf{\ifodd\value{page}\else\thispagestyle{empty}\null\clearpage\fi}`;

/** All that stands before the first handout. `body` decides which packages and characters are declared. */
export function opening({ paper, locale, words }: Style, purpose: Purpose, body: string): string {
  const page =
    purpose === "key" ? "landscape,margin=1.5cm,top=1.2cm,bottom=1.6cm,footskip=.7cm" : "margin=2.2cm";
  const fixedWords = `\\newcommand\\pageword{${escapeLatex(words.page)}}\\newcommand\\ofword{${escapeLatex(words.of)}}`;
  const lines = [
    "\\documentclass[11pt]{article}",
    `\\usepackage[${paper}paper,${page}]{geometry}`,
    "\\usepackage{needspace}",
    ...(purpose === "key" ? ["\\usepackage[table]{xcolor}"] : []),
    `\\PassOptionsToPackage{hidelinks,pageanchor=false}{hyperref}\n${latexPreamble(body + fixedWords).trimEnd()}`,
    // Other languages' hyphenation may not be installed, and English patterns would break their words wrongly.
    ...(/^en\b/i.test(locale) ? [] : ["\\hyphenpenalty=10000\\frenchspacing"]),
    fixedWords,
    COMMANDS,
    "\\begin{document}\n",
  ];
  return lines.join("\n");
}

/** One handout, which starts on a new page; in `print`, on a new leaf. */
export function handoutToLatex({ course, words }: Style, handout: Handout, purpose: Purpose): string {
  const { title, points, student, footer, sections } = handout;
  const name = student?.name ? `\\textbf{${textToLatex(student.name)}}` : "\\answerspace[9cm]";
  const id = student && textToLatex(`${words.id}:\u00a0${student.id}`);
  const lines = [
    `\\begin{handout}{${escapeLatex(footer)}}`,
    course && `${textToLatex(course)}\\par`,
    `{\\Large\\bfseries ${textToLatex(title)}\\points{${escapeLatex(points)}}\\par}`,
    student && `\\smallskip ${textToLatex(words.name)}: ${name}\\quad\\hspace*{\\fill}${id}\\par`,
    "\\medskip\\hrule\\medskip",
    ...sections.map(
      (section) =>
        `\n${section.newPage ? "\\clearpage\n" : ""}${namingOrigin(section.origin, () => sectionToLatex(section, purpose))}`,
    ),
    `\\end{handout}${purpose === "print" ? "\\finishleaf" : ""}\n\n`,
  ];
  return lines.filter(Boolean).join("\n");
}

function sectionToLatex({ heading, pieces, short }: Section, purpose: Purpose): string {
  const [band] = pieces;
  if (purpose === "key" && band?.type === "table") {
    const look = "\\fontsize{8}{9}\\selectfont\\LTleft0pt\\rowcolors{3}{white}{black!7}";
    return `\\Needspace{7\\baselineskip}{${look}\n${tableToLatex(band, true)}}`;
  }
  const body = piecesToLatex(pieces);
  if (!heading) return body;
  const kind = short ? "shortproblem" : "longproblem";
  const top = `\\problem{${inlinesToLatex(heading.content)}}{${escapeLatex(heading.points)}}`;
  return `\\begin{${kind}}\n${top}\n${body}\n\\end{${kind}}`;
}
