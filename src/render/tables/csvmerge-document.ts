import type { LoadedSet } from "../../course/loaded.js";
import { escapeLatex } from "../latex/escape.js";
import { latexPreamble } from "../latex/preamble.js";

/** A problem's column, and what `\Field` calls it. */
export interface ListedField {
  readonly problem: string;
  readonly field: string;
}

function problemLines(id: string, fields: readonly ListedField[]): string[] {
  const own = fields.filter(({ problem }) => problem === id).map(({ field }) => field);
  const lines = own.map(
    (field) => `\\ifFieldEmpty{${field}}{}{\\texttt{${escapeLatex(field)}} = \\Field{${field}}\\par}`,
  );
  return own.length === 0 ? [] : [`\\subsection*{${escapeLatex(id)}}`, ...lines];
}

/** A document that prints every field, to copy from. `sample` holds the characters and commands that the cells use. */
export function csvmergeDocument(
  { style, problems }: LoadedSet,
  fields: readonly ListedField[],
  sample: string,
): string {
  const body = [
    `\\section*{${escapeLatex(style.title)}: \\Field{name} (\\Field{id})}`,
    ...problems.flatMap(({ id }) => problemLines(id, fields)),
    "\\clearpage",
  ].join("\n");
  return String.raw`% Compile with: pdflatex csvmerge.tex
% It prints each student's fields, answers included. Copy it to start a document of your own.
% csvmerge knows fields only in lower case, and prints nothing for a name that it does not know.
\begin{filecontents*}[overwrite]{\jobname-student.tex}
${body}
\end{filecontents*}
\documentclass[${style.paper}paper]{article}
${latexPreamble(sample + body)}\usepackage{ifthen}
\usepackage{csvmerge}
\setlength{\parindent}{0pt}
\begin{document}
\mergeFields{csv={csvmerge.csv} tex={\jobname-student.tex}}
\end{document}
`;
}
