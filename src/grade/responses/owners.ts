// Sorts the rows of a table of responses by student.
import type { RecordedStudent } from "../../record/record.js";
import { indexStudents, showStudent } from "../../roster/student-index.js";
import type { StudentRow } from "../../roster/student-rows.js";
import type { Row } from "../../spreadsheet/table.js";
import { addTo } from "../../support/lists.js";
import { counted, listed } from "../../support/phrases.js";
import type { Reporter } from "../../support/reporter.js";
import { quoted } from "../../support/text.js";
import { finderOf } from "./whose.js";

/** A row with answers that were marked for nobody. */
export interface UnknownRow {
  readonly file: string;
  readonly row: number;
  /** As the row says it. */
  readonly who: string;
  readonly why: string;
}

/** Each student's rows, and the rows that are nobody's. With `isIdAlone`, only a row's id is looked at. */
export function sortRows(
  entries: readonly StudentRow[],
  students: readonly RecordedStudent[],
  { file, isIdAlone }: { file: string; isIdAlone: boolean },
  reporter: Required<Reporter>,
): { rowsOf: Map<RecordedStudent, Row[]>; unknown: UnknownRow[] } {
  const [find, index] = [finderOf(students), indexStudents(students)];
  const all = entries.map(({ row, who }) => ({
    row,
    who,
    ...find(isIdAlone ? { id: who.id, name: who.id, keys: {} } : who),
  }));
  const rightlyNamed = new Set(all.flatMap(({ found, hasStrangeName }) => (hasStrangeName ? [] : found)));
  const rowsOf = new Map<RecordedStudent, Row[]>();
  const unknown: UnknownRow[] = [];
  const byName = new Set<string>();
  const strangelyNamed: string[] = [];
  for (const { row, who, found, isByName, hasStrangeName } of all) {
    const [student, second] = found;
    // A strange name may be a nickname, but it must not push aside a row with the right one.
    if (student && !second && !(hasStrangeName && rightlyNamed.has(student))) {
      addTo(rowsOf, student, row);
      if (isByName) byName.add(showStudent(student));
      if (hasStrangeName && !isIdAlone)
        strangelyNamed.push(`${quoted(who.name)} in row ${row.number} for ${showStudent(student)}`);
      continue;
    }
    const label = [...new Set([who.name, who.id, ...Object.values(who.keys).flat()])]
      .filter(Boolean)
      .join(", ");
    const [namesake] = index.named(who.name);
    let why = label ? "was given no sheet" : "says nobody's id";
    if (second) why = `could be ${found.map(showStudent).join(" or ")}`;
    else if (student) why = `has the id of ${showStudent(student)}, who has a row under their own name`;
    else if (namesake) why = `has the name of ${showStudent(namesake)}, but not their id`;
    unknown.push({ file, row: row.number, who: label, why });
  }
  if (byName.size > 0) reporter.note(`${file}: known by their name alone: ${listed([...byName])}.`);
  if (strangelyNamed.length > 0)
    reporter.warn(`${file}: marked by the id, though the name is another: ${listed(strangelyNamed, 30)}.`);
  return { rowsOf, unknown };
}

export function showUnknown(unknown: readonly UnknownRow[], most: number): string {
  const lines = unknown
    .slice(0, most)
    .map(({ row, who, why }) => `\n  row ${row}: ${who && `${quoted(who)} `}${why}`);
  return lines.join("") + (unknown.length > most ? `\n  and ${counted(unknown.length - most, "other")}` : "");
}
