/** Turns a cell's stored number into text. */
export type NumberFormat = (value: number) => string;

const SECONDS_A_DAY = 86_400;
// 1 January 1970 as a day number of each of Excel's two calendars.
const EPOCH = { 1900: 25_569, 1904: 24_107 };
const LAST_DAY = 2_957_003;
const LITERAL = /"[^"]*"|\\./g;

/** The codes of the built-in formats that matter here (ECMA-376 part 1, 18.8.30). */
export function builtInFormat(id: number): string {
  if (id === 9 || id === 10) return "0%";
  return (id >= 14 && id <= 22) || (id >= 45 && id <= 47) ? "yyyy" : "General";
}

/**
 * A number to the 15 digits that Excel keeps, which drops binary noise. A longer one has lost digits,
 * and stays in scientific notation so that nobody takes it for an id.
 */
export function general(value: number): string {
  const kept = Number(value.toPrecision(15));
  return (Math.abs(kept) >= 1e15 ? kept.toExponential() : String(kept)).toUpperCase();
}

/** Follows a format where it changes the meaning (leading zeros, dates, percentages), and never rounds. */
export function numberFormat(code: string, calendar: 1900 | 1904): NumberFormat {
  const positive = (code.slice(0, 255).split(";")[0] ?? "").replace(/\[[^\]]*\]|[_*]./g, "");
  const symbols = positive.replace(LITERAL, "");
  if (/[ymdhs]/i.test(symbols)) return (value) => date(value, EPOCH[calendar]);
  if (symbols.includes("%")) return (value) => `${general(value * 100)}%`;
  return /^[0 -]*0[0 -]*0[0 -]*$/.test(symbols.slice(0, 40)) ? (value) => padded(value, positive) : general;
}

function date(days: number, epoch: number): string {
  if (days < 0 || days > LAST_DAY) return general(days);
  const moment = new Date(Math.round((days - epoch) * SECONDS_A_DAY) * 1000).toISOString();
  const [day, time] = [moment.slice(0, 10), moment.slice(11, 19)];
  if (days < 1) return time;
  return Number.isInteger(days) ? day : `${day} ${time}`;
}

/** Fills a pattern such as `0000000`, `000-0000` or `"S"0000` from the right. */
function padded(value: number, pattern: string): string {
  const shown = general(value);
  if (!/^\d+$/.test(shown)) return shown;
  const pieces: string[] = pattern.match(/"[^"]*"|\\.|./g) ?? [];
  const first = pieces.indexOf("0");
  const digits = [...shown];
  return pieces.reduceRight((text, piece, at) => {
    if (piece !== "0") return piece.replace(/^["\\]|"$/g, "") + text;
    return (at === first ? digits.join("") || "0" : (digits.pop() ?? "0")) + text;
  }, "");
}
