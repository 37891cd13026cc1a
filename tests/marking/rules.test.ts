import { describe, expect, test } from "vitest";
import { describeUnit } from "../../src/answers/number/units/describe.js";
import { styleOf } from "../../src/course/style.js";
import { fraction, money, numeric, phrase } from "../../src/dsl/index.js";
import { markOf, marks } from "./marks.js";

const hintOf = (answer, settings = {}) => answer.space(styleOf("s", settings)).hint;

describe("the hint on rounding", () => {
  test.each([
    [numeric(1.234, { decimals: 2 }), "2 decimals"],
    [numeric(4, { decimals: 1 }), "1 decimal"],
    [numeric(4.4, { decimals: 0 }), "to the nearest whole number"],
    [numeric(4321, { decimals: -2 }), "to the nearest 100"],
    [numeric(1.234, { sigfigs: 2, requireSigfigs: true }), "exactly 2 significant figures"],
    [numeric(1234, { decimals: 2, scientific: true }), "3 significant figures"],
    // Three figures are off by at most 0.5%, and two by 5%.
    [numeric(22 / 7), "3 significant figures"],
    [numeric(22 / 7, { tolerance: "5%" }), "2 significant figures"],
    [numeric(22 / 7, { tolerance: "0.4%" }), "4 significant figures"],
    [numeric(22 / 7, { tolerance: 0.05 }), "1 decimal"],
    [numeric(22 / 7, { tolerance: 0.04 }), "2 decimals"],
    [numeric(3.3e-19, { tolerance: 1e-21 }), "4 significant figures"],
    [numeric(0.125, { tolerance: 0 }), "exact value"],
    [numeric(22), undefined],
    [money(3, "USD"), "2 decimals"],
    [money(300.4, "JPY"), "to the nearest whole number"],
    [fraction(6, 3), "a fraction, or 3 significant figures"],
    [fraction(6, 3, { lowestTerms: true }), "a fraction in lowest terms"],
  ])("%s: %s", (answer, hint) => expect(hintOf(answer)).toBe(hint));

  test("is in the set's language, and can be left out", () => {
    const answer = numeric(1.234, { decimals: 2 });
    expect(["de", "fr", "es"].map((locale) => hintOf(answer, { locale }))).toEqual([
      "2 Nachkommastellen",
      "2 décimales",
      "2 decimales",
    ]);
    expect(hintOf(answer, { precision: false })).toBeUndefined();
  });

  test("tells nothing of one student's answer", () => {
    for (const keys of [
      [4, 4.5, 0].map((x) => numeric(x)),
      [numeric(4), fraction(9, 2)],
      [0.37, 52, 8100.5].map((x) => numeric(x, { tolerance: x / 100 })),
    ])
      expect(new Set(keys.map((key) => hintOf(key.among?.(() => keys) ?? key))).size).toBe(1);
  });
});

describe("cells of a workbook", () => {
  const answer = numeric(7.2, { sigfigs: 3, requireSigfigs: true });
  test.each([
    ["7.2", "7.20", "right"],
    ["7.2", "7.2", "unsettled"],
    ["7.2", undefined, "wrong"],
    ["7.201", "7.20", "wrong"],
    ["7.3", "7.30", "wrong"],
  ])("%s displayed as %s is %s", (text, numberShown, verdict) =>
    expect(markOf(answer, text, { numberShown }).verdict).toBe(verdict),
  );

  test("a stored number has a decimal point in any locale", () => {
    expect(markOf(numeric(3.125), "3.125", { locale: "de", numberShown: "3.125" }).verdict).toBe("right");
    expect(
      markOf(numeric(3.125, { decimals: 4 }), "3.125", { locale: "de", numberShown: "3.125" }).verdict,
    ).toBe("right");
  });

  // 1 January 2026 is day 46023, so 8 March is 66 days later.
  marks("a day's number is doubted only where it could be the key", numeric(0.375), {
    unsettled: "46089",
    wrong: "46090",
  });
});

describe("one ruling for the class", () => {
  const answer = numeric(2, { decimals: 1, unit: "min", points: 2 });
  const ruled = (text, ruling) =>
    markOf(answer, text, { classRuling: { readAs: "", comment: "", ...ruling } }).points;

  test("hangs on the text, whatever the number", () => {
    expect(["2 ticks", "x = 120 ticks"].map((text) => markOf(answer, text).doubted.text)).toEqual([
      "ticks",
      "ticks",
    ]);
  });

  test("leaves each student's number to be marked", () => {
    expect(["120 ticks", "2 ticks"].map((text) => ruled(text, { readAs: "s" }))).toEqual([2, 0]);
    expect(["120 ticks", "2 ticks"].map((text) => ruled(text, { readAs: "Ignore" }))).toEqual([0, 2]);
    expect(["3 ticks", "2 ticks"].map((text) => ruled(text, { points: 1 }))).toEqual([0, 1]);
    expect(ruled("2 ticks", { points: 0 })).toBe(0);
  });

  test("keeps a unit that stands before the words", () => {
    expect(["120 s flat", "2 s flat", "120 s less"].map((text) => ruled(text, { readAs: "ignore" }))).toEqual(
      [2, 0, 2],
    );
  });
});

describe("expressions", () => {
  test("go to review with their value", () => {
    expect(markOf(numeric(Math.sqrt(12)), "2sqrt(3)")).toMatchObject({
      verdict: "unsettled",
      doubt: expect.stringContaining("3.4641"),
    });
  });

  marks(
    "count by their value if allowed",
    numeric(Math.sqrt(12), { sigfigs: 3, unit: "m", allowExpression: true }),
    {
      right: "2sqrt(3) | 2√3 m | 200*sqrt(3) cm | sqrt(12) | 3.46",
      wrong: "3sqrt(2) | 2 sqrt(3) cm",
      unsettled: "2sqrt(x) | 2sqrt(3) kg | sqrt(-12)",
    },
  );
});

describe("warnings about a key", () => {
  const warned = (answer) => answer.warnings("x").join();

  test("noise, but no truly small number", () => {
    for (const noise of [
      7.5 * 9.81 * Math.cos(Math.PI / 2),
      (12 * Math.sin(Math.PI)) / 7.3,
      4 * (Math.sin(Math.PI / 6) - 0.5),
    ])
      expect(warned(numeric(noise))).toMatch(/rounding noise/);
    for (const small of [1.602e-19, (6.626e-34 * 3e8) / 533e-9, 0.5 ** 36, 9.1e-31 / 7])
      expect(warned(numeric(small))).toBe("");
    expect(warned(numeric(Math.cos(Math.PI / 2), { decimals: 2 }))).toBe("");
  });

  test("words that are a formula or a tuple", () => {
    for (const text of ["2x + 1", "x^2", "y = mx", "sqrt(2)", "3 - 4i", "n(n+1)/2"])
      expect(warned(phrase(text)), text).toMatch(/formula/);
    for (const text of ["(1, -2)", "[0, inf)", "{1; 2}", "2, 3"])
      expect(warned(phrase(text)), text).toMatch(/tuple/);
    for (const text of [
      "H2O",
      "9:05",
      "x-axis",
      "and/or",
      "COVID-19",
      "Na+",
      "A+",
      "2-propanol",
      "1,2-dichloroethane",
      "sp3",
      "t-test",
      "1914-1918",
      "sine",
      "n/a",
    ])
      expect(warned(phrase(text)), text).toBe("");
  });

  test("a unit is told in words, and one that is not known is warned of", () => {
    expect(describeUnit("ms^-2")).toEqual({ reading: "ms^-2 as metre per second^2" });
    expect(describeUnit("C").reading).toBe("C as coulomb or degree Celsius");
    expect(describeUnit("cubits/h").warning).toContain('"cubits"');
  });
});

test("other programs are told of a rule on form", () => {
  expect(numeric(1, { sigfigs: 3, requireSigfigs: true }).rawKey().requiredForm).toBe(
    "3 significant figures",
  );
  expect(fraction(1, 2, { lowestTerms: true }).rawKey().requiredForm).toBe("lowest terms");
  expect(phrase("Aa", { matchCase: true }).rawKey().matchCase).toBe(true);
});

test("money needs a real currency", () => {
  expect(() => money(1, "$")).toThrow(/such as "USD"/);
  expect(money(1234.567, "EUR").shown).toBe("1234.57");
});
