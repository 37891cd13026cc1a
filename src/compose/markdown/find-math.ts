// Lifts the formulas out of wording before Markdown reads it, since `_`, `*` and `|` mean other things in TeX.
import { InputError } from "../../support/errors.js";

// Private-use characters, which Markdown takes for letters.
export const VALUE_MARK = /\uE000(\d+)\uE001/g;
export const ANY_MARK = /(\uE000\d+\uE001|\uE002\d+\uE001)/;

export interface FoundFormula {
  /** With a mark for each value. */
  readonly tex: string;
  readonly display: boolean;
}

export interface FoundMath {
  /** With a mark for each value and each formula. */
  readonly prose: string;
  readonly formulas: readonly FoundFormula[];
  /** What was read in a way that the author may not have meant. */
  readonly doubts: readonly string[];
}

const LANDMARK = new RegExp(
  [
    /(?<code>^[ \t]*(?<fence>`{3,}|~{3,})[\s\S]*?^[ \t]*\k<fence>|(?<ticks>`+)[^`][\s\S]*?\k<ticks>)/,
    /\\\[(?<bracketed>[\s\S]*?)(?<!\\)\\\]/,
    /\\\((?<parenthesised>[\s\S]*?)\\\)/,
    /(?<environment>\\begin\{(?<name>(?:align|alignat|gather|equation|multline)\*?)\}[\s\S]*?\\end\{\k<name>\})/,
    /\\\$\{(?<escapedValue>[\w.]+)\}/,
    /\\(?<command>[a-zA-Z]{2,})/,
    /\\.|\$\$?/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "gm",
);

const AMOUNT = /^(?:\uE000\d+\uE001|\d[\d,.]*)/;
const PRICE = new RegExp(`${AMOUNT.source}(?![\\w\\uE000]|\\s*[\\\\^_=+*<>$])`);

const HOLDS_WORDS = /(^|\s)(and|or|the|then|for|per|each|with|und|oder)\s/;

function excerpt(source: string, from: number): string {
  return (source.slice(from).split("\n")[0] ?? "").replace(VALUE_MARK, "...").slice(0, 30).trim();
}

/** Where the `$` or `$$` is that closes the one before `from`, within this paragraph; or -1. */
function closing(source: string, from: number, sign: string): number {
  let [depth, outermost] = [0, -1];
  for (let at = from; at < source.length; at++) {
    if (source[at] === "\\") at++;
    else if (source[at] === "{") depth++;
    else if (source[at] === "}") depth--;
    else if (source.startsWith(sign, at) && depth <= 0) return at;
    else if (source.startsWith(sign, at) && outermost < 0) outermost = at;
    else if (sign === "$" && source[at] === "\n" && /^\n\s*\n/.test(source.slice(at))) break;
  }
  // With a brace left open, the formula's own error says more than ours would.
  return outermost;
}

/** Whether the `$` before `from` is money: an amount follows, and any later `$` looks like an opening one. */
function isPrice(source: string, from: number, end: number): boolean {
  if (!PRICE.test(source.slice(from))) return false;
  if (end < 0 || AMOUNT.test(source.slice(end + 1))) return true;
  return /[\s(]/.test(source.charAt(end - 1)) && /[^\s.,;:?!)]/.test(source.charAt(end + 1));
}

export function findMath(source: string): FoundMath {
  const formulas: FoundFormula[] = [];
  const doubts: string[] = [];
  const mark = (tex: string, display: boolean): string =>
    `\uE002${formulas.push({ tex: tex.trim(), display }) - 1}\uE001`;
  let [prose, done] = ["", 0];
  const landmarks = new RegExp(LANDMARK);
  for (let found = landmarks.exec(source); found; found = landmarks.exec(source)) {
    const [text] = found;
    const { code, bracketed, parenthesised, environment, escapedValue, command } = found.groups ?? {};
    prose += source.slice(done, found.index);
    if (code !== undefined) prose += code.replaceAll("\\${", "${");
    else if (parenthesised !== undefined) prose += mark(parenthesised, false);
    else if (bracketed !== undefined || environment !== undefined) prose += mark(bracketed ?? text, true);
    else if (escapedValue !== undefined) {
      throw new InputError(
        `${text} would be printed as it stands. For a dollar sign and a value, write \\$\${${escapedValue}}.`,
      );
    } else if (text.startsWith("\\")) {
      if (command)
        doubts.push(`${text} stands outside a formula, so it is printed as typed. Put it between $ signs.`);
      prose += text;
    } else {
      const end = closing(source, landmarks.lastIndex, text);
      if (text === "$" && isPrice(source, landmarks.lastIndex, end)) {
        doubts.push(
          `The $ in "${excerpt(source, found.index)}" is read as a dollar sign. Write \\$ to make sure.`,
        );
        prose += "\\$";
      } else if (end < 0 && /\uE001\S*$/.test(source.slice(0, found.index))) {
        throw new InputError(
          "A $ after a value is never closed, or never opened. The $ of ${x} only starts the value: a formula is $${x}^2$, and a dollar sign \\$.",
        );
      } else if (end < 0) {
        throw new InputError(
          `The formula that starts "${excerpt(source, found.index)}" is never closed. End it with ${text}, or write \\$ for a dollar sign.`,
        );
      } else {
        const tex = source.slice(landmarks.lastIndex, end);
        if (HOLDS_WORDS.test(tex.replace(/\\[a-zA-Z]+\{.*?\}/g, ""))) {
          doubts.push(
            `"${excerpt(source, found.index)}" is read as a formula, though it holds words. Write \\$ for a dollar sign, or \\text{...} around the words.`,
          );
        }
        prose += mark(tex, text === "$$");
        landmarks.lastIndex = end + text.length;
      }
    }
    done = landmarks.lastIndex;
  }
  return { prose: prose + source.slice(done), formulas, doubts };
}
