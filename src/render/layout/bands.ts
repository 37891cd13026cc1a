import type { Cell, Table } from "../../document/content.js";
import { strong } from "../../document/inline.js";
import { linesOf, widthsOf } from "../../document/measure.js";
import { placedRows, spanAt, withColumns } from "./spans.js";

/** A table, or those of its columns that fit the page side by side. */
export interface Band extends Table {
  /** Each column's estimated width, in ems. */
  readonly widths: readonly number[];
  /** Each column's share of the line, when cells must wrap. Without it they take their natural width. */
  readonly shares?: readonly number[];
  /** Its estimated height, in lines of text. */
  readonly lines: number;
  /** How many rows, the header among them, stand in bold above the rule and on every page. */
  readonly headRows: number;
}

export interface Fitting {
  /** How many of the first columns each band repeats. */
  readonly labels: number;
  readonly headRows: number;
  /** A cell wraps only beyond this many ems. */
  readonly narrowest: number;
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
 * bands.
 */
export function bandsOf(table: Table, room: number, fitting = usualFitting(table)): Band[] {
  const { labels, headRows } = fitting;
  const columns = table.align.map((_, index) => measured(table, index, fitting));
  const repeated = total(columns.slice(0, labels), "least") < room / 2 ? columns.slice(0, labels) : [];
  const others = columns.slice(repeated.length);
  const free = room - total(repeated, "least");
  const singly = others.map((column) => [column]);
  // Columns under one heading stay in one band, unless that takes a band more.
  const headed = underHeadings(table, others);
  const staysWhole =
    headed.every((run) => total(run, "least") <= free) &&
    dealt(headed, free).length === dealt(singly, free).length;
  const runs = staysWhole ? headed : singly;
  const fewest = dealt(runs, free);
  // Bands of like width look better than full ones with a remnant.
  let even = fewest;
  for (let limit = free - 1; limit > 0 && fewest.length > 1; limit--) {
    const tighter = dealt(runs, limit);
    if (tighter.length > fewest.length) break;
    even = tighter;
  }
  return even.map((group) => ({ ...bandOf(table, [...repeated, ...group], room), headRows }));
}

function usualFitting(table: Table): Fitting {
  return { labels: hasRowLabels(table) ? 1 : 0, headRows: table.header ? 1 : 0, narrowest: NARROWEST_PROSE };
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

function measured(table: Table, index: number, fitting: Fitting): Column {
  const { header, rows } = table;
  let [natural, least] = [0, 0];
  (header ? [header, ...rows] : rows).forEach((cells, row) => {
    const span = spanAt(table, row, index);
    const content = cells[span?.column ?? index] ?? [];
    const isHeading = row < fitting.headRows;
    const cell = widthsOf(isHeading ? [strong(...content)] : content);
    const narrowest = isHeading
      ? cell.least
      : Math.max(cell.least, Math.min(cell.natural, fitting.narrowest));
    natural = Math.max(natural, cell.natural / (span?.columns ?? 1));
    least = Math.max(least, narrowest / (span?.columns ?? 1));
  });
  return { index, natural: natural + CELL_PADDING, least: least + CELL_PADDING };
}

function total(columns: readonly Column[], width: "natural" | "least"): number {
  return columns.reduce((sum, column) => sum + column[width], 0);
}

function underHeadings(table: Table, columns: readonly Column[]): Column[][] {
  const runs: Column[][] = [];
  for (const column of columns) {
    const last = runs.at(-1);
    if (last && (spanAt(table, 0, column.index)?.column ?? column.index) < column.index) last.push(column);
    else runs.push([column]);
  }
  return runs;
}

function dealt(runs: readonly (readonly Column[])[], room: number): Column[][] {
  let group: Column[] = [];
  const groups = [group];
  for (const run of runs) {
    if (group.length > 0 && total([...group, ...run], "least") > room) {
      group = [];
      groups.push(group);
    }
    group.push(...run);
  }
  return groups;
}

function bandOf(table: Table, columns: readonly Column[], room: number): Omit<Band, "headRows"> {
  const [natural, least] = [total(columns, "natural"), total(columns, "least")];
  const stretch = natural <= room ? 1 : Math.max(0, (room - least) / (natural - least || 1));
  const widths = columns.map((column) => column.least + (column.natural - column.least) * stretch);
  const band = withColumns(
    table,
    columns.map(({ index }) => index),
  );
  const heights = placedRows(band).map((row) =>
    Math.max(
      ...row.map(({ content, column, columns }) => linesOf(content, (widths[column] ?? room) * columns)),
    ),
  );
  return {
    ...band,
    widths,
    shares: natural <= room ? undefined : widths.map((width) => width / Math.max(room, least)),
    lines: heights.reduce((sum, height) => sum + height + 0.4, 1),
  };
}
