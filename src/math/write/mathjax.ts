// A formula for an LMS. Moodle and Canvas may run MathJax 2.7, which lacks mathtools and prints any command
// inside \text as it is typed.
import { standardTex } from "../rewrite/standard-tex.js";
import { Tokens } from "../rewrite/tokens.js";
import { commandTable, LONG_ARROWS, SYMBOLS, TEXT_ACCENTS, TEXT_SYMBOLS } from "../symbols.js";

/** The font that each command and switch of text leads to. */
const FONTS = commandTable(String.raw`
  text:\text textrm:\text textnormal:\text textup:\text textmd:\text textbf:\textbf textit:\textit emph:\textit
  textsf:\textsf texttt:\texttt`);
const SWITCHES = commandTable(String.raw`rm:\text bf:\textbf it:\textit sf:\textsf tt:\texttt`);

const RENAMED = commandTable(String.raw`
  P:\text{¶} pounds:\text{£} dag:\dagger ddag:\ddagger oiint:\mathop{\unicode{x222F}}\nolimits medspace:\: thickspace:\;
  nobreak:{} allowbreak:{} mathnormal:\mathit mathclap:\mathord mathllap:\llap mathrlap:\rlap`);

/** What is safe only as math, whichever version reads it. */
const AS_MATH = new Map([
  ...[..."#&$%_{}"].map((sign) => [sign, `\\${sign}`] as const),
  ["\\", "\\backslash "],
  ["~", "{\\sim}"],
]);

const TYPED = /\\[a-zA-Z]+ ?|---?|``|''|\\?[\s\S]/uy;
const LIGATURES: Readonly<Record<string, string>> = {
  "--": "–",
  "---": "—",
  "``": "“",
  "''": "”",
  "~": "\u00a0",
};

/** The characters that a token among words prints, if that is all it does. */
function charactersOf(token: string, tokens: Tokens): string | undefined {
  const accent = TEXT_ACCENTS.get(token);
  if (accent)
    return (
      tokens
        .argument(token)
        .replace(/^\\(?=[ij])/, "")
        .trim() + accent
    ).normalize();
  if (token === "\\ ") return " ";
  if (token === "\\dots") return "…";
  return TEXT_SYMBOLS.get(token) ?? LIGATURES[token] ?? (/^[\\${]/.test(token) ? undefined : token);
}

/** What a token among words stands for as math, with its arguments. */
function amongWords(token: string, tokens: Tokens, font: string): string {
  const inside = (own = font): string => words(tokens.argument(token), own);
  if (token === "{") return words(tokens.until("}"), font);
  if (token === "$") return `{${math(tokens.until("$"))}}`;
  if (token === "\\ensuremath") return `{${math(tokens.argument(token))}}`;
  if (token === "\\fbox") return `\\boxed{${inside()}}`;
  if (FONTS.has(token)) return inside(token === "\\text" ? font : FONTS.get(token));
  if (SWITCHES.has(token)) return words(tokens.take(/.*/y) ?? "", SWITCHES.get(token) ?? font);
  if (/^\\(underline|[hv]?phantom)$/.test(token)) return `${token}{${inside()}}`;
  if (token === "\\textcolor") return `${token}{${tokens.argument(token)}}{${inside()}}`;
  const lengths = token === "\\kern" ? /[-+\d. ]+[a-z]{2}/y : /\*?(?:\[[^\]]*\])?(?:\{[^{}]*\})/y;
  const first = /^\\(kern|hspace|rule|color)$/.test(token) ? (tokens.take(lengths) ?? "") : "";
  return `${math(token + first + (token === "\\rule" ? (tokens.take(lengths) ?? "") : ""))} `;
}

/** Words as a row of `\text`s that hold only characters, with math for all else. */
function words(typed: string, font: string): string {
  const tokens = new Tokens(typed);
  const pieces: string[] = [];
  let run = "";
  const add = (piece: string): void => {
    pieces.push(...[run && `${font}{${run}}`, piece].filter(Boolean));
    run = "";
  };
  for (let taken = tokens.take(TYPED); taken; taken = tokens.take(TYPED)) {
    const token = taken.replace(/(?<=[a-zA-Z]) $/, "");
    const characters = charactersOf(token, tokens);
    if (characters === undefined) add(amongWords(token, tokens, font));
    else if (AS_MATH.has(characters)) add(AS_MATH.get(characters) ?? "");
    else run += characters;
  }
  add("");
  const [only = "", second] = pieces;
  return second === undefined && only.startsWith(font) ? only : `{${pieces.join("")}}`;
}

function labelledArrow(command: string, tokens: Tokens): string {
  const [arrow] = [...SYMBOLS].find(([, sign]) => sign === LONG_ARROWS.get(command)) ?? [];
  const below = math(tokens.option() ?? "");
  return `\\underset{${below}}{\\overset{${math(tokens.argument(command))}}{${arrow}}}`;
}

function mathToken(token: string, tokens: Tokens): string {
  if (FONTS.has(token) || token === "\\fbox") return amongWords(token, tokens, "\\text");
  if (token === "\\ce" || token === "\\tag")
    return `${token}${tokens.take(/\*/y) ?? ""}{${tokens.argument(token)}}`;
  if (token === "\\hspace") tokens.take(/\*/y);
  if (LONG_ARROWS.has(token) && !/^\\x(right|left)arrow$/.test(token)) return labelledArrow(token, tokens);
  // A tie would part a cloze's option.
  if (token === "~") return "\\ ";
  const renamed = RENAMED.get(token);
  return renamed === undefined ? token : `${renamed} `;
}

function math(typed: string): string {
  const tokens = new Tokens(typed);
  let tex = "";
  for (let token = tokens.next(); token !== ""; token = tokens.next()) tex += mathToken(token, tokens);
  return tex;
}

/** mathtools' environments as amsmath's, which differ only in size or alignment. */
function withPlainEnvironments(tex: string): string {
  return tex
    .replace(/(\\begin\{[pbBvV]?matrix)\*\}(?: ?\[[lcr]\])?/g, "$1}")
    .replace(/(\\end\{[pbBvV]?matrix)\*\}/g, "$1}")
    .replace(/(\\begin|\\end)\{dcases\}/g, "$1{cases}")
    .replace(/\\begin\{d?rcases\}/g, "\\left.\\begin{array}{ll}")
    .replace(/\\end\{d?rcases\}/g, "\\end{array}\\right\\}");
}

/** What MathJax loads only when it is asked to. */
const EXTENSIONS = [
  ["mhchem", /\\ce\{/],
  ["cancel", /\\[bx]?cancel\b/],
  ["color", /\\(text)?color\b/],
] as const;

export function mathToMathJax(typed: string, display: boolean): string {
  const tex = math(withPlainEnvironments(standardTex(typed, display, "latex")));
  return EXTENSIONS.flatMap(([name, use]) => (use.test(tex) ? `\\require{${name}}` : [])).join("") + tex;
}
