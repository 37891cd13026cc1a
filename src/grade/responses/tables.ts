// Several tables in one run, each in its own layout.
import { findLayout } from "../../roster/layout.js";
import type { Rows } from "../../spreadsheet/table.js";
import { InputError } from "../../support/errors.js";
import { columnsFitting } from "./columns.js";
import type { SubmissionJob } from "./submissions.js";

function headersOf(rows: Rows, idColumn: string | undefined): readonly string[] | undefined {
  try {
    return findLayout(rows, { idColumn }).columns.headers;
  } catch (thrown) {
    if (thrown instanceof InputError) return undefined;
    throw thrown;
  }
}

/**
 * What to read each table with. `--id-column` and `--column-map` hold for the tables that have those
 * headers. One that fits no table is left to them all, to be refused there.
 */
export function jobsFor(tables: readonly Rows[], job: Omit<SubmissionJob, "rows">): SubmissionJob[] {
  if (tables.length === 1) return tables.map((rows) => ({ ...job, rows }));
  const withId = tables.filter((rows) => headersOf(rows, job.idColumn));
  const idColumnOf = (rows: Rows): string | undefined =>
    withId.length === 0 || withId.includes(rows) ? job.idColumn : undefined;
  const headers = tables.map((rows) => headersOf(rows, idColumnOf(rows)) ?? []);
  return tables.map((rows, at) => {
    const entries = Object.entries(job.columnMap).filter(([header]) => {
      const fits = headers.map((some) => columnsFitting(header, some).length > 0);
      return fits[at] || !fits.includes(true);
    });
    return { ...job, rows, idColumn: idColumnOf(rows), columnMap: Object.fromEntries(entries) };
  });
}
