import { expect, test } from "vitest";
import { makeCourse, POOL } from "../support/course.js";
import { rosterOf, rowsOf, sheetRows, studentsOf, workbook } from "./files.js";

const THREE = ["a@x.edu|Ann Alpha", "b@x.edu|", "c@x.edu|Cy Gamma"];

test.each([
  "Ann Alpha <a@x.edu>, b@x.edu, Cy Gamma <c@x.edu>",
  "Ann Alpha <a@x.edu>; b@x.edu; Cy Gamma <c@x.edu>;\n",
  "Ann Alpha <a@x.edu> b@x.edu Cy Gamma <c@x.edu>",
  'To: "Alpha, Ann" <a@x.edu>, b@x.edu <b@x.edu>, "Gamma, Cy" <c@x.edu>',
  "Alpha, Ann <a@x.edu>; <b@x.edu>; 'Cy Gamma' <c@x.edu>",
  "# Physics\nAnn Alpha <a@x.edu>, b@x.edu, Cy\nGamma <c@x.edu>",
  "Ann Alpha <a@x.edu>,\tb@x.edu,\nCy Gamma <c@x.edu>",
])("a mail's recipients are a class: %j", async (text) => {
  expect(await studentsOf(text)).toEqual(THREE);
});

test("other lines that list several", async () => {
  for (const between of [",", "; ", " ", "\t"])
    expect(await studentsOf(["a@x.edu", "b@x.edu"].join(between))).toEqual(["a@x.edu|", "b@x.edu|"]);
  expect(await studentsOf("Ann Alpha, Bob Beta, Cy Gamma")).toHaveLength(3);
  expect(await studentsOf("García López, José Luis")).toHaveLength(1);
  await expect(rosterOf("a@x.edu, b@x.edu, Cy Gamma")).rejects.toThrow(/no id.*Cy Gamma/);
  await expect(rosterOf("a@x.edu,ma@x.org\nb@x.edu,pa@x.org")).rejects.toThrow(/which column is which/);
});

test.each([
  "Preferred First Name",
  "Student First Middle",
  "First/Middle Name",
  "First and Middle Names",
  "First Name (Preferred)",
  "Chosen First Name",
  "Preferred Name",
  "First Name MI",
])("%s is the given name", async (header) => {
  expect(await studentsOf(`id,Last Name,${header}\n1,Alpha,Ann`)).toEqual(["1|Ann Alpha"]);
});

test("a preferred or middle name does not get in the way of a whole one, and a surname alone is warned of", async () => {
  for (const text of [
    "id,Preferred First Name,First Name,Middle Name,Last Name\n1,Annie,Ann,May,Alpha",
    "id,Preferred First Name,Name\n1,Annie,Ann Alpha",
    "id,Preferred Name,Name\n1,Annie,Ann Alpha",
    'id,Last First Middle\n1,"Alpha, Ann"',
  ])
    expect(await studentsOf(text)).toEqual(["1|Ann Alpha"]);
  expect((await rosterOf("id,Surname,Calling name\n1,Alpha,Ann")).warnings.join()).toMatch(/"Surname" alone/);
});

test.each([
  "Group B",
  "Section 2",
  "Lab group 3",
  "Gruppe B",
  "Tuesday lab",
  "Late joiners:",
  "--- Friday ---",
])("%s between names is skipped, and named", async (heading) => {
  const { students, reading } = await rosterOf(`Ann Alpha\nBob Team\n${heading}\nCy Gamma`);
  expect(students.map(({ id }) => id)).toEqual(["Ann Alpha", "Bob Team", "Cy Gamma"]);
  expect(reading).toContain(`skipped "${heading}" (row 3)`);
});

test("teams can be the class, and comments are not reported", async () => {
  expect(await studentsOf("Team A\nTeam B\nTeam C")).toHaveLength(3);
  expect((await rosterOf("# Placeholders\nid,name\n1,Ann\n# away\n2,Bob")).reading).not.toContain("skipped");
});

test("a worksheet that goes on without a header is named", async () => {
  const rows = sheetRows([
    ["id", "name"],
    ["1", "Ann"],
  ]);
  const { warnings } = await rowsOf(workbook([{ rows }, { name: "More", rows: sheetRows([["2", "Bob"]]) }]));
  expect(warnings.join()).toContain('not "More"');
});

test.each([",", ";"])("a header below the limit names the limit (%s)", async (separator) => {
  const text = `${"Some remark\n".repeat(120)}id${separator}name\n1${separator}Ann\n`;
  await expect(rosterOf(text)).rejects.toThrow(/row 121.*first 100 rows/);
});

const WORKSHEET = "Identifier,Full name,Email address,Status,Grade\n";

test("Moodle's participant number is never the id, but those recorded under it keep their numbers", async () => {
  const sheet = (first) =>
    `${WORKSHEET}Participant ${first},Ann Alpha,a@x.edu,,\nParticipant ${first + 1},Bob Beta,b@x.edu,,`;
  expect(await studentsOf(sheet(11))).toEqual(["a@x.edu|Ann Alpha", "b@x.edu|Bob Beta"]);
  expect(await studentsOf(`${sheet(11)}\nTotal,,,,`)).toEqual(await studentsOf(sheet(11)));
  expect(await studentsOf("ID,Vollständiger Name,Status\nTeilnehmer/in11,Ann Alpha,x")).toEqual([
    "Ann Alpha|Ann Alpha",
  ]);
  await expect(rosterOf("Identifier,Status,Grade\nParticipant 11,x,")).rejects.toThrow(
    /only participant numbers/,
  );

  const course = makeCourse({ "problems/s/p.ts": POOL, "rosters/class.csv": sheet(11) });
  const before = await course.generate({ idColumn: "Identifier" });
  course.write({ "rosters/class.csv": sheet(12) });
  const numbers = ({ rows }) => rows.map((row) => [row.id, row.name, row.p_liters, row.p_inflow]);
  expect(numbers(await course.generate())).toEqual(numbers(before));
});

test("a workbook's numbers are also given as they are displayed", async () => {
  const formats = ["0.00", "0.0#", "0.00E+00", "0.0%", "dd.mmm", "#,##0"];
  const cells = [2.5, 2.675, 12000, 0.25, 46054, 7.6].map(
    (value, at) => `<c s="${at + 1}"><v>${value}</v></c>`,
  );
  const rows = `<row>${cells.join("")}<c><v>1.5</v></c><c t="str"><v>1.50</v></c></row>`;
  const [row] = (await rowsOf(workbook([{ rows }], { formats }))).rows;
  expect(row.shown).toEqual(["2.50", "2.68", "1.20E+4", "25.0%", "2026-02-01", "8", "1.5"]);
  expect(row.cells.slice(0, 2)).toEqual(["2.5", "2.675"]);
  expect(row.isDate?.indexOf(true)).toBe(4);
});
