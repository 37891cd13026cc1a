// Letters that Unicode does not take apart into a base and an accent.
const PLAIN_LETTERS: Readonly<Record<string, string>> = {
  ß: "ss",
  æ: "ae",
  œ: "oe",
  ø: "o",
  ł: "l",
  đ: "d",
  ð: "d",
  þ: "th",
  ı: "i",
};

const UNTIDY = /[^ -~]|^ | $| {2}/;

/** A cell on one line, in composed Unicode, without stray spaces or invisible characters. */
export function tidy(cell: string): string {
  if (!UNTIDY.test(cell)) return cell;
  const visible = cell.replace(/[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/g, "");
  return composed(visible.replace(/[\s\p{Cc}]+/gu, " ").trim());
}

/** Text with each accent joined to its letter, where macOS may have stored the two apart. */
export function composed(text: string): string {
  // Normalising takes quadratic time in a pile of accents, so that is cut to Unicode's stream-safe 30.
  return /\p{M}/u.test(text) ? text.replace(/(\p{M}{30})\p{M}+/gu, "$1").normalize("NFC") : text;
}

/** The words of a name or a header, without case, accents or punctuation. */
export function plainWords(text: string): string[] {
  const lower = text.toLowerCase();
  if (!/[^ -~]/.test(lower)) return lower.match(/[a-z0-9]+/g) ?? [];
  const plain = composed(lower)
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .replace(/[ßæœøłđðþı]/g, (letter) => PLAIN_LETTERS[letter] ?? letter);
  return plain.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}

/** `plainWords` with a space between them. */
export function plainText(text: string): string {
  return plainWords(text).join(" ");
}

/** A cell as a message quotes it: on one line, and cut short if it is long. */
export function quoted(cell: string): string {
  const text = tidy(cell.slice(0, 200));
  return `"${text.length > 60 ? `${text.slice(0, 57)}...` : text}"`;
}
