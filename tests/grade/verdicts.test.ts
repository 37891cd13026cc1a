import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { wholeNumber } from "../../src/answers/number/numeric.js";
import { fraction, multipleChoice, numeric, phrase, tex } from "../../src/dsl/index.js";
import { verdictOf } from "./marking.js";

function marks(title, answer, expected, locale = "en") {
  test(title, () => {
    const found = {};
    for (const text of Object.values(expected).flat()) {
      const verdict = verdictOf(answer, text, locale);
      found[verdict] = [...(found[verdict] ?? []), text];
    }
    expect(found).toEqual(expected);
  });
}

describe("tolerances", () => {
  marks("both edges", numeric(0.3, { tolerance: 0.1 }), {
    right: ["0.2", "0.4"],
    wrong: ["0.19999999999999999999", "0.40000000000000000001"],
  });
  marks("a negative key", numeric(-1.1, { tolerance: "10%" }), {
    right: ["-1.21", "-0.99"],
    wrong: ["-1.2101", "1.1"],
  });
  marks("zero", numeric(0), { right: ["0", "-0", "0.00"], wrong: ["1e-300", "1e-999"], blank: [""] });
  marks("tiny", numeric(1.6e-19), { right: ["1.616e-19", "1.584e-19"], wrong: ["0", "1.6161e-19"] });
  marks("huge", numeric(6.02e23, { sigfigs: 3 }), {
    right: ["6.025e23", "6.015 x 10^23"],
    wrong: ["6.0251e23", "1e999"],
  });
  marks("a whole number", numeric(1000), { right: ["1000.0", "1e3"], wrong: ["1001", "1000.001"] });
  marks("beyond a double", wholeNumber(2n ** 64n), {
    right: ["18446744073709551616"],
    wrong: ["18446744073709551615", "18446744073709600000"],
  });
  marks("fractions", fraction(1, 3), {
    right: ["1/3", "2/6", "0.333", "33.3%"],
    wrong: ["0.33", "0.334", "333/1000"],
  });

  test("a fraction on the key is right, however its decimals run", () => {
    const part = fc.integer({ min: 1, max: 1e9 });
    fc.assert(
      fc.property(part, part, (top, bottom) => {
        const answer = fraction(-top, bottom);
        expect(verdictOf(answer, answer.shown)).toBe("right");
      }),
      { seed: 1, numRuns: 5000 },
    );
  });

  test("the value on the key is right, whatever the tolerance and the locale", () => {
    const precision = fc.oneof(
      fc.record({ decimals: fc.integer({ min: -2, max: 6 }) }),
      fc.record({ sigfigs: fc.integer({ min: 1, max: 8 }), requireSigfigs: fc.boolean() }),
      fc.constant({}),
    );
    const rest = fc.record({
      tolerance: fc.constantFrom(undefined, 0, "0.001%"),
      unit: fc.constantFrom(undefined, "%", "mg/100 mL", "€", "°"),
    });
    fc.assert(
      fc.property(
        fc.integer(),
        fc.integer({ min: -30, max: 30 }),
        precision,
        rest,
        (digits, power, shown, options) => {
          const answer = numeric(Number(`${digits}e${power}`), { ...shown, ...options });
          for (const [text, locale] of [
            [answer.shown, "en"],
            [`${answer}`, "en"],
            [answer.shown, "de"],
            [`${answer}`.replace(".", ","), "de"],
          ])
            expect(verdictOf(answer, text, locale), text).toBe("right");
        },
      ),
      { seed: 1, numRuns: 1000 },
    );
  });
});

describe("ambiguity is listed only where it could cost points", () => {
  marks("thousands", numeric(1234), {
    right: ["1,234"],
    unsettled: ["1.234"],
    wrong: ["1,235", "1.235", "1.2340", "1.234e0"],
  });
  marks("decimals", numeric(1.234), { right: ["1.234", "1,2340"], unsettled: ["1,234"] });
  marks("in German", numeric(1234), { right: ["1.234"], unsettled: ["1,234"], wrong: ["1,235"] }, "de");
});

describe("significant figures", () => {
  const required = (value) => numeric(value, { sigfigs: 3, requireSigfigs: true });
  marks("decimals", required(0.05), { right: ["0.0500", "5.00e-2"], wrong: ["0.05", "0.05000", "1/20"] });
  marks("last zeros", required(1200), { right: ["1.20e3"], unsettled: ["1200"], wrong: ["1200.", "1.2e3"] });
});

describe("units", () => {
  const of = (value, unit) => numeric(value, { decimals: 2, unit });
  marks("time", of(1.5, "min"), {
    right: ["1.5", "1.5min", "1.5 Minutes", "1.5 Min", "90 s", "90.3 sec", "0.025 h", "90 Sekunden"],
    wrong: ["90", "1.5 s", "90.31 s", "2 kg"],
    unsettled: ["1.5 jiffies", "1.5 kg"],
  });
  marks("speed", of(10, "m/s"), {
    right: ["36 km/h", "10 m s⁻¹", "10 meters per second"],
    wrong: ["11 m/s^2"],
  });
  marks("TeX", of(2, tex`\mathrm{\mu m^{2}}`), { right: ["2 µm²", "2e-12 m^2", "2 um2"], wrong: ["3 µm"] });
  marks("volume", of(2, "L"), { right: ["2 l", "2000 mL", "2000 cm³", "2 litres"] });
  marks("amount", of(2, "mol/L"), { right: ["2 M", "2000 mmol/l"], wrong: ["3 mol"] });
  marks("heat", of(4180, "J/(kg K)"), { right: ["4.18 kJ/kg/K", "4.18 J/g°C", "4180 J/kg·K"] });
  marks("temperature", of(20, "°C"), {
    right: ["293.15 K", "68 °F", "20 C", "20°", "20 ℃"],
    unsettled: ["20 K"],
    wrong: ["-5 K"],
  });
  marks("angle", of(180, "°"), { right: ["180°", "180 degrees", "3.14159 rad"], wrong: ["180 rad"] });
  marks("case", of(5, "mW"), { right: ["0.005 W"], unsettled: ["5 MW"], wrong: ["6 MW"] });
  marks("percent", of(12, "%"), { right: ["12", "12 %", "12 percent"], wrong: ["0.12"] });
  marks("money", of(4.5, "€"), { right: ["€4.50", "4,50 EUR", "4.5 euros"], unsettled: ["$4.50"] });
  marks("things", of(3, "apples"), { right: ["3 Apples", "3 apple"], unsettled: ["3 pears"] });
  marks("a share without a unit", numeric(0.12), { right: ["12%"], wrong: ["13%"], unsettled: ["0.12%"] });
  marks("a key without a unit", numeric(3), {
    right: ["3 m/s", "3 months", "3 N"],
    wrong: ["4 m"],
    unsettled: ["3 marbles", "3 million", "3π", "3i", "3 fifths", "3k", "3x4"],
  });
});

describe("words and options", () => {
  marks("a phrase", phrase("Maximum", { also: ["max"] }), {
    right: [" maximum ", "MAX", "max."],
    wrong: ["minimum"],
  });
  marks("a dash as the key", phrase("-"), { right: ["-", "−"], wrong: ["+"] });
  marks("a dash for no answer", numeric(1), { blank: ["-", "—"] });
  marks("true or false", phrase(false), {
    right: ["FALSE", "no", "Falsch"],
    wrong: ["true", "Yes."],
    unsettled: ["perhaps"],
  });
  marks("one option", multipleChoice({ correct: "bad", wrong: ["good", "a", 12] }), {
    right: ["A", "a)", "(a)", "Bad", "A. bad", "Option A"],
    wrong: ["B", "good", "12", "A, B"],
    unsettled: ["E", "A. good", "ugly"],
  });
  marks("options that are letters", multipleChoice({ correct: "B", wrong: ["A", "0"] }), {
    right: ["A"],
    unsettled: ["B"],
    wrong: ["C"],
  });
  marks("several", multipleChoice({ correct: ["red", "blue"], wrong: ["green"] }), {
    right: ["A, B", "ba", "A and B", "A;B;", "blue;red;", "red, blue"],
    wrong: ["A", "ABC"],
  });
});
