import { checkLimit } from "../limits.js";
import type { AddRow, Row } from "../table.js";
import { type Attributes, walk } from "./markup.js";
import { general, type NumberFormat } from "./number-formats.js";
import { damagedZip } from "./unzip.js";

/** What the sheets of a workbook share. */
export interface Workbook {
  readonly file: string;
  readonly strings: readonly string[];
  readonly formats: readonly NumberFormat[];
  readonly add: AddRow;
}

interface TextCollector {
  mark(tag: string, opens: boolean): void;
  text(more: string): void;
  take(): string;
}

/** Collects a cell's or a shared string's text, leaving out formulas and phonetic guides. */
function textCollector(): TextCollector {
  let [text, inside, phonetic] = ["", false, false];
  return {
    mark(tag: string, opens: boolean) {
      if (tag === "t" || tag === "v") inside = opens;
      else if (tag === "rPh") phonetic = opens;
    },
    text(more: string) {
      if (inside && !phonetic) text += more;
    },
    take() {
      const taken = text.replace(/_x([\dA-F]{4})_/gi, (_, hex) => String.fromCharCode(Number(`0x${hex}`)));
      text = "";
      return taken;
    },
  };
}

/** The texts that cells refer to by number. */
export function readSharedStrings(xml: string, file: string): string[] {
  const strings: string[] = [];
  const collector = textCollector();
  walk(xml, "xml", file, {
    open: (tag) => collector.mark(tag, true),
    text: collector.text,
    close(tag) {
      collector.mark(tag, false);
      if (tag === "si") checkLimit("cells", strings.push(collector.take()), file);
    },
  });
  return strings;
}

/** The rows of one sheet, and those of them that are hidden. */
export function readWorksheet(xml: string, workbook: Workbook): { rows: Row[]; hidden: Row[] } {
  const rows: Row[] = [];
  const hidden: Row[] = [];
  const collector = textCollector();
  let [number, column, isHidden] = [0, 0, false];
  let cells: string[] = [];
  let shown: (string | undefined)[] = [];
  let isDate: boolean[] = [];
  let cell: Attributes = {};
  walk(xml, "xml", workbook.file, {
    open(tag, attributes) {
      if (tag === "c") {
        cell = attributes;
        // Empty cells are left out, so only the reference says where this one is.
        column = columnNumber(attributes.r ?? "") || column + 1;
        collector.take();
      } else if (tag === "row") {
        [number, column] = [Number(attributes.r) || number + 1, 0];
        [cells, shown, isDate] = [[], [], []];
        isHidden = attributes.hidden === "1" || attributes.hidden === "true";
      } else collector.mark(tag, true);
    },
    text: collector.text,
    close(tag) {
      if (tag === "c") {
        const stored = collector.take();
        const format = formatOf(stored, cell, workbook);
        const text = format ? format.text(Number(stored)) : textOf(stored, cell, workbook);
        if (text === "") return;
        checkLimit("columns", column, workbook.file);
        while (cells.length < column) cells.push("");
        cells[column - 1] = text;
        if (format) shown[column - 1] = format.shown?.(Number(stored)) ?? text;
        if (format?.isDate) isDate[column - 1] = true;
      } else if (tag === "row") {
        const row = { number, cells, shown, isDate };
        workbook.add(rows, row);
        if (isHidden && rows.at(-1) === row) hidden.push(row);
      } else collector.mark(tag, false);
    },
  });
  return { rows, hidden };
}

/** `AB12` is in column 28. */
function columnNumber(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++)
    column = column * 26 + (reference.charCodeAt(at) & 31);
  return column;
}

/** None for a cell that is not stored as a number. */
function formatOf(
  stored: string,
  { t: type = "n", s: style }: Attributes,
  workbook: Workbook,
): NumberFormat | undefined {
  if (type !== "n" || stored === "" || !Number.isFinite(Number(stored))) return undefined;
  return workbook.formats[Number(style ?? 0)] ?? { text: general };
}

function textOf(stored: string, { t: type }: Attributes, workbook: Workbook): string {
  if (stored === "") return "";
  if (type === "b") return stored === "0" ? "FALSE" : "TRUE";
  if (type === "s") {
    const text = workbook.strings[Number(stored)];
    if (text === undefined) throw damagedZip(workbook.file);
    return text;
  }
  return stored;
}
