import { copyFileSync } from "node:fs";
import { expect, test } from "vitest";
import { grade } from "../../src/index.js";
import { readCsv } from "../support/course.js";
import { HTML, handedOut, PROBLEM, participantOf, ROSTER, worksheet } from "./class.js";

const ROWS = [
  [73, "Cy Gamma", "CY@x.test"],
  [2, "~Ann_3_Alpha", "ann@x.test", "0.50", "- good, but\nlate"],
  [1, "Bob Beta", "bob@x.test"],
];

async function moodleCourse() {
  const course = await handedOut();
  course.write({ "w.csv": worksheet(ROWS) });
  return { ...course, toMoodle: (options = {}) => course.send({ moodle: "w.csv", ...options }) };
}

test("Moodle's zip has each sheet and its data under the participant's number", async () => {
  const course = await moodleCourse();
  expect(await course.toMoodle()).toMatchObject({ files: ["sheets-moodle.zip"], leftOut: [], warnings: [] });
  const expected = Object.entries({ 3: "73", 1: "2", 2: "1" }).flatMap(([id, number]) => [
    [number, course.own(id)],
    [number, course.own(id, "sheets", "-p.csv")],
  ]);
  const entries = course.unzip("sheets-moodle.zip");
  expect(entries.map(([name, text]) => [participantOf(name), text]).sort()).toEqual(expected.sort());
  expect(entries.map(([name]) => name)).toContain("Bob Beta_1_assignsubmission_file_2-p.csv");
  await course.toMoodle({ what: "solutions", students: ["Bob"] });
  expect(course.unzip("solutions-moodle.zip")).toEqual([
    ["Bob Beta_1_assignsubmission_file_s-solutions-2.html", course.own("2", "solutions")],
  ]);
  expect(course.has("out/s/sheets-moodle.zip")).toBe(true);
});

test("a row that was added below the worksheet is no participant", async () => {
  const course = await moodleCourse();
  course.write({ "w.csv": `${worksheet(ROWS)}Average of 3,,,,0.50,,,\n` });
  expect(await course.toMoodle()).toMatchObject({ students: { length: 3 }, leftOut: [] });
});

test("namesakes, strangers and rows whose keys disagree are left out and named", async () => {
  const course = await handedOut(
    "id,name,email\n1,Ann Alpha,\n2,Ann Alpha,\n3,Cy Gamma,\n4,Di Delta,di@x.test\n5,Ed Eta,ed@x.test\n6,Flo Zeta,flo@x.test",
  );
  const rows = [
    "Ann Alpha,a@x.test",
    "Cy Gamma,c@x.test",
    "Di Delta,ed@x.test",
    "Flo Zeta,other@x.test",
    "Gus New,g@x.test",
  ];
  course.write({ "w.csv": worksheet(rows.map((row, at) => [10 + at, ...row.split(",")])) });
  const { students, leftOut, warnings, notes } = await course.send({ moodle: "w.csv" });
  expect(students).toEqual([{ id: "3", name: "Cy Gamma" }]);
  expect(leftOut.map(({ id, name }) => id || name).sort()).toEqual(["1", "2", "4", "5", "6", "Gus New"]);
  expect(warnings.join()).toMatch(/Gus New.*Ann Alpha \(1\)/);
  expect(notes.join()).toContain("name alone: Cy Gamma");
  await expect(course.send({ moodle: "class.csv" })).rejects.toThrow(
    /class.csv: This is no grading worksheet/,
  );
});

test("files from before a change to the problems or the numbers are refused, and only those", async () => {
  const course = await moodleCourse();
  course.write({ "rosters/class.csv": `${ROSTER}4,Di Delta,di@x.test` });
  await course.generate({ redraw: ["p"], students: ["2"] });
  await expect(course.toMoodle()).rejects.toThrow(/files of Bob Beta \(2\) are older.*problems generate s/);
  expect(course.has("out/s/sheets-moodle.zip")).toBe(false);
  expect((await course.toMoodle({ students: ["1", "3"] })).students).toHaveLength(2);
  await course.generate(HTML);
  await course.toMoodle();
  course.write({ "problems/s/p.ts": PROBLEM.replace("Copy", "Write") });
  await expect(course.toMoodle({ what: "solutions" })).rejects.toThrow("are older");
  await expect(course.toMoodle({ seed: "x" })).rejects.toThrow("with no seed");
});

test("a changed picture makes the sheets stale", async () => {
  const course = await moodleCourse();
  const svg = (size) => `<svg xmlns="http://www.w3.org/2000/svg" width="${size}" height="9"/>`;
  course.write({
    "problems/s/p.ts": PROBLEM.replace("Copy", "![a box](box.svg)\n\nCopy"),
    "problems/s/box.svg": svg(9),
  });
  await course.generate(HTML);
  await course.toMoodle();
  course.write({ "problems/s/box.svg": svg(20) });
  await expect(course.toMoodle()).rejects.toThrow("are older");
});

test("a file that was put in another's place is not sent", async () => {
  const course = await moodleCourse();
  copyFileSync(course.path("out/s/sheets/1.html"), course.path("out/s/sheets/2.html"));
  expect((await course.toMoodle()).leftOut).toEqual([
    { id: "2", name: "Bob Beta", why: expect.stringContaining("changed") },
  ]);
});

test("feedback comes with the filled worksheet, warns of unsettled answers, and is refused after a ruling", async () => {
  const course = await moodleCourse();
  await expect(course.toMoodle({ what: "feedback" })).rejects.toThrow(/no feedback.*problems grade s/);
  course.write({ "r.csv": `id,p_x\n1,${course.rows[0].p_x}\n2,${course.rows[1].p_x} or 7\n` });
  await grade({ cwd: course.root, set: "s", responses: "r.csv", formats: ["html"] });
  const { warnings } = await course.toMoodle({ what: "feedback" });
  expect(warnings.join()).toMatch(
    /no feedback for them: Cy.*unsettled.*Bob Beta.*Ann Alpha \(1\): 0.50 -> 1/,
  );
  expect(course.unzip("feedback-moodle.zip").map(([name, text]) => [participantOf(name), text])).toEqual([
    ["2", course.own("1", "feedback")],
    ["1", course.own("2", "feedback")],
  ]);
  const grades = ["", "1", "0"];
  expect(readCsv(course.path("out/s/feedback-moodle.csv"))).toEqual(
    readCsv(course.path("w.csv")).map((row, at) => ({ ...row, Grade: grades[at] })),
  );
  course.write({ "grading/s/review.csv": `${course.read("grading/s/review.csv")}\r\n` });
  await expect(course.toMoodle({ what: "feedback" })).rejects.toThrow("The feedback is older");
});

test("Canvas gets a file back under the name of the latest upload of its type", async () => {
  const course = await handedOut();
  course.download([
    "week 3/alphaann_501_9001_old.html",
    "week 3/alphaann_501_9002_betabob_502_9003_new.html",
    "week 3/alphaann_501_9009_photo.jpg",
    "betabob_LATE_502_9003_scan.jpg",
    "gammacy_503_text.html",
    "newgus_504_9004_a.html",
  ]);
  const { way, leftOut } = await course.send({ what: "solutions", submissions: "all.zip" });
  expect([way, ...leftOut.map(({ name }) => name)]).toEqual(["Canvas", "newgus", "Cy Gamma"]);
  expect(course.unzip("solutions-return.zip")).toEqual([
    ["alphaann_501_9002_betabob_502_9003_new.html", course.own("1", "solutions")],
    ["betabob_LATE_502_9003_scan.jpg.html", course.own("2", "solutions")],
  ]);
});

test("Brightspace gets a file in the latest folder, and a first name is not taken for a login", async () => {
  const course = await handedOut();
  course.download([
    "index.html",
    "11-7 - Ann Alpha - Oct 2, 2026 105 PM/../../a.pdf",
    "11-7 - Ann Alpha - Oct 1, 2026 905 PM/a.pdf",
    "12-7 - bb12 Bob Beta - Oct 1, 2026 905 PM - b.pdf",
    "13-7 - Cy Other - Oct 1, 2026 905 PM/c.pdf",
  ]);
  await course.send({ what: "solutions", submissions: "all.zip" });
  expect(course.unzip("solutions-return.zip")).toEqual([
    ["11-7 - Ann Alpha - Oct 2, 2026 105 PM/s-solutions-1.html", course.own("1", "solutions")],
    ["12-7 - bb12 Bob Beta - Oct 1, 2026 905 PM - s-solutions-2.html", course.own("2", "solutions")],
  ]);
});

test("what cannot work says what can", async () => {
  const course = await handedOut();
  course.download(["Ann Alpha_4_assignsubmission_file/a.pdf"]);
  for (const [options, message] of [
    [{ what: "solutions", submissions: "all.zip" }, "Give --moodle"],
    [{ submissions: "all.zip" }, "Send sheets with --email"],
    [{}, "Choose one way"],
    [{ moodle: "w.csv", smtp: "smtp://127.0.0.1" }, "--smtp goes with --email"],
    [{ email: true }, "--from"],
    [{ what: "sheet", email: true }, 'Did you mean "sheets"'],
  ] as const)
    await expect(course.send(options)).rejects.toThrow(message);
});
