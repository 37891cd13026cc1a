import { spawnSync } from "node:child_process";
import { cpSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Script } from "node:vm";
import { expect, test } from "vitest";
import { CLI, makeCourse, POOL, problemFile, ROOT, readCsv, rosterOf, setFile } from "../support/course.js";

const course = makeCourse({
  "problems/set4/pool.ts": POOL,
  "rosters/class.csv": "id,name\n1,Ada Example\n2,Adam Placeholder\n",
  // With only one roster, generate would take it unasked.
  "rosters/evening.csv": rosterOf([3]),
});
const GENERATE = "generate set4 --roster class.csv --only table";

test("help has examples, and --version is the package's", () => {
  for (const command of [[], ["generate"], ["preview"], ["check"], ["grade"], ["init"], ["new"], ["list"]]) {
    expect(course.run(...command, "--help")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("Examples:"),
    });
  }
  expect(course.run("--version").stdout.trim()).toBe(
    JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")).version,
  );
});

test.each([
  ["genrate set4", 2, "Did you mean generate?"],
  ["generate", 2, "set"],
  ["generate set4", 2, "--roster class.csv"],
  ["generate set4 --rooster class.csv", 2, "Did you mean --roster?"],
  ["generate set4 --copies 2 --roster class.csv", 2, "not both"],
  ["generate set4 --copies 1e9", 2, "from 1 to 100,000"],
  ["generate set4 --copies 2 --only shets", 2, 'Did you mean "sheets"?'],
  ["generate set4 --copies 2 --format pfd", 2, 'Did you mean "pdf"?'],
  [`${GENERATE} --student 1`, 2, "goes with --redraw"],
  ["generate set5 --copies 2", 1, 'Did you mean "set4"?'],
  ["generate set4 --roster clas.csv", 1, 'Did you mean "class.csv"?'],
  [`${GENERATE} --redraw pol`, 1, 'Did you mean "pool"?'],
  [`${GENERATE} --id-column nmae`, 1, 'Did you mean "name"?'],
  [`${GENERATE} --template none.tex.hbs`, 1, "no file"],
  ["preview set4 --roster class.csv --student Exmple", 1, "Did you mean Ada Example"],
  ["preview set4 --roster class.csv --student Ad", 1, "fits 2 students"],
  ["new set4 ../up", 2, "cannot name a problem"],
  ["new set4 other --kind chioce", 2, 'Did you mean "choice"?'],
  ["new set4 pool", 1, "already"],
])("%s exits %d with a remedy and no stack trace", (line, status, message) => {
  const run = course.run(...line.split(" "));
  expect(run).toMatchObject({ status, stdout: "", stderr: expect.stringContaining(message) });
  expect(run.stderr).not.toMatch(/^\s+at /m);
});

test("outside a course, it says where one is or how to make one", () => {
  expect(makeCourse().run("list").stderr).toContain("problems init");
  expect(makeCourse({ "physics/problems/s/p.ts": POOL }).run("list").stderr).toContain("cd physics");
});

test("generate sums up on standard output; preview needs no roster and hides the answers", () => {
  expect(course.run(...GENERATE.split(" "))).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/2 students.*out.set4.*table\.csv/s),
  });
  const { stdout } = course.run("preview", "problems/set4/");
  expect(stdout).toMatch(/Sample Student.*V = \d+ L.*Answer: _+ min/s);
  expect(stdout).not.toContain("Solution");
});

test("--copies keeps its numbers as it grows", async () => {
  const few = (await course.generate({ set: "set4", seed: "copies", copies: 3 })).rows;
  expect((await course.generate({ set: "set4", seed: "copies", copies: 1200 })).rows.slice(0, 3)).toEqual(
    few,
  );
});

test("--only table and the terminal preview load no PDF engine", () => {
  const spied = makeCourse({
    "problems/s/p.ts": POOL,
    "hooks.mjs":
      'import { appendFileSync } from "node:fs"; export function load(url, context, next) { appendFileSync("loaded.txt", `${url}\\n`); return next(url, context); }',
    "spy.mjs": `import { appendFileSync } from "node:fs";
      import { createRequire, register } from "node:module";
      register("./hooks.mjs", import.meta.url);
      process.on("exit", () => appendFileSync("loaded.txt", Object.keys(createRequire(import.meta.url).cache).join()));`,
  });
  const loaded = (...args) => {
    spied.write({ "loaded.txt": "" });
    const env = { ...process.env, NODE_OPTIONS: `--import=${pathToFileURL(spied.path("spy.mjs"))}` };
    expect(spawnSync(process.execPath, [CLI, ...args], { cwd: spied.root, env }).status).toBe(0);
    return spied.read("loaded.txt");
  };
  const engine = /typst|pdf-lib|pdf-worker/;
  expect(loaded("preview", "s")).toMatch(/markdown-it/);
  expect(loaded("generate", "s", "--copies", "1", "--only", "table")).not.toMatch(engine);
  expect(loaded("preview", "s")).not.toMatch(engine);
  expect(loaded("generate", "s", "--copies", "1", "--only", "sheets")).toMatch(engine);
});

test("init, new, check, generate and list work in an empty folder, and git sees no student data", () => {
  const fresh = makeCourse();
  expect(fresh.run("init").stdout).toContain("back up rosters/issued/");
  expect(fresh.run("new", "set1", "speed").stdout).toContain("02-speed.ts");
  expect(fresh.run("new", "set2", "free-fall").status).toBe(0);
  expect(fresh.run("check")).toMatchObject({ status: 0, stderr: "" });
  expect(fresh.run("generate", "set1", "--roster", "class.csv").status).toBe(0);
  expect(readCsv(fresh.path("out/set1/table.csv"))).toHaveLength(5);
  // 73 distances and 11 speeds
  expect(fresh.run("list").stdout).toMatch(
    /set1.*issued to 5 students.*speed +1 point +803 variants.*set2.*not issued/s,
  );
  const git = (...args) => spawnSync("git", args, { cwd: fresh.root, encoding: "utf8" }).stdout;
  git("init");
  const seen = git("status", "--porcelain", "--untracked-files=all");
  expect(seen).toContain("problems/set1/02-speed.ts");
  expect(seen).not.toMatch(/rosters|out\//);
});

test.each(["number", "formula", "choice", "data"])(
  "new --kind %s writes a problem that passes check",
  (kind) => {
    const fresh = makeCourse({ "problems/index.ts": setFile("") });
    expect(fresh.run("new", "s", "first", "--kind", kind).status).toBe(0);
    expect(fresh.run("check")).toMatchObject({ status: 0, stderr: "" });
  },
);

test("init overwrites nothing", () => {
  const files = {
    "README.md": "mine",
    ".gitignore": "*.log",
    "tsconfig.json": "{}",
    "problems/s/p.ts": problemFile(""),
    "rosters/real.csv": rosterOf(1),
    "templates/sheet.tex.hbs": "mine",
  };
  const begun = makeCourse(files);
  expect(begun.run("init")).toMatchObject({ status: 0, stderr: expect.stringContaining("add these lines") });
  expect(begun.snapshot()).toMatchObject(files);
  expect([begun.has("problems/set1"), begun.has("rosters/class.csv")]).toEqual([false, false]);
});

test("the command starts from its bytecode, and as well from none or from another's", () => {
  const copy = makeCourse({ "package.json": '{ "type": "module", "version": "9.9.9" }' });
  cpSync(join(ROOT, "dist"), copy.path("dist"), { recursive: true });
  symlinkSync(join(ROOT, "node_modules"), copy.path("node_modules"), "junction");
  const bytecode = copy.path(`dist/main.js.${process.version}-${process.platform}-${process.arch}`);
  const script = new Script(copy.read("dist/main.js"), { cachedData: readFileSync(bytecode) });
  expect(script.cachedDataRejected).toBe(false);
  for (const spoil of [() => writeFileSync(bytecode, "Not bytecode. ".repeat(99)), () => rmSync(bytecode)]) {
    spoil();
    const { stdout } = spawnSync(process.execPath, [copy.path("dist/cli.js"), "--version"], {
      encoding: "utf8",
    });
    expect(stdout).toBe("9.9.9\n");
  }
});
