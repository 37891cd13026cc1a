// A fraction that is an answer or an option is the very thing to read, so it is never shrunk to fit a line.
import type { Inline } from "../../document/content.js";
import { plain } from "../../document/inline.js";

const LONE_FRACTION = /^\s*(-?)\\[dt]?frac\{(\d+)\}\{(\d+)\}\s*$/;
const MATRIX = /^\\begin\{[bp]matrix\}(.*)\\end\{[bp]matrix\}$/s;
/** What needs no brackets above a slash, and below it. */
const PRODUCT = /^(?:[\da-zA-Z.\s]|\\pi(?![a-zA-Z])|(?:\\sqrt|[_^])\{[\da-zA-Z]+\})+$/;
const FACTOR = /^\s*(?:[\d.]+|\\sqrt\{[\da-zA-Z]+\}|(?:[a-zA-Z]|\\pi)(?:[_^]\{\w+\})*)\s*$/;
/** What stands before and after a term of its own. Braces print nothing, so they do not count. */
const BEFORE_TERM = /(?:^|[([,;=<>+^-]|\\\{|\\quad)[\s{]*$/;
const AFTER_TERM = /^[\s}]*(?:$|[)\],;=<>+-]|\\(?:\}|right|quad))/;

const FRACTION_AS_ENTRY =
  /(?<=(?:matrix\}|&|\\\\)[\s{-]*)\\frac\{(\d+)\}\{(\d+)\}(?=[\s}]*(?:&|\\\\|\\end))/g;

/** With fractions as large as in a displayed formula. In a matrix, whose rows would touch, they get a slash. */
export function fullSize(content: readonly Inline[]): Inline[] {
  return content.map((inline) => {
    if (inline.type !== "math" || !/\\(frac|binom)(?![a-z])/.test(inline.tex)) return inline;
    const { tex } = inline;
    return {
      type: "math",
      tex: tex.includes("\\begin") ? tex.replace(FRACTION_AS_ENTRY, "$1/$2") : `\\displaystyle ${tex}`,
    };
  });
}

/** For the key and for blanks, where nothing tall fits: `3/4`, `(7/8) ln x`, `[1  2;  3  4]`. */
export function onOneLine(inline: Inline): Inline {
  if (inline.type !== "math") return inline;
  const [, sign, top, bottom] = LONE_FRACTION.exec(inline.tex) ?? [];
  if (bottom) return plain(`${sign && "−"}${top}/${bottom}`);
  const tex = inOneRow(inline.tex);
  // Beside another division, a slash would leave in doubt which comes first.
  return { type: "math", tex: /\/|\\div|\\begin/.test(tex) ? tex : withSlashes(tex) };
}

function inOneRow(tex: string): string {
  const entries = MATRIX.exec(tex.trim())?.[1];
  if (entries === undefined || entries.includes("\\begin")) return tex;
  // In braces, a minus is the entry's sign and no subtraction.
  const inRow = (row: string) => `{${row.split("&").join("}\\quad {")}}`;
  return `[${entries
    .split(/\\\\(?:\[.*?\])?/)
    .map(inRow)
    .join(";\\quad ")}]`;
}

/** The braced group that `tex` begins with, and what follows it. */
function firstGroup(tex: string): [inside: string, rest: string] | undefined {
  if (!tex.startsWith("{")) return undefined;
  let depth = 0;
  for (const { 0: token, index } of tex.matchAll(/\\.|[{}]/g)) {
    if (token === "{") depth++;
    if (token === "}") depth--;
    if (depth === 0) return [tex.slice(1, index), tex.slice(index + 1)];
  }
  return undefined;
}

function withSlashes(tex: string, done = ""): string {
  const found = /\\[dt]?frac(?=\{)/.exec(tex);
  if (!found) return done + tex;
  const before = done + tex.slice(0, found.index);
  const [top, below = ""] = firstGroup(tex.slice(found.index + found[0].length)) ?? [];
  const [bottom, after = ""] = firstGroup(below) ?? [];
  // After a digit it may be a mixed number, which brackets would make a product.
  if (
    top === undefined ||
    bottom === undefined ||
    /\d(?:[\s{}]|\\[,;! ])*$/.test(before.replace(/[_^]\{\w+\}/g, ""))
  )
    return done + tex;
  const bracketed = (part: string, isBare: boolean) => (isBare ? part : `(${part})`);
  const slashed = `${bracketed(withSlashes(top), PRODUCT.test(top))}/${bracketed(withSlashes(bottom), FACTOR.test(bottom))}`;
  return withSlashes(
    after,
    `${before}{${bracketed(slashed, BEFORE_TERM.test(before) && AFTER_TERM.test(after))}}`,
  );
}
