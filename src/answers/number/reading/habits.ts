// Ways of writing a number that depend on the student's language.
import { normalised } from "../../../numbers/reading.js";

/** A response put another way, and why it may mean that. */
export interface Rewording {
  readonly text: string;
  readonly doubt: string;
}

const LONG_BILLION = /(?<!\p{L})billion(?:en|s)?(?!\p{L})/iu;
const RAISED_POINT = /(?<=^[^\d]*\d+) ?(?:'|\u0301|·)(?=\d+(?![\d'".,]| ?in))/u;
/** Latin America writes 2'500.000 for two and a half million. */
const MILLIONS_MARK = /(\d)['´’](?=\d{3}([.,]))(\d{3})[.,](?=\d{3})/;
const GOES_ON = /(?<=[.,]\d*)(\d)(?:\.{3}|…)/;

/**
 * The response as the sheet's language has it, and the other way to take it if there is one.
 * A German or French billion is 10^12, and Spanish schools write 3'5 for 3,5.
 */
export function byHabit(typed: string, locale: string): [likely: string, other?: Rewording] {
  if (LONG_BILLION.test(typed) && (/^(de|fr|es)\b/i.test(locale) || /billionen/i.test(typed)))
    return [
      typed.replace(LONG_BILLION, "trillion"),
      { text: typed, doubt: 'A "billion" is 10^9 in English, and 10^12 in German and French.' },
    ];
  if (MILLIONS_MARK.test(typed))
    return [
      typed,
      { text: typed.replace(MILLIONS_MARK, "$1$2$3$2"), doubt: "Its raised mark may stand for millions." },
    ];
  if (GOES_ON.test(typed))
    return [
      typed,
      { text: typed.replace(GOES_ON, "$1$1..."), doubt: "Its last digit may be meant to repeat." },
    ];
  const plain = /['´’·]/.test(typed) ? normalised(typed) : "";
  if (!RAISED_POINT.test(plain) || /10 ?[\^*]/.test(plain)) return [typed];
  const asDecimal = plain.replace(RAISED_POINT, /^es\b/i.test(locale) ? "," : ".");
  const doubt = "Its raised mark may or may not be a decimal mark.";
  return /^es\b/i.test(locale) && !plain.includes("·")
    ? [asDecimal, { text: typed, doubt }]
    : [typed, { text: asDecimal, doubt }];
}
