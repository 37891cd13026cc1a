import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../src/support/errors.js";
import { escaped, rosterOf, sheetRows, studentsOf, workbook } from "./files.js";

const word = fc.constantFrom(
  "Ann",
  "Zoë",
  "O'Day",
  "D’Arc",
  "Weiß-Roe",
  "Šimon",
  "Test",
  "Points",
  "Student",
  "Sid",
  "Name",
  "Total",
  '"Al"',
  "A&B",
);
const student = fc.record({
  id: fc.stringMatching(/^[A-Za-z]?[0-9]{1,12}$/),
  given: word,
  family: word,
  note: fc.stringMatching(/^[a-z0-9,;:|"\t\n <]{0,8}$/),
});

const HEADERS = [
  ["id", "name", "first name", "last name"],
  ["Student ID", "Student Name", "Given name", "Surname"],
  ["Matrikelnummer", "Name", "Vorname", "Nachname"],
  ["Numéro d’identification", "Nom complet", "Prénom", "Nom"],
  ["Número de ID", "Nombre completo", "Nombre", "Apellido(s)"],
];

const form = fc.record({
  headers: fc.constantFrom(...HEADERS),
  spelling: fc.constantFrom(
    (text) => text,
    (text) => text.toUpperCase(),
    (text) => ` ${text.toLowerCase()} `,
  ),
  names: fc.constantFrom("whole", "family first", "split"),
  turn: fc.nat(4),
  title: fc.constantFrom(
    [],
    [["# Placeholder names"]],
    [["Physics 101: autumn, week 3"], [""], ["Term", "2025"]],
  ),
  gaps: fc.boolean(),
  container: fc.constantFrom("text", "text", "text", "xlsx", "html"),
  separator: fc.constantFrom(",", ";", "\t", "|", ":"),
  declared: fc.boolean(),
  quoteAll: fc.boolean(),
  ending: fc.constantFrom("\n", "\r\n", "\r"),
  encoding: fc.constantFrom("utf-8", "utf-16le", "utf-16be", "windows-1252"),
  bom: fc.boolean(),
});

function tableOf(students, { headers: [id, whole, given, family], spelling, names, turn, title, gaps }) {
  const nameCells = (one) =>
    ({
      whole: [`${one.given} ${one.family}`],
      "family first": [`${one.family}, ${one.given}`],
      split: [one.given, one.family],
    })[names];
  const header = [id, ...(names === "split" ? [given, family] : [whole]), "Remarks"].map(spelling);
  const rows = [header, ...students.map((one) => [one.id, ...nameCells(one), one.note])].map((cells) => [
    ...cells.slice(turn),
    ...cells.slice(0, turn),
  ]);
  return [...title, ...(gaps ? rows.flatMap((cells) => [["", ...cells], [""]]) : rows)];
}

function bytesOf(rows, { container, separator, declared, quoteAll, ending, encoding, bom }) {
  if (container === "xlsx") return workbook([{ rows: sheetRows(rows) }]);
  const cell = (text) =>
    quoteAll || /["\n]/.test(text) || text.includes(separator) ? `"${text.replaceAll('"', '""')}"` : text;
  const text =
    container === "html"
      ? `<table>${rows.map((cells) => `<tr><td>${cells.map(escaped).join("<td>")}`).join(ending)}</table>`
      : [
          ...(declared ? [`sep=${separator}`] : []),
          ...rows.map((cells) => cells.map(cell).join(separator)),
        ].join(ending);
  if (encoding === "windows-1252")
    return Buffer.from(text.replaceAll("’", "\x92").replaceAll("Š", "\x8a"), "latin1");
  const bytes = Buffer.from((bom ? "\ufeff" : "") + text, encoding === "utf-8" ? "utf8" : "utf16le");
  return encoding === "utf-16be" ? bytes.swap16() : bytes;
}

test("a roster written in any supported form reads back as the same students", async () => {
  const students = fc.uniqueArray(student, { minLength: 1, selector: ({ id }) => id });
  const property = fc.asyncProperty(students, form, async (all, how) => {
    const read = await studentsOf(bytesOf(tableOf(all, how), how));
    expect(read).toEqual(all.map(({ id, given, family }) => `${id}|${given} ${family}`));
  });
  await fc.assert(property, { seed: 5, numRuns: 1500 });
});

const folder = new URL("../fixtures/rosters/", import.meta.url);
const samples = readdirSync(folder).map((name) => readFileSync(new URL(name, folder)));
const changes = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 4 });
const damage = (bytes, edits) => {
  const copy = Buffer.from(bytes);
  for (const [at, byte] of edits) copy[at % copy.length] = byte;
  return copy;
};
const pieces = fc.constantFrom(
  ...',;\t|:"\n\r #@<>1aé'.split(""),
  "id",
  "name",
  "email",
  "role",
  "sep=",
  "<table>",
  "<tr>",
  "<td>",
  "__proto__",
  "PK\x03\x04",
);

test.each([
  ["random bytes", fc.uint8Array({ size: "medium" })],
  ["jumbled pieces of rosters", fc.array(pieces, { size: "medium" }).map((some) => some.join(""))],
  [
    "damaged samples",
    fc.tuple(fc.constantFrom(...samples), changes).map(([bytes, edits]) => damage(bytes, edits)),
  ],
  [
    "workbooks with damaged XML",
    changes.map((edits) =>
      workbook(
        [
          {
            rows: `${sheetRows([["id"]])}<row r="2"><c r="A2" s="1"><v>12</v></c><c t="s"><v>0</v></c></row>`,
          },
        ],
        {
          strings: "<si><t>x</t></si>",
          formats: ["000"],
          rewrite: (xml) =>
            damage(
              xml,
              edits.map(([at, byte]) => [at, 32 + (byte % 95)]),
            ).toString(),
        },
      ),
    ),
  ],
])("%s give students with distinct ids, or an input error", async (_, content) => {
  const property = fc.asyncProperty(content, async (bytes) => {
    const result = await rosterOf(bytes).catch((thrown) => thrown);
    if (result instanceof InputError) return void expect(result.message).toMatch(/^class\.csv(:\d+)?: \w/);
    if (result instanceof Error) throw result;
    const ids = new Set(result.students.map(({ id }) => id).filter(Boolean));
    expect(ids.size).toBe(Math.max(1, result.students.length));
  });
  await fc.assert(property, { seed: 5, numRuns: 600 });
});
