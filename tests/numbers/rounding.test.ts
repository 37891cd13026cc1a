import fc from "fast-check";
import { expect, test } from "vitest";
import {
  asPlainAnswer,
  inFull,
  round,
  toDecimals,
  toSigfigs,
  withoutNoise,
} from "../../src/numbers/rounding.js";
import { isWithin } from "../../src/numbers/tolerance.js";

test.each([
  [1.005, 2, "1.01"],
  [-1.005, 2, "-1.01"],
  [2.5, 0, "3"],
  [-2.5, 0, "-3"],
  [1.5, 2, "1.50"],
  [-0.001, 2, "0.00"],
  [1.45 * 3, 1, "4.4"],
  [8.345, 2, "8.35"],
  [1250, -2, "1300"],
  [123456789012.345, 2, "123456789012.35"],
  [5e-7, 6, "0.000001"],
  [1000.15 - 1000, 1, "0.2"],
  [1e21, 0, "1000000000000000000000"],
])("%d to %d decimals is %s", (x, decimals, shown) => {
  expect(toDecimals(x, decimals)).toBe(shown);
});

test.each([
  [1.5, 3, "1.50"],
  [9.995, 3, "10.0"],
  [1234, 2, "1200"],
  [0.00012345, 4, "0.0001235"],
  [0, 3, "0.00"],
  [6.02214e23, 3, "6.02e23"],
  [-1.6e-19, 3, "-1.60e-19"],
])("%d to %d significant figures is %s", (x, sigfigs, shown) => {
  expect(toSigfigs(x, sigfigs)).toBe(shown);
});

test.each([
  [0.1 + 0.2, "0.3"],
  [-0, "0"],
  [100.1 - 100, "0.1"],
  [1e-7, "0.0000001"],
  [6.022e23 * 3, "1.8066e24"],
  [1000000000.001, "1000000000.001"],
  [1 / 3, "0.333333333333333"],
  [2 ** 53 - 1, "9007199254740991"],
  [1.1 * 1.1, "1.21"],
])("%d in full is %s", (x, shown) => {
  expect(inFull(x)).toBe(shown);
});

test.each([
  [2 / 3, "0.6667"],
  [2.5, "2.5"],
  [123456.7, "123457"],
  [1234567, "1234567"],
  [9.99996, "10"],
  [0.000012345, "0.00001235"],
  [6.02214e23, "6.022e23"],
])("the plain answer %d is %s", (x, shown) => {
  expect(asPlainAnswer(x)).toBe(shown);
});

test("rounding agrees with whole-number arithmetic on the digits", () => {
  const halves = fc.integer({ min: -1e8, max: 1e8 }).map((n) => n * 10 + 5);
  fc.assert(
    fc.property(
      fc.oneof(halves, fc.integer({ min: -1e11, max: 1e11 })),
      fc.integer({ min: 0, max: 8 }),
      (units, decimals) => {
        const expected = Math.sign(units) * Math.floor((Math.abs(units) + 5) / 10);
        expect(round(Number(`${units}e-${decimals + 1}`), decimals)).toBe(
          Number(`${expected}e-${decimals}`) + 0,
        );
      },
    ),
    { seed: 1, numRuns: 5000 },
  );
});

test("sums and products of short decimals show no noise", () => {
  const hundredths = fc.integer({ min: -99999, max: 99999 });
  fc.assert(
    fc.property(hundredths, hundredths, (a, b) => {
      expect(Number(inFull(a / 100 + b / 100))).toBe((a + b) / 100);
      expect(Number(inFull((a / 100) * (b / 100)))).toBe((a * b) / 10000 + 0);
    }),
    { seed: 2, numRuns: 5000 },
  );
});

test("a number that is truly just above 1 is not taken for noise", () => {
  const gamma = 1 / Math.sqrt(1 - (700 / 299792458) ** 2);
  expect((withoutNoise(gamma) - 1) / (0.5 * (700 / 299792458) ** 2)).toBeCloseTo(1, 2);
});

test("a tolerance includes both edges and nothing beyond", () => {
  expect(["0.25", "0.35", "0.3500001", "0.2499999"].map((given) => isWithin(given, 0.1 + 0.2, 0.05))).toEqual(
    [true, true, false, false],
  );
  expect(["-202", "-198", "-197.99"].map((given) => isWithin(given, -200, "1%"))).toEqual([
    true,
    true,
    false,
  ]);
});
