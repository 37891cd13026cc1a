// The package as users get it: a tarball, a git URL and a fresh clone, each outside the checkout.
import { execSync } from "node:child_process";
import { cpSync, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { makeCourse, POOL, ROOT, readCsv, rosterOf } from "../support/course.js";
import { scratchFolder } from "../support/tools.js";

// These install from the registry, which takes a while and needs a network.
const inCi = test.skipIf(!process.env.CI);
const LONG = 900_000;

// What `npm test` hands down would point an inner npm at this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(config_local_prefix|package_|lifecycle_)/i.test(name),
  ),
);
const sh = (command, cwd) => execSync(command, { cwd, env, encoding: "utf8", stdio: "pipe" });

/** The checkout's files as they are now, in a repository of their own with nothing built or installed. */
function freshClone() {
  const folder = scratchFolder();
  const files = sh("git ls-files -z --cached --others --exclude-standard", ROOT).split("\0");
  for (const file of files.filter((each) => each && existsSync(join(ROOT, each))))
    cpSync(join(ROOT, file), join(folder, file));
  sh(
    'git init -q && git add -A && git -c user.name=Test -c user.email=test@example.com commit -qm "All"',
    folder,
  );
  return folder;
}

function runsTheMainJob(command) {
  const course = makeCourse({ "problems/set4/pool.ts": POOL, "rosters/class.csv": rosterOf(3) });
  sh(
    `"${command}" init && "${command}" generate set4 --roster class.csv --template sheet.tex.hbs`,
    course.root,
  );
  expect(readCsv(course.path("out/set4/table.csv"))).toHaveLength(3);
  expect(course.read("out/set4/print.pdf")).toMatch(/^%PDF/);
  expect(course.has(".problemsets/types/index.d.ts")).toBe(true);
}

inCi(
  "npm start works in a fresh clone and leaves it clean; its tarball runs the main job and the API",
  () => {
    const clone = freshClone();
    sh("npm start", clone);
    expect(readdirSync(join(clone, "out/set4/sheets"))).toHaveLength(30);
    expect(sh("git status --porcelain", clone)).toBe("");

    const project = makeCourse({
      "package.json": "{}",
      "use.mjs":
        'import { range, generate } from "problemsets"; console.log(range(1, 6).size, typeof generate);',
    });
    const tarball = sh("npm pack --silent", clone).trim().split("\n").at(-1);
    sh(`npm install --no-audit --engine-strict "${join(clone, tarball)}"`, project.root);
    expect(sh("node use.mjs", project.root).trim()).toBe("6 function");
    runsTheMainJob(project.path("node_modules/.bin/problems"));
  },
  LONG,
);

inCi(
  "installed from a git URL, in a project or globally, it runs the main job",
  () => {
    const url = `git+${pathToFileURL(freshClone())}`;
    const project = makeCourse({ "package.json": "{}" });
    sh(`npm install --no-audit "${url}"`, project.root);
    runsTheMainJob(project.path("node_modules/.bin/problems"));
    const prefix = scratchFolder();
    sh(`npm install --global --prefix "${prefix}" "${url}"`, prefix);
    runsTheMainJob(join(prefix, process.platform === "win32" ? "" : "bin", "problems"));
  },
  LONG,
);
