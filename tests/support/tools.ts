import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { afterAll, onTestFinished, test, vi } from "vitest";

export function findProgram(name) {
  const found = spawnSync(process.platform === "win32" ? "where" : "which", [name], { encoding: "utf8" });
  return found.status === 0 ? found.stdout.split(/\r?\n/)[0] : undefined;
}

/** `test`, for tests that need these programs: skipped visibly without them, and failing under CI. */
export function testWith(...programs) {
  const missing = programs.filter((name) => !findProgram(name));
  if (missing.length === 0) return test;
  return (title, _body?) =>
    test(title, ({ skip }) => {
      if (process.env.CI) throw new Error(`CI must install ${missing.join(", ")}`);
      skip(`needs ${missing.join(", ")}`);
    });
}

const scratch: string[] = [];
afterAll(() => {
  for (const folder of scratch) rmSync(folder, { recursive: true, force: true });
});

/** An empty folder outside the checkout, removed after the test file. */
export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "problemsets-")));
  scratch.push(folder);
  return folder;
}

/** Compiles a .tex file where it lies and returns the PDF's path. */
export function pdflatex(file) {
  const args = ["-interaction=nonstopmode", "-halt-on-error", basename(file)];
  const run = spawnSync("pdflatex", args, { cwd: dirname(file), encoding: "utf8", maxBuffer: 1e8 });
  if (run.status !== 0) throw new Error(`pdflatex failed on ${file}:\n${run.stdout.slice(-1500)}`);
  return file.replace(/\.tex$/, ".pdf");
}

export function pdfText(file) {
  return execFileSync("pdftotext", ["-layout", file, "-"], { encoding: "utf8", maxBuffer: 1e8 });
}

/** Until the test ends, the built command gives up on the author's code after two seconds. */
export function shortenTimeLimit() {
  vi.stubEnv("PROBLEMS_TIME_LIMIT", "2");
  onTestFinished(() => vi.unstubAllEnvs());
}
