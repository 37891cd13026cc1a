// The notations for sets, vectors, matrices and intervals.
import { expect, test } from "vitest";
import { styleOf } from "../../src/course/style.js";
import { formula, fraction, interval, matrix, setOf, union, vector } from "../../src/dsl/index.js";
import { marks } from "../marking/marks.js";

const latex = String.raw;

marks("a set, in any order", setOf([5, -3]), {
  right: [
    ...["{5,-3}", "-3, 5", "5; -3", "5 and -3", "x = 5 or x = -3", "x₁ = 5; x₂ = −3", "L = {-3; 10/2}"],
    ...["x ∈ {5, -3}", "1 ± 4", "5, -3,", latex`\{5, -3\}`],
  ],
  wrong: ["5", "{5, 3}", "{5, -3, 0}", "{}", "none"],
});
marks("the empty set", setOf([]), { right: "{} | ∅ | none | No real solutions | L = {}", wrong: "0 | {0}" });
marks("members that are formulas", setOf(["2 + sqrt(3)", "2 - sqrt(3)"]), {
  right: ["2±√3", "(4 +/- sqrt(12))/2"],
  wrong: ["2 + √3", "3.732, 0.268"],
});
marks("members that are rounded", setOf([Math.SQRT2, 3], { decimals: 2 }), {
  right: ["1.41, 3", "3, sqrt(2)"],
  wrong: ["1.43, 3"],
});
marks("a set with decimal commas", setOf([1.5, 2]), { right: "1,5; 2 | 2 und 1,5 | 1,5, 2" }, "de");
marks("a comma that may be either", setOf([2, 3]), { right: ["{2; 3}"], unsettled: ["{2,3}"] }, "de");

marks("a vector", vector([1, -2, 3]), {
  right: [
    ...["(1,-2,3)", "[1; -2; 3]", "<1, -2, 3>", "⟨1, −2, 3⟩", "1 -2 3", "P(1|-2|3)", "(1,-2,3)^T"],
    ...["i - 2j + 3k", "x=1, y=-2, z=3", "1/2 (2, -4, 6)", latex`\begin{pmatrix}1\\-2\\3\end{pmatrix}`],
  ],
  wrong: ["(3,-2,1)", "(1,-2)", "(1,-2,3,0)", "0"],
  unsettled: ["y=1, x=-2, z=3", "(1, -2, 1+2)", "(1,,3)", "(1/-2/3)"],
});
marks("the zero vector", vector([0, 0]), { right: ["0", "(0, 0)"] });
marks("a vector with a unit and a tolerance", vector([3.14, 4], { tolerance: 0.05, unit: "m/s" }), {
  right: ["(3.1, 4) m/s", "(3.18 m/s, 4 m/s)", "(3.14, 4)"],
  wrong: ["(3.2, 4)"],
  unsettled: ["(3.14, 4) km/h"],
});
marks("a vector with decimal commas", vector([1.5, 2]), { right: ["(1,5; 2)", "(1,5|2)"] }, "de");
marks("a vector of formulas", vector(["2t", "t^2"]), { right: ["(t+t, t²)"], wrong: ["(2t, t)"] });

marks(
  "`accept` sees only vectors of the key's size, with numbers in them",
  vector([1, 2], { accept: ([x, y]) => x !== y }),
  { right: ["(5, 6)"], wrong: ["(5, 5)", "(5, 6, 7)", "5"], unsettled: ["(a, a)"] },
);

marks(
  "a matrix",
  matrix([
    [1, 2],
    [3, -4],
  ]).toAnswer(),
  {
    right: [
      ...["[[1,2],[3,-4]]", "[1 2; 3 -4]", "1,2;3,-4", "1 2\n3 -4", "1\t2\r\n3\t-4", "{{1,2},{3,-4}}"],
      ...["A = (1/2)[2 4; 6 -8]", "[1 3; 2 -4]^T", latex`\begin{bmatrix}1&2\\3&-4\end{bmatrix}`],
    ],
    wrong: ["[[1,3],[2,-4]]", "[1 2 0; 3 -4 0]", "I"],
    unsettled: ["1 2 3 -4", "[1 2; 3]"],
  },
);
marks(
  "the identity",
  matrix([
    [1, 0],
    [0, 1],
  ]).toAnswer(),
  { right: ["I", "I_2"], wrong: ["I_3"] },
);

marks("an interval, or its inequality", interval(2, Infinity, "[)"), {
  right: ["[2,inf)", "[2; +∞[", "[2,oo)", "x >= 2", "2 ≤ t", "{x | x ≥ 2}", latex`x \in [2,\infty)`],
  wrong: ["(2, inf)", "x > 2", "(-inf, 2]", "[3, inf)"],
  // The second could be the question itself.
  unsettled: ["[2, inf]", "2x >= 4"],
});
marks("a union", union(interval(-Infinity, 1, "()"), interval(3, Infinity, "[)")), {
  right: ["(-inf,1)U[3,inf)", "[3,∞) ∪ (−∞,1)", "x<1 or x>=3", latex`R \ [1,3)`, "(-inf,0)U[0,1)U[3,inf)"],
  wrong: ["(-inf,1]U[3,inf)", "[1,3)", "x<1 and x>=3"],
});
marks("all but a point", union(interval(-Infinity, 1, "()"), interval(1, Infinity, "()")), {
  right: ["x ≠ 1", latex`ℝ\{1}`],
  wrong: ["all real numbers"],
});
marks("ends that are formulas", interval(0, "pi/2", "[)"), { right: ["0 <= x < π/2"], wrong: ["[0, 1.57)"] });
marks("ends with decimal commas", interval(0.5, 2, "[]"), { right: ["[0,5; 2]", "0,5 ≤ x ≤ 2"] }, "de");

test("the sheet shows how to write each kind, in the set's notation, and how far to round", () => {
  const space = (answer, locale = "en") => answer.space(styleOf("s", { locale }));
  expect(space(setOf([])).hint).toBe(space(setOf([1, 2])).hint);
  expect(space(setOf([1]), "de").hint).toContain("{-17; 31/9}");
  expect(space(interval(1, 2, "][")).hint).toContain("]-inf, -17[");
  expect(space(formula("lambda^2")).hint).toContain("7lambda^3");
  expect(space(vector([0.5, 2], { decimals: 2 })).hint).toContain("2 decimals");
  expect(space(vector([fraction(1, 3), 2])).hint).toContain("3 significant figures");
  expect(
    space(
      matrix([
        [1, 2, 3],
        [4, 5, 6],
      ]).toAnswer(),
    ).grid,
  ).toEqual({ rows: 2, columns: 3 });
});

test.each([
  [() => interval(5, 2, "[]"), "Put the smaller end first"],
  [() => matrix([[1, 2], [3]]), "2 entries in every row"],
  [() => vector([]), "vector([1, 2])"],
  [() => formula("1/2x"), "Write (1/2)x or 1/(2x)"],
  [() => formula("2x +"), "ends too soon"],
])("an author's slip is refused with its remedy: %s", (declare, remedy) => expect(declare).toThrow(remedy));
