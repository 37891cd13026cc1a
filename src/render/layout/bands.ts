import type { Cell, Table } from "../../document/content.js";
import { strong } from "../../document/inline.js";
import { linesOf, widthsOf } from "../../document/measure.js";

/** A table, or those of its columns that fit the page side by side. */
export interface Band extends Table {
  /** Each column's estimated width, in ems. */
  readonly widths: readonly number[];
  /** Each column's share of the line, when cells must wrap. Without it they take their natural width. */
  readonly shares?: readonly number[];
  /** Its estimated height, in lines of text. */
  readonly lines: number;
}

/** The ems between two cells' contents. */
const CELL_PADDING = 1;
/** A column of sentences is not squeezed below this many ems. */
const NARROWEST_PROSE = 9;

interface Column {
  readonly index: number;
  readonly natural: number;
  readonly least: number;
}

/**
 * Fits a table into `room` ems. Cells wrap first; if that is not enough, the columns are dealt into
 * bands, each of which repeats the first `labels` columns.
 */
export function bandsOf(table: Table, room: number, labels = hasRowLabels(table) ? 1 : 0): Band[] {
  const columns = table.align.map((_, index) => measured(table, index));
  const repeated = total(columns.slice(0, labels), "least") < room / 2 ? columns.slice(0, labels) : [];
  const others = columns.slice(repeated.length);
  const free = room - total(repeated, "least");
  const fewest = dealt(others, free);
  // Bands of like width look better than full ones with a remnant.
  let even = fewest;
  for (let limit = free - 1; limit > 0 && fewest.length > 1; limit--) {
    const tighter = dealt(others, limit);
    if (tighter.length > fewest.length) break;
    even = tighter;
  }
  return even.map((group) => bandOf(table, [...repeated, ...group], room));
}

/** A first column of data must not be repeated: a student would count its values twice. */
function hasRowLabels({ header, rows }: Table): boolean {
  const worded = (cell: Cell = []): boolean =>
    cell.some((one) => {
      if ("content" in one) return worded(one.content);
      return /\p{L}/u.test(
        "text" in one ? one.text : "tex" in one ? one.tex.replace(/\\[a-z]*frac/g, "") : "",
      );
    });
  const [first] = header ? [header] : rows;
  return (
    worded(first?.[0]) &&
    (header ? !worded(header[1]) || rows.every(([cell]) => worded(cell)) : !worded(first?.[1]))
  );
}

function measured({ header, rows }: Table, index: number): Column {
  const heading = widthsOf([strong(...(header?.[index] ?? []))]);
  let { natural, least } = heading;
  for (const row of rows) {
    const cell = widthsOf(row[index] ?? []);
    natural = Math.max(natural, cell.natural);
    least = Math.max(least, cell.least, Math.min(cell.natural, NARROWEST_PROSE));
  }
  return { index, natural: natural + CELL_PADDING, least: least + CELL_PADDING };
}

function total(columns: readonly Column[], width: "natural" | "least"): number {
  return columns.reduce((sum, column) => sum + column[width], 0);
}

function dealt(columns: readonly Column[], room: number): Column[][] {
  let group: Column[] = [];
  const groups = [group];
  for (const column of columns) {
    if (group.length > 0 && total(group, "least") + column.least > room) {
      group = [];
      groups.push(group);
    }
    group.push(column);
  }
  return groups;
}

function bandOf(table: Table, columns: readonly Column[], room: number): Band {
  const [natural, least] = [total(columns, "natural"), total(columns, "least")];
  const stretch = natural <= room ? 1 : Math.max(0, (room - least) / (natural - least || 1));
  const widths = columns.map((column) => column.least + (column.natural - column.least) * stretch);
  const cells = (row: readonly Cell[]) => columns.map(({ index }) => row[index] ?? []);
  const header = table.header && cells(table.header);
  const rows = table.rows.map(cells);
  const height = (row: readonly Cell[]) =>
    Math.max(...row.map((cell, at) => linesOf(cell, widths[at] ?? room)));
  return {
    type: "table",
    header,
    rows,
    align: columns.map(({ index }) => table.align[index] ?? "left"),
    widths,
    shares: natural <= room ? undefined : widths.map((width) => width / Math.max(room, least)),
    lines: [...(header ? [header] : []), ...rows].reduce((sum, row) => sum + height(row) + 0.4, 1),
  };
}
