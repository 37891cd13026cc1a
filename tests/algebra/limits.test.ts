// No response can stall a run or be run as code. Work is counted, never timed.
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { formula, interval, matrix, numeric, setOf, vector } from "../../src/dsl/index.js";
import { markOf } from "../marking/marks.js";

const KEYS = [
  formula("x^2 + 1"),
  formula("x + y > 1"),
  formula("ln(abs(x))", { antiderivative: "x" }),
  formula("(x - 1)(x + 1)", { form: "factored" }),
  setOf(["x", 2]),
  vector([1, 2]),
  matrix([
    [1, 2],
    [3, 4],
  ]).toAnswer(),
  interval(1, 2, "[)"),
  numeric(2.5, { allowExpression: true }),
];
const repeated = (text, count, between = "") => Array(count).fill(text).join(between);

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

test.each([
  ["too long", repeated("(", 5000)],
  ["too long", `7 +${repeated(" ", 5000)}0`],
  ["too long", repeated("x", 300, "+")],
  ["nested too deeply", `${repeated("(", 100)}x${repeated(")", 100)}`],
  ["nested too deeply", repeated("x", 100, "^")],
  ["too many alternatives", repeated("x", 40, " or ")],
  ["too many ways", "1/2x + e^2x + √2x + log x + 2e-3"],
  ["could not be told", "9^9^9^9"],
  ["could not be told", "99999999!"],
])("a response that is %s goes to review", (why, typed) => {
  expect(markOf(formula("7"), typed)).toMatchObject({
    verdict: "unsettled",
    doubt: expect.stringContaining(why),
  });
});

test("the search for an inequality's ends gives up", () => {
  const { sin } = Math;
  let sines = 0;
  Math.sin = (x) => {
    sines++;
    return sin(x);
  };
  try {
    const typed = `x + y > 1 + 0(${repeated("sin(9xy)", 40, "+")})`;
    expect(markOf(formula("x + y > 1"), typed).verdict).toBe("unsettled");
  } finally {
    Math.sin = sin;
  }
  expect(sines).toBeLessThan(400_000);
});

test("multiplying out gives up", () => {
  const key = formula("(x + y + z + 1)^60 + 1", { form: "factored" });
  expect(markOf(key, "1 + (x + y + z + 1)^60").doubt).toContain("may or may not count as factored");
});

test("code in a response is only text", () => {
  const ran = vi.fn();
  for (const name of ["eval", "Function", "ran"]) vi.stubGlobal(name, ran);
  const responses = [
    "ran()",
    "x^2+1;ran()",
    "${ran()}",
    "constructor",
    "__proto__",
    "\\constructor",
    "toString(x)",
  ];
  const verdicts = KEYS.flatMap((key) => responses.map((typed) => markOf(key, typed).verdict));
  expect(verdicts).not.toContain("right");
  expect(ran).not.toHaveBeenCalled();
});

const PIECES =
  String.raw`x y C e i pi θ 0 1 2 9 0.5 1,5 1e999 + - * / ^ ! ± = < >= ≠ ( ) [ ] { } | , ; : _ ' ° % ² √ ∞ ∪ ∈
  sin ln log abs root choose or and not U R \frac \left \sqrt \\ & \begin{pmatrix} \end{pmatrix} $`.split(
    /\s+/,
  );

test("any text gets a verdict from every kind, and the same one again", () => {
  const soup = fc.array(fc.constantFrom(...PIECES, " ", "\n"), { minLength: 1, maxLength: 9 });
  const response = fc.oneof(
    { weight: 6, arbitrary: soup.map((pieces) => pieces.join("")) },
    fc.string({ unit: "binary", minLength: 1 }),
  );
  fc.assert(
    fc.property(response, fc.constantFrom("en", "de"), (typed, locale) => {
      for (const key of KEYS) {
        const { verdict, doubt } = markOf(key, typed, { locale });
        expect(verdict === "unsettled").toBe(Boolean(doubt));
        expect(markOf(key, typed, { locale }).verdict).toBe(verdict);
      }
    }),
    { seed: 13, numRuns: 300 },
  );
});
