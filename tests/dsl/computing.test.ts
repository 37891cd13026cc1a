import fc from "fast-check";
import { expect, test } from "vitest";
import { choose, fraction, gcd, lcm, linalg, range, stats } from "../../src/index.js";
import { makeCourse, problemFile, readCsv } from "../support/course.js";

const { normal, t, chiSquare, f, binomial, poisson } = stats;
const holds = (...property) => fc.assert(fc.property(...property), { seed: 1, numRuns: 60 });

// Critical values as every textbook's tables print them.
test.each([
  ["z", normal(0, 1), 0.975, "1.960"],
  ["z", normal(0, 1), 0.995, "2.576"],
  ["IQ", normal(100, 15), 0.05, "75.33"],
  ["t(1)", t(1), 0.9995, "636.619"],
  ["t(10)", t(10), 0.975, "2.228"],
  ["t(30)", t(30), 0.01, "-2.457"],
  ["t(∞)", t(Infinity), 0.95, "1.645"],
  ["χ²(1)", chiSquare(1), 0.005, "0.0000393"],
  ["χ²(10)", chiSquare(10), 0.95, "18.307"],
  ["χ²(100)", chiSquare(100), 0.999, "149.449"],
  ["F(1, 1)", f(1, 1), 0.99, "4052"],
  ["F(5, 10)", f(5, 10), 0.95, "3.33"],
  ["F(10, 5)", f(10, 5), 0.95, "4.74"],
])("the table of %s", (_, distribution, p, printed) => {
  const x = distribution.quantile(p);
  expect(x.toFixed(printed.split(".")[1]?.length ?? 0)).toBe(printed);
  expect(distribution.cdf(x)).toBeCloseTo(p, 9);
});

// From closed forms, or else from SciPy.
test.each([
  [normal().cdf(-10), 7.61985302416e-24],
  [normal().cdf(-3), 1.34989803163e-3],
  [normal(3, 2).quantile(1e-100), -39.5469071219],
  [t(1).cdf(-1e9), 1 / (Math.PI * 1e9)],
  [t(30).quantile(1e-15), -14.9258584751],
  [t(2e5).quantile(1e-6), -4.753564509],
  [t(2e5).pdf(-4.753564509), 4.94790727067e-6],
  [t(1).pdf(2), 1 / (5 * Math.PI)],
  [chiSquare(2).quantile(1e-15), 2e-15],
  [1 - chiSquare(2).cdf(40), Math.exp(-20)],
  [chiSquare(2).pdf(0), 0.5],
  [f(2, 2).cdf(1e-12), 1e-12],
  [f(2, 2).pdf(3), 1 / 16],
  [binomial(1000, 0.5).cdf(0), 2 ** -1000],
  [binomial(1e6, 0.4).cdf(396112), 1.01425732866e-15],
  [poisson(800).cdf(280), 2.46410142896e-100],
  [poisson(2).pmf(3), (8 / 6) * Math.exp(-2)],
])("six digits, however far out: %d", (value, right) => {
  expect(value / right).toBeCloseTo(1, 6);
});

test("a count's quantile is the least that reaches p, also where it does so exactly", () => {
  // Ten coins: 1, 11, 56, 176, 386 and 638 of 1024.
  expect([0, 11 / 1024, 11.001 / 1024, 0.5, 638 / 1024, 1].map(binomial(10, 0.5).quantile)).toEqual([
    0, 1, 2, 5, 5, 10,
  ]);
  expect([
    binomial(9, 0.5).quantile(0.5),
    binomial(2, 0.1).quantile(0.81),
    poisson(4.5).quantile(0.95),
  ]).toEqual([4, 0, 8]);
  expect([-1, 2.7, 99].map(binomial(3, 0.1).cdf)).toEqual([0, 0.999, 1]);
  expect([
    binomial(5, 1).cdf(4),
    binomial(5, 0).cdf(0),
    poisson(0).quantile(0.9),
    poisson(1).pmf(0.5),
  ]).toEqual([0, 1, 0, 0]);
  holds(fc.integer({ min: 1, max: 15 }), fc.integer({ min: 2, max: 8 }), fc.nat(), (n, tenths, k) => {
    const counts = binomial(n, tenths / 10);
    return counts.quantile(counts.cdf(k % n)) === k % n;
  });
});

test("Anscombe's first data set has its published summaries", () => {
  const xs = [10, 8, 13, 9, 11, 14, 6, 4, 12, 7, 5];
  const ys = [8.04, 6.95, 7.58, 8.81, 8.33, 9.96, 7.24, 4.26, 10.84, 4.82, 5.68];
  const { slope, intercept } = stats.regression(xs, ys);
  expect([stats.mean(xs), stats.variance(xs), stats.median(xs), stats.sum(ys)]).toEqual([9, 11, 9, 82.51]);
  expect([slope, intercept, stats.correlation(xs, ys)].map((x) => x.toFixed(3))).toEqual([
    "0.500",
    "3.000",
    "0.816",
  ]);
  expect(xs[0]).toBe(10);
});

test("summaries leave no noise, and quantiles interpolate as R's do", () => {
  expect([
    stats.sum([0.1, 0.2, -0.3]),
    stats.sd([0.1, 0.2, 0.3]),
    stats.variance([1e9 + 1, 1e9 + 2, 1e9 + 4]),
  ]).toEqual([0, 0.1, 7 / 3]);
  expect(stats.regression([0.1, 0.2, 0.3], [0.3, 0.6, 0.9])).toEqual({ slope: 3, intercept: 0 });
  expect([0, 0.25, 0.5, 0.9, 1].map((p) => stats.quantile([10, 1, 3, 2], p))).toEqual([
    1, 1.75, 2.5, 7.9, 10,
  ]);
});

test("matrices give exact results", () => {
  const a = [
    [0, 2],
    [3, 4],
  ];
  expect([linalg.det(a), linalg.inverse(a), linalg.solve(a, [2, 1])]).toEqual([
    -6,
    [
      [-2 / 3, 1 / 3],
      [0.5, 0],
    ],
    [-1, 1],
  ]);
  expect([linalg.multiply(a, [1, -2]), linalg.multiply([1, -2], a), linalg.transpose([[1, 2]])]).toEqual([
    [-4, -5],
    [-6, -6],
    [[1], [2]],
  ]);
  expect([
    linalg.cross([1, 2, 3], [4, 5, 6]),
    linalg.dot([0.1, 0.2], [3, -1.5]),
    linalg.norm([0.3, 0.4]),
  ]).toEqual([[-3, 6, -3], 0, 0.5]);
  // Cassini's identity, where doubles lose every digit.
  expect(
    linalg.det([
      [1836311903, 1134903170],
      [1134903170, 701408733],
    ]),
  ).toBe(-1);
  expect([
    linalg.det([
      [Math.SQRT2, 2],
      [1, Math.SQRT2],
    ]),
    linalg.det([
      [fraction(1, 3), 1],
      [1, 3],
    ]),
  ]).toEqual([0, 0]);
});

test("a determinant is the triple product, and a matrix times its inverse is exactly the identity", () => {
  const three = (item) => fc.array(item, { minLength: 3, maxLength: 3 });
  holds(three(three(fc.integer({ min: -9, max: 9 }))), (m) => {
    expect(linalg.det(m)).toBe(linalg.dot(m[0], linalg.cross(m[1], m[2])));
    if (linalg.det(m) !== 0)
      expect(linalg.multiply(m, linalg.inverse(m))).toEqual([
        [1, 0, 0],
        [0, 1, 0],
        [0, 0, 1],
      ]);
  });
});

test("gcd, lcm and choose", () => {
  expect([gcd(-12, 18), gcd([12, 18, 8]), gcd(0, 0), lcm(4, 6, 10), lcm(0, 3)]).toEqual([6, 2, 0, 60, 0]);
  expect([choose(52, 5), choose(56, 28), choose(3, 4), choose(0, 0)]).toEqual([
    2598960, 7648690600760440, 0, 1,
  ]);
});

test.each([
  [() => stats.mean(1, 2), /stats.mean needs a list/],
  [() => stats.mean(range(1, 5)), /Draw the list in `params`/],
  [() => stats.sum([1, "2"]), /item 2 of its list is "2"/],
  [() => stats.sd([1]), /2 or more/],
  [() => stats.quantile([1, 2], 25), /from 0 to 1/],
  [() => stats.correlation([1, 2], [1, 2, 3]), /not of 2 and 3/],
  [() => stats.regression([1, 1], [1, 2]), /every x is the same/],
  [() => t(0), /degrees of freedom/],
  [() => t(5).quantile(95), /such as 0.95/],
  [() => binomial(0.5, 10), /whole number of trials first/],
  [() => linalg.det([[1, 2]]), /square.*1 × 2/],
  [() => linalg.det([[1, 2], [3]]), /rows of one length/],
  [() => linalg.multiply([[1, 2]], [[1, 2]]), /1 × 2 by 1 × 2/],
  [
    () =>
      linalg.inverse([
        [1, 2],
        [2, 4],
      ]),
    /no inverse.*`where`/,
  ],
  [() => gcd(1.5, 3), /whole numbers/],
  [() => choose(1e9, 5e8), /too large/],
])("bad input is refused: %s", (call, message) => {
  expect(call).toThrow(message);
});

test("they work in a course with no node_modules, where `where` rules out what has no inverse", () => {
  const inside = `params: { a: range(1, 2) }, derive: ({ a }) => ({ b: linalg.inverse([[a, 1], [1, 1]]) }), where: ({ a }) => a > 1,
    solve: ({ b }) => ({ x: b[1][1], t: numeric(stats.t(10).quantile(0.975), { decimals: 3 }) })`;
  const course = makeCourse({ "problems/s/p.ts": problemFile(inside) });
  expect(course.run("generate", "s", "--copies", "2", "--only", "table").status).toBe(0);
  expect(readCsv(course.path("out/s/table.csv"))[1]).toMatchObject({ p_x: "2", p_t: "2.228" });
});
