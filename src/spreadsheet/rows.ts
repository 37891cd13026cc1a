import { closeSync, openSync, readSync } from "node:fs";
import { onDisk } from "../support/disk-faults.js";
import { InputError } from "../support/errors.js";
import { listed } from "../support/phrases.js";
import { quoted } from "../support/text.js";
import { isEmail, isNumberLike } from "./cell-kinds.js";
import { type Decoded, decodeAny, HOW_TO_SAVE } from "./containers/decode.js";
import { readSeparated } from "./containers/separated.js";
import { filledCells, findHeader, headerScore } from "./header.js";
import { checkLimit, MEGABYTE } from "./limits.js";
import { type FileStyle, type Row, type Rows, rowsNamed, type Worksheet } from "./table.js";

const ORDINARY: Omit<FileStyle, "container"> = {
  encoding: "utf-8",
  bom: true,
  separator: ",",
  separatorLine: false,
  lineEnding: "\r\n",
  allQuoted: false,
};

const EXPORT_AGAIN =
  "Export the list again as CSV or Excel, or paste it into a spreadsheet and save that as .xlsx.";

/** Files that we know by their first bytes and cannot read. */
const REFUSED: readonly (readonly [RegExp, string])[] = [
  [
    /^\xd0\xcf.\xe0/,
    `This is an old binary Excel file (.xls), or a workbook with a password. ${HOW_TO_SAVE}`,
  ],
  [/^\s*%PDF-/, `This is a PDF, which has no rows and columns to read. ${EXPORT_AGAIN}`],
  [
    /^\{\\rtf/,
    "This is rich text (.rtf). Save it as plain text; in TextEdit, choose Format > Make Plain Text.",
  ],
  [/^\s*(\[\s*[{"[]|\{\s*")/, `This is JSON, not a table. ${EXPORT_AGAIN}`],
  [/<\?mso-application|<Workbook\s/, `This is an Excel 2003 XML file. ${HOW_TO_SAVE}`],
  [/^MIME-Version:/, `This is a web archive (.mht). ${HOW_TO_SAVE}`],
];

export interface ReadOptions {
  /** `--encoding`: for text that is not Unicode, in place of a guess. */
  readonly encoding?: string | undefined;
}

/** Reads separated text, an .xlsx workbook or an HTML table, whatever its name. Messages call it `file`. */
export async function readRows(path: string, file = path, options: ReadOptions = {}): Promise<Rows> {
  return rowsFromBytes(
    onDisk("read", file, () => readWithinLimit(path, file)),
    file,
    options,
  );
}

/** `readRows` for bytes already in memory. `file` is the name that messages use. */
export async function rowsFromBytes(
  content: Uint8Array,
  file: string,
  options: ReadOptions = {},
): Promise<Rows> {
  checkLimit("megabytes", content.length / MEGABYTE, file);
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  if (bytes.toString("hex", 0, 4) === "504b0304") {
    const { readWorkbook } = await import("./containers/xlsx.js");
    const { table, ...chosen } = chooseTable(readWorkbook(bytes, file), file);
    if (table?.hidden.length)
      chosen.warnings.push(
        `${file}: ${rowsNamed(table.hidden)} counted too, though hidden. Delete any that should not count.`,
      );
    return { file, ...chosen, dialect: { ...ORDINARY, container: "xlsx" } };
  }
  const start = bytes.toString("latin1", 0, 1024);
  const refusal = REFUSED.find(([pattern]) => pattern.test(start));
  if (refusal) throw new InputError(refusal[1], { file });

  const decoded = await decodeAny(bytes, file, options.encoding);
  const { text, encoding, bom } = decoded;
  if (!/^\s*<(!|\?xml|(html|head|body|meta|table|div|style|link|title|p|h\d)[\s>])/i.test(text)) {
    const { rows, ...layout } = readSeparated(text, file);
    const dialect: FileStyle = { container: "text", encoding, bom, ...layout };
    return { file, rows, dialect, warnings: encodingWarnings(decoded, rows, file) };
  }
  const { readHtml } = await import("./containers/html.js");
  const { table, ...chosen } = chooseTable(readHtml(text, file), file);
  if (!table) {
    throw new InputError(`This is a web page with no table in it, perhaps a login page. ${EXPORT_AGAIN}`, {
      file,
    });
  }
  chosen.warnings.push(...encodingWarnings(decoded, table.rows, file));
  return { file, ...chosen, dialect: { ...ORDINARY, container: "html", encoding, bom } };
}

/** In pieces, because a pipe does not say how long it is. */
function readWithinLimit(path: string, file: string): Buffer {
  const descriptor = openSync(path, "r");
  try {
    const pieces: Buffer[] = [];
    const piece = Buffer.allocUnsafe(1 << 16);
    for (let size = 0; ; ) {
      const length = readSync(descriptor, piece);
      if (length === 0) return Buffer.concat(pieces);
      size += length;
      checkLimit("megabytes", size / MEGABYTE, file);
      pieces.push(Buffer.from(piece.subarray(0, length)));
    }
  } finally {
    closeSync(descriptor);
  }
}

function isKeyRow({ cells }: Row): boolean {
  return cells.some((cell) => isEmail(cell.trim()) || isNumberLike(cell.trim()));
}

/** The first table that is headed like a list of students. */
function chooseTable<T extends Worksheet>(tables: readonly T[], file: string) {
  const scored = tables.map((table) => {
    const header = findHeader(table.rows);
    return { table, score: header && header !== table.rows.at(-1) ? headerScore(header.cells) : 0 };
  });
  const lists = scored.filter(({ score }) => score > 0);
  const table = (lists.find(({ score }) => score > 1) ?? lists[0] ?? scored[0])?.table;
  const warnings: string[] = [];
  if (!table || tables.length === 1) return { table, rows: table?.rows ?? [], warnings };
  // A list may go on without its header. Notes beside it have one cell a row.
  const least = Math.min(2, ...table.rows.slice(-1).map(filledCells));
  const mayGoOn = ({ rows }: Worksheet): boolean =>
    rows.some((row) => filledCells(row) >= least || isKeyRow(row));
  const others = scored.filter(
    (other) => other.table !== table && (lists.length === 0 || other.score > 0 || mayGoOn(other.table)),
  );
  if (others.length > 0) {
    warnings.push(
      `${file}: only ${quoted(table.name)} was read, not ${listed(others.map((other) => quoted(other.table.name)))}. ` +
        "If students are missing, put them all on the first sheet.",
    );
  }
  return { table, rows: table.rows, sheet: table.name, warnings };
}

/** Nothing in a file says which code page it is in, so the instructor gets a sample to judge. */
function encodingWarnings({ encoding, isGuess }: Decoded, rows: readonly Row[], file: string): string[] {
  if (!isGuess) return [];
  const accented = (cell: string) => /[^\t-~]/.test(cell);
  const row = rows.findLast(({ cells }) => cells.some(accented));
  const sample = row?.cells.find(accented);
  if (!row || sample === undefined) return [];
  const name = encoding
    .replace("windows", "Windows")
    .replace("macintosh", "Mac Roman")
    .replace("GB18030", "GBK");
  return [
    `${file}: read as ${name}. If ${quoted(sample)} in row ${row.number} is misspelt, save the file as "CSV UTF-8", ` +
      `or name its encoding, as in --encoding ${encoding === "windows-1250" ? "windows-1252" : "windows-1250"}.`,
  ];
}
