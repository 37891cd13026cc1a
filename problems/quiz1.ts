import { defineProblemSet, fraction, md, problem, range } from "problemsets";

// A whole set in one file.
export default defineProblemSet({
  title: "Quiz 1",
  problems: {
    fractions: problem({
      params: { a: range(2, 12), b: range(2, 12) },
      where: ({ a, b }) => a < b,
      solve: ({ a, b }) => ({ sum: fraction(a + b, a * b) }),
      text: ({ a, b }) => md`Write $\frac{1}{${a}} + \frac{1}{${b}}$ as one fraction in lowest terms.`,
    }),
    powers: problem({
      params: { a: range(2, 9), b: range(2, 9), c: range(2, 12) },
      solve: ({ a, b, c }) => ({ n: a * b - c }),
      text: ({ a, b, c }) => md`For which $n$ is $(x^${a})^${b} / x^${c} = x^n$ for all $x > 0$?`,
    }),
    circle: problem({
      params: { r: range(2, 30, 0.5) },
      solve: ({ r }) => ({ area: Math.PI * r ** 2 }),
      text: ({ r }) => md`What is the area of a circle of radius ${r}?`,
    }),
  },
});
