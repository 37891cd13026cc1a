import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import Papa from "papaparse";
import * as dsl from "../../src/dsl/index.js";
import { generate } from "../../src/index.js";
import { scratchFolder } from "./tools.js";

export const ROOT = fileURLToPath(new URL("../../", import.meta.url));
export const CLI = join(ROOT, "dist", "cli.js");

const IMPORTS = `import { ${Object.keys(dsl).join(", ")} } from "problemsets";`;

/** A problem file around the inside of `problem({ ... })`, which starts on line 2. */
export const problemFile = (inside) => `${IMPORTS}\nexport default problem({ ${inside} });\n`;
export const setFile = (inside) => `${IMPORTS}\nexport default defineProblemSet({ ${inside} });\n`;

export const POOL = readFileSync(join(ROOT, "problems/set4/01-pool.ts"), "utf8");

/** A roster of these ids, or of the ids 1 to `ids`. The names are placeholders. */
export function rosterOf(ids) {
  const all = typeof ids === "number" ? Array.from({ length: ids }, (_, index) => index + 1) : ids;
  return `id,name\n${all.map((id) => `${id},Placeholder ${id}`).join("\n")}\n`;
}

export function readCsv(file) {
  const text = readFileSync(file, "utf8").replace(/^\uFEFF/, "");
  return Papa.parse<Record<string, string>>(text, { header: true, skipEmptyLines: true }).data;
}

/** A course outside the checkout, with no node_modules. Its usual set is `s`, and its roster `class.csv`. */
export function makeCourse(files = {}) {
  const root = scratchFolder();
  const path = (file) => join(root, file);
  const course = {
    root,
    path,
    has: (file) => existsSync(path(file)),
    read: (file) => readFileSync(path(file), "utf8"),
    write(more) {
      for (const [file, content] of Object.entries<string | Buffer>(more)) {
        mkdirSync(dirname(path(file)), { recursive: true });
        writeFileSync(path(file), content);
      }
    },
    /** Runs the built command. */
    run(...args) {
      const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], {
        cwd: root,
        encoding: "utf8",
      });
      return { status, stdout, stderr };
    },
    /** Generates the tables in this process, and returns the result with the rows of table.csv. */
    async generate(options = {}) {
      const who = "copies" in options ? {} : { roster: "class.csv" };
      const result = await generate({ cwd: root, set: "s", only: ["table"], ...who, ...options });
      return { ...result, rows: readCsv(join(result.folder, "table.csv")) };
    },
    /** Every file below a folder, with its contents. */
    snapshot(folder = ".") {
      const entries = readdirSync(path(folder), { recursive: true, withFileTypes: true });
      const names = entries
        .filter((entry) => entry.isFile())
        .map((entry) => join(entry.parentPath, entry.name));
      return Object.fromEntries(
        names.map((name) => [name.slice(root.length + 1), readFileSync(name, "latin1")]),
      );
    },
  };
  course.write(files);
  return course;
}
