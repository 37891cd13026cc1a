import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { onTestFinished } from "vitest";
import { CLI, makeCourse, problemFile, rosterOf } from "../support/course.js";

/** A problem whose answer is its number and 1000 more. */
export const sum = (wording = "Add 1000 to ${n}.", more = "") =>
  problemFile(
    `params: { n: range(100, 999) },\nsolve: ({ n }) => ({ total: n + 1000 }),\ntext: ({ n }) => md\`${wording}\`, ${more}`,
  );

export const sumCourse = (files = {}) =>
  makeCourse({ "problems/s/1-sum.ts": sum(), "class.csv": rosterOf(3), ...files });

/** Runs the built command with --serve until the test ends, and gives the address that it prints. */
export async function serve(course, ...flags) {
  const child = spawn(process.execPath, [CLI, "preview", "s", "--serve", ...flags], { cwd: course.root });
  const ended = once(child, "close");
  onTestFinished(async () => {
    child.kill();
    await ended;
  });
  const complaints = child.stderr.toArray();
  for await (const url of createInterface(child.stdout)) return { url, child };
  throw new Error(`The preview did not start: ${await complaints}`);
}
