// A bare number (`1.50`, `6.022e23`) as a reader sees it.

export type DecimalMark = "." | ",";

/** How a set writes its numbers. */
export interface Notation {
  readonly decimalMark: DecimalMark;
  readonly locale: string;
  /** Whether the digits of numbers from 10,000 on are grouped. */
  readonly grouping: boolean;
}

/** A decimal mark alone stands for bare numbers with that mark. */
export function notationOf(given: Notation | DecimalMark): Notation {
  return typeof given === "string" ? { decimalMark: given, locale: "en", grouping: false } : given;
}

export function isScientific(bare: string): boolean {
  return bare.includes("e");
}

const groupers = new Map<string, Intl.NumberFormat>();

function grouped(digits: string, locale: string): string {
  const grouper = groupers.get(locale) ?? new Intl.NumberFormat(locale, { numberingSystem: "latn" });
  groupers.set(locale, grouper);
  return grouper.format(BigInt(digits));
}

export function numberToText(bare: string, notation: Notation | DecimalMark): string {
  const { decimalMark, locale, grouping } = notationOf(notation);
  const local = decimalMark === "." ? bare : bare.replace(".", decimalMark);
  return grouping ? local.replace(/(?<=^-?)\d{5,}/, (digits) => grouped(digits, locale)) : local;
}

/** For TeX's math mode, where a bare comma would be followed by a space and an apostrophe is a prime. */
export function numberToTex(bare: string, notation: Notation | DecimalMark): string {
  const local = numberToText(bare, notation).replace(/[,\s'’]/g, (sign) =>
    sign === "," ? "{,}" : sign.trim() === "" ? "\\," : "\\text{’}",
  );
  return isScientific(bare) ? `${local.replace(/e(?=-?\d)/, " \\times 10^{")}}` : local;
}

/** What stands between the items of a list of numbers. */
export function listSeparator(mark: DecimalMark): string {
  return mark === "." ? "," : ";";
}
