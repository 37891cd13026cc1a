/** Where in a user's file something is. */
export interface Place {
  readonly file: string;
  readonly line?: number;
}

/** `problems/set4/pool.ts:12`, which editors and terminals turn into a link. */
export function showPlace({ file, line }: Place): string {
  return line === undefined ? file : `${file}:${line}`;
}

/**
 * A fault in what the user gave: a problem, a roster, a template, a folder. Its message names the
 * place and the remedy, and is shown without a stack trace. The command exits with status 1.
 */
export class InputError extends Error {
  override readonly name: string = "InputError";
  readonly place: Place | undefined;

  constructor(message: string, place?: Place) {
    super(place ? `${showPlace(place)}: ${message}` : message);
    this.place = place;
  }
}

/** Options that are missing or do not go together. The command exits with status 2. */
export class UsageError extends InputError {
  override readonly name: string = "UsageError";
}

/** The message of whatever was thrown. */
export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}

/** The `code` of a system error, such as `ENOENT`. */
export function codeOf(thrown: unknown): string | undefined {
  return thrown instanceof Error && "code" in thrown ? String(thrown.code) : undefined;
}
