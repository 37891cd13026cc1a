// Runs the code in the README and the manual.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import * as dsl from "../../src/dsl/index.js";
import { check } from "../../src/index.js";
import { parseRecord, recordText } from "../../src/record/format.js";
import { makeCourse, ROOT } from "../support/course.js";

const PAGES = [
  "README.md",
  ...readdirSync(join(ROOT, "docs")).flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : [])),
];
const read = (page) => readFileSync(join(ROOT, page), "utf8");
const blocks = (language) =>
  PAGES.flatMap((page) =>
    [...read(page).matchAll(new RegExp(`^ *\`\`\`${language}\\n(.*?)^ *\`\`\``, "gms"))].map(([, code]) => ({
      page,
      code,
    })),
  );
const isProblemFile = ({ code }) => /export default|= problem\(/.test(code);

function exampleCourse() {
  const course = makeCourse();
  for (const folder of ["problems", "templates", "rosters/class.csv"])
    cpSync(join(ROOT, folder), course.path(folder), { recursive: true });
  return course;
}

test.each(blocks("ts").filter(isProblemFile))("$page: a problem file passes check", async ({ code }) => {
  const course = makeCourse({
    [code.includes("defineProblemSet(") ? "problems/s.ts" : "problems/s/p.ts"]: code,
  });
  const { problems, findings } = await check({ cwd: course.root });
  expect([problems.length > 0, findings]).toEqual([true, []]);
});

test("all TypeScript in the docs passes the type checker", () => {
  const course = makeCourse();
  course.run("init");
  for (const [index, { code }] of blocks("ts").entries())
    course.write({ [`problems/docs/${index}.ts`]: code });
  const { status, stdout } = spawnSync(process.execPath, [join(ROOT, "node_modules/typescript/bin/tsc")], {
    cwd: course.root,
    encoding: "utf8",
  });
  expect([stdout, status]).toEqual(["", 0]);
});

test.each(blocks("ts").filter((block) => !isProblemFile(block)))("$page: a script runs", ({ code }) => {
  const course = exampleCourse();
  course.write({ "script.mjs": code });
  mkdirSync(course.path("node_modules"));
  symlinkSync(ROOT, course.path("node_modules/problemsets"), "junction");
  expect(spawnSync(process.execPath, ["script.mjs"], { cwd: course.root, encoding: "utf8" })).toMatchObject({
    status: 0,
    stderr: "",
  });
});

test("the commands in the docs run, but for those that need a browser or the instructor's own files", () => {
  const course = exampleCourse();
  const lines = blocks("sh").flatMap(({ code }) => code.match(/(?<=^ *problems )[^#\n]*/gm) ?? []);
  const runnable = new Set(
    lines
      .map((line) => line.trim())
      .filter((line) => !/--serve|--responses|gradebook|monday|^send |^check$|set1/.test(line)),
  );
  expect(runnable.size).toBeGreaterThan(5);
  for (const line of runnable) {
    const args = line.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ""));
    expect([
      line,
      course.run(
        ...args,
        ...(args[0] === "generate" ? ["--only", args.includes("--fillable") ? "sheets" : "table"] : []),
      ).status,
    ]).toEqual([line, 0]);
  }
});

test("the template and the record in the docs are real ones", async () => {
  const course = exampleCourse();
  course.write({ "t.tex.hbs": blocks("handlebars")[0].code });
  const { rows } = await course.generate({ set: "set4", copies: 1, templates: ["t.tex.hbs"] });
  expect(course.read("out/set4/t/copy-001.tex")).toContain(
    `\\frac{${rows[0].pool_liters}}{${rows[0].pool_net} \\cdot 60}`,
  );
  const { code } = blocks("json").find(({ page }) => page === "docs/numbers.md");
  expect([...recordText(parseRecord(code, "docs"))].join("")).toBe(code);
});

test("the manual names everything that a problem can import, and its links lead somewhere", () => {
  const manual = PAGES.map(read).join("");
  expect(Object.keys(dsl).filter((name) => !new RegExp(`\\b${name}[(.\`]`).test(manual))).toEqual([]);
  const links = PAGES.flatMap((page) =>
    [...read(page).matchAll(/\]\(([\w./-]+\.md|docs\/[\w.-]+|LICENSE)/g)].map(([, link]) =>
      join(ROOT, dirname(page), link),
    ),
  );
  expect(links.filter((link) => !existsSync(link))).toEqual([]);
});
