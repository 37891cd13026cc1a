import { MEGABYTE } from "../../spreadsheet/limits.js";
import { grouped } from "../../support/phrases.js";

/** The most that students' files may be. docs/grading.md lists them too. */
export const HAND_IN_LIMITS = {
  /** In one zip or folder. */
  files: 10_000,
  /** Of all the PDFs in one zip or folder, unpacked. */
  megabytesInAll: 4_000,
  megabytes: 25,
  /** Of the parts of a PDF that have to be unpacked to find its fields. */
  megabytesUnpacked: 50,
  pages: 200,
  charactersInAnswer: 20_000,
} as const;

/** Why one student's file is not marked, as the end of a sentence about it. It never stops a run. */
export class Unusable extends Error {}

export function beyondLimit(limit: keyof typeof HAND_IN_LIMITS, what: string): Unusable {
  return new Unusable(`has more than ${grouped(HAND_IN_LIMITS[limit])} ${what}, which is the limit`);
}

export function checkSize(bytes: number): void {
  if (bytes > HAND_IN_LIMITS.megabytes * MEGABYTE) throw beyondLimit("megabytes", "megabytes");
}
