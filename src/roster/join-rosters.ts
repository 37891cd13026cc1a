// Several sections' rosters as one class.
import { InputError } from "../support/errors.js";
import { counted, listed } from "../support/phrases.js";
import { sameName } from "./recognise.js";
import { REUSED_IDS_REMEDY } from "./reused-ids.js";
import type { Roster, Student } from "./student.js";
import { indexStudents, showStudent } from "./student-index.js";

export interface JoinedRosters extends Pick<Roster, "students" | "columns" | "warnings"> {
  /** For each roster, the places of its students in `students`. */
  readonly places: readonly (readonly number[])[];
}

/** A header may repeat, so the second "Note" of one roster meets the second of another. */
function columnKeys(columns: readonly string[]): string[] {
  const headers = columns.map((header) => header.toLowerCase());
  return headers.map(
    (header, at) => `${headers.slice(0, at).filter((other) => other === header).length} ${header}`,
  );
}

/** Someone who is on two rosters counts once. One id for two people stops the run. */
export function joinRosters(rosters: readonly (Roster & { readonly file: string })[]): JoinedRosters {
  const headers = new Map<string, string>();
  for (const { columns } of rosters)
    for (const [at, key] of columnKeys(columns).entries())
      headers.set(key, headers.get(key) ?? columns[at] ?? "");
  const joined: (Student & { readonly file: string; readonly place: number })[] = [];
  const [twice, clashes] = [[] as string[], [] as string[]];
  const places = rosters.map(({ file, columns, students }) => {
    const earlier = indexStudents([...joined]);
    const own = columnKeys(columns);
    const sources = [...headers.keys()].map((key) => own.indexOf(key));
    return students.map((student) => {
      const isAlike = (other: Student): boolean => !student.name || !other.name || sameName(student, other);
      const holders = joined.length === 0 ? [] : [...earlier.exactly(student.id), ...earlier.find(student)];
      const [same, rival] = [holders.find(isAlike), holders.find(({ id }) => id === student.id)];
      if (same) {
        twice.push(showStudent(same));
        return same.place;
      }
      if (rival)
        clashes.push(`${student.id} is ${rival.name} in ${rival.file}, but ${student.name} in ${file}`);
      const cells = sources.map((at) => student.cells[at] ?? "");
      return joined.push({ ...student, cells, file, place: joined.length }) - 1;
    });
  });
  if (clashes.length > 0) {
    throw new InputError(
      `These rosters give one id to two students: ${listed(clashes, 3)}. Nothing was changed.\n${REUSED_IDS_REMEDY}`,
    );
  }
  return {
    students: joined.map(({ id, name, keys, cells }) => ({ id, name, keys, cells })),
    columns: [...headers.values()],
    places,
    warnings:
      twice.length === 0
        ? []
        : [
            `${counted(twice.length, "student")} on more than one roster will get one sheet: ${listed(twice, 5)}.`,
          ],
  };
}
