import { truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Zip, ZipDeflate } from "fflate";
import { describe, expect, test } from "vitest";
import { readRows } from "../../src/spreadsheet/rows.js";
import { scratchFolder } from "../support/tools.js";
import { cellsOf, rowsOf, sheetRows, workbook, zipOf } from "./files.js";

const TWO = [
  ["id", "name"],
  ["007", "Zoë"],
];

describe("separated text", () => {
  test.each([",", ";", "\t", "|", ":"])("finds the separator %j", async (separator) => {
    const { rows, dialect } = await rowsOf(
      `Physics, week 3: list\n${TWO.map((row) => row.join(separator)).join("\n")}`,
    );
    expect(rows.slice(1).map((row) => row.cells)).toEqual(TWO);
    expect(dialect.separator).toBe(separator);
  });

  test("says how the file was stored", async () => {
    const { dialect } = await rowsOf(Buffer.from('\ufeffsep=;\r\n"a";"b"\r\n1;2\r\n', "utf16le"));
    expect(dialect).toEqual({
      container: "text",
      encoding: "utf-16le",
      bom: true,
      separator: ";",
      separatorLine: true,
      lineEnding: "\r\n",
      allQuoted: true,
    });
  });

  test("numbers rows as a spreadsheet does, with any mix of line ends", async () => {
    const { rows } = await rowsOf('id,note\r\n\n1,"a\r\nb"\r,\n2,c');
    expect(rows).toEqual([
      { number: 1, cells: ["id", "note"] },
      { number: 3, cells: ["1", "a\nb"] },
      { number: 5, cells: ["2", "c"] },
    ]);
  });

  test("reads quotes as people type them", async () => {
    expect(await cellsOf('id,name\n1, "Doe, Jane" \n2,"Bob" Roe\n3,Al "A" Poe\n4,"a ""b"""')).toEqual([
      ["id", "name"],
      ["1", "Doe, Jane"],
      ["2", '"Bob" Roe'],
      ["3", 'Al "A" Poe'],
      ["4", 'a "b"'],
    ]);
  });

  test.each(['id,name\n1,"Doe\n2,Roe\n', 'id,name\n1,"Doe, Jane\n2,"Roe, Bob"\n'])(
    "names an unclosed quote: %j",
    async (text) => {
      await expect(rowsOf(text)).rejects.toThrow(/In row 2, the quotation mark before "Doe/);
    },
  );

  test("reads Windows-1252, also from 0x80 to 0x9F, and shows a sample", async () => {
    const { rows, warnings } = await rowsOf(
      Buffer.from("name\n\x8aa \x80 \x8c \x9f D\x92\xc9 \xc9\x92", "latin1"),
    );
    expect(rows[1].cells).toEqual(["Ša € Œ Ÿ D’É É’"]);
    expect(warnings[0]).toMatch(/Windows-1252.*row 2/);
  });

  test("one stray byte does not garble the UTF-8 around it", async () => {
    const bytes = Buffer.concat([Buffer.from("Łucja D’Exemple Ren"), Buffer.of(0xe9)]);
    expect(await cellsOf(bytes)).toEqual([["Łucja D’Exemple René"]]);
  });

  test("reads UTF-16 of either order without a byte-order mark", async () => {
    const bytes = () => Buffer.from("id,name\n007,Zoë", "utf16le");
    expect(await cellsOf(bytes())).toEqual(TWO);
    expect(await cellsOf(bytes().swap16())).toEqual(TWO);
  });
});

describe("workbooks", () => {
  test("shared, rich and formula strings land where their references say", async () => {
    const strings =
      "<si><t>id</t></si><si><r><t>Zo</t></r>\n<r><t>ë_x000A_</t></r><rPh><t>ゾエ</t></rPh></si>";
    const rows = `<row r="3"><c r="B3" t="s"><v>0</v></c><c r="D3" t="s"><v>1</v></c>
      <c t="str"><f>A1&amp;B1</f><v>a&amp;b</v></c><c t="b"><v>1</v></c><c r="XFD3" s="0"/></row>`;
    const expected = [{ number: 3, cells: ["", "id", "", "Zoë\n", "a&b", "TRUE"] }];
    expect((await rowsOf(workbook([{ rows }], { strings }))).rows).toMatchObject(expected);
    const rewrite = (xml) => xml.replace(/<(\/?)/g, "<$1x:");
    expect((await rowsOf(workbook([{ rows }], { strings, rewrite }))).rows).toMatchObject(expected);
  });

  test.each([
    ["0000000", "12345", "0012345"],
    ["000", "12345", "12345"],
    ['"S"0000', "42", "S0042"],
    ["000\\-00\\-0000", "1234567", "001-23-4567"],
    ["00", "1.5", "1.5"],
    ["0.0", "12.345", "12.345"],
    ["General", "0.30000000000000004", "0.3"],
    ["General", "1.23456789012E+11", "123456789012"],
    ["0.00E+00", "123456789012", "123456789012"],
    ["General", "1.23456789012345E+17", "1.23456789012345E+17"],
    ["0%", "0.07", "7%"],
    // 1 January 2025 is day 45,658.
    ["m/d/yy h:mm", "45658.75", "2025-01-01 18:00:00"],
    ["[$-409]d-mmm", "45658", "2025-01-01"],
    ['[Red]0 "days"', "3", "3"],
  ])("format %s shows %s as %s", async (format, stored, shown) => {
    const rows = `<row><c s="1"><v>${stored}</v></c></row>`;
    expect(await cellsOf(workbook([{ rows }], { formats: [format] }))).toEqual([[shown]]);
  });

  test("passes over hidden, empty and cover sheets, and warns of a second list", async () => {
    const other = sheetRows([TWO[0], ["1", "Other"]]);
    const { rows, sheet, warnings } = await rowsOf(
      workbook([
        { name: "Old", state: "hidden", rows: other },
        { name: "Empty", rows: "" },
        { name: "Cover", rows: sheetRows([["Physics 101"]]) },
        { name: "Lab A", rows: sheetRows(TWO) },
        { name: "Lab B", rows: other },
      ]),
    );
    expect([sheet, rows.map((row) => row.cells)]).toEqual(["Lab A", TWO]);
    expect(warnings).toEqual([expect.stringContaining('only "Lab A" was read, not "Lab B".')]);
  });

  test("warns of hidden rows", async () => {
    const rows = sheetRows([TWO[0]]) + sheetRows([TWO[1]]).replace("<row", '<row hidden="1"');
    expect((await rowsOf(workbook([{ rows }]))).warnings[0]).toMatch(/row 2 .*hidden/);
  });

  test("a workbook that was cut short is damaged", async () => {
    const bytes = workbook([{ rows: sheetRows(TWO) }]);
    await expect(rowsOf(bytes.subarray(0, bytes.length / 2))).rejects.toThrow(/damaged/);
  });
});

test("an HTML table is found within a page, with spans, entities and unclosed cells", async () => {
  const html = `<!DOCTYPE html><style>td{}</style><table><tr><td>Menu<td><table>
    <tr><th>Lab<th>ID<th colspan=2>Name<tr><td rowspan=2>A<td>&nbsp;007<td><b>Zo&euml;</b><br>Doe<td>x
    <tr><td>8<td>Al<script>1</script></table></table>`;
  expect(await cellsOf(html)).toEqual([
    ["Lab", "ID", "Name", ""],
    ["A", "007", "Zoë Doe", "x"],
    ["A", "8", "Al"],
  ]);
});

test.each([
  [Buffer.from("d0cf11e0a1b11ae1", "hex"), /old binary Excel.*save it as/],
  ["%PDF-1.7\n", /PDF.*Export/],
  [zipOf({ mimetype: "", "content.xml": "" }), /\.ods.*save it as/],
  [zipOf({ "Index/Document.iwa": "" }), /Numbers.*Export To/],
  [zipOf({ "word/document.xml": "" }), /Word/],
  [zipOf({ "class.csv": "" }), /Unpack/],
  ["{\\rtf1", /plain text/],
  ['[{"id":1}]', /JSON/],
  ["<html><p>Sign in", /no table/],
  ["id\n1\0\n22222222222222222222222", /class.csv:2: .*U\+0000/],
])("says what an unreadable file is (%#)", async (content, message) => {
  await expect(rowsOf(content)).rejects.toThrow(message);
});

describe("limits", () => {
  test.each([
    ["5,000 columns", () => ",".repeat(1e6)],
    ["500,000 rows", () => "1\n".repeat(500_001)],
    ["10,000,000 cells", () => `${",".repeat(4000)}\n`.repeat(2600)],
    ["5,000 columns", () => "<table><tr><td colspan=999999999>x"],
    ["5,000 columns", () => workbook([{ rows: '<row><c r="ZZZZZZ1"><v>1</v></c></row>' }])],
    ["100,000 characters in one cell", () => "x".repeat(100_001)],
    [
      "100,000,000 characters in all cells",
      () =>
        workbook([{ rows: '<row><c t="s"><v>0</v></c></row>'.repeat(1001) }], {
          strings: `<si><t>${"x".repeat(1e5)}</t></si>`,
        }),
    ],
    ["500 levels", () => "<div>".repeat(1e5)],
  ])("refuses more than %s", async (limit, content) => {
    await expect(rowsOf(content())).rejects.toThrow(`more than ${limit}`);
  });

  test("refuses a huge file, and names a missing one", async () => {
    const file = join(scratchFolder(), "class.csv");
    await expect(readRows(file)).rejects.toThrow(/class.csv: .*does not exist/);
    writeFileSync(file, "");
    truncateSync(file, 51e6);
    await expect(readRows(file)).rejects.toThrow("more than 50 megabytes");
  });

  test("refuses a zip bomb that does not state its size", async () => {
    const pieces: Uint8Array[] = [];
    const zip = new Zip((_, piece) => pieces.push(piece));
    const part = new ZipDeflate("xl/workbook.xml", { level: 1 });
    zip.add(part);
    const megabyte = new Uint8Array(1e6);
    for (let count = 0; count <= 201; count++) part.push(megabyte, count === 201);
    zip.end();
    await expect(rowsOf(Buffer.concat(pieces))).rejects.toThrow("more than 200 megabytes when unpacked");
  });
});
