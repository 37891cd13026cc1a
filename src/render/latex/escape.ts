const COMMANDS: Readonly<Record<string, string>> = {
  "\\": "\\textbackslash{}",
  "{": "\\{",
  "}": "\\}",
  "#": "\\#",
  $: "\\$",
  "%": "\\%",
  "&": "\\&",
  _: "\\_",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  '"': "\\textquotedbl{}",
  "`": "\\textasciigrave{}",
  // In braces, so that `\\` or `\item` before them cannot take them as an option.
  "[": "{[}",
  "]": "{]}",
  "*": "{*}",
};

/** The first of two characters that TeX's fonts would join into a dash, a quote or an inverted mark. */
const LIGATURE_START = /[-–](?=-)|,(?=,)|['’](?=['’])|[!?‘](?=‘)/g;

/**
 * Text as LaTeX that prints exactly that text, on one line. Letters beyond ASCII stay as they are:
 * `latexPreamble` declares those that pdflatex does not know. `"` needs the T1 font encoding.
 */
export function escapeLatex(text: string): string {
  return text
    .normalize("NFC")
    .replace(/\r\n|[\p{Cc}\u2028\u2029]/gu, " ")
    .replace(/[\\{}#$%&_^~<>|"`[\]*]/g, (character) => COMMANDS[character] ?? character)
    .replace(LIGATURE_START, "$&\\kern0pt{}");
}
