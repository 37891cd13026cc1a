import { readdirSync, rmSync, utimesSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { makeCourse, POOL, readCsv, rosterOf } from "../support/course.js";

const SHEETS = { only: ["sheets"], formats: ["tex"] };
const courseWith = (rosters) =>
  makeCourse({
    "problems/s/p.ts": POOL,
    ...Object.fromEntries(Object.entries(rosters).map(([name, text]) => [`rosters/${name}.csv`, text])),
  });
const sheetsIn = (course) => readdirSync(course.path("out/s/sheets")).map((name) => name.replace(".tex", ""));
const idsIn = (course, file) => readCsv(course.path(`out/s/${file}`)).map(({ id }) => id);

test("several rosters are one class, each read in its own layout", async () => {
  const course = courseWith({
    a: "id,name,Lab\n1,Ann Alpha,x\n2,Bob Beta,y",
    b: "Nachname;Vorname;Raum;Matrikelnummer;lab\nGamma;Cy;R4;3;z\nBeta;Bob;R5;2;",
  });
  const { rows, warnings } = await course.generate({ roster: ["a.csv", "b.csv", "a.csv"] });
  expect(rows.map(({ id, name, Lab, Raum }) => [id, name, Lab, Raum].join())).toEqual([
    "1,Ann Alpha,x,",
    "2,Bob Beta,y,",
    "3,Cy Gamma,z,R4",
  ]);
  expect(warnings).toEqual([expect.stringMatching(/more than one roster.*Bob Beta/)]);
});

test("a section's run keeps the other's sheets and tables, and warns when they are out of date", async () => {
  const course = courseWith({ a: rosterOf([1, 2, 3]), b: rosterOf([4, 5]) });
  await course.generate({ ...SHEETS, roster: "a.csv" });
  const second = await course.generate({ ...SHEETS, roster: "b.csv" });
  expect([sheetsIn(course).join(), second.removed, second.warnings]).toEqual(["1,2,3,4,5", [], []]);
  expect(idsIn(course, "other-rosters/a/table.csv")).toEqual(["1", "2", "3"]);

  course.write({
    "rosters/a.csv": rosterOf([1, 2]),
    "problems/s/p.ts": POOL.replace("pool", "tank").replace("/ 60", "/ 6"),
  });
  const third = await course.generate({ ...SHEETS, roster: "a.csv" });
  expect(sheetsIn(course).join()).toBe("1,2,4,5");
  expect(readdirSync(course.path("out/s/other-rosters"))).toEqual(["b"]);
  expect(third.warnings.join()).toMatch(/sheets\/\*\.tex from before.*made for rosters\/b\.csv/);
  await course.generate({ ...SHEETS, roster: ["a.csv", "b.csv"] });
  expect(course.has("out/s/other-rosters")).toBe(false);
});

test("a roster under a new name is the same roster, and a late student's is not", async () => {
  const course = courseWith({ a: rosterOf(5), "a (1)": rosterOf(4), late: rosterOf([4, 9]) });
  for (const roster of ["a.csv", "a (1).csv", "late.csv"]) await course.generate({ ...SHEETS, roster });
  expect(sheetsIn(course).join()).toBe("1,2,3,4,9");
});

test("files from the release, which noted no rosters, are told apart by their students", async () => {
  const course = courseWith({ a: rosterOf(3), b: rosterOf([4, 5]) });
  await course.generate({ ...SHEETS, roster: "a.csv" });
  const manifest = "out/s/.problemsets.json";
  course.write({
    [manifest]: course.read(manifest).replaceAll(/"rosters":.*?"seed":"",/g, ""),
    "rosters/a.csv": rosterOf(2),
  });
  await course.generate({ ...SHEETS, roster: "b.csv" });
  expect(sheetsIn(course).join()).toBe("1,2,3,4,5");
  await course.generate({ ...SHEETS, roster: "a.csv" });
  expect(sheetsIn(course).join()).toBe("1,2,4,5");
});

const A = "id,name\n1,Ann Alpha\n2,Bob Beta\n3,Cy Gamma";

test.each([
  "id,name\n1,Di Delta\n2,Ed Epsilon\n3,Flo Zeta",
  "id,name\n1,Ann Delta\n2,Ed Beta",
  "id,name\n3,Di Delta\n4,Ed Epsilon",
  "id,name\n2,Di Delta",
])("ids that another section has stop the run, together or apart: %j", async (b) => {
  const course = courseWith({ a: A, b });
  await expect(course.generate({ roster: ["a.csv", "b.csv"] })).rejects.toThrow(
    /one id to two students.*--seed/s,
  );
  await course.generate({ roster: "a.csv" });
  const before = course.snapshot();
  await expect(course.generate({ roster: "b.csv" })).rejects.toThrow(/has the id of.*--seed/s);
  expect(course.snapshot()).toEqual(before);
});

test("with a seed of its own, such a section loses the other nothing", async () => {
  const course = courseWith({ a: A, b: "id,name\n1,Di Delta" });
  await course.generate({ ...SHEETS, roster: "a.csv" });
  await course.generate({ ...SHEETS, roster: "b.csv", seed: "B" });
  expect(course.read("out/s/sheets/1.tex")).toContain("Di Delta");
  expect(course.read("out/s/other-rosters/a/sheets/1.tex")).toContain("Ann Alpha");
  expect(sheetsIn(course).join()).toBe("1,2,3");
});

test("one student in a known class may change their whole name", async () => {
  const course = courseWith({ class: A });
  await course.generate();
  course.write({ "rosters/class.csv": A.replace("Bob Beta", "Di Delta") });
  expect((await course.generate()).notes.join()).toContain("changed name");
});

test("the next term's class is told to take a new seed", async () => {
  const course = courseWith({ class: rosterOf(3) });
  await course.generate();
  course.write({ "rosters/class.csv": rosterOf([4, 5, 6]) });
  expect((await course.generate()).warnings.join()).toMatch(/3 students not on this roster.*--seed/);
  expect((await course.generate()).warnings).toEqual([]);
  course.write({ "rosters/next.csv": rosterOf([7, 8]) });
  utimesSync(course.path("rosters/issued/s.json"), 0, 0);
  expect((await course.generate({ roster: "next.csv" })).warnings.join()).toContain("new seed");
});

test("the only roster needs no naming", async () => {
  const course = courseWith({ a: rosterOf(2) });
  course.write({ "rosters/README.txt": "Keep these private." });
  expect((await course.generate({ roster: undefined })).students).toHaveLength(2);
  course.write({ "rosters/b.csv": rosterOf(1) });
  await expect(course.generate({ roster: undefined })).rejects.toThrow(/--roster a.csv.*a.csv and b.csv/);
});

test("an edited or foreign file is set aside, never over an earlier one", async () => {
  const course = courseWith({ class: rosterOf(2) });
  course.write({ "out/s/table.csv": "a colleague's" });
  expect((await course.generate()).warnings.join()).toMatch(
    /table\.csv was edited or not written.*set-aside/,
  );
  course.write({ "out/s/table.csv": "edited" });
  await course.generate();
  expect(Object.values(course.snapshot("out/s/set-aside")).sort()).toEqual(["a colleague's", "edited"]);
  rmSync(course.path("out/s/.problemsets.json"));
  expect((await course.generate()).warnings).toEqual([]);
});

test("through any term with sections, nobody's numbers or sheet and no edit is lost, and who left has no sheet", async () => {
  const section = fc.constantFrom(0, 1, 2);
  const event = fc.record({
    sections: fc.uniqueArray(section, { minLength: 1, maxLength: 2 }),
    away: fc.integer({ min: 0, max: 5 }),
    hasGuest: fc.boolean(),
    edit: fc.constantFrom(undefined, "table.csv", "sheets/10.tex", "sheets/99.tex"),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(event, { minLength: 4, maxLength: 6 }), async (events) => {
      const course = courseWith({});
      const [members, numbers, edits] = [new Map(), new Map(), new Map()];
      for (const [step, { sections, away, hasGuest, edit }] of events.entries()) {
        for (const each of sections) {
          const own = [0, 1, 2, 3].filter((seat) => seat !== away).map((seat) => `${each + 1}${seat}`);
          members.set(each, hasGuest ? [...own, "99"] : own);
          course.write({ [`rosters/${each}.csv`]: rosterOf(members.get(each)) });
        }
        if (edit && !edits.has(edit)) {
          edits.set(edit, `edit ${step}`);
          course.write({ [`out/s/${edit}`]: `edit ${step}` });
        }
        const { rows } = await course.generate({ ...SHEETS, roster: sections.map((each) => `${each}.csv`) });
        for (const { id, p_liters, p_inflow } of rows) {
          if (!numbers.has(id)) numbers.set(id, [p_liters, p_inflow]);
          expect([p_liters, p_inflow]).toEqual(numbers.get(id));
        }
        expect(Object.values(course.snapshot("out"))).toEqual(expect.arrayContaining([...edits.values()]));
        const unedited = (id) => !edits.has(`sheets/${id}.tex`);
        const enrolled = [...new Set([...members.values()].flat())];
        expect(sheetsIn(course).filter(unedited)).toEqual(enrolled.filter(unedited).sort());
        for (const id of enrolled.filter(unedited))
          expect(course.read(`out/s/sheets/${id}.tex`)).toContain(numbers.get(id)[0]);
      }
    }),
    { seed: 11, numRuns: 12 },
  );
});
