import { distance } from "fastest-levenshtein";
import { describe } from "./arguments.js";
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
  /** A class list, or one for each section, looked for in `cwd` and then in `rosters/`. */
  readonly roster?: string | readonly string[];
  /** This many nameless students, in place of a roster. */
  readonly copies?: number;
  /** The header of the roster's column of ids, where that is not clear. */
  readonly idColumn?: string;
  /** The header of the roster's column of names, where that is not clear. */
  readonly nameColumn?: string;
  /** The encoding of text files that are not Unicode, such as `windows-1250`, where the guess is wrong. */
  readonly encoding?: string;
}

/** An option that takes one text or several, as a list. */
export function allOf(option: string | readonly string[] | undefined): readonly string[] {
  return typeof option === "string" ? [option] : (option ?? []);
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

const isText = (value: unknown): boolean => typeof value === "string";
const isList = (value: unknown): boolean => Array.isArray(value) && value.every(isText);

/** What an option may hold, as a message words it, and the test of that. */
const KINDS = {
  text: ["text in quotes", isText],
  "needed text": ["text in quotes", isText],
  list: ['a list of texts, such as ["a", "b"]', isList],
  "text or list": ["text in quotes, or a list of texts", (value) => isText(value) || isList(value)],
  number: ["a number", (value) => typeof value === "number"],
  switch: ["true or false", (value) => !isText(value)],
  other: ["", () => true],
} satisfies Record<string, readonly [string, (value: unknown) => boolean]>;

/** The kind of each of a function's options. The compiler sees to it that none is left out. */
export type OptionKinds<T> = { readonly [Name in keyof T]-?: keyof typeof KINDS };

export const COMMON_OPTIONS: OptionKinds<CommonOptions> = { cwd: "text", reporter: "other" };
export const SET_OPTIONS: OptionKinds<SetOptions> = { ...COMMON_OPTIONS, set: "needed text", seed: "text" };
export const CLASS_OPTIONS: OptionKinds<ClassOptions> = {
  roster: "text or list",
  copies: "number",
  idColumn: "text",
  nameColumn: "text",
  encoding: "text",
};

/** Stricter than `nearest`: `out` is no slip for `set`, nor `format` for `port`. */
function isSlipFor(typed: string, name: string): boolean {
  const [a = "", b = ""] = [typed, name].map((word) => word.toLowerCase().replace(/[-_]/g, ""));
  const isShuffled = [...a].sort().join("") === [...b].sort().join("");
  return distance(a, b) <= (isShuffled || b.length > 7 ? 2 : 1);
}

/**
 * Scripts run without a type check, so a misspelt option, a missing one and one of the wrong kind are refused
 * here. Any other unknown option only gets a warning, since scripts share one object between calls.
 */
export function checkApiOptions<T extends CommonOptions>(
  command: string,
  options: T,
  kinds: OptionKinds<NoInfer<T>>,
  reporter: Reporter | undefined = options?.reporter,
): void {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new UsageError(`${command}() needs its options in braces, not ${describe(options)}.`);
  }
  const valueIn = (name: string): unknown => Reflect.get(options, name);
  const names = Object.keys(kinds);
  for (const typed of Object.keys(options)) {
    if (names.includes(typed) || valueIn(typed) === undefined) continue;
    const meant = names.find((name) => valueIn(name) === undefined && isSlipFor(typed, name));
    if (meant) throw new UsageError(`${command}() has no option "${typed}". Did you mean "${meant}"?`);
    reporter?.warn?.(`${command}() has no option "${typed}", so it has no effect.`);
  }
  for (const [name, kind] of Object.entries<keyof typeof KINDS>(kinds)) {
    const [what, fits] = KINDS[kind];
    const value = valueIn(name) ?? undefined;
    if (value === undefined && kind === "needed text")
      throw new UsageError(`${command}() needs the option "${name}".`);
    if (value !== undefined && !fits(value)) {
      throw new UsageError(`The option "${name}" of ${command}() needs ${what}, not ${describe(value)}.`);
    }
  }
}
