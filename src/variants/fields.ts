// A variant's values as the cells of a table.

import type { LoadedProblem } from "../course/loaded.js";
import type { Values } from "../dsl/problem.js";
import { isRecord } from "../support/arguments.js";
import { counted } from "../support/phrases.js";
import { isKind, isSnippet, type Showable } from "../wording/snippets.js";
import type { Variant } from "./variant.js";

export type Field = readonly [name: string, value: Showable];

/** In a problem with a data file, a longer list is in that file and not in a cell. */
const LONGEST_LIST = 12;

function fitsCell(value: unknown): value is Showable {
  if (Array.isArray(value)) return value.every(fitsCell);
  if (isSnippet(value)) return !isKind(value, "figure") && !isKind(value, "table");
  return ["number", "string", "boolean", "bigint"].includes(typeof value);
}

/** What a record is called: its `name`, or else its first text. */
function titleOf(record: Record<string, unknown>): unknown {
  const texts = Object.values(record).filter((value) => typeof value === "string");
  return record.name ?? texts[0] ?? Object.values(record).filter(fitsCell);
}

function flattened(value: unknown): unknown {
  return isRecord(value) ? titleOf(value) : Array.isArray(value) ? value.map(flattened) : value;
}

function addFields(fields: Field[], name: string, value: unknown, problem: LoadedProblem): void {
  if (typeof value === "number") {
    fields.push([name, value]);
    return;
  }
  const length = Array.isArray(value) ? value.flat(9).length : 0;
  if (length > LONGEST_LIST && problem.steps.data) {
    fields.push([name, counted(length, "value")]);
    return;
  }
  const cell = flattened(value);
  if (fitsCell(cell)) fields.push([name, cell]);
  // A record's fields get columns too: `material_density`, or that field of every item of a list.
  const records = (Array.isArray(value) ? value : [value]).filter(isRecord);
  for (const field of Object.keys(records[0] ?? {})) {
    const inner = Array.isArray(value) ? records.map((record) => record[field]) : records[0]?.[field];
    addFields(fields, `${name}_${field}`, inner, problem);
  }
}

/** The cells for named values. Functions, figures and tables get none. */
export function fieldsOf(values: Values, problem: LoadedProblem): Field[] {
  const fields: Field[] = [];
  for (const name in values) addFields(fields, name, values[name], problem);
  return fields;
}

/** The parameters as written, the derived values, and then the answers. */
export function allFieldsOf({ problem, values, answers }: Variant): Field[] {
  const fields: Field[] = [];
  const add = (name: string): void => {
    if (!Object.hasOwn(answers, name)) addFields(fields, name, values[name], problem);
  };
  for (const name in problem.params) add(name);
  for (const name in values) if (!Object.hasOwn(problem.params, name)) add(name);
  for (const name in answers) fields.push([name, answers[name] as Showable]);
  return fields;
}
