// In which order the rows of a form were handed in.
import { valuesOf } from "../../roster/columns.js";
import type { Layout } from "../../roster/layout.js";
import type { Row } from "../../spreadsheet/table.js";
import { plainText, tidy } from "../../support/text.js";
import { type Moment, momentOf } from "./moments.js";

const TIME_HEADERS = [
  "timestamp, time stamp, completion time, completed, submitted, submitted at, submitted on, date submitted",
  "submission time, submission date, time submitted",
  "zeitstempel, fertigstellungszeit, beendet, abgeschlossen, abgegeben, abgegeben am, abgabezeit",
  "horodateur, horodatage, heure de fin, termine, termine le",
  "marca temporal, marca de tiempo, hora de finalizacion, finalizado, completado",
  "informazioni cronologiche, ora di completamento, completato",
  "carimbo de data hora, hora de conclusao, tijdstempel, tijd van voltooien, tidsstampel, tidsstempel",
  "tidsmerke, aikaleima, sygnatura czasowa, casova znacka, zaman damgasi, отметка времени",
].flatMap((line) => line.split(", "));

export function isTimeHeader(header: string): boolean {
  return TIME_HEADERS.includes(plainText(header));
}

/** Whether a column that holds no answer is headed with a mere word for the time, and holds dates. */
export function holdsTimes({ body, columns }: Layout, index: number): boolean {
  const isNamedSo = /\b(date|time|datum|zeit|uhrzeit|fecha|hora|heure|data)\b/.test(
    plainText(columns.headers[index] ?? ""),
  );
  const isDate = (value: string): boolean => Boolean(momentOf(value) ?? momentOf(value, false));
  return isNamedSo && valuesOf(body, index, 3).some(isDate);
}

/** The times in a file. Whether 3/4 is in March or in April is settled by the column as a whole. */
export class Times {
  /** The rows' times, by each way of reading dates that suits the column. */
  readonly #readings: Map<Row, Moment>[] = [];
  /** Set if the times fall from row to row, as in Canvas's reports. */
  readonly #isNewestFirst: boolean;

  constructor(layout: Layout, answers: readonly number[]) {
    const { body, columns } = layout;
    const known = columns.headers.findIndex(isTimeHeader);
    const column =
      known >= 0
        ? known
        : columns.headers.findLastIndex((_, at) => !answers.includes(at) && holdsTimes(layout, at));
    const readings = [true, false].map((isDayFirst) => {
      const moments = new Map<Row, Moment>();
      for (const row of column < 0 ? [] : body) {
        const moment = momentOf(tidy(row.cells[column] ?? ""), isDayFirst);
        if (moment) moments.set(row, moment);
      }
      return moments;
    });
    const most = Math.max(...readings.map(({ size }) => size));
    this.#readings = readings.filter(({ size }) => size === most);
    this.#isNewestFirst = this.#readings.every((moments) => {
      const starts = [...moments.values()].map(({ from }) => from);
      return new Set(starts).size > 2 && starts.every((start, at) => start <= (starts[at - 1] ?? start));
    });
  }

  /** The span within which a row was handed in, however its date is read. */
  of(row: Row): Moment | undefined {
    const moments = this.#readings.flatMap((reading) => reading.get(row) ?? []);
    if (moments.length === 0) return undefined;
    return {
      from: Math.min(...moments.map(({ from }) => from)),
      to: Math.max(...moments.map(({ to }) => to)),
    };
  }

  /** The last of a student's rows: by their times, since a sheet may have been sorted, or else by their order. */
  lastOf(rows: readonly Row[]): { row: Row | undefined; isByTime: boolean } {
    const mayBeLast = new Set<Row>();
    for (const reading of this.#readings) {
      const latest = rows.reduce((most, row) => Math.max(most, reading.get(row)?.from ?? 0), 0);
      for (const row of rows) if ((reading.get(row)?.to ?? latest) >= latest) mayBeLast.add(row);
    }
    const row = rows.filter((each) => mayBeLast.has(each)).at(this.#isNewestFirst ? 0 : -1);
    return { row, isByTime: mayBeLast.size === 1 };
  }
}
