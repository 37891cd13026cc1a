import { expect, test } from "vitest";
import { handedOut } from "../grade/marking.js";

const circle = (more) => `params: { d: 10 },
  solve: ({ d }) => ({ r: d / 2, area: numeric(Math.PI * d * d / 4, { decimals: 1, points: 2 }) }), ${more}`;

test("a foreseen mistake earns its share, unless it happens to be the right answer", async () => {
  const course = await handedOut({
    c: circle(`mistakes: ({ d }) => ({
      r: mistake(d - 5, "subtracted"),
      area: [mistake(Math.PI * d * d, "used the diameter", { credit: 0.25 }), mistake(d / 0, "never")] })`),
  });
  const { totals } = await course.grade("id,c_r,c_area\n1,5,314.2\n2,5,78.5\n3,5,320");
  expect(totals).toEqual({ 1: 1.5, 2: 3, 3: 1 });
});

test("a mistake of another size is held to the key's precision", async () => {
  const course = await handedOut({
    p: `solve: () => ({ n: numeric(6.02e23, { sigfigs: 3 }) }), mistakes: () => ({ n: mistake(1 / 6.02e23, "inverted", { credit: 0.5 }) })`,
  });
  expect((await course.grade("id,p_n\n1,1.66e-24\n2,5\n3,1.7e-24")).totals).toEqual({ 1: 0.5, 2: 0, 3: 0 });
});

test("a wrong option can be a mistake", async () => {
  const course = await handedOut({
    p: `solve: () => ({ pick: multipleChoice({ correct: "cat", wrong: ["dog", tex\`x^2\`] }) }),
      mistakes: () => ({ pick: [mistake("dog", "barks", { credit: 0.5 }), mistake(tex\`x^2\`, "no animal", { credit: 0.25 })] })`,
  });
  const { totals } = await course.grade(`id,p_pick\n1,${course.rows[0].p_pick}\n2,dog\n3,x^2`);
  expect(totals).toEqual({ 1: 1, 2: 0.5, 3: 0.25 });
});

test("an error is carried forward from the student's own answer, and not from a blank", async () => {
  const course = await handedOut({ c: circle("carry: { area: ({ r }) => Math.PI * r * r }") });
  expect((await course.grade("id,c_r,c_area\n1,10,314.2\n2,10,78.5\n3,,314.2")).totals).toEqual({
    1: 2,
    2: 2,
    3: 0,
  });
});

test("a carry neither widens an exact tolerance nor stops at an answer that leads nowhere", async () => {
  const course = await handedOut({
    p: `solve: () => ({ a: 6.25, b: numeric(2.5, { tolerance: 0 }) }), carry: { b: ({ a }) => Math.sqrt(a) }`,
  });
  expect((await course.grade("id,p_a,p_b\n1,6.25,2.51\n2,-4,2\n3,4,2")).totals).toEqual({ 1: 1, 2: 0, 3: 1 });
});

test.each([
  ["carry: { area: ({ r }) => r * r }", /makes "area" 25, but `solve` makes it 78.5/],
  ["carry: { area: ({ area }) => area }", /no value "area"/],
  ["carry: { area: ({ r }) => r / 0 }", /Infinity/],
  ['mistakes: () => ({ aera: mistake(1, "x") })', /Did you mean "area"/],
  ["mistakes: () => ({ area: 3 })", /not a mistake/],
  ['mistakes: () => mistake(3, "x")', /which answer/],
  ['mistakes: () => ({ area: mistake("big", "x") })', /is a number/],
])("%s is refused", async (declared, message) => {
  const course = await handedOut({ c: circle(declared) });
  await expect(course.grade("id,c_r,c_area\n1,1,1")).rejects.toThrow(message);
});
