import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { wholeNumber } from "../../src/answers/number/numeric.js";
import { fraction, multipleChoice, numeric, phrase } from "../../src/dsl/index.js";
import { marks, verdictOf } from "./marks.js";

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
