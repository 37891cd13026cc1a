import type { Side, Span } from "../../document/content.js";
import { settingOf } from "../../math/macros/settings.js";
import { Refusal } from "../../math/refusal.js";
import { type ColumnType, columnTypes } from "../../math/rewrite/columns.js";
import { named } from "./characters.js";
import { Cursor, commandOf, divided, isSign, isSpace } from "./cursor.js";
import { formula } from "./formulas.js";
import { inCentimetres } from "./layout.js";
import { always, inOneCell, NOTHING, type Passage, styled } from "./pieces.js";
import type { Meaning, Use } from "./reader.js";
import type { Node } from "./source.js";

const SIDES: Readonly<Record<string, Side>> = { l: "left", c: "center", r: "right" };

const OPENS_MATH = /.*(?:\$|\\\()/;

/** In centimetres. */
const WIDEST_ROOM = 8;

/** What may stand between two rows, with its arguments. */
const BETWEEN_ROWS = new Map([
  ...named("hline hdashline toprule midrule bottomrule addlinespace", "n"),
  ...named("endhead endlastfoot morecmidrules", ""),
  ...named("cline cmidrule hhline noalign rowcolor", "om"),
  ...named("specialrule", "mmm"),
]);

function columnsIn(cursor: Cursor, { node, reader }: Pick<Use, "node" | "reader">): ColumnType[] {
  try {
    return columnTypes(cursor.rawArgument(node), (letter) =>
      settingOf(reader.source.macros, "column", letter),
    );
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    return reader.source.refuse(node, thrown.message);
  }
}

/** Passes over the rules before a row, and says whether one runs across the table. */
function skipRules(cursor: Cursor): boolean {
  let isRuled = false;
  for (
    let node = cursor.peek();
    node && (isSpace(node) || BETWEEN_ROWS.has(commandOf(node)));
    node = cursor.peek()
  ) {
    cursor.next();
    isRuled ||= /^(hline|midrule|hhline)$/.test(commandOf(node));
    if (commandOf(node) === "cmidrule") cursor.take(/^(\[.*?\])?\([lr]*\)/);
    cursor.skip(node, BETWEEN_ROWS.get(commandOf(node)) ?? "");
  }
  return isRuled;
}

interface ReadCell {
  readonly passage: Passage;
  readonly rows: number;
  readonly columns: number;
  readonly align?: Side;
}

function readCell(nodes: readonly Node[], column: ColumnType | undefined, use: Use): ReadCell {
  const { reader } = use;
  const cursor = new Cursor(nodes, reader.source);
  while (isSpace(cursor.peek())) cursor.next();
  const node = cursor.peek();
  if (!node) return { passage: NOTHING, rows: 1, columns: 1 };
  const command = commandOf(node);
  const room = inCentimetres(
    /^\s*\\hspace\*?\{(.*)\}\s*$/.exec(reader.source.raw(nodes))?.[1] ?? "",
    reader.lineWidth,
  );
  // A cell of nothing but space makes its column wide enough to write in.
  if (room)
    return {
      passage: always({ type: "math", tex: `\\hspace{${Math.min(room, WIDEST_ROOM).toFixed(1)}cm}` }),
      rows: 1,
      columns: 1,
    };
  if (command !== "multicolumn" && command !== "multirow") {
    const passage =
      column && OPENS_MATH.test(column.before)
        ? formula(column.before.replace(OPENS_MATH, "") + reader.source.raw(nodes), false, { node, reader })
        : reader.all(nodes);
    return {
      passage: /\\bf/.test(column?.before ?? "") ? styled("strong", passage) : passage,
      rows: 1,
      columns: 1,
    };
  }
  cursor.next();
  cursor.option();
  const count = Math.round(Number(cursor.rawArgument(node)));
  if (!count) reader.source.refuse(node, `\\${command} needs a number first, as in \\${command}{2}.`);
  const [own] = command === "multicolumn" ? columnsIn(cursor, { node, reader }) : [];
  if (!own) cursor.skip(node, "omo");
  const inside = readCell([...cursor.argument(node), ...cursor.rest()], own, use);
  return own
    ? { ...inside, columns: Math.max(1, count), align: SIDES[own.align] }
    : { ...inside, rows: count };
}

/** A row's cells, with an empty one for each that a `\multicolumn` covers. */
function readRow(nodes: readonly Node[], columns: readonly ColumnType[], use: Use): ReadCell[] {
  const cells: ReadCell[] = [];
  const empty = (): number => cells.push({ passage: NOTHING, rows: 1, columns: 1 });
  for (const { divider, nodes: inside } of divided(nodes, (node) => isSign(node, "&"))) {
    const cell = readCell(inside, columns[cells.length], use);
    if (cells.length + cell.columns > columns.length) {
      const reason = `This row has more cells than the table's ${columns.length} columns. Remove an &, or end the row with \\\\.`;
      use.reader.source.refuse(divider ?? use.node, reason);
    }
    cells.push(cell);
    for (let covered = 1; covered < cell.columns; covered++) empty();
  }
  while (cells.length < columns.length) empty();
  return cells;
}

/** Finds the spans. A `\multirow` reaches only over empty cells, and one that counts upwards moves to its top. */
function spansIn(rows: ReadCell[][]): Span[] {
  const spans: Span[] = [];
  const isFree = (row: number, column: number, columns: number): boolean =>
    rows[row]?.slice(column, column + columns).every(({ passage }) => passage === NOTHING) === true &&
    !spans.some(
      (span) =>
        row >= span.row &&
        row < span.row + span.rows &&
        column < span.column + span.columns &&
        span.column < column + columns,
    );
  for (const [at, cells] of rows.entries()) {
    for (const [column, cell] of cells.entries()) {
      const { columns, align, passage } = cell;
      const step = Math.sign(cell.rows);
      let count = 1;
      while (count < Math.abs(cell.rows) && isFree(at + step * count, column, columns)) count++;
      const row = step < 0 ? at - count + 1 : at;
      const isCovered = passage === NOTHING && !isFree(at, column, columns);
      if (isCovered || (count === 1 && columns === 1 && !align)) continue;
      cells[column] = { ...cell, passage: NOTHING };
      rows[row]?.splice(column, 1, cell);
      spans.push({ row, column, rows: count, columns, ...(align && { align }) });
    }
  }
  return spans;
}

const tabular: Meaning = (use) => {
  const { name, node, cursor, reader } = use;
  cursor.skip(node, /[*xy]$/.test(name) ? "mo" : "o");
  const columns = columnsIn(cursor, use);
  const lines = divided(cursor.rest(), (each) => /^(\\|tabularnewline)$/.test(commandOf(each))).map(
    (line) => {
      const row = new Cursor(line.nodes, reader.source);
      if (line.divider) row.skip(line.divider, "*n");
      return { isRuled: skipRules(row), nodes: row.rest() };
    },
  );
  const filled = lines.filter(({ nodes }) => nodes.length > 0);
  const inner = filled
    .flatMap(({ nodes }) => nodes)
    .find((each) => /^\\begin\{tabular\}.*&/s.test(reader.source.raw([each])));
  if (inner)
    reader.source.refuse(
      inner,
      "A table of several columns cannot stand in a cell. Put the tables one after the other.",
    );
  const rows = filled.map(({ nodes }) => readRow(nodes, columns, use));
  const spans = spansIn(rows);
  // A rule under the first row makes it a header, unless it is a row of numbers like those below.
  const isNumbers = /^[^&]*(&[-\d\s.,$]*(\uE000\d+\uE001)?[\s$]*)+$/.test(
    reader.source.raw(filled[0]?.nodes ?? []),
  );
  const hasHeader =
    filled[1]?.isRuled && !isNumbers && !spans.some((span) => span.row === 0 && span.rows > 1);
  const align = columns.map((column) => SIDES[column.align] ?? "left");
  return reader.ink((filling) => {
    const cells = rows.map((row) => row.map(({ passage }) => inOneCell(passage(filling))));
    const parts = hasHeader ? { header: cells[0], rows: cells.slice(1) } : { rows: cells };
    return rows.length === 0 ? [] : [{ type: "table", ...parts, align, ...(spans.length > 0 && { spans }) }];
  });
};

export const TABLES = named("tabular tabular* tabularx tabulary longtable", tabular);
