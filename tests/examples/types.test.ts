import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { makeCourse, problemFile, ROOT } from "../support/course.js";

test("a short list can be taken apart, but not beyond its end", () => {
  const course = makeCourse({
    "package.json": '{ "type": "module" }',
    "tsconfig.json": JSON.stringify({
      extends: join(ROOT, "tsconfig.json"),
      compilerOptions: { typeRoots: [join(ROOT, "node_modules/@types")] },
      include: [".", join(ROOT, "src/**/*.d.ts")],
    }),
    "nested.ts": problemFile(
      "params: { A: listOf(2, sample([1, 2, 3], 2)) }, solve: ({ A: [[a], [, d]] }) => ({ trace: a + d })",
    ),
    "long.ts": problemFile(
      "params: { xs: listOf(5000, range(1, 6)) }, solve: ({ xs }) => ({ most: Math.max(...xs) })",
    ),
    "beyond.ts": problemFile(
      "params: { xs: listOf(2, range(1, 6)) }, solve: ({ xs }) => ({ third: xs[2] ?? 0 })",
    ),
  });
  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  const { stdout } = spawnSync(process.execPath, [tsc], { cwd: course.root, encoding: "utf8" });
  expect(stdout.trim()).toMatch(/^beyond\.ts.* has no element at index '2'\.$/);
});
