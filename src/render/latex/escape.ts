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

/** The command for each combining accent. */
export const ACCENT_COMMANDS: Readonly<Record<string, string>> = {
  "\u0300": "`",
  "\u0301": "'",
  "\u0302": "^",
  "\u0303": "~",
  "\u0304": "=",
  "\u0306": "u",
  "\u0307": ".",
  "\u0308": '"',
  "\u030a": "r",
  "\u030b": "H",
  "\u030c": "v",
  "\u0323": "d",
  "\u0327": "c",
  "\u0328": "k",
  "\u0331": "b",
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
    .replaceAll("\u00a0", "~")
    .replaceAll("\u202f", "\\,")
    .replace(LIGATURE_START, "$&\\kern0pt{}")
    .replace(/(\p{sc=Latin})(\p{M})/gu, accented);
}

/** An accent that Unicode cannot join to its letter, as in x̄, must come before it in TeX. */
function accented(both: string, letter: string, mark: string): string {
  return ACCENT_COMMANDS[mark] ? `\\${ACCENT_COMMANDS[mark]}{${letter}}` : both;
}
