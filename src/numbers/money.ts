// Sums of money, as a locale writes them.

const formats = new Map<string, Intl.NumberFormat>();

/** The pieces of a bare number in a currency. It keeps the decimals that it has. */
function piecesOf(bare: string, currency: string, locale: string): Intl.NumberFormatPart[] {
  const decimals = /\.(\d+)$/.exec(bare)?.[1]?.length ?? 0;
  const key = `${locale} ${currency} ${decimals}`;
  const format =
    formats.get(key) ??
    new Intl.NumberFormat(locale, {
      style: "currency",
      currency,
      numberingSystem: "latn",
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals,
    });
  formats.set(key, format);
  // Given as a string, the digits are taken exactly.
  return format.formatToParts(bare as unknown as number);
}

/** The minus comes first in every locale, where nobody can overlook it or take it for a dash. */
function written(bare: string, pieces: readonly Intl.NumberFormatPart[]): string {
  const text = pieces.map(({ value }) => value).join("");
  return (bare.startsWith("-") ? "-" : "") + text.replace(/[\u200e\u200f\u061c]/g, "").trim();
}

/** `-$8,850,000.00`, `8.850.000,00 €` */
export function moneyToText(bare: string, currency: string, locale: string): string {
  return written(bare, piecesOf(bare.replace(/^-/, ""), currency, locale));
}

/** The same without the currency, for an answer line that has the sign beside it. */
export function moneyDigits(bare: string, currency: string, locale: string): string {
  const pieces = piecesOf(bare.replace(/^-/, ""), currency, locale);
  return written(
    bare,
    pieces.filter(({ type }) => type !== "currency" && type !== "literal"),
  );
}

/** A currency's sign in a locale, and on which side of the number it stands. */
export function currencyPlace(currency: string, locale: string): { sign: string; isBefore: boolean } {
  const pieces = piecesOf("1", currency, locale);
  const place = (type: string): number => pieces.findIndex((piece) => piece.type === type);
  return {
    sign: pieces[place("currency")]?.value ?? currency,
    isBefore: place("currency") < place("integer"),
  };
}
