import { readFileSync, renameSync, rmSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { preview } from "../../src/index.js";
import { makeCourse, POOL, problemFile, rosterOf, setFile } from "../support/course.js";

const RECORD = "rosters/issued/s.json";
const inputs = (rows) => rows.map((row) => [row.id, row.p_liters, row.p_inflow, row.p_outflow].join());

async function issued(text = POOL, size = 20) {
  const course = makeCourse({ "problems/s/p.ts": text, "rosters/class.csv": rosterOf(size) });
  const { rows } = await course.generate();
  const edit = (from, to) => {
    expect(course.read("problems/s/p.ts")).toContain(from);
    course.write({ "problems/s/p.ts": course.read("problems/s/p.ts").replace(from, to) });
  };
  return { course, rows, edit };
}

test("a mended formula changes only the answers, and the run counts them", async () => {
  const { course, rows, edit } = await issued();
  edit("/ net / 60", "/ net / (liters > 1500 ? 6 : 60)");
  const after = await course.generate();
  expect(inputs(after.rows)).toEqual(inputs(rows));
  expect(after.warnings.join()).toContain(
    `Answers changed in p (${rows.filter((row) => row.p_liters > 1500).length} students)`,
  );
  expect((await course.generate()).warnings).toEqual([]);
});

test.each([
  ["a narrowed range", "range(1000, 2000, 10)", "range(1000, 1500, 10)", (row) => row.p_liters > 1500],
  ["a stricter where", "net > 0", "net > 17", (row) => row.p_net <= 17],
  [
    "a renamed parameter",
    "outflow: range(5, 10) },\n  derive: ({ inflow, outflow })",
    "drain: range(5, 10) },\n  derive: ({ inflow, drain: outflow })",
    () => true,
  ],
])("%s stops with nothing written, and the command that it gives works", async (_, from, to, isAffected) => {
  const { course, rows, edit } = await issued();
  edit(from, to);
  const before = course.snapshot();
  const { status, stderr } = course.run("generate", "s", "--roster", "class.csv", "--only", "table");
  expect(status).toBe(1);
  expect(stderr).toContain(`for ${rows.filter(isAffected).length} students`);
  expect(course.snapshot()).toEqual(before);
  expect(course.run(.../problems (generate .*--redraw p)/.exec(stderr)[1].split(" ")).status).toBe(0);
});

test("a draft that no longer fits is shown with a notice, and nothing is recorded", async () => {
  const { course, edit } = await issued();
  edit("range(1000, 2000, 10)", "range(5000, 6000, 10)");
  const before = course.snapshot();
  for (const args of [
    ["preview", "s", "--student", "3"],
    ["check", "s"],
  ]) {
    expect(course.run(...args)).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("no longer fits"),
    });
  }
  expect(course.snapshot()).toEqual(before);
});

test("--redraw gives one student or everyone new numbers, and the record keeps the old", async () => {
  const { course, rows } = await issued();
  const one = await course.generate({ redraw: ["p"], students: ["Placeholder 7"] });
  expect(inputs(one.rows).filter((row) => !inputs(rows).includes(row))).toEqual([
    expect.stringMatching(/^7,/),
  ]);
  const all = await course.generate({ redraw: ["all"] });
  expect(inputs(all.rows).filter((row) => inputs([...rows, ...one.rows]).includes(row))).toEqual([]);
  const { earlier } = JSON.parse(course.read(RECORD)).students.find(({ id }) => id === "7");
  expect(earlier.map(({ values }) => String(values.liters))).toEqual([
    rows[6].p_liters,
    one.rows[6].p_liters,
  ]);
  expect((await course.generate()).rows).toEqual(all.rows);
});

test("a redraw changes everyone's numbers even when every variant is in use", async () => {
  const { course, rows } = await issued(problemFile("params: { a: range(1, 8) }"), 8);
  const after = (await course.generate({ redraw: ["p"] })).rows;
  expect(after.filter((row, index) => row.p_a === rows[index].p_a)).toEqual([]);
  expect(new Set(after.map((row) => row.p_a)).size).toBe(8);
});

test("options keep their letters when the right one is mended, one is reworded or one is added", async () => {
  const { course, edit } = await issued(
    problemFile('solve: () => ({ x: multipleChoice({ correct: "red", wrong: ["green", "bleu"] }) })'),
  );
  const sheet = async (student) =>
    (await preview({ cwd: course.root, set: "s", student })).text.match(/[A-D]\) \w+/g);
  const students = ["1", "2", "3", "4", "5"];
  const before = await Promise.all(students.map(sheet));
  edit('correct: "red", wrong: ["green", "bleu"]', 'correct: "green", wrong: ["red", "blue", "pink"]');
  const { rows } = await course.generate();
  for (const [index, student] of students.entries()) {
    expect(await sheet(student)).toEqual([
      ...before[index].map((option) => option.replace("bleu", "blue")),
      "D) pink",
    ]);
    expect(before[index]).toContain(`${rows[index].p_x}) green`);
  }
  edit('"red", "blue", "pink"', '"red"');
  await expect(course.generate()).rejects.toThrow("fewer options");
});

test("a record of oneOf survives reordering, a new field and a mended function, but not a changed number", async () => {
  const items = '[{ name: "a", k: 2, f: (x) => x }, { name: "b", k: 3, f: (x) => x }]';
  const { course, rows, edit } = await issued(
    problemFile(`params: { m: oneOf(${items}), n: range(1, 99) }, solve: ({ m, n }) => ({ x: m.f(n) })`),
  );
  edit(
    items,
    '[{ name: "c", k: 1, u: 1, f: (x) => x }, { name: "b", k: 3, u: 1, f: (x) => -x }, { name: "a", k: 2, u: 1, f: (x) => -x }]',
  );
  expect((await course.generate()).rows).toMatchObject(rows.map((row) => ({ ...row, p_x: `-${row.p_x}` })));
  edit("k: 3", "k: 4");
  await expect(course.generate()).rejects.toThrow("no longer fits");
});

test("a renamed file is warned of, and its old name brings the numbers back", async () => {
  const { course, rows } = await issued();
  renameSync(course.path("problems/s/p.ts"), course.path("problems/s/basin.ts"));
  expect((await course.generate()).warnings.join()).toMatch(/"p" .* gone, and "basin" is new/);
  renameSync(course.path("problems/s/basin.ts"), course.path("problems/s/05-p.ts"));
  expect((await course.generate()).rows).toEqual(rows);
});

test("another seed has its own record, and is warned of", async () => {
  const { course, rows } = await issued();
  const other = await course.generate({ seed: "../spring" });
  expect(inputs(other.rows)).not.toEqual(inputs(rows));
  expect(other.warnings.join()).toContain("handed out before with no seed");
  expect(Object.keys(course.snapshot("rosters/issued"))).toHaveLength(2);
  expect((await course.generate()).rows).toEqual(rows);
});

test("a student keeps their numbers when a spreadsheet drops their zeros, or their email becomes the id", async () => {
  const course = makeCourse({
    "problems/s/p.ts": POOL,
    "rosters/class.csv": "id,name,email\n0012,Ada Example,ada@example.edu\n",
  });
  const { rows } = await course.generate();
  for (const roster of ["id,name\n12,Ada Example\n", "email,name\nada@example.edu,Ada Example\n"]) {
    course.write({ "rosters/class.csv": roster });
    expect(inputs((await course.generate()).rows)).toEqual(inputs(rows));
  }
});

test("one more student adds lines to the record and changes none", async () => {
  const { course } = await issued(POOL, 20);
  const before = course.read(RECORD).split("\n");
  course.write({ "rosters/class.csv": rosterOf(21) });
  await course.generate();
  const after = course.read(RECORD).split("\n");
  expect(
    after.toSpliced(
      after.findIndex((line) => line.includes('"id":"21"')),
      4,
    ),
  ).toEqual(before);
});

test("through any enrolments, drops and harmless edits, nothing handed out changes and no question is shared", async () => {
  const event = fc.oneof(
    {
      weight: 3,
      arbitrary: fc.uniqueArray(fc.integer({ min: 1, max: 24 }), { minLength: 1, maxLength: 16 }),
    },
    {
      weight: 3,
      arbitrary: fc.constantFrom("widen", "parameter", "formula", "problem", "option", "delete out"),
    },
  );
  await fc.assert(
    fc.asyncProperty(fc.array(event, { minLength: 5, maxLength: 9 }), async (events) => {
      const course = makeCourse({
        "rosters/class.csv": rosterOf([1, 2, 3]),
        "problems/s/index.ts": setFile('shuffle: true, pick: [{ count: 1, from: ["p0", "p1"] }]'),
      });
      const edits = { widen: 0, parameter: 0, formula: 0, problem: 0, option: 0 };
      const handedOut = new Map();
      const keeps = (key, value) => {
        if (handedOut.has(key)) expect([key, value]).toEqual([key, handedOut.get(key)]);
        handedOut.set(key, value);
      };
      for (const happening of ["delete out", ...events]) {
        if (Array.isArray(happening)) course.write({ "rosters/class.csv": rosterOf(happening) });
        else if (happening === "delete out") rmSync(course.path("out"), { recursive: true, force: true });
        else edits[happening]++;
        const names = ["a", "b", ...Array.from({ length: edits.parameter }, (_, index) => `added${index}`)];
        const wrong = Array.from({ length: 2 + edits.option }, (_, index) => -index);
        const text =
          problemFile(`params: { ${names.map((name) => `${name}: range(1, ${6 + edits.widen})`)} }, where: ({ a, b }) => a !== b,
          solve: ({ a, b }) => ({ x: a * b + ${edits.formula}, pick: multipleChoice({ correct: a, wrong: [${wrong}] }) })`);
        const ids = Array.from({ length: 3 + edits.problem }, (_, index) => `p${index}`);
        for (const id of ids) course.write({ [`problems/s/${id}.ts`]: text });

        const { rows } = await course.generate();
        for (const id of ids) {
          const holders = rows.filter((row) => row[`${id}_a`]);
          expect(new Set(holders.map((row) => names.map((name) => row[`${id}_${name}`]).join())).size).toBe(
            holders.length,
          );
          for (const row of rows)
            for (const name of [...names, "pick"])
              keeps(`${row.id} ${id} ${name}`, row[`${id}_${name}`] ?? "");
          for (const row of holders)
            expect(Number(row[`${id}_x`])).toBe(row[`${id}_a`] * row[`${id}_b`] + edits.formula);
        }
        for (const { id, sheet } of JSON.parse(course.read(RECORD)).students) {
          for (const [place, problem] of sheet.entries()) keeps(`${id} number ${place}`, problem);
        }
      }
    }),
    { seed: 3, numRuns: 15 },
  );
});

test("a record of format version 1 opens whole, and is written back the same", async () => {
  // A pin of the stored format. Never edit these files: every later release must open them.
  const fixture = (name) =>
    readFileSync(new URL(`../fixtures/records/version-1/${name}`, import.meta.url), "utf8");
  const course = makeCourse({
    "problems/s.ts": fixture("s.ts"),
    "rosters/class.csv": fixture("class.csv"),
    [RECORD]: fixture("s.json"),
  });
  const { rows, warnings } = await course.generate();
  expect([course.read(RECORD), warnings]).toEqual([fixture("s.json"), []]);
  for (const row of rows) {
    const { values, answers } = JSON.parse(fixture("s.json")).students.find(({ id }) => id === row.id)
      .problems.block;
    expect(row).toMatchObject({
      block_side: String(values.side),
      block_metal: values.metal.name,
      block_heavier: answers.heavier,
    });
  }
});

test.each([
  ["cut short", (text) => text.slice(0, -40), "damaged"],
  ["empty", () => "", "damaged"],
  ["in conflict", (text) => text.replace("\n", "\n<<<<<<< HEAD\n"), "s.json:2: .*merge conflict"],
  ["short of a line", (text) => text.replace(/ {4}"p":.*\n/, ""), 'student "1" is incomplete'],
  ["something else", () => "[]", "damaged"],
  ["from a newer version", (text) => text.replace('"version":1', '"version":2'), "Update problemsets"],
])("a record that is %s stops every run and is never overwritten", async (_, damage, message) => {
  const { course } = await issued(POOL, 3);
  course.write({ [RECORD]: damage(course.read(RECORD)) });
  const before = course.snapshot();
  await expect(course.generate({ redraw: ["all"] })).rejects.toThrow(new RegExp(message));
  await expect(preview({ cwd: course.root, set: "s" })).rejects.toThrow(new RegExp(message));
  expect(course.snapshot()).toEqual(before);
});
