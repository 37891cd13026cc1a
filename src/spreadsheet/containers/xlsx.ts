import { posix } from "node:path";
import { InputError } from "../../support/errors.js";
import { type Row, rowAdder, type Worksheet } from "../table.js";
import { decode, HOW_TO_SAVE } from "./decode.js";
import { type Attributes, walk } from "./markup.js";
import { builtInFormat, type NumberFormat, numberFormat } from "./number-formats.js";
import { damagedZip, unzip } from "./unzip.js";
import { readSharedStrings, readWorksheet } from "./worksheet.js";

export interface WorkbookSheet extends Worksheet {
  /** Rows that a filter or the user has hidden. They are among `rows` too. */
  readonly hidden: readonly Row[];
}

/** The visible sheets of an .xlsx workbook that hold something, in the order of their tabs. */
export function readWorkbook(bytes: Buffer, file: string): WorkbookSheet[] {
  const parts = unzip(bytes, /^xl\/.*\.(xml|rels)$/, file);
  if (!parts.has("xl/workbook.xml")) throw notAWorkbook([...parts.keys()], file);
  // Taking a part away frees its memory, and no sheet can be read twice.
  const take = (name: string | undefined) => {
    if (name === undefined) return "";
    const pieces = parts.get(name);
    if (!pieces) throw damagedZip(file);
    parts.delete(name);
    return decode(Buffer.concat(pieces), file).text;
  };
  const book = take("xl/workbook.xml");
  const links = elements(take("xl/_rels/workbook.xml.rels"), "Relationship", file);
  const paths = new Map(links.map(({ Id, Target = "" }) => [Id, partName(Target)]));
  const pathOfType = (type: string) => {
    const path = paths.get(links.find(({ Type }) => Type?.endsWith(type))?.Id ?? "");
    return path !== undefined && parts.has(path) ? path : undefined;
  };
  const from1904 = /^(1|true)$/.test(elements(book, "workbookPr", file)[0]?.date1904 ?? "");
  const workbook = {
    file,
    strings: readSharedStrings(take(pathOfType("/sharedStrings")), file),
    formats: readFormats(take(pathOfType("/styles")), from1904 ? 1904 : 1900, file),
    add: rowAdder(file),
  };
  return elements(book, "sheet", file)
    .filter(({ state = "visible" }) => state === "visible")
    .map((sheet) => {
      const link = Object.entries(sheet).find(([name]) => name.endsWith(":id"))?.[1];
      return { name: sheet.name ?? "", ...readWorksheet(take(paths.get(link) ?? ""), workbook) };
    })
    .filter((sheet) => sheet.rows.length > 0);
}

function partName(target: string): string {
  return posix.join(target.startsWith("/") ? "." : "xl", target).toLowerCase();
}

function elements(xml: string, wanted: string, file: string): Attributes[] {
  const found: Attributes[] = [];
  walk(xml, "xml", file, { open: (tag, attributes) => tag === wanted && found.push(attributes) });
  return found;
}

/** The number format of each cell style. */
function readFormats(xml: string, calendar: 1900 | 1904, file: string): NumberFormat[] {
  const custom = new Map<number, NumberFormat>();
  const formats: NumberFormat[] = [];
  let section = "";
  walk(xml, "xml", file, {
    open(tag, { numFmtId, formatCode = "" }) {
      const id = Number(numFmtId ?? 0);
      if (/^(numFmts|cellXfs|cellStyleXfs|dxfs)$/.test(tag)) section = tag;
      else if (tag === "numFmt" && section === "numFmts") custom.set(id, numberFormat(formatCode, calendar));
      else if (tag === "xf" && section === "cellXfs") {
        formats.push(custom.get(id) ?? numberFormat(builtInFormat(id), calendar));
      }
    },
  });
  return formats;
}

function notAWorkbook(names: readonly string[], file: string): InputError {
  const has = (pattern: RegExp) => names.some((name) => pattern.test(name));
  const refusal = (message: string) => new InputError(message, { file });
  if (has(/\.iwa$|^index\.zip$/)) {
    return refusal("This is a Numbers document. In Numbers, choose File > Export To > CSV or Excel.");
  }
  if (has(/^content\.xml$/)) return refusal(`This is an OpenDocument file, such as .ods. ${HOW_TO_SAVE}`);
  if (has(/^xl\/workbook\.bin$/)) return refusal(`This is a binary Excel workbook (.xlsb). ${HOW_TO_SAVE}`);
  if (has(/^word\//)) {
    return refusal("This is a Word document. Copy its table into a spreadsheet, and save that as .xlsx.");
  }
  if (names.length === 0 || has(/^(xl\/|docprops\/|\[content_types)/)) return damagedZip(file);
  return refusal("This is a zip archive. Unpack it, and give the CSV or .xlsx file that is inside.");
}
