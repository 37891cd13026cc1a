import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { expect, test } from "vitest";
import { CLI, makeCourse, POOL, problemFile, readCsv, rosterOf } from "../support/course.js";
import { pdfText, testWith } from "../support/tools.js";

const onUnix = test.skipIf(process.platform === "win32");
const TABLE = ["generate", "s", "--roster", "class.csv", "--only", "table"];
const HTML = { only: ["sheets", "solutions"], formats: ["html"] };
const poolCourse = (size = 4) => makeCourse({ "problems/s/p.ts": POOL, "rosters/class.csv": rosterOf(size) });
const start = (course, ...args) =>
  spawn(process.execPath, [CLI, ...args], { cwd: course.root, stdio: "ignore" });
const recordedIds = (course) => JSON.parse(course.read("rosters/issued/s.json")).students.map(({ id }) => id);

test("a run that fails late leaves the output and the record as they were", async () => {
  const course = poolCourse();
  await course.generate(HTML);
  course.write({
    "rosters/class.csv": rosterOf(6),
    "problems/s/q.ts": problemFile("text: md`Fine.`, solution: md`$\\frak{$`"),
  });
  const before = course.snapshot();
  await expect(course.generate(HTML)).rejects.toThrow(/q\.ts.*frak/s);
  expect(course.snapshot()).toEqual(before);
});

test("a dropped student's files go, whatever --only says; files that we did not write, or that were edited, stay", async () => {
  const course = poolCourse();
  await course.generate(HTML);
  course.write({
    "rosters/class.csv": rosterOf([1, 2]),
    "out/s/sheets/9.html": "mine",
    "out/s/solutions/4.html": "annotated",
  });
  await course.generate();
  expect(readdirSync(course.path("out/s/sheets"))).toEqual(["1.html", "2.html", "9.html"]);
  expect(readdirSync(course.path("out/s/solutions"))).toEqual(["1.html", "2.html", "4.html"]);
});

test("sheets from before a redraw are warned of, until they are written again", async () => {
  const course = poolCourse();
  await course.generate(HTML);
  expect((await course.generate()).warnings).toEqual([]);
  expect((await course.generate({ redraw: ["p"] })).warnings.join()).toContain(
    "sheets/*.html and solutions/*.html from before",
  );
  expect((await course.generate(HTML)).warnings).toEqual([]);
});

test("a responses table that was filled in is not written over", async () => {
  const course = poolCourse();
  await course.generate();
  course.write({ "out/s/responses.csv": "id,p_minutes\n1,1.5\n" });
  for (const _ of [1, 2]) await course.generate();
  expect(course.read("out/s/responses.csv")).toBe("id,p_minutes\n1,1.5\n");
});

onUnix("no output replaces an input, wherever --out points", async () => {
  const course = makeCourse({
    "problems/s/p.ts": POOL,
    "rosters/table.csv": rosterOf(2),
    "templates/key.txt": "{{set.name}}",
  });
  symlinkSync(course.path("rosters"), course.path("link"));
  const before = course.snapshot("rosters");
  for (const options of [
    { out: "rosters" },
    { out: "link" },
    { out: "templates", classTemplates: ["key.txt"] },
    { out: "problems/s" },
    { out: "rosters/issued" },
  ]) {
    await expect(course.generate({ roster: "table.csv", ...options })).rejects.toThrow(/input.*--out/);
  }
  expect([course.snapshot("rosters"), course.read("templates/key.txt")]).toEqual([before, "{{set.name}}"]);
});

test("any id gives a file of its own inside the output folder", async () => {
  const ids = ["../x", "CON", "a", "A", "a/b", "007", "7"];
  const course = makeCourse({ "problems/s/p.ts": POOL, "rosters/class.csv": rosterOf(ids) });
  await course.generate({ only: ["sheets"], formats: ["html"] });
  expect(new Set(readdirSync(course.path("out/s/sheets")).map((name) => name.toLowerCase())).size).toBe(
    ids.length,
  );
});

testWith("pdftotext")("a sheet holds no answer, no classmate and no grade from the roster", async () => {
  const course = makeCourse({
    "problems/s/p.ts": problemFile(
      'params: { a: range(1, 99) }, solve: ({ a }) => ({ x: 7654000 + a }), text: ({ a }) => md`Take ${a}.`, solution: "Secret."',
    ),
    "rosters/class.csv": "id,name,Midterm\n1,Ada Example,43.21\n2,Ben Placeholder,98.76\n",
  });
  await course.generate({ only: undefined, formats: ["pdf", "html", "tex"] });
  const read = (file) => (file.endsWith("pdf") ? pdfText(course.path(file)) : course.read(file));
  for (const extension of ["pdf", "html", "tex"]) {
    expect(read(`out/s/sheets/1.${extension}`)).toContain("Ada Example");
    expect(read(`out/s/sheets/1.${extension}`)).not.toMatch(/7654\d{3}|Secret|Placeholder|43\.21/);
    expect(read(`out/s/solutions/1.${extension}`)).toMatch(/7654\d{3}.*Secret/s);
  }
});

test("runs at the same time lose none of each other's students", async () => {
  const course = poolCourse();
  const sections = [0, 1, 2, 3].map((section) =>
    Array.from({ length: 40 }, (_, index) => `s${section}n${index}`),
  );
  const runs = sections.map((ids, section) => {
    course.write({ [`rosters/${section}.csv`]: rosterOf(ids) });
    return once(
      start(
        course,
        "generate",
        "s",
        "--roster",
        `${section}.csv`,
        "--only",
        "table",
        "--out",
        `out/${section}`,
      ),
      "exit",
    );
  });
  expect((await Promise.all(runs)).map(([status]) => status)).toEqual([0, 0, 0, 0]);
  expect(recordedIds(course)).toEqual(sections.flat().sort());
  const rows = sections.flatMap((_, section) => readCsv(course.path(`out/${section}/table.csv`)));
  expect(new Set(rows.map((row) => [row.p_liters, row.p_inflow, row.p_outflow].join())).size).toBe(160);
});

onUnix.each(["SIGINT", "SIGKILL"])(
  "after %s in the middle of writing, nothing is half done and the next run succeeds",
  async (signal) => {
    const course = poolCourse();
    const { rows } = await course.generate();
    course.write({ "rosters/class.csv": rosterOf(2000) });
    const before = course.snapshot();
    const run = start(course, "generate", "s", "--roster", "class.csv");
    const exit = once(run, "exit");
    while (!existsSync(course.path("out/s/.problemsets-drafts/6")) && run.exitCode === null)
      await setTimeout(10);
    run.kill(signal);
    expect(await exit).toEqual(signal === "SIGINT" ? [130, null] : [null, "SIGKILL"]);
    if (signal === "SIGINT") expect(course.snapshot()).toEqual(before);
    else expect(course.snapshot()).toMatchObject(before);
    expect((await course.generate()).rows.slice(0, 4)).toEqual(rows);
    expect(Object.keys(course.snapshot())).toEqual(Object.keys(before));
  },
);

onUnix("a disk that takes no more gives a clear message and leaves everything whole", async () => {
  const course = poolCourse();
  await course.generate();
  course.write({ "rosters/class.csv": rosterOf(500) });
  const before = course.snapshot();
  // The table fits within the second limit, and the record does not.
  for (const [blocks, file] of [
    [8, "table.csv"],
    [80, "s.json"],
  ]) {
    const { status, stderr } = spawnSync(
      "sh",
      ["-c", `ulimit -f ${blocks}; exec "$@"`, "sh", process.execPath, CLI, ...TABLE],
      { cwd: course.root, encoding: "utf8" },
    );
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(new RegExp(`${file}: Cannot write.*Free some space`)),
    ]);
    expect(course.snapshot()).toEqual(before);
  }
  expect(course.run(...TABLE).status).toBe(0);
});

test("an output that cannot take its place stops the run before anything is changed", async () => {
  const course = poolCourse();
  await course.generate();
  course.write({ "problems/s/q.ts": POOL, "out/s/solutions": "a file in the way" });
  const before = course.snapshot("out");
  await expect(course.generate(HTML)).rejects.toThrow(/solutions.*Cannot write/);
  expect(course.snapshot("out")).toEqual(before);
  rmSync(course.path("out/s/table.csv"));
  mkdirSync(course.path("out/s/table.csv"));
  await expect(course.generate()).rejects.toThrow(/table\.csv: Cannot write/);
  await expect(course.generate({ out: "rosters/class.csv/below" })).rejects.toThrow(/below: Cannot write/);
});
