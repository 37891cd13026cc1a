// grades.csv, matches.csv and changes.csv.
import type { Style } from "../../document/sheet.js";
import type { RecordedStudent } from "../../record/record.js";
import { BYTE_ORDER_MARK, spreadsheetLine } from "../../spreadsheet/write-csv.js";
import { counted, grouped } from "../../support/phrases.js";
import type { Change } from "../changes.js";
import type { Grade } from "../marking/mark-class.js";
import type { Evidence, Match } from "../matches/matches.js";

function table(rows: readonly (readonly string[])[]): string {
  return BYTE_ORDER_MARK + rows.map((cells) => spreadsheetLine(cells)).join("");
}

/** Students who handed nothing in come last, with empty cells: that is not the same as no points. */
export function gradesTable(
  columns: readonly string[],
  grades: readonly Grade[],
  missing: readonly RecordedStudent[],
): string {
  const lines = [
    ...grades.map(({ id, name, total, points }) => [
      id,
      name,
      total,
      ...columns.map((column) => points[column]),
    ]),
    ...missing.map(({ id, name }) => [id, name, undefined, ...columns.map(() => undefined)]),
    // Points need no quotes, and are most of the file.
  ].map(
    ([id, name, ...points]) =>
      `${spreadsheetLine([`${id}`, `${name}`]).slice(0, -2)},${points.join(",")}\r\n`,
  );
  return table([["id", "name", "total", ...columns]]) + lines.join("");
}

/** An empty table of responses, for the students whose files could not be marked. */
export function tableToFillIn(
  columns: readonly string[],
  students: readonly RecordedStudent[],
  { decimalMark }: Style,
): string {
  const rows = [
    ["id", "name", ...columns],
    ...students.map(({ id, name }) => [id, name, ...columns.map(() => "")]),
  ];
  return (
    BYTE_ORDER_MARK + rows.map((cells) => spreadsheetLine(cells, decimalMark === "," ? ";" : ",")).join("")
  );
}

function showEvidence({ answer, response, ownKey, classmateKey, rightFor }: Evidence): string {
  const others = rightFor === 1 ? "no other classmate" : counted(rightFor - 1, "other classmate");
  return `${answer}: wrote ${response}, own key ${ownKey}, classmate's key ${classmateKey} (fits ${others})`;
}

/** Rounded down, so that it never seems rarer than it is. */
function showChance(chance: number): string {
  const odds = Math.min(1 / chance, 1e6);
  const step = 10 ** Math.floor(Math.log10(odds));
  return `less than 1 in ${grouped(Math.floor(odds / step) * step)} classes`;
}

export function matchesTable(matches: readonly Match[]): string {
  return table([
    ["id", "classmate_id", "answers_that_fit", "wrong_answers", "by_chance", "evidence"],
    ...matches.map(({ id, classmateId, wrong, chance, evidence }) => [
      id,
      classmateId,
      String(evidence.length),
      String(wrong),
      showChance(chance),
      evidence.map(showEvidence).join("; "),
    ]),
  ]);
}

export function changesTable(changes: readonly Change[]): string {
  return table([
    ["id", "name", "before", "after", "answers"],
    ...changes.map(({ id, name, before, after, answers, isGone }) => [
      id,
      name,
      `${before}`,
      isGone ? "" : `${after}`,
      answers.join("; "),
    ]),
  ]);
}
