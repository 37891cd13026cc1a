// The students' files that could not be marked, and what the instructor can do about them.
import { counted } from "../../support/phrases.js";
import type { Reporter } from "../../support/reporter.js";
import { tidy } from "../../support/text.js";
import type { Batch, Naming, SetAside } from "../kept/batch.js";

/** A student's file that could not be marked, and the zip, the folder or the PDF that was given. */
export interface UnmarkedFile extends SetAside {
  readonly file: string;
}

const LONGEST_SHOWN = 120;

export function showEntry(entry: string): string {
  return `"${tidy(entry.length > LONGEST_SHOWN ? `${entry.slice(0, LONGEST_SHOWN)}...` : entry)}"`;
}

/** Those of this run that no later file makes up for, and earlier ones whose student still has no marks. */
export function stillSetAside(
  batches: readonly Batch[],
  given: readonly string[],
  marked: ReadonlySet<string>,
  naming: Naming,
): UnmarkedFile[] {
  return batches.flatMap(({ file, setAside }, at) => {
    if (setAside.length === 0) return [];
    const later = new Set(
      batches.slice(at + 1).flatMap(({ submissions }) => submissions.map(({ student }) => student)),
    );
    const isOpen = ({ student }: SetAside): boolean =>
      given.includes(file) ? !later.has(student ?? "") : student !== undefined && !marked.has(student);
    return setAside.filter(isOpen).map((each) => ({ ...each, file: naming.file(file) }));
  });
}

/** `table` is where their answers can be typed in. */
export function reportSetAside(
  files: readonly UnmarkedFile[],
  table: string,
  reporter: Required<Reporter>,
): void {
  if (files.length === 0) return;
  const lines = files.map(({ file, entry, owner, why }) => {
    const place = file.endsWith(entry) ? file : `${showEntry(entry)} in ${file}`;
    return `\n  ${tidy(owner.slice(0, LONGEST_SHOWN)) || "Owner unknown"}: ${place} ${why}.`;
  });
  const where = files.some(({ student }) => student !== undefined) ? table : "a table";
  reporter.warn(
    `${counted(files.length, "file")} could not be marked. Nobody gets a 0 for this, and earlier work stands.${lines.join("")}\n` +
      `Ask for the sheets again, or type their answers into ${where} and give that to --responses.`,
  );
}
