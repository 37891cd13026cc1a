// Which of the points, commas and spaces in a run of digits is the decimal mark.
import type { DecimalMark } from "./notation.js";

/** An unsigned decimal, with its significant figures counted without and with a whole number's last zeros. */
interface Digits {
  readonly decimal: string;
  readonly figures: number;
  readonly mostFigures: number;
}

// In threes, or as in India: 12,34,567.
const GROUPED = /^[1-9]\d{0,2}([., '])(\d{3}\1)*\d{3}$|^[1-9]\d?(,\d{2})+,\d{3}$/;

/** `fraction` is `undefined` when no decimal mark was typed. */
function digitsOf(whole: string, fraction: string | undefined): Digits {
  const all = (whole + (fraction ?? "")).replace(/^0+/, "");
  return {
    decimal: fraction ? `${whole || "0"}.${fraction}` : whole,
    figures: (fraction === undefined ? all.replace(/0+$/, "") : all).length,
    mostFigures: all.length,
  };
}

function withMark(text: string, mark: DecimalMark): Digits[] {
  const [whole = "", fraction, more] = text.split(mark);
  if (more !== undefined || (!/^\d*$/.test(whole) && !GROUPED.test(whole))) return [];
  if (fraction !== undefined && !/^(\d{3} )*\d*$/.test(fraction)) return [];
  return [digitsOf(whole.replace(/\D/g, ""), fraction?.replaceAll(" ", ""))];
}

/**
 * The ways to read digits with separators, the likelier first. Either decimal mark is understood.
 * Only `1,234` and `1.234` can be read in two ways, and there the sheet's own mark comes first.
 */
export function readDigits(text: string, mark: DecimalMark): Digits[] {
  const other = mark === "." ? "," : ".";
  const own = withMark(text, mark);
  return /[.,]/.test(text) ? [...own, ...withMark(text, other)] : own;
}
