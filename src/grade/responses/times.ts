// When each row of a form was handed in.
import type { Row } from "../../spreadsheet/table.js";
import { plainText } from "../../support/text.js";

const TIME_HEADER =
  /^(timestamp|zeitstempel|horodateur|marca temporal|completion time|fertigstellungszeit|heure de fin|hora de finalizacion|completed|beendet|submitted( at| on)?)$/;
const MOMENT = /^(\d{1,4})[-/.](\d{1,2})[-/.](\d{1,4}),?[ T](\d{1,2}):(\d\d)(?::(\d\d))?\s?([ap])?/i;

export function isTimeHeader(header: string): boolean {
  return TIME_HEADER.test(plainText(header));
}

function momentOf(text: string, isDayFirst: boolean): number {
  const [, a = "", b, c, hours, minutes, seconds = 0, half] = MOMENT.exec(text) ?? [];
  // Moodle spells the month out.
  if (a === "") return /^\d+ [A-Z][a-z]+ \d{4}/.test(text) ? Date.parse(text) : Number.NaN;
  const [year, month, day] = (a.length === 4 ? [a, b, c] : isDayFirst ? [c, b, a] : [c, a, b]).map(Number);
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : Number(hours);
  if (!year || !month || month > 12) return Number.NaN;
  return Date.UTC(year, month - 1, day, hour, Number(minutes), Number(seconds));
}

/**
 * The last of a student's rows: by their times, since a sheet may have been sorted, or else by their
 * order. Times count only if they agree whether 3/4 is in March or in April.
 */
export function lastOf(rows: readonly Row[], headers: readonly string[]): Row | undefined {
  if (rows.length < 2) return rows[0];
  const column = headers.findIndex(isTimeHeader);
  const latest = [false, true].flatMap((isDayFirst) => {
    const moments = rows.map(({ cells }) => momentOf(cells[column]?.trim() ?? "", isDayFirst));
    return moments.some(Number.isNaN) ? [] : moments.lastIndexOf(moments.reduce((a, b) => Math.max(a, b)));
  });
  return rows.at(new Set(latest).size === 1 ? (latest[0] ?? -1) : -1);
}
