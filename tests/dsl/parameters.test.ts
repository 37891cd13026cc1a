import { expect, test } from "vitest";
import { listOf, normal, oneOf, range, sample, symmetric } from "../../src/index.js";
import { streamOf } from "../../src/support/random.js";

const all = (parameter) =>
  Array.from({ length: parameter.size }, (_, index) => parameter.value(parameter.at(index)));

test("ranges are exact in decimal and include both ends", () => {
  expect(all(range(0.1, 0.3, 0.1))).toEqual([0.1, 0.2, 0.3]);
  expect(all(range(-1, 1))).toEqual([-1, 0, 1]);
  expect(all(range(1, 10, 4))).toEqual([1, 5, 9]);
  expect(all(range(0.05, 2.05))).toEqual([0.05, 1.05, 2.05]);
  expect(all(range(1e-25, 3e-25, 1e-25))).toEqual([1e-25, 2e-25, 3e-25]);
  expect(all(range(0, 3e23, 1e23))).toEqual([0, 1e23, 2e23, 3e23]);
});

test("symmetric goes through exact zero", () => {
  expect(all(symmetric(1.1, 0.25))).toEqual([-1, -0.75, -0.5, -0.25, 0, 0.25, 0.5, 0.75, 1]);
  expect([all(symmetric(5.6, 0.8))[0], all(symmetric(5.6, 0.8)).at(-1)]).toEqual([-5.6, 5.6]);
  expect(symmetric(0.3535, 0.0001).size).toBe(7071);
});

test("except leaves values out, however often it is used", () => {
  expect(all(range(-2, 2).except(0).except(2, 7, 0))).toEqual([-2, -1, 1]);
  expect(all(range(0.1, 0.4, 0.1).except(0.1 + 0.2))).toEqual([0.1, 0.2, 0.4]);
  expect(all(oneOf(["a", "b", "c"]).except("b"))).toEqual(["a", "c"]);
  expect(all(oneOf([{ n: 1 }, { n: 2 }]).except({ n: 1 }))).toEqual([{ n: 2 }]);
  expect(range(1, 5).except(3).recognise(3)).toBeUndefined();
});

test("sample and listOf count and reach every list", () => {
  const samples = all(sample([1, 2, 3, 4, 5], 3));
  expect(new Set(samples.map(String)).size).toBe(5 * 4 * 3);
  expect(samples.every((each) => new Set(each).size === 3)).toBe(true);
  expect(new Set(all(listOf(3, range(1, 4))).map(String)).size).toBe(4 ** 3);
});

test("draws are even, and normal has the mean and spread asked for", () => {
  const random = streamOf("test");
  const die = range(1, 6);
  const counts = Array(7).fill(0);
  for (let n = 0; n < 60_000; n++) counts[die.draw(random)]++;
  // Five standard deviations of a binomial count.
  for (const count of counts.slice(1))
    expect(Math.abs(count - 10_000)).toBeLessThan(5 * Math.sqrt((60_000 * 5) / 36));
  const heights = listOf(20_000, normal(170, 8, { decimals: 1 })).draw(random);
  const mean = heights.reduce((sum, x) => sum + x) / heights.length;
  expect(Math.abs(mean - 170)).toBeLessThan((5 * 8) / Math.sqrt(20_000));
  expect(Math.sqrt(heights.reduce((sum, x) => sum + (x - mean) ** 2, 0) / heights.length)).toBeCloseTo(8, 0);
  expect(heights.every((x) => /^\d+(\.\d)?$/.test(String(x)))).toBe(true);
});

test("seeds that run together give different streams", () => {
  const firsts = [["1"], ["11"], ["111"], ["hw1", "23"], ["hw12", "3"]].map((names) => streamOf(...names)());
  expect(new Set(firsts).size).toBe(5);
});

test.each([
  [() => range(10, 1), "Write range(1, 10)"],
  [() => range(0.1, 0.5), "Write range(0.1, 0.5, 0.1)"],
  [() => range(1, 5, 0), "a step above zero"],
  [() => range(0, 1, 1 / 3), "too many digits"],
  [() => range(1, 1).except(1), "no values"],
  [() => oneOf([]), "no items"],
  [() => oneOf(1, 2), "square brackets"],
  [() => oneOf([Math.sin, Math.cos]), "Give each a name"],
  [() => sample([1, 2], 3), "from 1 to 2"],
  [() => listOf(1e9, range(1, 2)), "100,000"],
  [() => listOf(1000, listOf(1000, range(1, 2))), "100,000"],
  [() => normal(0, 1, { decimal: 1 }), 'Did you mean "decimals"'],
])("a parameter that cannot be drawn is refused (%#)", (make, remedy) => {
  expect(make).toThrow(remedy);
});
