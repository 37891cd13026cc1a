import { describe, expect, test } from "vitest";
import { rosterOf, studentsOf } from "./files.js";

// Every name here is a placeholder.
const CANVAS = "Student,ID,SIS User ID,SIS Login ID,Section,HW (1)\n";

test.each([
  ["id,name\n007,Ann\n7,Bob", "007|Ann", "7|Bob"],
  ["id,name\na,Ann\nA,Bob", "a|Ann", "A|Bob"],
  [" STUDENT_ID , Full  Name \n 1 , Ann  Lee ", "1|Ann Lee"],
  ["# Names are placeholders: id, name\nid,name\n1,Ann", "1|Ann"],
  ["Physics,,\nTerm,2025,\n,,\n,id,name\n,1,Ann\n,,\n,2,Bob", "1|Ann", "2|Bob"],
  ["Students\nName\nAnn Lee", "Ann Lee|Ann Lee"],
  ["Nr.;Name;Vorname;Matrikel-Nr.\n1;Weiß;Jan;123", "123|Jan Weiß"],
  ["N° étudiant;Nom;Prénom\n123;Roux;Léa", "123|Léa Roux"],
  ["Matrícula,Nombre,Primer apellido,Segundo apellido\n1,Ana,Paz,Gil", "1|Ana Paz Gil"],
  ['ID del alumno,Apellidos y nombre\n1,"Paz Gil, Ana"', "1|Ana Paz Gil"],
  ["Name,First name,id\nAnn Lee,Ann,1\nRoe,Bob,2", "1|Ann Lee", "2|Bob Roe"],
  ["studentEmail,Advisor email,Student name\na@x.edu,p@x.edu,Ann", "a@x.edu|Ann"],
  ["Student E-mail,Name\na@x.edu,Ann", "a@x.edu|Ann"],
  ["Student #,Student\n12,Ann", "12|Ann"],
  ["ID,Student number,Name\n1,555,Ann", "555|Ann"],
  ["Student ID,Name,# Student Number\nalee,Ann,555", "555|Ann"],
  ["ID,Start time,Email,Name\n1,x,a@x.edu,Ann", "a@x.edu|Ann"],
  [
    'id,name\n1,"Doe, Jr., John"\n2,"John Roe, Jr."\n3,"Ii, Ken"',
    "1|John Doe, Jr.",
    "2|John Roe, Jr.",
    "3|Ken Ii",
  ],
  ["id,name\n1,Zoe\u0308\u200b", "1|Zoë"],
  ['id,name\n="007",Ann\n\'008,Bob\n1009.0,Cy', "007|Ann", "008|Bob", "1009|Cy"],
  ["id,name,lab\n1,Ann\n2\n3,Cy,A,,", "1|Ann", "2|", "3|Cy"],
  ["| id | name |\n|---|---|\n| 1 | Ann |", "1|Ann"],
  ["First name,Last name,ID number\nAnn,Lee,", "Ann Lee|Ann Lee"],
  ["Ann Lee\nBob Roe", "Ann Lee|Ann Lee", "Bob Roe|Bob Roe"],
  ["Lee, Ann\nRoe, Bob\nCher", "Ann Lee|Ann Lee", "Bob Roe|Bob Roe", "Cher|Cher"],
  ["Name\nLee,Ann\nRoe, Bob", "Ann Lee|Ann Lee", "Bob Roe|Bob Roe"],
  ["Course: Physics\nAnn\nBob\nCy\nTotal: 3", "Ann|Ann", "Bob|Bob", "Cy|Cy"],
  ["Sid\nMel\nNia\nGiven\nStudent", "Sid|Sid", "Mel|Mel", "Nia|Nia", "Given|Given", "Student|Student"],
  ["Group 1\nGroup 2", "Group 1|Group 1", "Group 2|Group 2"],
  ["a@x.edu\nb@x.edu", "a@x.edu|", "b@x.edu|"],
  ['Ann Lee <a@x.edu>\n"Roe, Bob" <b@x.edu>\nc@x.edu', "a@x.edu|Ann Lee", "b@x.edu|Bob Roe", "c@x.edu|"],
  ["Lee, Ann <a@x.edu>;\nRoe, Bob <b@x.edu>;", "a@x.edu|Ann Lee", "b@x.edu|Bob Roe"],
  ["alee\nbob2\ncy3", "alee|", "bob2|", "cy3|"],
  ["CRN,1000\nName,ID\nAnn,1001", "1001|Ann"],
  ["1. Ann Lee\n2. Bob Roe", "Ann Lee|Ann Lee", "Bob Roe|Bob Roe"],
  ["1001 Ann Lee\n1002 Bob Roe", "1001|Ann Lee", "1002|Bob Roe"],
  ["Name,Section\nAnn,101\nBob,102", "Ann|Ann", "Bob|Bob"],
  ["007\n7", "007|", "7|"],
  ["1,Sid\n2,Mel", "1|Sid", "2|Mel"],
  ["Ann Lee\ta@x.edu\t0012", "0012|Ann Lee"],
])("reads %j", async (text, ...students) => {
  expect(await studentsOf(text)).toEqual(students);
});

describe("rows that are not students", () => {
  test("students with suspicious names stay", async () => {
    const names = ["Test", "Points", "Test Student", "Points Possible", "Total", "Date", "Name", "Teacher"];
    const plain = names.map((name, at) => `${at},${name}`);
    expect(await studentsOf(`id,name\n${plain.join("\n")}`)).toEqual(
      plain.map((row) => row.replace(",", "|")),
    );
    expect(await studentsOf(`${CANVAS}"Student, Test",1,55,ts,A,\n"Student, Test",2,,ts2,A,`)).toEqual([
      "55|Test Student",
      "ts2|Test Student",
    ]);
    expect(await studentsOf("id,name\nmedia,\nalee,Ann")).toEqual(["media|", "alee|Ann"]);
    expect(await studentsOf("Ann\nPoints\nTest")).toHaveLength(3);
  });

  test("each skipped row is named", async () => {
    const { reading } = await rosterOf(
      "Physics\nid,name,role\n1,Ann,Student\n2,Pat,Non-editing teacher\n3,Bo,Auditor\nid,name,role\n4,Cy,\nAverage,7\nGenerated on 1 May",
    );
    expect(reading).toBe(
      'class.csv: 3 students; id from "id"; name from "name"; skipped the title "Physics" (row 1), "Pat" (row 4, Non-editing teacher), ' +
        '"id" (row 6, the header again), "Average" (row 8) and "Generated on 1 May" (row 9).',
    );
  });

  test("Canvas's extra rows are known in any language", async () => {
    const text = `${CANVAS},,,,,Käsin\n    Pisteet,,,,,10\n"Lee, Ann",1,55,al,A,\nTestaaja,2,,${"ab12".repeat(10)},A,`;
    expect(await studentsOf(text)).toEqual(["55|Ann Lee"]);
  });
});

test("keeps every key and every other column", async () => {
  const { students, columns } = await rosterOf(
    "id,__proto__,name,email,x,x,,,username\n1,p,Ann,A@x.edu,2,3,,4,al",
  );
  expect(columns).toEqual(["__proto__", "email", "x", "x", "column 8", "username"]);
  expect(students).toEqual([
    {
      id: "1",
      name: "Ann",
      keys: { number: ["1"], login: ["al"], email: ["A@x.edu"] },
      cells: ["p", "A@x.edu", "2", "3", "4", "al"],
    },
  ]);
});

test("a student without a number goes by their email, and the reading says so", async () => {
  const { students, reading } = await rosterOf("ID number,Email\n1,a@x.edu\n,b@x.edu");
  expect(students.map(({ id }) => id)).toEqual(["1", "b@x.edu"]);
  expect(reading).toContain('from "Email" in row 3');
});

test("warns of a shared email, which is then no key, of lost letters and of students who have left", async () => {
  const { students, warnings } = await rosterOf(
    "id,name,email,status\n1,?ucja,h@x.edu,\n2,Bob,H@x.edu,Dropped",
  );
  expect(students.map(({ keys }) => keys)).toEqual([{ number: ["1"] }, { number: ["2"] }]);
  expect(warnings.join("\n")).toMatch(/\?ucja \(row 2\).*\n.*Bob \(row 3\).*\n.*rows 2 and 3 share/);
});

test.each([
  ["", /empty/],
  ["id,name", /no students/],
  ["id,name\n1,Ann\n2,Bob\n1,Cy", /repeats "1" \(rows 2 and 4\)/],
  ["a@x.edu\nA@x.edu", /rows 1 and 2/],
  ["Ann Lee\nBob\nann lee", /names must differ.*rows 1 and 3/],
  ["id;name\n1,23457E+11;Ann\n1.23457E+11;Bob", /rounded the id in rows 2 and 3/],
  ["id,name\n1,Ann\n,Points\n#N/A,Cy", /no id in rows 3 and 4/],
  ["id,name\n1,Ann\n2 Bob\n3,Cy", /only one cell in row 3/],
  ["id,name\n1,Lee, Ann", /more cells than headers in row 2/],
  ['id,name\n1,"Ann\n2,Bob"\n3,Cy', /stray quotation mark in row 2/],
  ["1001,Ann\n1002,Bob\nid,name", /above the header \(row 3\), in rows 1 and 2/],
  ["SID,Student number,name\n1,2,Ann", /--id-column "SID" or --id-column "Student number"/],
  ["Name,Tunnus\nAnn,1001\nBob,1002", /--id-column "Tunnus", or --id-column "Name"/],
  ["Nimi,Tunnus\nAnn,1001\nBob,1002", /headers are "Nimi" and "Tunnus".*--id-column "Tunnus"/],
  ["Ann,Lee\nBob,Roe", /Add a header row/],
  [`id,name\n1,${"x".repeat(301)}`, /longer than 300/],
])("refuses %j", async (text, message) => {
  await expect(rosterOf(text)).rejects.toThrow(message);
});

test("short rows under a wide header count as the cells that they would become", async () => {
  await expect(rosterOf(`id${",x".repeat(4000)}\n${"1\n".repeat(3000)}`)).rejects.toThrow("10,000,000 cells");
});

describe("--id-column and --name-column", () => {
  test.each([
    ["Lista\nNimi,Tunnus\nAnn,1001", { idColumn: "tunnus", nameColumn: "NIMI" }, "1001|Ann"],
    ["Nimi,Tunnus\nAnn,1001", { idColumn: "B", nameColumn: "1" }, "1001|Ann"],
    ["1,1001,Ann", { idColumn: "2" }, "1001|Ann"],
    ["id,name,email\n1,Ann,a@x.edu", { idColumn: "email" }, "a@x.edu|Ann"],
    ["id,name,nick\n1,Ann,Annie", { nameColumn: "nick" }, "1|Annie"],
    ["Name,Phone\nAnn,5550100", { idColumn: "Name" }, "Ann|Ann"],
    [
      `${CANVAS}    Points Possible,,,,,1\n"Lee, Ann",9,55,al,A,\n"Student, Test",2,,,A,`,
      { idColumn: "ID" },
      "9|Ann Lee",
    ],
  ])("settle %j with %j", async (text, choice, student) => {
    expect(await studentsOf(text, choice)).toEqual([student]);
  });

  test.each([
    ["Student ID,name\n1,Ann", "Studnet ID", /Did you mean "Student ID"/],
    ["Nimi,Tunnus\nAnn,1", "Tunus", /Did you mean "Tunnus"/],
    ["x,x,name\n1,2,Ann", "x", /Columns 1 and 2/],
    ["id,email\n1,a@x.edu\n2,", "email", /no id in row 3/],
  ])("refuse %j with %j", async (text, idColumn, message) => {
    await expect(rosterOf(text, { idColumn })).rejects.toThrow(message);
  });
});
