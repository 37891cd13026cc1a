// handed-in.json and marks.json as text. One student a line, so that version control shows what changed.
import { isRecord } from "../../support/arguments.js";
import { InputError } from "../../support/errors.js";
import type { Batch } from "./batch.js";

/** Points by student id and `<problem>_<answer>`. */
export type KeptMarks = ReadonlyMap<string, Readonly<Record<string, number>>>;

const FORMAT = "problemsets handed in";
const VERSION = 1;

function listText(items: readonly unknown[]): string {
  return items.length === 0 ? "[]" : `[\n${items.map((item) => JSON.stringify(item)).join(",\n")}\n]`;
}

function parseJson(text: string): Record<string, unknown> {
  try {
    const data: unknown = JSON.parse(text.replace(/^\uFEFF/, ""));
    return isRecord(data) ? data : {};
  } catch {
    return {};
  }
}

function isPoints(value: unknown): boolean {
  return isRecord(value) && Object.values(value).every(Number.isFinite);
}

/** `undefined` if it is damaged. */
export function parseMarks(text: string): KeptMarks | undefined {
  const { students } = parseJson(text);
  const isWhole = Array.isArray(students) && students.every((entry) => isPoints(entry?.[1]));
  return isWhole ? new Map(students) : undefined;
}

export function marksText(marks: KeptMarks): string {
  return `{"students": ${listText([...marks])}}\n`;
}

function hasTexts(value: unknown, ...fields: readonly string[]): value is Record<string, unknown> {
  return isRecord(value) && fields.every((field) => typeof value[field] === "string");
}

function isSubmission(value: unknown): boolean {
  return (
    hasTexts(value, "student", "print") &&
    isRecord(value.responses) &&
    Object.values(value.responses).every((response) => hasTexts(response, "text")) &&
    Number.isInteger(value.redraws) &&
    Array.isArray(value.replaces ?? []) &&
    isPoints(value.when ?? {}) &&
    isPoints(value.points ?? {})
  );
}

function isBatch(value: unknown): value is Batch {
  return (
    hasTexts(value, "file", "firstRead") &&
    Array.isArray(value.submissions) &&
    value.submissions.every(isSubmission) &&
    Array.isArray(value.setAside) &&
    value.setAside.every((each) => hasTexts(each, "entry", "owner", "why"))
  );
}

/** Reads the file whole, or not at all. */
export function parseBatches(text: string, file: string): Batch[] {
  const { format, version, batches } = parseJson(text);
  if (format === FORMAT && Number(version) > VERSION)
    throw new InputError("A newer problemsets wrote this. It has been left as it is. Update problemsets.", {
      file,
    });
  if (format === FORMAT && Array.isArray(batches) && batches.every(isBatch)) return batches;
  throw new InputError(
    "This copy of what was handed in is damaged. It has been left as it is. Restore it from a backup, or " +
      "move it away and give --responses all the files again. The marks so far stay in either case.",
    { file },
  );
}

export function batchesText(batches: readonly Batch[]): string {
  const texts = batches.map(
    ({ submissions, setAside, ...head }) =>
      `${JSON.stringify(head).slice(0, -1)},"submissions":${listText(submissions)},"setAside":${listText(setAside)}}`,
  );
  return `{"format":"${FORMAT}","version":${VERSION},"batches":[\n${texts.join(",\n")}\n]}\n`;
}
