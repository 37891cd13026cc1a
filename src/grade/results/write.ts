// Everything that `grade` writes into the output folder.
import type { LoadedSet } from "../../course/loaded.js";
import type { RecordedStudent } from "../../record/record.js";
import type { HandoutJob } from "../../render/handouts.js";
import type { Out } from "../../saving/out-folder.js";
import type { Reporter } from "../../support/reporter.js";
import { watchedOnce } from "../../variants/calling.js";
import type { Change } from "../changes.js";
import type { Grade, MarkedPaper } from "../marking/mark-class.js";
import type { Match } from "../matches/matches.js";
import type { Asked } from "../papers.js";
import { changesTable, gradesTable, matchesTable, tableToFillIn } from "./tables.js";

export const RESULTS = ["grades", "report", "feedback"] as const;

export const TO_FILL_IN = "to-fill-in.csv";

export type Result = (typeof RESULTS)[number];

interface ResultJob {
  readonly set: LoadedSet;
  readonly asked: readonly Asked[];
  readonly markedPapers: readonly MarkedPaper[];
  readonly grades: readonly Grade[];
  /** Everyone else. Of those, the `missing` handed nothing in. */
  readonly unmarked: readonly RecordedStudent[];
  readonly missing: readonly RecordedStudent[];
  readonly toFillIn: readonly RecordedStudent[];
  /** `undefined` in the first run. */
  readonly changes: readonly Change[] | undefined;
  readonly matches: readonly Match[];
  readonly upload: string | undefined;
  readonly results: readonly Result[];
  readonly formats: HandoutJob["formats"];
  /** What each student's files are called, by id. */
  readonly nameOf: ReadonlyMap<string, string>;
  readonly reporter: Reporter;
}

/** With only old marks there is nothing to show, and the feedback that was written with them stays. */
export function hasFeedback({ marks, oldColumns }: MarkedPaper): boolean {
  return (
    oldColumns.size === 0 ||
    marks.some(({ response, question }) => response !== "" && !oldColumns.has(question.column))
  );
}

async function writeFeedback(
  { set, markedPapers: all, formats, nameOf, reporter }: ResultJob,
  out: Out,
): Promise<void> {
  const markedPapers = all.filter(hasFeedback);
  if (markedPapers.length === 0) return;
  const [{ writeHandouts }, { feedbackSheet }] = await Promise.all([
    import("../../render/handouts.js"),
    import("./feedback.js"),
  ]);
  const fileNames = markedPapers.map(({ student }) => nameOf.get(student.id) ?? "");
  await writeHandouts({
    style: set.style,
    formats,
    fileNames,
    outputs: ["feedback"],
    keyColumns: [],
    sheetOf: (index) =>
      watchedOnce(() => feedbackSheet(set, markedPapers[index] as MarkedPaper, fileNames[index] ?? "")),
    write: out.write,
    reporter,
  });
}

/** Writes the tables, and whatever else was asked for. */
export async function writeResults(job: ResultJob, out: Out): Promise<void> {
  const { set, asked, markedPapers, missing, toFillIn, changes, upload, results } = job;
  const columns = asked.map(({ question }) => question.column);
  out.write("grades.csv", gradesTable(columns, job.grades, job.unmarked));
  if (upload !== undefined) out.write("upload.csv", upload);
  if (changes) out.write("changes.csv", changesTable(changes));
  out.write("matches.csv", matchesTable(job.matches));
  if (toFillIn.length > 0) out.offer(TO_FILL_IN, tableToFillIn(columns, toFillIn, set.style));
  if (markedPapers.length === 0) return;
  if (results.includes("report")) {
    const { reportPage } = await import("./report.js");
    out.write("report.html", reportPage(set.style, asked, markedPapers, missing.length));
  }
  if (results.includes("feedback")) await writeFeedback(job, out);
}
