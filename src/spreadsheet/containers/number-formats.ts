/** Turns a cell's stored number into text. */
export interface NumberFormat {
  /** Follows the format where it changes the meaning (leading zeros, dates, percentages), and never rounds. */
  readonly text: (value: number) => string;
  /** With as many decimals as the format displays, where it sets their number. */
  readonly shown?: (value: number) => string;
  readonly isDate?: boolean;
}

const SECONDS_A_DAY = 86_400;
// 1 January 1970 as a day number of each of Excel's two calendars.
const EPOCH = { 1900: 25_569, 1904: 24_107 };
const LAST_DAY = 2_957_003;
const LITERAL = /"[^"]*"|\\./g;

/** The codes of the built-in formats that matter here (ECMA-376 part 1, 18.8.30). */
export function builtInFormat(id: number): string {
  if ((id >= 14 && id <= 22) || (id >= 45 && id <= 47)) return "yyyy";
  if ([2, 4, 7, 8, 39, 40, 43, 44].includes(id)) return "0.00";
  return { 1: "0", 3: "0", 9: "0%", 10: "0.00%", 11: "0.00E+00" }[id] ?? "General";
}

/**
 * A number to the 15 digits that Excel keeps, which drops binary noise. A longer one has lost digits,
 * and stays in scientific notation so that nobody takes it for an id.
 */
export function general(value: number): string {
  const kept = Number(value.toPrecision(15));
  return (Math.abs(kept) >= 1e15 ? kept.toExponential() : String(kept)).toUpperCase();
}

export function numberFormat(code: string, calendar: 1900 | 1904): NumberFormat {
  const positive = (code.slice(0, 255).split(";")[0] ?? "").replace(/\[[^\]]*\]|[_*]./g, "");
  const symbols = positive.replace(LITERAL, "");
  if (/[ymdhs]/i.test(symbols)) return { text: (value) => date(value, EPOCH[calendar]), isDate: true };
  if (/^[0 -]*0[0 -]*0[0 -]*$/.test(symbols.slice(0, 40)))
    return { text: (value) => padded(value, positive) };
  const [scale, sign] = symbols.includes("%") ? [100, "%"] : [1, ""];
  const text = (value: number): string => general(value * scale) + sign;
  if (!symbols.includes("0") || symbols.includes("/")) return { text };
  return { text, shown: (value) => withDecimals(value * scale, symbols) + sign };
}

/** `0.00#` shows two decimals at least and three at most. */
function withDecimals(value: number, symbols: string): string {
  const [, always = "", ifNeeded = ""] = /\.(0{0,15})([#?]{0,15})/.exec(symbols) ?? [];
  const most = always.length + ifNeeded.length;
  // A hair more, so that 2.675, which is stored as 2.67499..., rounds up as it does on screen.
  const nudged = value * (1 + 2 * Number.EPSILON);
  const digits = /E[+-]/i.test(symbols) ? nudged.toExponential(most).toUpperCase() : nudged.toFixed(most);
  return most === 0
    ? digits
    : digits.replace(new RegExp(`0{0,${ifNeeded.length}}(?=E|$)`), "").replace(/\.(?=E|$)/, "");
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
