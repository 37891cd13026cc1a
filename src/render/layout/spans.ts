import type { Cell, Side, Span, Table } from "../../document/content.js";

/** A cell with the room that it takes. */
export interface PlacedCell extends Omit<Span, "row"> {
  readonly content: Cell;
  readonly align: Side;
  /** A cell from a row above reaches down over it. */
  readonly isCovered: boolean;
}

/** The span that a cell belongs to, if any. */
export function spanAt({ spans }: Table, row: number, column: number): Span | undefined {
  return spans?.find(
    (span) =>
      row >= span.row &&
      row < span.row + span.rows &&
      column >= span.column &&
      column < span.column + span.columns,
  );
}

/** The rows, the header first, without the cells that one to their left covers. */
export function placedRows(table: Table): PlacedCell[][] {
  const { header, rows, align } = table;
  return (header ? [header, ...rows] : rows).map((cells, row) => {
    const placed: PlacedCell[] = [];
    align.forEach((side, column) => {
      const span = spanAt(table, row, column);
      if (span && span.column < column) return;
      // A header is repeated on each page, so it cannot reach into the rows below.
      const reachesDown = span !== undefined && !(header && span.row === 0);
      placed.push({
        content: cells[column] ?? [],
        column,
        rows: reachesDown ? span.rows : 1,
        columns: span?.columns ?? 1,
        align: span?.align ?? side,
        isCovered: reachesDown && span.row < row,
      });
    });
    return placed;
  });
}

/** The table with only these columns, which are in order. A spanning cell stays with each part of it. */
export function withColumns(table: Table, kept: readonly number[]): Table {
  const all = table.header ? [table.header, ...table.rows] : table.rows;
  const rows = all.map((cells) => kept.map((column) => cells[column] ?? []));
  const spans = table.spans?.flatMap((span) => {
    const within = kept.filter((column) => column >= span.column && column < span.column + span.columns);
    if (within[0] === undefined) return [];
    const column = kept.indexOf(within[0]);
    rows[span.row]?.splice(column, 1, all[span.row]?.[span.column] ?? []);
    return { ...span, column, columns: within.length };
  });
  const header = table.header && rows.shift();
  return { type: "table", header, rows, align: kept.map((column) => table.align[column] ?? "left"), spans };
}
