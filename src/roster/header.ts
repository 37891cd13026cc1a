import type { Row } from "./table.js";
import { isEmail, tidy } from "./text.js";
import { meaningOf } from "./vocabulary.js";

/** How far down a file the header is looked for. */
export const ROWS_SEARCHED = 100;

/** How many different things that identify a student these cells name, as a header would. */
export function headerScore(cells: readonly string[]): number {
  const meanings = new Set(cells.map(meaningOf));
  for (const other of [undefined, "role", "status"] as const) meanings.delete(other);
  // "Student" is also a role, and "Name" a label in a title; those have data beside them.
  const isData = (cell: string) => isEmail(cell) || /^[a-z]?\d{5,}$/i.test(cell);
  return meanings.size === 1 && cells.map(tidy).some(isData) ? 0 : meanings.size;
}

/** The row that heads the list, below any titles; none in a bare list. */
export function findHeader(rows: readonly Row[]): Row | undefined {
  const first = rows.slice(0, ROWS_SEARCHED);
  let best: { row: Row; score: number } | undefined;
  for (const [at, row] of first.entries()) {
    const score = headerScore(row.cells);
    if (score === 0 || (score === 1 && isOneOfMany(row, first))) continue;
    // Of "Students" above "Name", the first is the title.
    const belowTitle = score === best?.score && best.row === first[at - 1] && filled(best.row) === 1;
    if (score > (best?.score ?? 0) || belowTitle) best = { row, score };
  }
  return best?.row;
}

/** How many of a row's cells hold something. */
export function filled({ cells }: Row): number {
  return cells.filter((cell) => cell.trim() !== "").length;
}

/** Whether the one header-like cell is rather a value: a role, or a name far down a bare list. */
function isOneOfMany(row: Row, rows: readonly Row[]): boolean {
  const column = row.cells.findIndex((cell) => meaningOf(cell) === "student");
  if (column < 0) return false;
  if (filled(row) === 1) return rows.indexOf(row) > 1;
  return rows.some((other) => other !== row && other.cells[column] === row.cells[column]);
}
