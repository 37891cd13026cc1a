// Everything that `generate` writes for a class that has its numbers.

import type { Seat } from "../assign/assign.js";
import { variantsOf } from "../assign/student-variants.js";
import type { HandedOut } from "../check/handed-out.js";
import { dataFileName, dataFileText } from "../compose/data-file.js";
import type { LoadedSet } from "../course/loaded.js";
import type { Sheet } from "../document/sheet.js";
import { identityOf } from "../record/sheet-identity.js";
import type { Format } from "../render/formats.js";
import { writeTables } from "../render/tables/tables.js";
import type { TemplateFile } from "../render/templates/templates.js";
import type { Out } from "../saving/out-folder.js";
import type { Reporter } from "../support/reporter.js";
import type { Steps } from "../support/watchdog.js";
import { watched, watchedEach } from "../variants/calling.js";
import { forStudent } from "../variants/problem-fault.js";

export const OUTPUTS = ["sheets", "solutions", "print", "key"] as const;

export type Output = (typeof OUTPUTS)[number];

export interface OutputJob {
  readonly set: LoadedSet;
  readonly seats: readonly Seat[];
  /** One for each seat. */
  readonly fileNames: readonly string[];
  readonly rosterColumns: readonly string[];
  readonly handouts: readonly Output[];
  readonly formats: readonly Format[];
  readonly fillable: boolean;
  readonly templates: readonly TemplateFile[];
  readonly reporter: Reporter;
}

function* writeDataFiles({ set, seats, fileNames }: OutputJob, out: Out): Steps<void> {
  const withData = { ...set, problems: set.problems.filter(({ steps }) => steps.data) };
  if (withData.problems.length === 0) return;
  for (const [index, { given }] of seats.entries()) {
    for (const variant of variantsOf(withData, given)) {
      const text = forStudent(given, () => dataFileText(variant)) ?? "";
      out.write(`sheets/${dataFileName(fileNames[index] ?? "", variant.problem.id)}`, text, given.id);
      yield;
    }
  }
}

const SHEETS_AT_ONCE = 10;

async function writeSheets(
  { set, seats, fileNames, handouts, formats, fillable, reporter }: OutputJob,
  out: Out,
  handedOut: HandedOut,
): Promise<void> {
  const [{ writeHandouts }, { composeSheet }] = await Promise.all([
    import("../render/handouts.js"),
    import("../compose/sheet.js"),
  ]);
  // Solutions hold all the wording that the questions do.
  const fullest = handouts.includes("solutions") || handouts.includes("key") ? "solutions" : "questions";
  const ready = new Map<Sheet["kind"], { start: number; sheets: Sheet[] }>();
  await writeHandouts({
    style: set.style,
    formats,
    fileNames,
    outputs: handouts,
    keyColumns: set.problems.map(({ id }) => id),
    sheetOf: (index, kind) => {
      // A few at a time, since each use of the watchdog starts a thread.
      const start = index - (index % SHEETS_AT_ONCE);
      if (ready.get(kind)?.start !== start) {
        const compose = ({ student, given }: Seat, offset: number): Sheet => {
          const addressee = { ...student, fileName: fileNames[start + offset] ?? "" };
          const variants = variantsOf(set, given);
          const sheet = composeSheet(
            set,
            addressee,
            variants,
            kind,
            kind === fullest ? handedOut.listenerFor : undefined,
          );
          if (kind === fullest) handedOut.readSheet(variants, sheet);
          return fillable && kind === "questions"
            ? { ...sheet, identity: JSON.stringify(identityOf(set, given)) }
            : sheet;
        };
        ready.set(kind, { start, sheets: watchedEach(seats.slice(start, start + SHEETS_AT_ONCE), compose) });
      }
      return ready.get(kind)?.sheets[index - start] as Sheet;
    },
    write: out.write,
    reporter,
  });
}

/** Where no wording is written, that of a problem's first few variants is looked at. */
const WORDINGS_SAMPLED = 3;

/** Writes the tables, and whatever else was asked for. Each kind's libraries load only then. */
export async function writeOutputs(job: OutputJob, out: Out): Promise<void> {
  const { handouts, templates } = job;
  const handedOut = new (await import("../check/handed-out.js")).HandedOut(job.set);
  const wordings = handouts.length > 0 ? 0 : templates.length > 0 ? Infinity : WORDINGS_SAMPLED;
  const columns = await writeTables(
    { ...job, onVariants: (variants) => handedOut.read(variants, wordings) },
    out,
  );
  if (templates.length > 0) {
    const { writeTemplates } = await import("../render/templates/templates.js");
    await writeTemplates({ ...job, columns }, out);
  }
  if (templates.length > 0 || handouts.includes("sheets") || handouts.includes("print"))
    await watched(writeDataFiles(job, out));
  if (handouts.length > 0) await writeSheets(job, out, handedOut);
  for (const warning of handedOut.warnings()) job.reporter.warn?.(warning);
}
