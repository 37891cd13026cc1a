import { isNameLike } from "../spreadsheet/cell-kinds.js";
import { isComment } from "../spreadsheet/header.js";
import type { Row } from "../spreadsheet/table.js";
import { quoted } from "../support/text.js";
import { NEVER_AN_ID, valuesOf } from "./columns.js";
import { identify, type RowIdentity } from "./identify.js";
import type { Layout } from "./layout.js";
import { COMMENT, isHeading, isRemark, NO_STUDENT, otherThanStudent } from "./not-students.js";

/** A row that stands for a student. */
export interface StudentRow {
  readonly row: Row;
  readonly who: RowIdentity;
}

/**
 * Parts the students' rows from titles, points rows, test students and staff, which it describes.
 * Ids may still be missing or repeated.
 */
export function studentRows({ titles, header, body, columns }: Layout): {
  entries: StudentRow[];
  skipped: string[];
} {
  const all = body.map((row) => ({ row, who: identify(row.cells, columns) }));
  const sample = all.slice(0, 200);
  const mostly = (fits: (who: RowIdentity) => boolean) =>
    sample.filter(({ who }) => fits(who)).length * 2 >= sample.length;
  const around = {
    columns,
    header,
    numbered: mostly(({ id }) => /[\d@]/.test(id)),
    ofGroups:
      sample.filter(({ who }) => isRemark(who.id || who.name) || isHeading(who.id || who.name)).length >
      (sample.length + 1) / 2,
  };
  const candidates = columns.keys.filter(({ rank }) => rank < NEVER_AN_ID);
  const chosen = candidates.find(({ rank }) => rank === 0);
  // Systems leave an optional column empty throughout, and then the names must do.
  const byName = !chosen && candidates.every(({ index }) => valuesOf(body, index, 1).length === 0);

  const entries: StudentRow[] = [];
  const skipped = describeTitles(titles.filter((row) => !isComment(row)));
  for (const { row, who } of all) {
    const other = otherThanStudent(row, who, around);
    if (other === COMMENT) continue;
    if (other !== undefined) {
      const isPerson = isNameLike(who.name) && other !== "the header again";
      const label = isPerson ? quoted(who.name) : firstCell(row);
      skipped.push(`${label} (row ${row.number}${other === NO_STUDENT ? "" : `, ${other}`})`);
    } else if (byName)
      entries.push({ row, who: { ...who, id: who.name, keys: { ...who.keys, name: [who.name] } } });
    else entries.push({ row, who: chosen && who.idColumn !== chosen ? { ...who, id: "" } : who });
  }
  return { entries, skipped };
}

function describeTitles(titles: readonly Row[]): string[] {
  const [first, last] = [titles[0], titles.at(-1)];
  if (!first || !last) return [];
  const place = first === last ? `row ${first.number}` : `rows ${first.number} to ${last.number}`;
  return [`the title ${firstCell(first)} (${place})`];
}

function firstCell({ cells }: Row): string {
  return quoted(cells.find((cell) => cell.trim() !== "") ?? "");
}
