import type { Style } from "../document/sheet.js";
import type { Reporter } from "../support/reporter.js";
import type { Handout } from "./layout/handout.js";

export type FileData = string | Uint8Array;

/** What a file is for. */
export type Purpose = "sheet" | "print" | "key";

/** What a format needs for one run. */
export interface WriterJob {
  readonly style: Style;
  readonly reporter: Reporter;
  /** For files that a document needs beside it. */
  write(path: string, data: FileData): void;
}

/** One of PDF, HTML and LaTeX. Many calls may be under way at once. */
export interface Writer {
  /** One student's file, which will lie in `folder`. */
  sheet(handout: Handout, folder: string): Promise<FileData>;
  /** Begins a file of many handouts. */
  binder(kind: "print" | "key"): Binder;
  /** Gives the run's warnings and frees what it holds. Called after a failure too. */
  close(): Promise<void>;
}

export interface Binder {
  add(handout: Handout): Promise<void>;
  /** May be called before the additions have settled. */
  finish(): Promise<FileData>;
}
