import { tidy } from "../../support/text.js";
import { checkLimit } from "../limits.js";
import { type Row, rowAdder, type Worksheet } from "../table.js";
import { walk } from "./markup.js";

const UNSEEN = new Set(["script", "style"]);
const BREAKS = new Set(["br", "p", "div", "li"]);

interface OpenTable {
  readonly rows: Row[];
  /** By column, a cell that reaches down from above and the last row that it covers. */
  readonly reaching: Map<number, { readonly text: string; readonly until: number }>;
  number: number;
  cells: string[];
  cell?: { text: string; readonly across: number; readonly down: number } | undefined;
}

/** The tables of a web page, which some systems send under the name .xls. */
export function readHtml(html: string, file: string): Worksheet[] {
  const tables: Worksheet[] = [];
  // Tables nest where one lays out the page.
  const open: OpenTable[] = [];
  const add = rowAdder(file);
  let unseen = false;
  const endRow = (table: OpenTable) => {
    endCell(table, file);
    if (table.cells.length > 0) add(table.rows, { number: table.number, cells: table.cells });
    table.cells = [];
  };
  walk(html, "html", file, {
    open(tag, { colspan, rowspan }) {
      const table = open.at(-1);
      if (UNSEEN.has(tag)) unseen = true;
      else if (tag === "table") open.push({ rows: [], reaching: new Map(), number: 0, cells: [] });
      else if (table && tag === "tr") {
        endRow(table);
        table.number++;
      } else if (table && (tag === "td" || tag === "th")) {
        endCell(table, file);
        table.cell = { text: "", across: Number(colspan) || 1, down: Number(rowspan) || 1 };
      } else if (table?.cell && BREAKS.has(tag)) table.cell.text += " ";
    },
    text(text) {
      const cell = open.at(-1)?.cell;
      if (cell && !unseen) cell.text += text;
    },
    close(tag) {
      if (UNSEEN.has(tag)) unseen = false;
      const table = tag === "table" ? open.pop() : undefined;
      if (!table) return;
      endRow(table);
      if (table.rows.length > 0) tables.push({ name: `table ${tables.length + 1}`, rows: table.rows });
    },
  });
  return tables;
}

function endCell(table: OpenTable, file: string): void {
  const { cell, cells, reaching, number } = table;
  if (!cell) return;
  for (let above = reaching.get(cells.length); above && above.until >= number; ) {
    cells.push(above.text);
    above = reaching.get(cells.length);
  }
  checkLimit("columns", cells.length + Math.max(1, cell.across), file);
  for (let part = 0; part < Math.max(1, cell.across); part++) {
    const text = part === 0 ? tidy(cell.text) : "";
    if (cell.down > 1) reaching.set(cells.length, { text, until: number + cell.down - 1 });
    cells.push(text);
  }
  table.cell = undefined;
}
