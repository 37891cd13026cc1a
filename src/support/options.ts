import { UsageError } from "./errors.js";
import { suggestion } from "./phrases.js";
import type { Reporter } from "./reporter.js";

/** What every command takes. */
export interface CommonOptions {
  /** The course's folder or one below it; other paths start from here. The current folder unless given. */
  readonly cwd?: string;
  /** Hears notes, warnings and progress as they come. Nothing is printed. */
  readonly reporter?: Reporter;
}

/** What a command on one set takes. */
export interface SetOptions extends CommonOptions {
  /** The name of a folder or file in `problems/`. */
  readonly set: string;
  /** In place of the set's own seed. Each seed has its own record. */
  readonly seed?: string;
}

/** Who is in the class. */
export interface ClassOptions {
  /** A class list, looked for in `cwd` and then in `rosters/`. */
  readonly roster?: string;
  /** This many nameless students, in place of a roster. */
  readonly copies?: number;
  /** The header of the roster's column of ids, where that is not clear. */
  readonly idColumn?: string;
  /** The header of the roster's column of names, where that is not clear. */
  readonly nameColumn?: string;
}

/** What a run had to say. */
export interface Remarks {
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
}

/** A reporter that passes everything on and keeps the remarks for the result. */
export function listening(reporter: Reporter = {}): { reporter: Required<Reporter>; remarks: Remarks } {
  const remarks = { notes: [] as string[], warnings: [] as string[] };
  const keep =
    (list: string[], passOn: Reporter["note"]) =>
    (message: string): void => {
      if (list.includes(message)) return;
      list.push(message);
      passOn?.(message);
    };
  const progress = reporter.progress ?? ((): void => {});
  return {
    remarks,
    reporter: {
      note: keep(remarks.notes, reporter.note),
      warn: keep(remarks.warnings, reporter.warn),
      progress,
    },
  };
}

/** Refuses a word that a flag does not take. */
export function checkChoices(flag: string, given: readonly string[], choices: readonly string[]): void {
  if (given.length === 0) throw new UsageError(`${flag} needs at least one of ${choices.join(", ")}.`);
  for (const word of given) {
    if (!choices.includes(word))
      throw new UsageError(`${flag} does not know "${word}". ${suggestion(word, choices)}`);
  }
}
