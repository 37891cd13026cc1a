// Reads all that was given to --responses.
import type { Course } from "../course/course.js";
import type { LoadedSet } from "../course/loaded.js";
import { readRows } from "../spreadsheet/rows.js";
import type { Rows } from "../spreadsheet/table.js";
import { counted } from "../support/phrases.js";
import { watched } from "../variants/calling.js";
import { handInsAt } from "./hand-ins/sources.js";
import type { HandInFile } from "./hand-ins/zip.js";
import type { FreshBatch } from "./kept/batch.js";
import { reportMistypedIds, reportOtherSeed } from "./misfits/numbers.js";
import type { UnknownRow } from "./responses/owners.js";
import { readSubmissions, type SubmissionJob } from "./responses/submissions.js";
import { jobsFor } from "./responses/tables.js";

interface Source {
  readonly path: string;
  /** As it is kept. */
  readonly file: string;
  /** As messages name it. */
  readonly shown: string;
}

interface SourceJob extends Omit<SubmissionJob, "rows" | "problemWord"> {
  readonly course: Course;
  readonly set: LoadedSet;
  readonly encoding: string | undefined;
}

export interface ReadSources {
  /** In the order in which they were given. */
  readonly fresh: FreshBatch[];
  readonly unknown: UnknownRow[];
}

async function readSheets(
  file: string,
  files: readonly HandInFile[],
  job: SourceJob,
): Promise<Omit<FreshBatch, "file">> {
  const { readHandIns } = await import("./hand-ins/hand-ins.js");
  return readHandIns({ ...job, file, files });
}

export async function readSources(sources: readonly Source[], job: SourceJob): Promise<ReadSources> {
  const { course, set, encoding } = job;
  const read = new Map<Source, Omit<FreshBatch, "file">>();
  const tables = new Map<Rows, Source>();
  const loose = new Map<Source, HandInFile>();
  for (const source of sources) {
    const { path, shown } = source;
    const handIns = handInsAt(path, shown);
    if (Array.isArray(handIns)) read.set(source, await readSheets(shown, handIns, job));
    else if (handIns) loose.set(source, { ...handIns, name: source.file });
    else tables.set(await readRows(path, shown, { encoding }), source);
  }

  // Single PDFs are read together, so that two with the same student's numbers are noticed.
  const sheets =
    loose.size > 0 ? await readSheets(counted(loose.size, "PDF"), [...loose.values()], job) : undefined;
  for (const [source, { name }] of loose) {
    const isIt = ({ entry }: { entry?: string }): boolean => entry === name;
    read.set(source, {
      submissions: sheets?.submissions.filter(isIt) ?? [],
      setAside: sheets?.setAside.filter(isIt) ?? [],
    });
  }

  const unknown: UnknownRow[] = [];
  for (const tableJob of jobsFor([...tables.keys()], { ...job, problemWord: set.style.words.problem })) {
    const { submissions, headers, unknown: strangers } = readSubmissions(tableJob);
    read.set(tables.get(tableJob.rows) as Source, { submissions, headers, setAside: [] });
    unknown.push(...strangers);
    await watched(reportOtherSeed(course, set, tableJob, submissions));
    await watched(reportMistypedIds(tableJob, submissions, set.style));
  }
  const fresh = sources.flatMap((source) => {
    const batch = read.get(source);
    return batch ? { ...batch, file: source.file } : [];
  });
  return { fresh, unknown };
}
