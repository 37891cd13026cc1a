import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, readCsv } from "../support/course.js";
import { pdfText, testWith } from "../support/tools.js";
import { handedOut } from "./marking.js";

const fixture = (name) => join(ROOT, "tests/fixtures/gradebooks", name);

/** A class with the marks of the sample uploads: 10, 7.5, 0, 8.25 and 6. */
async function sampleClass() {
  const course = await handedOut(
    {
      p: `solve: () => ({ x: numeric(1, { points: 10 }) }),
        mistakes: () => ({ x: [75, 82.5, 60].map((n) => mistake(n, "slip", { credit: n / 100 })) })`,
    },
    { "class.csv": readFileSync(fixture("brightspace-grades.csv")) },
  );
  course.write({ "answers.csv": "id,p_x\n0400104,1\n2400102,75\n2400103,0\n0012345,82.5\n2400105,60" });
  return course;
}

test.each([
  ["blackboard-gradecenter.xls", "upload-blackboard.csv"],
  ["brightspace-grades.csv", "upload-brightspace.csv"],
  ["upload-canvas.csv", "upload-canvas.csv"],
  ["upload-moodle.csv", "upload-moodle.csv"],
])("%s becomes %s, byte for byte", async (gradebook, upload) => {
  const course = await sampleClass();
  await course.grade(undefined, { gradebook: fixture(gradebook), column: "Homework 1" });
  expect(course.read("out/s/upload.csv")).toBe(readFileSync(fixture(upload), "utf8"));
});

test.each([
  [
    "canvas-gradebook.csv",
    "homework 1",
    'Student,ID,SIS User ID,SIS Login ID,Section,Homework 1 (7001)\n"D’Exemple, Anne-Élise",51001,0400104,adexemple,PHYS 101-01,10\n',
  ],
  [
    "canvas-gradebook-semicolon-bom.csv",
    "Homework 1 (7001)",
    'Student,ID,SIS User ID,SIS Login ID,Section,Homework 1 (7001)\n"D’Exemple, Anne-Élise",51001,0400104,adexemple,PHYS 101-01,10\n',
  ],
  ["moodle-grades-en.csv", "PS1", "ID number,Email address,PS1 (Real)\n0400104,adexemple@example.edu,10\n"],
  [
    "moodle-grades-de.csv",
    "PS1",
    "ID-Nummer,E-Mail-Adresse,PS1 (Punkte)\n0400104,adexemple@example.edu,10\n",
  ],
])("%s keeps its own ids, and only students with a mark", async (gradebook, column, upload) => {
  const course = await sampleClass();
  await course.grade("id,p_x\n0400104,1", { gradebook: fixture(gradebook), column });
  expect(course.read("out/s/upload.csv")).toBe(upload);
});

test("a column that takes no points is refused; another maximum and absent students are reported", async () => {
  const course = await sampleClass();
  const gradebook = fixture("canvas-gradebook.csv");
  await expect(course.grade(undefined, { gradebook, column: "Final Score" })).rejects.toThrow("takes points");
  course.write({
    "book.csv": readFileSync(gradebook, "utf8")
      .replace("10.00", "20.00")
      .replace(/.*jmuster.*\n/, ""),
  });
  const { said } = await course.grade(undefined, { gradebook: "book.csv", column: "Homework 1" });
  expect(said).toContain("is out of 20, but the set is out of 10");
  expect(said).toMatch(/left out of upload.csv.*2400103/);
});

const POOL = `title: "Pool <b>", solve: () => ({ t: numeric(1.5, { decimals: 2, unit: "min" }) }), solution: "Divide by sixty.",
  mistakes: () => ({ t: mistake(90, "left in <seconds>", { credit: 0.5 }) })`;

testWith("pdftotext")("the command writes feedback and a report", async () => {
  const course = await handedOut({ p: POOL }, { "a.csv": "id,1\n1,90\n2,90\n3,#emph[x] $y$ <i>" });
  const { status, stdout, stderr } = course.run("grade", "s", "--responses", "a.csv");
  expect([status, stdout]).toEqual([0, expect.stringContaining("3 students marked, on average 0.33 of 1")]);
  expect(stderr).toContain("1 response could not be marked");
  const feedback = pdfText(course.path("out/s/feedback/1.pdf"));
  for (const text of [
    "0.5 / 1 point",
    "Your answer: 90",
    "left in <seconds>",
    "1.50 min",
    "Divide by sixty.",
  ])
    expect(feedback).toContain(text);
  expect(pdfText(course.path("out/s/feedback/3.pdf"))).toContain("#emph[x] $y$ <i>");
  const report = course.read("out/s/report.html");
  expect(report).toContain('<td>left in &lt;seconds&gt;</td><td class="n">2</td>');
  expect(report).toContain(">50%<");
  expect(report).not.toMatch(/<b>|Placeholder/);
  expect(readCsv(course.path("out/s/matches.csv"))).toEqual([]);
});

test.each([
  [[]],
  [["--responses", "a.csv", "--column", "x"]],
  [["--responses", "a.csv", "--only", "sheets"]],
  [["--responses", "a.csv", "--column-map", "x"]],
])("%j is wrong usage", async (flags) =>
  expect((await handedOut({ p: POOL })).run("grade", "s", ...flags).status).toBe(2),
);
