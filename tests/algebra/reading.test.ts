// What students type for a formula.
import { expect, test } from "vitest";
import { formula, numeric } from "../../src/dsl/index.js";
import { markOf, marks } from "../marking/marks.js";

const latex = String.raw;

marks("products need no star, and Unicode and LaTeX are read", formula("2x cos(x^2)"), {
  right: [
    ...["2xcos(x²)", "cos(x**2)*2x", "2x·cos[x^2]", "2 x COS(x^2)", "２𝑥 cos(𝑥²)", "2xcosx^2"],
    latex`$2x\cos\left(x^{2}\right)$`,
  ],
  wrong: ["2x cos(x)^2", "2x cos^2 x", "cos(x^2)"],
  unsettled: ["2x cos(x^2", "no idea", "2X cos(X^2)"],
});

marks("a function's power and argument need no brackets", formula("sin(x)^2"), {
  right: ["sin^2 x", "sin²x", "sinx sinx", "(1 - cos 2x)/2", latex`\sin^{2}x`],
  wrong: ["sin(x^2)", "sin 2x"],
});

marks("the power -1 of a function is its inverse", formula("asin(x)"), {
  right: ["sin^-1(x)", "sin⁻¹x", "arcsin x"],
  wrong: ["sin(x)^-1"],
});

marks("exponents take a sign", formula("1/e^x"), {
  right: ["e^-x", "exp(-x)", "e⁻ˣ", latex`\mathrm{e}^{-x}`],
  wrong: ["-e^x"],
});

marks("bars may nest", formula("abs(x - 1)"), {
  right: ["|x−1|", "||1-x||", latex`\left|x-1\right|`],
  wrong: ["||x|-1|"],
});

marks("roots, fractions and degrees", formula("sqrt(2)/2"), {
  right: ["1/√2", "√½", "1/∜4", "sin(45°)", "cos(pi()/4)", latex`\frac{\sqrt2}{2}`, latex`\sqrt[4]{\frac14}`],
});

marks("a name before the answer is passed over, and working has to agree", formula("2x + 1"), {
  right: "y = 2x + 1 | f'(x)=2x+1 | dy/dx = 2x+1 | 2x+1 = y | f(x): 2x+1 | y = 2(x+1)-1 = 2x+1 | 2x+1.",
  wrong: "y = 2x | 2x+1 or 2x-1 | 2x ± 1 | 2t+1",
  unsettled: "y = 2(x+1) = 2x+1 | 2x+1 = 0",
});

marks("a colon after the key's own variable divides", formula("x/3"), { right: ["x:3"], wrong: ["y:3"] });

marks("subscripts and Greek letters", formula("v_0 cos(theta)"), {
  right: ["v₀cosθ", "v_0 cos theta", latex`v_{0}\cos\theta`],
  wrong: ["v_1 cos θ"],
  unsettled: ["v0*cos(theta)", "v_0 cos(x)"],
});

marks("a decimal comma", formula("3x/2 + 1/4"), { right: "1,5x+0,25 | 1{,}5x+0{,}25 | 1.5x+0.25" }, "de");

test.each([
  ["1/2x", "x/2", "1/(2x)"],
  ["e^2x", "x e^2", "e^(2x)"],
  ["√2x", "x sqrt(2)", "sqrt(2x)"],
  ["log x", "log10(x)", "ln(x)"],
  ["2e-3", "1/500", "2 e - 3"],
])("%s goes to review for either reading, and is wrong if neither is right", (typed, ...keys) => {
  const verdicts = [...keys, "7x"].map((key) => markOf(formula(key), typed).verdict);
  expect(verdicts).toEqual(["unsettled", "unsettled", "wrong"]);
});

test("the row in review names both readings", () => {
  expect(markOf(formula("x/2"), "1/2x").doubt).toBe("It may mean (1/2)x or 1/(2x).");
});

test.each([
  ["3x^2", "3x^2 dx"],
  ["sqrt(2h)", "sqrt(2h) m/s"],
  ["5pi", "5pi cm^2"],
  ["ln(2)", "In(2)"],
  ["cosh(x)", "ch(x)"],
  ["3 + 4i", "3+4j"],
  ["log2(x)", "log(2, x)"],
  ["x^2", "x2"],
])("for %s, a person looks at %s", (key, typed) => {
  expect(markOf(formula(key), typed).verdict).toBe("unsettled");
});

marks("a unit does not save a wrong value, and a variable is no unit", formula("6"), {
  wrong: "7 cm | 6x | 6 t",
});

test("a number typed as an expression goes to review with its value, unless that is allowed", () => {
  const strict = markOf(numeric(Math.sqrt(12), { decimals: 2 }), "2sqrt(3)");
  expect([strict.verdict, strict.doubt]).toEqual(["unsettled", expect.stringContaining("3.464")]);
  const lenient = numeric(Math.sqrt(12), { decimals: 2, allowExpression: true });
  expect(["2sqrt(3)", "3sqrt(2)"].map((typed) => markOf(lenient, typed).verdict)).toEqual(["right", "wrong"]);
});
