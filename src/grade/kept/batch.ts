// What was handed in, as it is kept from run to run.
import { hashOf } from "../../support/hash.js";
import type { Response } from "../responses/cells.js";
import type { Moment } from "../responses/moments.js";

/** What one student handed in, in one file. */
export interface Submission {
  /** Their id in the record. */
  readonly student: string;
  /** By `<problem>_<answer>`. A question that the file does not hold has none. */
  readonly responses: Readonly<Record<string, Response>>;
  /** The same for the same answers, whoever they are said to be from and however the columns are headed. */
  readonly print: string;
  /** The prints of their earlier tries in the same file. */
  readonly replaces?: readonly string[];
  readonly when?: Moment;
  /** How many of their problems had been redrawn when it was first read. */
  readonly redraws: number;
  /** The name of their sheet in a zip or a folder. */
  readonly entry?: string;
  /** Marks whose responses are not known, since problemsets 0.1.0 kept only the points. */
  readonly points?: Readonly<Record<string, number>>;
}

/** A student's file that could not be marked. */
export interface SetAside {
  /** Its name in the zip or the folder. */
  readonly entry: string;
  /** The id of the student who handed it in, if that is known. */
  readonly student?: string;
  /** That student, or whoever the file's name speaks of; empty if nobody. */
  readonly owner: string;
  readonly why: string;
}

/** All that came in under one name given to `--responses`. */
export interface Batch {
  /** From the course's folder, with `/`. */
  readonly file: string;
  /** The day on which a file of this name was first read, as `2026-10-05`. */
  readonly firstRead: string;
  readonly submissions: readonly Submission[];
  readonly setAside: readonly SetAside[];
}

/** A file as this run has read it. */
export interface FreshBatch extends Omit<Batch, "firstRead"> {
  /** The headers of a table that were matched with answers, or that were to be ignored. */
  readonly headers?: ReadonlySet<string>;
}

/** How messages name a student's id and a batch's file. */
export interface Naming {
  readonly student: (id: string) => string;
  readonly file: (file: string) => string;
}

export function today(): string {
  return new Date().toISOString().slice(0, 10);
}

export function printOf(answers: readonly string[]): string {
  return hashOf(JSON.stringify(answers)).slice(0, 12);
}
