import { latexMathPreamble } from "../../math/write/latex.js";
import { characterPreamble, unknownCharacters } from "./characters.js";

const PACKAGES: readonly (readonly [use: string, lines: string])[] = [
  [
    "\\includegraphics",
    // Before 2021, graphicx did not know of alternative text.
    "\\usepackage{graphicx}\n\\ifcsname KV@Gin@alt\\endcsname\\else\\csname define@key\\endcsname{Gin}{alt}{}\\fi",
  ],
  ["\\tabularnewline", "\\usepackage{array}"],
  ["\\begin{longtable}", "\\usepackage{longtable}"],
  ["\\adjustbox", "\\usepackage{adjustbox}"],
  ["\\href", "\\usepackage{hyperref}"],
];

/** The preamble lines that this LaTeX needs: fonts, packages and characters. They suit any document class. */
export function latexPreamble(latex: string): string {
  const packages = PACKAGES.filter(([use]) => latex.includes(use)).map(([, lines]) => `${lines}\n`);
  return [
    // Under lualatex and xelatex, T1 fonts would drop letters such as Ł without a word.
    "\\usepackage{iftex}\n\\ifPDFTeX\\usepackage[T1]{fontenc}\\usepackage{lmodern}\\fi\n",
    latexMathPreamble(latex),
    characterPreamble(unknownCharacters(latex)),
    ...packages,
  ].join("");
}
