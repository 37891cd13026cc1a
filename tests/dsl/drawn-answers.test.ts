import { expect, test } from "vitest";
import { makeCourse, problemFile } from "../support/course.js";

const generate = (solved) =>
  makeCourse({
    "problems/s/p.ts": problemFile(
      `params: { x: [3, 1], r: oneOf([{ name: "iron" }]) }, solve: ({ x }) => ({ ${solved} })`,
    ),
  }).generate({ copies: 1 });

test.each(["vector(x)", "setOf(x)"])("a drawn list may be its own answer, as %s", async (answer) => {
  const { rows } = await generate(`x: ${answer}`);
  expect(rows[0].p_x.match(/\d/g).sort()).toEqual(["1", "3"]);
});

test.each([
  "x: vector([1, 3])",
  "x: setOf([3])",
  "r: vector(x)",
  'r: "lead"',
  'r: formula("y")',
  "x: written()",
  'x: interval(1, 3, "[]")',
  "r: setOf(x)",
])("%s would put two things into one column", (solved) =>
  expect(generate(solved)).rejects.toThrow("is already the name of another value"),
);

test("a bare list is told what it could be", () =>
  expect(generate("y: x")).rejects.toThrow("vector(...), matrix(...) or setOf(...)"));
