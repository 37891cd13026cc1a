// A spreadsheet takes 1/2, 1.2 or 3-4 for a date, or -ve for a formula, and saves that in place of what was typed.
import type { Answer } from "../../answers/answer.js";
import { plainText } from "../../support/text.js";

const MONTHS = [
  "jan january januar janv janvier ene enero feb february februar fevr fevrier febrero",
  "mar march mrz marz mars marzo apr april avr avril abr abril may mai mayo jun june juni juin junio",
  "jul july juli juil juillet julio aug august aout ago agosto sep sept september septembre septiembre",
  "oct okt october oktober octobre octubre nov november novembre noviembre",
  "dec dez dic december dezember decembre diciembre",
].flatMap((line) => line.split(" "));

/** As a workbook's date cell is read. */
const STORED = /^(19|20)\d\d-\d\d-\d\d( \d\d:\d\d:\d\d)?$|^\d\d?:\d\d:\d\d( [AP]M)?$/;
const IN_FIGURES =
  /^\d\d?([./-])\d\d?\1(19|20)\d\d$|^(19|20)\d\d\/\d\d?\/\d\d?$|^0\d[./]\d\d\.?$|^\d\d\/0\d$|^\d\d?[月월] ?\d\d?[日일]$/;

/** What is left of `-ve` or `=3x`, which a spreadsheet takes for a formula, and of a number in a narrow column. */
const ERROR = /^(#[\p{Lu}/0¿¡]{3,}[!?]?|Err:\d+|#{3,})$/u;

function isWithMonth(text: string): boolean {
  const [, month] = /^(?:\d\d? )?([a-z]+)(?: \d\d?)?(?: \d{4})?$/.exec(plainText(text)) ?? [];
  return month !== undefined && MONTHS.includes(month) && /\d/.test(text);
}

/** Why a response that earns nothing may not be what the student typed. */
export function doubtOfCell(text: string, { shown }: Answer): string | undefined {
  if (ERROR.test(text) && !shown.startsWith("#"))
    return "It is a spreadsheet's error in place of what was typed; the form's own record has that.";
  if (text.length > 30 || !/\d/.test(shown)) return undefined;
  // Where the key is a date, another in the same form is simply another date.
  const isChanged = [
    (each: string) => STORED.test(each),
    (each: string) => IN_FIGURES.test(each),
    isWithMonth,
  ].some((isDate) => isDate(text) && !isDate(shown));
  return isChanged
    ? "It is a date or a time. A spreadsheet may have made it of what was typed, such as 1/2; the form's own record has that."
    : undefined;
}
