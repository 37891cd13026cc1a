// Which formulas earn the points.
import { expect, test } from "vitest";
import { formula } from "../../src/dsl/index.js";
import { markOf, marks, verdictOf } from "../marking/marks.js";

test.each([
  ["(x + 4)(x - 9)", "x^2 - 5x - 36"],
  ["2/(t^2 - 1)", "1/(t-1) - 1/(t+1)"],
  ["cos(3x)", "4cos(x)^3 - 3cos(x)"],
  ["ln(x) + 3ln(y)", "ln(x y^3)"],
  ["(x - 2)^4000", "(2 - x)^4000"],
  ["(-27)^(1/3)", "-3"],
  ["(1 + 2i)^2", "-3 + 4i"],
  ["sqrt(7 + 4sqrt(3))", "2 + sqrt(3)"],
  ["0", "cosh(u)^2 - sinh(u)^2 - 1"],
  ["y", "log(b^y, b)"],
  ["21!", "51090942171709440000"],
  ["-infinity", "-oo"],
])("%s is %s", (key, typed) => expect(verdictOf(formula(key), typed)).toBe("right"));

test.each([
  ["t", "sqrt(t^2)"],
  ["t", "asin(sin(t))"],
  ["700 - x", "abs(x - 700)"],
  ["(x - 7)(x - 7.1)", "sqrt(((x - 7)(x - 7.1))^2)"],
  ["1", "abs(x)/x"],
  ["1.6e-19 q", "1.7e-19 q"],
  ["0", "e^(-x^2)"],
  ["1", "1/(1 + e^(x - 90))"],
  ["1", "1/(1 + e^(-t - 90))"],
  ["x", "x + x^9/10^30"],
  ["x^3", "(x^2)^1.5"],
  ["2/3", "0.666666666666666666667"],
  ["3^50", "3^50 + 1"],
  ["21!", "21! + 1"],
  ["p^(q r)", "(p^q)^r"],
  ["(-1)^k", "-1^k"],
])("%s is not %s", (key, typed) => expect(verdictOf(formula(key), typed)).toBe("wrong"));

test.each([
  ["m", "sqrt(m^2)", { positive: ["m"] }],
  ["0", "sin(n pi) + 0n", { integer: ["n"] }],
  ["n > 3", "n >= 4", { integer: ["n"] }],
])("%s is %s only with %j", (key, typed, options) => {
  expect([formula(key, options), formula(key)].map((each) => verdictOf(each, typed))).toEqual([
    "right",
    "wrong",
  ]);
});

marks("a response with a smaller domain is left to a person", formula("ln(x^2)"), {
  right: ["2ln|x|"],
  unsettled: ["2ln(x)"],
});

marks("a line may be written in any form", formula("y = 3x - 2"), {
  right: "3x - y = 2 | y - 1 = 3(x - 1) | x = (y+2)/3 | 3x - 2 | f(x) = 3x-2 | t: y = 3x-2",
  wrong: "0 = 0 | y = 3x | y^2 = (3x-2)^2 | y > 3x - 2",
});
marks("a level line too", formula("y = 4"), { right: ["f(x) = 4", "y - 4 = 0"], wrong: ["x = 4"] });

marks("equations are the same if their solutions are", formula("x^2 = 9"), {
  right: "x = 3 or x = -3 | x = ±3 | (x-3)(x+3) = 0 | abs(x) = 3",
  wrong: "x = 3 | x^3 = 9x",
  unsettled: ["{3, -3}"],
});
marks("also where no multiple leads from one to the other", formula("y = 2^x"), {
  right: ["x = log2(y)"],
  wrong: ["x = ln(y)"],
});

marks("inequalities are compared at their ends and poles", formula("(x - 1)/(x + 2) >= 0"), {
  right: ["x < -2 or x ≥ 1", "not (-2 <= x < 1)"],
  wrong: ["x <= -2 or x >= 1", "x < -2 or x > 1", "(x-1)(x+2) >= 0", "x < -2 or x >= 1.0001"],
});
marks("one point that is left out counts", formula("x^2 + 3 > 0"), { wrong: ["(x - 4)^2 > 0"] });
marks("in two variables", formula("y <= 2x + 1"), { right: ["2x - y >= -1"], wrong: "y < 2x+1 | y >= 2x+1" });

marks("any antiderivative with a constant", formula("sin(x)^2", { antiderivative: "x" }), {
  right: "sin^2 x + C | k - cos(x)^2 | (c - cos 2x)/2 | sin²x + 5 + C_1 | ∫sin 2x dx = sin²x + C, C∈ℝ",
  wrong: "sin^2 x | sin^2 x + 5 | sin^2 x + C^2 | C sin^2 x | sin^2 x + Cx | sin(2x) + C",
  unsettled: ["sin^2 x ± C"],
});
marks("a letter of the question is no constant", formula("a x^2", { antiderivative: "x" }), {
  right: ["ax^2 + b"],
  wrong: ["ax^2 + a"],
});
marks("bars are wanted if the key has them", formula("ln(abs(x - 5))", { antiderivative: "x" }), {
  right: ["ln|5-x| + C", "ln|k(x-5)|", "ln((x-5)^2)/2 + C"],
  wrong: ["ln(x-5) + C", "ln(5-x) + C"],
});
marks("and allowed if it has none", formula("ln(x)", { antiderivative: "x" }), {
  right: ["ln x + C", "ln|x| + C"],
});

marks("factored as far as it goes", formula("3(x - 2)(x + 2)(x^2 + 4)", { form: "factored" }), {
  right: "3(x²+4)(x+2)(x-2) | -3(2-x)(2+x)(4+x^2)",
  wrong: "3x^4 - 48 | 3(x^4 - 16) | 3(x^2-4)(x^2+4) | (3x-6)(x+2)(x^2+4) | 3(x-2)(x+2)",
});
marks("factors that have no rational root are found", formula("(x^2+2x+2)(x^2-2x+2)", { form: "factored" }), {
  wrong: ["x^4 + 4"],
});
marks("what is no polynomial is left to a person", formula("sqrt(x)(x + 1)", { form: "factored" }), {
  right: ["(1+x)√x"],
  unsettled: ["x^(3/2) + x^(1/2)", "x^(3/2)(1 + 1/x)"],
});
marks("a product of numbers asks for primes", formula("2^3 * 5", { form: "factored" }), {
  right: "5*2^3 | 2·2·2·5",
  wrong: "40 | 8*5 | 2^2*10",
});
marks("expanded", formula("(2x + 1)^2", { form: "expanded" }), {
  right: "4x^2+4x+1 | 1 + 4x + 4x²",
  wrong: "(2x+1)^2 | 4x(x+1) + 1 | 4x^2 + 1",
  unsettled: "4x^2+2x+2x+1 | (2x)^2+4x+1 | 4x*x+4x+1 | 4x^2+2*2x+1",
});

test.each([
  ["x^2", { antiderivative: "x" }, "x^2 + 1", "constant (+ C) is missing", "x^3"],
  ["ln(abs(x))", { antiderivative: "x" }, "ln x + C", "absolute value bars", "ln(x+1) + C"],
  ["x(x + 1)", { form: "factored" }, "x^2 + x", "not fully factored", "x^2 - x"],
  ["x^2 + x", { form: "expanded" }, "x(x + 1)", "not multiplied out", "x(x - 1)"],
] as const)("for %s with %j, %s is told what alone is missing", (key, options, typed, comment, wrong) => {
  expect(markOf(formula(key, options), typed)).toMatchObject({
    points: 0,
    comment: expect.stringContaining(comment),
  });
  expect(markOf(formula(key, options), wrong)).toMatchObject({ verdict: "wrong", comment: "" });
});
