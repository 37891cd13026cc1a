// The record as text: JSON, with one line for each student and one for each of their problems.
import { isRecord } from "../support/arguments.js";
import { InputError, messageOf } from "../support/errors.js";
import { byId, type Issued, type IssuedRecord, type RecordedStudent } from "./record.js";

const FORMAT = "problemsets issued record";
const VERSION = 1;

const json = JSON.stringify;

function studentText({ id, name, keys, sheet, order, problems, earlier }: RecordedStudent): string {
  const lines = [...problems.keys()]
    .sort()
    .map((problem) => `\n    ${json(problem)}:${json(problems.get(problem))}`);
  const sortedKeys = Object.fromEntries(Object.entries(keys).sort());
  const before =
    earlier.length === 0 ? "" : `,"earlier":[${earlier.map((each) => `\n    ${json(each)}`)}\n  ]`;
  return `\n  ${json({ id, name, keys: sortedKeys }).slice(0, -1)},\n   ${json({ sheet, order }).slice(1, -1)},"problems":{${lines}\n  }${before}}`;
}

/** The record's text in pieces, since a large one is best never held whole. */
export function* recordText({ set, seed, students }: IssuedRecord): Generator<string> {
  yield `${json({ format: FORMAT, version: VERSION, set, seed }).slice(0, -1)},"students":[`;
  let comma = "";
  for (const student of [...students.values()].sort(byId)) {
    yield comma + studentText(student);
    comma = ",";
  }
  yield "\n]}\n";
}

const isText = (value: unknown): value is string => typeof value === "string";

function isListOf<T>(value: unknown, isItem: (item: unknown) => item is T): value is T[] {
  return Array.isArray(value) && value.every(isItem);
}

function isMapOf(value: unknown, isItem: (item: unknown) => boolean): value is Record<string, never> {
  return isRecord(value) && Object.values(value).every(isItem);
}

/** Unknown fields are damage too: writing the record back would lose them. */
function hasOnly(value: unknown, fields: readonly string[]): value is Record<string, unknown> {
  return isRecord(value) && Object.keys(value).every((field) => fields.includes(field));
}

function isOptionList(value: unknown): boolean {
  return (
    Array.isArray(value) &&
    value.every((option) => Array.isArray(option) && isText(option[1])) &&
    value.every((_, place) => value.some((option) => option[0] === place))
  );
}

function isIssued(value: unknown): value is Issued {
  return (
    hasOnly(value, ["problem", "values", "answers", "options"]) &&
    isRecord(value.values) &&
    isMapOf(value.answers, isText) &&
    (value.options === undefined || isMapOf(value.options, isOptionList))
  );
}

function isEarlier(value: unknown): value is RecordedStudent["earlier"][number] {
  return isIssued(value) && "problem" in value && isText(value.problem);
}

function toStudent(value: unknown): RecordedStudent | undefined {
  if (!hasOnly(value, ["id", "name", "keys", "sheet", "order", "problems", "earlier"])) return undefined;
  const { id, name, keys, sheet, order, problems, earlier = [] } = value;
  const isWhole =
    isText(id) &&
    isText(name) &&
    isMapOf(keys, (each) => isListOf(each, isText)) &&
    isMapOf(problems, isIssued) &&
    isListOf(sheet, isText) &&
    sheet.every((problem) => Object.hasOwn(problems, problem)) &&
    (order === undefined || isListOf(order, isText)) &&
    isListOf(earlier, isEarlier);
  return isWhole
    ? { id, name, keys, sheet, order, problems: new Map(Object.entries(problems)), earlier }
    : undefined;
}

/** The error for a record that cannot be trusted. */
export function damaged(file: string, why: string, line?: number): InputError {
  return new InputError(
    `This record of the numbers handed out is damaged: ${why}. It has been left as it is. Restore it from a ` +
      "backup. If nothing was handed out yet, move it out of rosters/issued/ to start afresh.",
    { file, line },
  );
}

function parseJson(text: string, file: string): unknown {
  try {
    return JSON.parse(text);
  } catch (thrown) {
    const conflict = text.search(/^<{7} /m);
    const at = conflict >= 0 ? conflict : Number(/position (\d+)/.exec(messageOf(thrown))?.[1] ?? Number.NaN);
    const line = Number.isNaN(at) ? undefined : text.slice(0, at).split("\n").length;
    throw damaged(file, conflict >= 0 ? "it holds a merge conflict" : "it is cut short or is not JSON", line);
  }
}

/** Reads a record whole, or not at all. */
export function parseRecord(text: string, file: string): IssuedRecord {
  const data = parseJson(text, file);
  if (!isRecord(data) || data.format !== FORMAT) throw damaged(file, "it does not start as a record does");
  if (typeof data.version === "number" && data.version > VERSION) {
    throw new InputError(
      `This record was written by a newer problemsets (format version ${data.version}; this one reads up to ` +
        `${VERSION}). It has been left as it is. Update problemsets.`,
      { file },
    );
  }
  const { version, set, seed, students: listed } = data;
  const isHeaded = hasOnly(data, ["format", "version", "set", "seed", "students"]) && version === VERSION;
  if (!isHeaded || !isText(set) || !isText(seed) || !Array.isArray(listed)) {
    throw damaged(file, "its first line is not as it was written", 1);
  }
  const students = new Map<string, RecordedStudent>();
  listed.forEach((each, index) => {
    const student = toStudent(each);
    const who = isRecord(each) && isText(each.id) ? `student "${each.id}"` : `student number ${index + 1}`;
    if (!student) throw damaged(file, `the entry of ${who} is incomplete`);
    if (students.has(student.id)) throw damaged(file, `${who} stands in it twice`);
    students.set(student.id, student);
  });
  return { set, seed, students };
}
