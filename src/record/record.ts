// What was handed out for one set and seed. docs/numbers.md describes the file.
import type { IssuedOption } from "../answers/answer.js";
import type { Identity } from "../roster/student.js";
import type { Draw } from "../variants/problem-fault.js";

/** One student's copy of one problem. */
export interface Issued {
  readonly values: Draw;
  /** As on the key. Kept only to tell when a mended formula changes them. */
  readonly answers: Readonly<Record<string, string>>;
  /** For each multiple choice, in the sheet's order. */
  readonly options?: Readonly<Record<string, readonly IssuedOption[]>>;
}

export interface RecordedStudent {
  id: Identity["id"];
  name: Identity["name"];
  keys: Identity["keys"];
  /** The problems on their latest sheet, in its order. */
  sheet: readonly string[];
  /** With `shuffle`: their order of every problem that they ever had. */
  order?: readonly string[];
  /** Every problem that they ever had, by id. */
  readonly problems: Map<string, Issued>;
  /** What `--redraw` replaced, oldest first. */
  readonly earlier: (Issued & { readonly problem: string })[];
}

export interface IssuedRecord {
  readonly set: string;
  readonly seed: string;
  /** By id. Those who dropped out stay. */
  readonly students: Map<string, RecordedStudent>;
}

/** An order that depends on the ids alone, never on a roster or a locale. */
export function byId(a: { readonly id: string }, b: { readonly id: string }): number {
  return a.id < b.id ? -1 : 1;
}
