// Dates and times, as forms and learning management systems write them in many languages.
import { plainWords } from "../../support/text.js";

/** The span that a written time stands for, in milliseconds: a date alone is its whole day. */
export interface Moment {
  readonly from: number;
  readonly to: number;
}

const LANGUAGES = "en de fr es it pt nl sv da nb pl cs tr ru".split(" ");
const DAY = 86_400_000;
/** The number that spreadsheets give to 1 January 1970. */
const DAY_NUMBER_OF_1970 = 25_569;
const CLOCK =
  /(?<![\d+.-])(\d{1,2})(?::| ?h ?)(\d\d)(?::(\d\d)(?:[.,]\d+)?)?(?: ?([ap]\.? ?m|vorm|nachm)\b\.?)?/i;
/** A word in small letters after the clock may be "afternoon" in any language. A zone is in capitals. */
const UNKNOWN_HALF = /^ ?(?!uur|h\b)[\p{Ll}\p{Lo}]/u;
const ZONE = /^ ?(?:GMT|UTC)? ?([+-])(\d\d?)(?::?(\d\d))?$/;

/** Summer time is an hour ahead, which orders the two sides of the night when the clocks go back. */
const SUMMER_ZONE = /^ ?([A-Z]{1,3}DT|[CEW]EST|[MO]ESZ|BST)$/;
/** Japanese, Chinese and Korean name the half of the day before the clock. */
const HALF_FIRST = /(?:(午前|上午|오전)|午後|下午|오후) ?([\d:]+)/;

let monthNames: Map<string, number>[] | undefined;

/** For each language, its months by their long and short names. */
function months(): Map<string, number>[] {
  monthNames ??= LANGUAGES.map((language) => {
    const names = new Map<string, number>();
    for (const style of ["long", "short"] as const) {
      const format = new Intl.DateTimeFormat(language, { day: "numeric", month: style, timeZone: "UTC" });
      for (let month = 1; month <= 12; month++) {
        const parts = format.formatToParts(Date.UTC(2000, month - 1, 15));
        names.set(plainWords(parts.find(({ type }) => type === "month")?.value ?? "").join(""), month);
      }
    }
    return names;
  });
  return monthNames;
}

function monthIn(date: string): number | undefined {
  // The last, since a weekday comes first, and "mar." is Tuesday as well as March.
  for (const word of plainWords(date.replace(/\d/g, " ")).reverse()) {
    const month = months().find((names) => names.has(word));
    if (month) return month.get(word);
  }
  return undefined;
}

function dayOf(date: string, isDayFirst: boolean): number | undefined {
  const [a = "", b = "", c = "", more] = date.match(/\d+/g) ?? [];
  let parts: (string | number | undefined)[];
  if (c === "") parts = a.length === 4 ? [a, monthIn(date), b] : [b, monthIn(date), a];
  else if (a.length === 4) parts = [a, b, c];
  // Nobody writes the month first with dots.
  else parts = isDayFirst || /\d\. ?\d/.test(date) ? [c, b, a] : [c, a, b];
  const [year, month, day] = parts.map(Number);
  if (more || !year || !month || !day || month > 12 || day > 31) return undefined;
  return Date.UTC(year < 100 ? 2000 + year : year, month - 1, day);
}

/** When `text` says. `isDayFirst` settles whether 3/4 is in April. A time without a zone counts as UTC. */
export function momentOf(text: string, isDayFirst = true): Moment | undefined {
  if (/^\d{5}([.,]\d+)?$/.test(text)) {
    const from = Math.round((Number(text.replace(",", ".")) - DAY_NUMBER_OF_1970) * DAY);
    return { from, to: text.length === 5 ? from + DAY - 1 : from };
  }
  // Finnish and Danish part the hours from the minutes by a dot.
  const spelt = text
    .replace(HALF_FIRST, (_, morning, time) => ` ${time} ${morning ? "am" : "pm"}`)
    .replace(/(\d{4}\D+\d{1,2})\.(\d\d)(?:\.(\d\d))?$/, "$1:$2:$3");
  const clock = CLOCK.exec(spelt);
  const day = /\d/.test(text) ? dayOf(spelt.slice(0, clock?.index), isDayFirst) : undefined;
  if (day === undefined) return undefined;
  if (!clock) return { from: day, to: day + DAY - 1 };
  const [whole, hours, minutes, seconds = 0, half] = clock;
  const hour = half ? (Number(hours) % 12) + (/^[pn]/i.test(half) ? 12 : 0) : Number(hours);
  const rest = spelt.slice(clock.index + whole.length);
  const [, sign = "+", zoneHours = Number(SUMMER_ZONE.test(rest)), zoneMinutes = 0] = ZONE.exec(rest) ?? [];
  const ahead = Number(`${sign}1`) * (Number(zoneHours) * 60 + Number(zoneMinutes));
  const from = day + ((hour * 60 + Number(minutes) - ahead) * 60 + Number(seconds)) * 1000;
  if (half || hour > 12 || !UNKNOWN_HALF.test(rest)) return { from, to: from };
  const morning = hour === 12 ? from - DAY / 2 : from;
  return { from: morning, to: morning + DAY / 2 };
}
