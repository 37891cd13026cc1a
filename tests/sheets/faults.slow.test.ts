import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { InputError } from "../../src/support/errors.js";
import { scratchFolder, testWith } from "../support/tools.js";
import { figure, generate, math, paragraph, part, problem } from "./samples.js";

const fine = problem("fine", [paragraph("Fine.")]);
const crowd = Array.from({ length: 200 }, (_, n) => `Student ${n}`);

/** The error when the second student's second problem is this one. */
async function faultOf(bad, job) {
  const error = await generate(
    scratchFolder(),
    ["Ada", "Bo"],
    (n) => (n === 1 ? [fine, bad] : [fine]),
    job,
  ).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(/^problems\/set4\/bad\.ts: Problem "bad", for Bo \(s1\): /);
  return error.message;
}

function imageProblem(name, bytes?) {
  const path = join(scratchFolder(), name);
  if (bytes) writeFileSync(path, bytes, "latin1");
  return problem("bad", [figure({ type: "file", path })]);
}

describe.each(["pdf", "html", "tex"])("in %s, the error names the problem and the student for", (format) => {
  test.each(["sheets", "print", "key"])("a bad formula in %s", async (output) => {
    const bad = problem("bad", [paragraph(math("\\frak{1"))], {
      parts: [part({ answer: [math("\\frak{1")] })],
    });
    expect(await faultOf(bad, { formats: [format], outputs: [output] })).toContain("$\\frak{1$");
  });

  test.each([
    ["missing.png", undefined, "no such file"],
    ["notes.pdf", "%PDF-1.4", "no PNG, JPEG"],
    ["cut.png", "\x89PNG\r\n", "damaged"],
    ["open.svg", '<svg viewBox="0 0 9 9"><g></svg>', "malformed"],
  ])("the image %s", async (name, bytes, reason) => {
    expect(await faultOf(imageProblem(name, bytes), { formats: [format] })).toMatch(
      new RegExp(`${name}.*${reason}`),
    );
  });
});

test.each([
  ["pdf", "sheets"],
  ["pdf", "print"],
  ["tex", "sheets"],
])("an image that only Typst finds damaged is named (%s, %s)", async (format, output) => {
  const bad = imageProblem("garbled.png", "\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x09\0\0\0\x09 garbled IEND");
  expect(await faultOf(bad, { formats: [format], outputs: [output] })).toMatch(
    /garbled\.png cannot be shown\. The PDF engine says/,
  );
});

test("a failure to write ends the run, and nothing is written after it", async () => {
  let calls = 0;
  const write = () => {
    calls++;
    throw new Error("The disk is full.");
  };
  await expect(generate(scratchFolder(), crowd, () => [fine], { write })).rejects.toThrow("disk is full");
  const before = calls;
  await generate(scratchFolder(), ["Ada"], () => [fine]);
  expect(calls).toBe(before);
  expect(calls).toBeLessThan(crowd.length);
});

test("progress rises to its total", async () => {
  const { progress } = await generate(scratchFolder(), ["A", "B"], () => [fine], {
    outputs: ["sheets", "key"],
  });
  expect(progress).toEqual([
    [1, 3],
    [2, 3],
    [3, 3],
  ]);
});

const ownWorkers = () =>
  spawnSync("pgrep", ["-P", `${process.pid}`, "-f", "pdf-worker"], { encoding: "utf8" }).stdout.match(
    /\d+/g,
  ) ?? [];

testWith("pgrep")("a worker that crashes is reported, and the others are stopped", async () => {
  const progress = (_, done) => done === 5 && process.kill(Number(ownWorkers()[0]), "SIGKILL");
  const run = generate(scratchFolder(), crowd, () => [fine], { reporter: { progress } });
  await expect(run).rejects.toThrow("The PDF engine stopped unexpectedly (SIGKILL)");
  expect(ownWorkers()).toEqual([]);
});
