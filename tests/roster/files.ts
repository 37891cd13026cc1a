import { strToU8, zipSync } from "fflate";
import { rosterFromRows } from "../../src/roster/read-roster.js";
import { rowsFromBytes } from "../../src/spreadsheet/rows.js";

export const rowsOf = (content) => rowsFromBytes(Buffer.from(content), "class.csv");
export const cellsOf = async (content) => (await rowsOf(content)).rows.map((row) => row.cells);
export const rosterOf = async (content, choice?) => rosterFromRows(await rowsOf(content), choice);

/** Each student as `id|name`. */
export const studentsOf = async (content, choice?) =>
  (await rosterOf(content, choice)).students.map(({ id, name }) => `${id}|${name}`);

export const escaped = (text) =>
  text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll('"', "&quot;");

/** The `<row>` elements for rows of text. */
export const sheetRows = (rows) =>
  rows
    .map((cells) => cells.map((cell) => `<c t="inlineStr"><is><t>${escaped(cell)}</t></is></c>`).join(""))
    .map((cells) => `<row>${cells}</row>`)
    .join("");

export const zipOf = (parts) =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([name, text]) => [name, strToU8(String(text))])));

/** An .xlsx file. Style 1 has the first of `formats`, style 2 the second, and so on. */
export function workbook(sheets, { strings = "", formats = [] as string[], rewrite = (xml) => xml } = {}) {
  const tabs = sheets.map(
    ({ name = "Sheet1", state = "visible" }, at) => `<sheet name="${name}" state="${state}" r:id="s${at}"/>`,
  );
  const links = sheets.map((_, at) => `<Relationship Id="s${at}" Target="worksheets/sheet${9 - at}.xml"/>`);
  const codes = formats.map((code, at) => `<numFmt numFmtId="${164 + at}" formatCode="${escaped(code)}"/>`);
  const styles = formats.map((_, at) => `<xf numFmtId="${164 + at}"/>`);
  const parts = {
    "xl/workbook.xml": `<workbook><sheets>${tabs.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${links.join("")}
      <Relationship Id="a" Type="x/sharedStrings" Target="sharedStrings.xml"/>
      <Relationship Id="b" Type="x/styles" Target="/xl/styles.xml"/></Relationships>`,
    "xl/sharedStrings.xml": `<sst>${strings}</sst>`,
    "xl/styles.xml": `<styleSheet><numFmts>${codes.join("")}</numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
      <cellXfs><xf numFmtId="0"/>${styles.join("")}</cellXfs></styleSheet>`,
  };
  for (const [at, { rows }] of sheets.entries()) {
    parts[`xl/worksheets/sheet${9 - at}.xml`] = `<worksheet><sheetData>${rows}</sheetData></worksheet>`;
  }
  return zipOf(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, rewrite(xml)])));
}
