// Straight quotes and apostrophes as a locale's typesetters have them. Primes and inches stay.

/** Double quotes, and then single ones. */
const ENGLISH = "“”‘’";
const QUOTES: readonly (readonly [locales: RegExp, signs: string])[] = [
  [/^(?:de|fr|it)-(?:ch|li)\b/, "«»‹›"],
  [/^(?:de|cs|sk|sl|bg|lt|et|is)\b/, "„“‚‘"],
  [/^(?:fr|it|ca|el|pt-pt)\b|^es(?:-es)?$/, "«»“”"],
  [/^(?:ru|uk|nb|no)\b/, "«»„“"],
  [/^(?:pl|hu|ro|hr)\b/, "„”‚’"],
  [/^(?:sv|fi)\b/, "””’’"],
];

function quotesOf(locale: string): string[] {
  const tag = locale.toLowerCase();
  const signs = [...(QUOTES.find(([locales]) => locales.test(tag))?.[1] ?? ENGLISH)];
  return tag.startsWith("fr") ? ["«\u00a0", "\u00a0»", ...signs.slice(2)] : signs;
}

// Private-use characters stand for values and formulas.
const BEFORE_QUOTATION = /(?:^|[-–—\s([{/=:¿¡]|(?:^|[\s(])["'])[*_]*$/;
const MAY_BE_PRIMED = /(?:[\d\uE001)']|(?<!\p{L})(?:\p{L}|\p{Lu}{2,3}))$/u;

function opens(before: string, after: string): boolean {
  return BEFORE_QUOTATION.test(before) && /^\S/.test(after);
}

/** Whether the next such `sign` in `text` closes a quotation. */
function closesLater(sign: string, text: string): boolean {
  const at = text.search(new RegExp(`(?<![\\p{L}\\\\])${sign}|(?<!\\\\)${sign}(?!\\p{L})`, "u"));
  return at > 0 && !opens(text.slice(0, at), text.slice(at + 1));
}

function isApostrophe(before: string, after: string): boolean {
  if (/^s(?!\p{L})/u.test(after)) return /[\p{L}\d\uE001*.]$/u.test(before);
  if (!/\p{L}$/u.test(before)) return /^\d\ds?\b/.test(after) && /(?:^|\s)$/.test(before);
  if (!MAY_BE_PRIMED.test(before)) return !after.startsWith("(");
  // l'eau and O'Brien, but not A'B' or x'y.
  return /^(?:\p{L}{2}|[\uE003*])/u.test(after) || (/^\p{Ll}/u.test(after) && !/[f-hu-z]$/.test(before));
}

/** `text` with curly quotes, except in what `skipped` matches. */
export function withCurlyQuotes(text: string, locale: string, skipped = "(?!)"): string {
  if (!/["']/.test(text)) return text;
  const quotes = quotesOf(locale);
  const open = new Set<string>();
  let [result, done] = ["", 0];
  for (const { 0: sign, index } of text.matchAll(new RegExp(`${skipped}|["']`, "gsu"))) {
    if (sign.length > 1) continue;
    const [before, after] = [text.slice(0, index), text.slice(index + 1)];
    const [opening, closing] = sign === '"' ? quotes : quotes.slice(2);
    const isMeasure = MAY_BE_PRIMED.test(before) && closesLater(sign, after);
    let curly = sign === "'" && isApostrophe(before, after) ? "’" : sign;
    const isDecade = sign === "'" && /^\d0s\b/.test(after);
    if (!open.has(sign) && !isDecade && opens(before, after) && closesLater(sign, after)) {
      open.add(sign);
      curly = opening ?? sign;
    } else if (open.has(sign) && !isMeasure && !(sign === "'" && /^\p{L}/u.test(after))) {
      open.delete(sign);
      curly = closing ?? sign;
    }
    result += text.slice(done, index) + curly;
    done = index + 1;
  }
  return result + text.slice(done);
}
