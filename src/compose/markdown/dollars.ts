// Whether a $ opens a formula or is money.
import { NUMBER, pattern } from "./marks.js";

const AMOUNT = /^(?:[\uE000\uE003]\d+\uE001|\d[\d,.]*)/;
const PRICE = new RegExp(`${AMOUNT.source}(?![\\w\\uE000\\uE003]|\\s*[\\\\^_=+*<>$])`);
const AFTER_AMOUNT = pattern`(?:^|[-–+\s(*=<>/])${NUMBER}[kKM]?$`;
const AFTER_AMOUNT_AND_SPACE = pattern`(?:^|[\s(])[-+]?${NUMBER}\s$`;
const AFTER_COUNTRY = /(?<![\p{L}\\])(?:US|CA|AU|NZ|HK|SG|MX|NT|[ACRS])$/u;
const ENDS_WORD = /^(?:$|[\s.,;:?!)/])/;

/** Where the `$` or `$$` is that closes the one before `from`, within this paragraph; or -1. */
export function closing(source: string, from: number, sign: string): number {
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

/** Whether the `$` before `from` is likely money: an amount follows, and any later `$` looks like an opening one. */
export function startsPrice(source: string, from: number, end: number): boolean {
  if (!PRICE.test(source.slice(from))) return false;
  if (end < 0 || AMOUNT.test(source.slice(end + 1))) return true;
  return /[\s(]/.test(source.charAt(end - 1)) && /[^\s.,;:?!)]/.test(source.charAt(end + 1));
}

/** Whether the `$` before `from` is plainly money, as in `5$`, `5 $.`, `US$` and `(in $)`. */
export function endsPrice(source: string, from: number, end: number): boolean {
  const [before, after] = [source.slice(0, from - 1), source.slice(from)];
  if (after.startsWith(")") && /\([^()]*$/.test(before)) return true;
  // As in `25$ ^\circ$` and `A$ \subset B$`.
  if (end >= 0 && /^\s*(?:[\^_]|\\[a-zA-Z])/.test(after)) return false;
  if (AFTER_COUNTRY.test(before)) return ENDS_WORD.test(after) || PRICE.test(after);
  // A range or a sum of prices, as in `5$-7$`.
  if (/[\d\uE001]$/.test(before) && /^[-–+*=<>]+[\d.,\uE000\uE001]+\$/.test(after)) return true;
  if (!ENDS_WORD.test(after) || /^\.\d/.test(after)) return false;
  // In `3 + 4$`, the $ that should have opened the formula is missing.
  if (AFTER_AMOUNT.test(before)) return end >= 0 || !/\uE001\s*[-+*/=<>][^\p{L}$]*$/u.test(before);
  const between = source.slice(from, end);
  return (
    AFTER_AMOUNT_AND_SPACE.test(before) &&
    (end < 0 || (AFTER_AMOUNT_AND_SPACE.test(between) && /^[^\\^_=]*\p{L}{2}[^\\^_=]*$/u.test(between)))
  );
}

/** Whether the formula `tex` and what follows it read as a spreadsheet's cells, as in `$A$1` or `B$2*C$3`. */
export function mayBeCells(tex: string, after: string): boolean {
  if (/^[A-Z]{1,2}\d+\W+$/.test(tex)) return /^[A-Z]{1,2}\$?\d/.test(after);
  return /^(?:\d+\W+)?[A-Z]{1,2}$/.test(tex) && /^[\d\uE000]/.test(after);
}

const HOLDS_WORDS =
  /(?:^|\s)(?:and|or|the|then|for|per|each|with|but|while|und|oder)\s|(?<![\\\p{L}])\p{Ll}{3,},? \p{Ll}{3,}/u;

export function holdsWords(tex: string): boolean {
  return HOLDS_WORDS.test(tex.replace(/\\[a-zA-Z]+\*?(?:\{.*?\})+/g, ""));
}
