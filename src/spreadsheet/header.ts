import { isEmail } from "./cell-kinds.js";
import { meaningOf } from "./header-words.js";
import type { Row } from "./table.js";

/** How far down a file the header is looked for. */
export const ROWS_SEARCHED = 100;

/** How many different things that identify a student these cells name, as a header would. */
export function headerScore(cells: readonly string[]): number {
  // Sid and Mel are headers and also names; a student's row gives itself away by its data.
  if (/^\s*\d+\s*$/.test(cells[0] ?? "") || cells.some((cell) => isEmail(cell.trim()))) return 0;
  const meanings = new Set(cells.map(meaningOf));
  for (const other of [undefined, "role", "status"] as const) meanings.delete(other);
  return meanings.size === 1 && cells.some((cell) => /^\s*[a-z]?\d{4,}\s*$/i.test(cell)) ? 0 : meanings.size;
}

/** The row that heads the list, below any titles; none in a bare list. */
export function findHeader(rows: readonly Row[]): Row | undefined {
  const first = rows.slice(0, ROWS_SEARCHED);
  let best: { row: Row; score: number } | undefined;
  for (const [at, row] of first.entries()) {
    const score = headerScore(row.cells);
    if (score === 0 || (score === 1 && isValueAfterAll(row, at, first))) continue;
    // Of "Students" above "Name", the first is the title.
    const belowTitle =
      score === best?.score && (isComment(best.row) || (best.row === first[at - 1] && isTitleWord(best.row)));
    if (score > (best?.score ?? 0) || belowTitle) best = { row, score };
  }
  return best?.row;
}

/** How many of a row's cells hold something. */
export function filledCells({ cells }: Row): number {
  return cells.filter((cell) => cell.trim() !== "").length;
}

/** Whether a row begins `# `. Without the space it is an id, as in Brightspace's `#0012345`. */
export function isComment({ cells }: Row): boolean {
  return /^\s*#+\s+\S/.test(cells[0] ?? "");
}

function isTitleWord(row: Row): boolean {
  return filledCells(row) === 1 && row.cells.some((cell) => meaningOf(cell) === "student");
}

/** Whether a row's one header-like cell is rather somebody's name or role. */
function isValueAfterAll(row: Row, at: number, rows: readonly Row[]): boolean {
  const column = row.cells.findIndex((cell) => !/^(role|status|undefined)$/.test(`${meaningOf(cell)}`));
  const meaning = meaningOf(row.cells[column] ?? "");
  const others = rows.filter((other) => other !== row).map(({ cells }) => cells[column] ?? "");
  if (meaning === "number" || meaning === "email") {
    return others.length > 0 && !others.slice(at).some((cell) => /[\d@]/.test(cell));
  }
  if (meaning !== "student" && meaning !== "given" && meaning !== "family") return false;
  const belowNames = rows
    .slice(0, at)
    .some(
      (above) =>
        !isComment(above) && filledCells(above) >= filledCells(row) && !/[\d:]/.test(`${above.cells}`),
    );
  return belowNames || others.includes(row.cells[column] ?? "");
}
