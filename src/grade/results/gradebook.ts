// The instructor's own export of their gradebook.
import { nameIndexes } from "../../roster/columns.js";
import { findLayout, type Layout } from "../../roster/layout.js";
import type { Rows } from "../../spreadsheet/table.js";
import { InputError } from "../../support/errors.js";
import { listed, suggestion } from "../../support/phrases.js";
import type { Reporter } from "../../support/reporter.js";
import { plainText, quoted } from "../../support/text.js";
import { MOODLE, SYSTEMS, type System } from "./systems.js";

/** An export, and the column of it that gets the marks. */
export interface Gradebook {
  readonly file: string;
  readonly layout: Layout;
  readonly system: System;
  readonly identity: readonly number[];
  readonly column: number;
}

function columnOf(title: string, { file, layout, system, identity }: Omit<Gradebook, "column">): number {
  const { headers, keys, name } = layout.columns;
  const taken = [...identity, ...keys.map(({ index }) => index), ...nameIndexes(name)];
  const open = headers.flatMap((header, at) =>
    header && !taken.includes(at) && system.gradeHeader(header) ? { header, at } : [],
  );
  const short = (header: string): string => header.replace(system.suffix, "");
  const spellings = [
    (header: string) => header,
    short,
    // Moodle puts the kind of activity first: "Assignment: Homework 1".
    (header: string) => short(header).replace(/^[^:]*: /, ""),
  ];
  const found = [(text: string) => text.trim(), plainText]
    .flatMap((fold) =>
      spellings.map((spell) => open.filter(({ header }) => fold(spell(header)) === fold(title))),
    )
    .find((some) => some.length > 0);
  const [first, second] = found ?? [];
  if (first && !second) return first.at;
  if (found)
    throw new InputError(
      `${listed(found.map(({ header }) => `"${header}"`))} all fit ${quoted(title)}. Give --column one of them in full.`,
      { file },
    );
  const titles = open.map(({ header }) => short(header));
  throw new InputError(
    `There is no column ${quoted(title)} that takes points. ${suggestion(title, titles) || "It has none at all."} ` +
      `If it is new, create it in ${system.name} and export the gradebook again.`,
    { file },
  );
}

/** Tells which system an export is from, and finds the column with this title. */
export function openGradebook(rows: Rows, title: string, reporter: Required<Reporter>): Gradebook {
  const { file } = rows;
  for (const warning of rows.warnings) reporter.warn(warning);
  if (rows.rows.length === 0) throw new InputError("This is empty. Export the gradebook again.", { file });
  const layout = findLayout(rows);
  const { columns } = layout;
  const known = SYSTEMS.find(({ wrote }) => wrote(columns.headers));
  const system = known ?? MOODLE;
  if (!layout.header || !columns.keys.some(({ kind }) => system.needs.kinds.includes(kind)))
    throw new InputError(
      `There is no column ${system.needs.header} to tell the students by. Export the gradebook again with it.`,
      { file },
    );
  const book = { file, layout, system, identity: system.identity(columns) };
  const column = columnOf(title, book);
  if (!known) {
    reporter.warn(
      `${file} does not look like an export from Canvas, Moodle, Blackboard or Brightspace. ` +
        "upload.csv has its ids and the marks, which is what Moodle takes.",
    );
  }
  return { ...book, column };
}

/** What the gradebook says that the column is out of. */
export function maximumOf({ layout, column }: Gradebook): number | undefined {
  const inHeader = /(?:MaxPoints:|\[[^\]:]*: ?)(\d+(?:[.,]\d+)?)/.exec(
    layout.columns.headers[column] ?? "",
  )?.[1];
  const inRow = layout.body.slice(0, 2).find(({ cells }) => plainText(cells[0] ?? "") === "points possible");
  return Number((inHeader ?? inRow?.cells[column])?.replace(",", ".")) || undefined;
}
