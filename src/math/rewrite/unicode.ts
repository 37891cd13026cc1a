import { LOWERED, RAISED, SYMBOLS, TEXT_ACCENTS } from "../symbols.js";

const TEX_FOR = new Map([
  ...[...SYMBOLS]
    .filter(([, character]) => character > "\u007f")
    .reverse()
    .map(([command, character]) => [character, command] as const),
  ...[..."ΑΒΕΖΗΙΚΜΝΟΡΤΧ"].map((capital, at) => [capital, `\\mathrm{${"ABEZHIKMNOPTX"[at]}}`] as const),
  ...[..."ℂℍℕℙℚℝℤ"].map((letter) => [letter, `\\mathbb{${letter.normalize("NFKC")}}`] as const),
  ...[..."½⅓⅔¼¾⅛"].map(
    (part) => [part, part.normalize("NFKC").replace(/(.).(.)/, "\\tfrac{$1}{$2}")] as const,
  ),
  ...[..."€¢‰Å"].map((sign) => [sign, `\\text{${sign}}`] as const),
  ...Object.entries({
    "−": "-",
    "–": "-",
    "’": "'",
    "′": "'",
    "″": "''",
    "·": "\\cdot",
    "•": "\\bullet",
    "°": "{}^{\\circ}",
    "℃": "{}^{\\circ}\\mathrm{C}",
    "∆": "\\Delta",
    "⊥": "\\perp",
    ο: "o",
    "\u00b5": "\\mu",
    "\u00a0": "~",
    "\u2009": "\\,",
    "\u202f": "\\,",
  }),
]);

/** A run of raised or of lowered characters, such as `⁻¹`. */
export const SCRIPT_RUN = new RegExp(`[${RAISED[1]}]+|[${LOWERED[1]}]+`, "y");

/** The math that a character beyond ASCII, or a run of raised or lowered ones, stands for. */
export function texFor(characters: string): string | undefined {
  const plain = () => characters.normalize("NFKC").replaceAll("−", "-");
  if (RAISED[1].includes(characters.charAt(0))) return `^{${plain()}}`;
  if (LOWERED[1].includes(characters.charAt(0))) return `_{${plain()}}`;
  return TEX_FOR.get(characters);
}

// Without these commands, LaTeX's default fonts print ¡, ¿ and a dash.
const IN_WORDS: Readonly<Record<string, string>> = {
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  "\u03bc": "\u00b5",
};

/** How pdflatex can print a character inside `\text`. Letters of other scripts stay as they are. */
export function latexInWords(characters: string): string {
  if (characters in IN_WORDS) return IN_WORDS[characters] ?? characters;
  if (characters < "\u0080" || /^[°µ£§¶€¢‰Å–’•ðıȷ…\u00a0]$/.test(characters)) return characters;
  const math = texFor(characters);
  return math === undefined ? characters : `\\ensuremath{${/^[_^']/.test(math) ? "{}" : ""}${math}}`;
}

const ACCENTED = new RegExp(`^[a-zA-Z](?:${[...TEXT_ACCENTS.values()].join("|")})$`);

/** How KaTeX can be made to take characters inside `\text` as they are: it reads some, such as ≠, as math. */
export function katexInWords(characters: string): string {
  if (characters < "\u0080" || ACCENTED.test(characters.normalize("NFD"))) return characters;
  return [...characters].map((character) => `\\char${character.codePointAt(0)}\\relax `).join("");
}
