import fc from "fast-check";
import { expect, test } from "vitest";
import { readNumber } from "../../src/numbers/reading.js";

const values = (text, mark = ".") => readNumber(text, mark)?.readings.map(({ decimal }) => Number(decimal));

test.each([
  ["12.5", 12.5],
  ["12,5", 12.5],
  [".5", 0.5],
  [",5", 0.5],
  ["5.", 5],
  ["+5", 5],
  ["007", 7],
  ["0,125", 0.125],
  ["1234,567", 1234.567],
  ["1,234.5", 1234.5],
  ["1.234,5", 1234.5],
  ["1,234,567", 1234567],
  ["1.234.567", 1234567],
  ["1 234 567,8", 1234567.8],
  ["1\u202f234", 1234],
  ["1’234.5", 1234.5],
  ["12,34,567", 1234567],
  ["0.123 456", 0.123456],
  ["−3.2", -3.2],
  ["– 3", -3],
  ["'-3.2", -3.2],
  ["(-3)", -3],
  ["3/4", 0.75],
  ["-3 / 4", -0.75],
  ["3/-4", -0.75],
  ["-1 1/2", -1.5],
  ["1½", 1.5],
  ["¾", 0.75],
  ["\\frac{3}{4}", 0.75],
  ["$-\\frac{3}{4}$", -0.75],
  ["1.2e3", 1200],
  ["1,2E-03", 0.0012],
  ["1,234e3", 1234],
  ["1.2 × 10^3", 1200],
  ["1.2x10^(-3)", 0.0012],
  ["1.2*10**3", 1200],
  ["1.2·10⁻³", 0.0012],
  ["10^3", 1000],
  ["1.2 \\times 10^{3}", 1200],
  ["x = 3", 3],
  ["x_1=-3", -3],
  ["f(2) ≈ 3", 3],
  ["x₁ = 3", 3],
  ["=3", 3],
  ["Answer: 3", 3],
  ["１２．５", 12.5],
  ["١٢٫٥", 12.5],
  ["12.5.", 12.5],
])("%s is %d", (text, value) => expect(values(text)).toEqual([value]));

test.each([
  "",
  "abc",
  "1+1",
  "2*3",
  "2^3",
  "3 or 4",
  "1, 2",
  "1 2",
  "1.2.3",
  "1,23,4",
  "--3",
  "1/0",
  "3/4/2025",
  "4-Mar",
  "2025-03-04",
  "1:30",
  "1 h 30 min",
  "5 ± 1",
  "<5",
  "1e99999",
  "0x10",
  "Infinity",
  "NaN",
  "sqrt(2)",
  "process.exit(1)",
  "=SUM(A1)",
  "1 5/2",
  "1.2 x 103",
])("%j is not one number", (text) => expect(readNumber(text, ".")?.unit).not.toBe(""));

test("one mark before three digits has two readings, the sheet's own first", () => {
  expect(values("1,234")).toEqual([1234, 1.234]);
  expect(values("1.234")).toEqual([1.234, 1234]);
  expect(values("1.234", ",")).toEqual([1234, 1.234]);
  expect(values("1,234", ",")).toEqual([1.234, 1234]);
});

test.each([
  ["7.25 m/s", "m/s"],
  ["12%", "%"],
  ["3m²", "m^2"],
  ["5 eV", "eV"],
  ["$4.50", "$"],
  ["4,50 €", "€"],
  ["2 min.", "min"],
  ["3 J/(kg·K)", "J/(kg·K)"],
  ["2 s⁻¹", "s^-1"],
  ["3 1/s", "1/s"],
])("%s has the unit %s", (text, unit) => expect(readNumber(text, ".").unit).toBe(unit));

test.each([
  ["0.050", 2],
  ["1200", 2],
  ["1200.", 4],
  ["1.20e3", 3],
  ["1002", 4],
  ["10.0", 3],
  ["1,200.0", 5],
])("%s has %d significant figures", (text, figures) =>
  expect(readNumber(text, ".").readings[0].figures).toBe(figures),
);

test("whatever Intl writes in a locale is read back", () => {
  const locales = [
    ["en", "."],
    ["de", ","],
    ["fr", ","],
    ["de-CH", "."],
    ["en-IN", "."],
    ["sv", ","],
  ];
  const formats = locales.map(([locale, mark]) => [new Intl.NumberFormat(locale), mark]);
  fc.assert(
    fc.property(
      fc.integer(),
      fc.constantFrom(1, 10, 1000),
      fc.constantFrom(...formats),
      (units, scale, [format, mark]) => {
        expect(values(format.format(units / scale), mark)[0]).toBe(units / scale);
      },
    ),
    { seed: 1, numRuns: 2000 },
  );
});
