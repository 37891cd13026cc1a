import { spawnSync } from "node:child_process";
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { packageFile } from "../../src/support/package-files.js";
import { scratchFolder } from "../support/tools.js";

/** Runs a script in a process of its own, in a copy of the package whose worker is `worker` if given. */
function runScript(body, worker?) {
  const folder = scratchFolder();
  writeFileSync(join(folder, "package.json"), '{"type":"module"}');
  symlinkSync(packageFile("node_modules"), join(folder, "node_modules"), "junction");
  if (worker === undefined) symlinkSync(packageFile("dist"), join(folder, "dist"), "junction");
  else {
    mkdirSync(join(folder, "dist"));
    writeFileSync(join(folder, "dist/pdf-worker.js"), worker);
  }
  const contents = `import { sheetToPdf } from "./src/render/pdf/writer.ts";
    import { startPdfWorkers } from "./src/render/pdf/workers.ts";
    import { STYLE, sheet } from "./tests/sheets/samples.ts";
    const pdf = () => sheetToPdf(STYLE, sheet("questions", { id: "1", name: "Ada" }, []));
    ${body}`;
  const outfile = join(folder, "script.js");
  const options = { bundle: true, platform: "node", format: "esm", packages: "external" };
  buildSync({ ...options, stdin: { contents, resolveDir: packageFile() }, outfile });
  return spawnSync(process.execPath, [outfile], { encoding: "utf8", timeout: 60_000 });
}

test("workers that were started and never used do not keep the process alive", () => {
  expect(runScript("startPdfWorkers();")).toMatchObject({ status: 0, stderr: "" });
});

test("the process waits for a busy worker, and ends once it is idle", () => {
  const script = "for (const _ of [1, 2]) console.log(Buffer.from(await pdf()).toString('latin1', 0, 4));";
  expect(runScript(script)).toMatchObject({ status: 0, stdout: "%PDF\n%PDF\n", stderr: "" });
});

test.each([
  [
    "cannot load",
    'throw new Error("no engine for this machine");',
    "exit status 1; Error: no engine for this machine",
  ],
  ["exits quietly", 'process.on("message", () => process.exit(0));', "exit status 0"],
])("a worker that %s is reported each time", (_, worker, how) => {
  const run = runScript(
    "startPdfWorkers(); for (const _ of [1, 2]) await pdf().catch((error) => console.log(error.message));",
    worker,
  );
  expect(run.status).toBe(0);
  expect(run.stdout.split(`stopped unexpectedly (${how})`)).toHaveLength(3);
});

test("a worker that has grown too large is replaced, and no order is lost", () => {
  const bloated = `process.on("message", () => process.send({ reply: { pdf: process.pid, fontless: [] }, memory: 1e9 }));`;
  const run = runScript("console.log(new Set([await pdf(), await pdf(), await pdf()]).size);", bloated);
  expect(run).toMatchObject({ status: 0, stdout: "3\n" });
});

test("on Windows, an engine that cannot load names the Visual C++ runtime", () => {
  const run = runScript(
    'Object.defineProperty(process, "platform", { value: "win32" }); await pdf().catch((error) => console.log(error.message));',
    'throw new Error("Failed to load native binding");',
  );
  expect(run.stdout).toContain("Visual C++ Redistributable");
});
