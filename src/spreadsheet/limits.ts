import { InputError } from "../support/errors.js";
import { grouped } from "../support/phrases.js";

export const MEGABYTE = 1_000_000;

/** The most that a roster, responses or gradebook file may hold. docs/rosters.md lists them too. */
export const LIMITS = {
  megabytes: 50,
  "megabytes when unpacked": 200,
  rows: 500_000,
  columns: 5_000,
  cells: 10_000_000,
  "characters in one cell": 100_000,
  "characters in all cells": 100_000_000,
  "levels of nested tags": 500,
  "characters in an id or a name": 300,
} as const;

/** Refuses `file` if `amount` is beyond the limit. */
export function checkLimit(limit: keyof typeof LIMITS, amount: number, file: string): void {
  if (amount <= LIMITS[limit]) return;
  throw new InputError(
    `This has more than ${grouped(LIMITS[limit])} ${limit}, which is the limit. ` +
      "Check that it is the right file, or save a copy with only the rows and columns that you need.",
    { file },
  );
}
