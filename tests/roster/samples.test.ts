import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { readRoster } from "../../src/roster/read-roster.js";

const sample = (name) => fileURLToPath(new URL(`../fixtures/rosters/${name}`, import.meta.url));
const expected = JSON.parse(readFileSync(sample("expected.json"), "utf8"));

test.each(Object.keys(expected))("%s reads with no option and no warning", async (file) => {
  const { students, warnings } = await readRoster(sample(file));
  expect(students.map(({ id, name }) => ({ id, name }))).toEqual(expected[file]);
  expect(warnings).toEqual([]);
});
