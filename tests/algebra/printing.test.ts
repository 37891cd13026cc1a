import fc from "fast-check";
import { expect, test } from "vitest";
import { expr, formula, fraction, linear, md, polynomial } from "../../src/dsl/index.js";
import { verdictOf } from "../marking/marks.js";
import { printed } from "../wording/printed.js";

const texOf = (value, settings = {}) => printed(md`$${value}$`, settings).text.slice("⟨tex ".length, -1);

test.each([
  [expr`${1} x^2 + ${-3} x + ${0}`, "x^2 - 3x", "x^{2} - 3x"],
  [expr`${-1} x^${1} - ${-2}`, "-x + 2", "-x + 2"],
  [expr`${0} x^2 + ${5} x^${0}`, "5", "5"],
  [expr`${0} x`, "0", "0"],
  [expr`${-1} x^${0}`, "-1", "-1"],
  [expr`${1} * ${5}`, "1*5", "1 \\cdot 5"],
  [expr`${-3}^2`, "(-3)^2", "(-3)^{2}"],
  [expr`${2} ${3}^x`, "2*3^x", "2 \\cdot 3^{x}"],
  [expr`${2} (x + ${0})`, "2x", "2x"],
  [expr`${6} x / ${4}`, "6x/4", "\\frac{6x}{4}"],
  [expr`${fraction(-1, 2)} x`, "-(1/2)x", "-\\frac{1}{2}x"],
  [expr`${1 / 3} x`, "(1/3)x", "\\frac{1}{3}x"],
  [expr`5 - ${expr`x + 1`}`, "5 - (x + 1)", "5 - (x + 1)"],
  [expr`${polynomial([1, -1])}^2`, "(x - 1)^2", "(x - 1)^{2}"],
  [expr`e^(${-1} t) sin(${1} theta)`, "e^(-t)*sin(theta)", "e^{-t}\\sin(\\theta)"],
  [expr`x ${"<="} ${-2}`, "x <= -2", "x \\le -2"],
  [formula("(x + 2)^2", { form: "expanded" }), "x^2 + 4x + 4", "x^{2} + 4x + 4"],
  [formula("x^2", { antiderivative: "x" }), "x^2 + C", "x^{2} + C"],
])("%s is tidy, and otherwise as written", (written, text, tex) => {
  expect([String(written), texOf(written)]).toEqual([text, tex]);
});

test("decimals take the set's mark", () => {
  expect(texOf(expr`${1.5} x`, { locale: "de" })).toBe("1{,}5x");
});

test("a formula is worked out with `at` and `holds`", () => {
  expect(expr`${2} x^2 - y`.at({ x: -3, y: 0.5 })).toBe(17.5);
  expect(linear([2, -1], ["x", "y"]).at({ x: 4, y: 1 })).toBe(7);
  expect(expr`sqrt(x)`.at({ x: -1 })).toBeNaN();
  expect([2, 3].map((x) => expr`x < 3`.holds({ x }))).toEqual([true, false]);
  expect(() => expr`x + y`.at({ x: 1 })).toThrow("needs a value for y");
});

/** An `expr` with drawn values in it, and the same as plain arithmetic. */
type Pair = readonly [written: unknown, value: (x: number) => number];
const { pair } = fc.letrec<{ pair: Pair }>((tie) => {
  const of = (make: (a: Pair, b: Pair, n: number) => Pair) =>
    fc.tuple(tie("pair"), tie("pair"), fc.integer({ min: -2, max: 3 })).map((parts) => make(...parts));
  return {
    pair: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom<Pair>(
        ["x", (x) => x],
        ...[-3, -1, 0, 1, 2, 0.5, -2 / 3].map((n): Pair => [n, () => n]),
      ),
      of(([a, f], [b, g]) => [expr`${a} + ${b}`, (x) => f(x) + g(x)]),
      of(([a, f], [b, g], n) => [expr`-${a} - ${n} (${b} + x)`, (x) => -f(x) - n * (g(x) + x)]),
      of(([a, f], [b, g]) => [expr`${a} ${b}`, (x) => f(x) * g(x)]),
      of(([a, f], [b, g]) => [expr`${a} / ${b}`, (x) => f(x) / (g(x) || Number.NaN)]),
      of(([a, f], _, n) => [expr`${a}^${n}`, (x) => (f(x) ? f(x) ** n : Number.NaN)]),
      of(([a, f], [b, g]) => [expr`2^sin(${a}) abs(${b})`, (x) => 2 ** Math.sin(f(x)) * Math.abs(g(x))]),
    ),
  };
});

test("tidying changes no value, and what is printed reads back as the same formula", () => {
  fc.assert(
    fc.property(pair, ([written, value]) => {
      const [key, wanted] = [formula(written), value(0.7)];
      fc.pre(Math.abs(wanted) < 1e6);
      expect(key.at({ x: 0.7 })).toBeCloseTo(wanted, 6);
      expect(formula(String(key)).at({ x: 0.7 })).toBeCloseTo(wanted, 6);
      expect(formula(texOf(key)).at({ x: 0.7 })).toBeCloseTo(wanted, 6);
      expect(verdictOf(key, `y = ${key}`)).toBe("right");
    }),
    { seed: 13, numRuns: 400 },
  );
});
