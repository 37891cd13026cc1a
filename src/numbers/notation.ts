// A bare number (`1.50`, `6.022e23`) as a reader sees it.

export type DecimalMark = "." | ",";

export function isScientific(bare: string): boolean {
  return bare.includes("e");
}

/** For TeX's math mode, where a bare comma would be followed by a space. */
export function numberToTex(bare: string, mark: DecimalMark): string {
  const local = mark === "." ? bare : bare.replace(".", "{,}");
  return isScientific(bare) ? `${local.replace("e", " \\times 10^{")}}` : local;
}

export function numberToText(bare: string, mark: DecimalMark): string {
  return mark === "." ? bare : bare.replace(".", mark);
}

/** What stands between the items of a list of numbers. */
export function listSeparator(mark: DecimalMark): string {
  return mark === "." ? "," : ";";
}
