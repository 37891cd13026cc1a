import { fraction, md, plot, polynomial, problem, range } from "problemsets";

export default problem({
  title: "The area between two curves",
  params: { a: range(1, 4), left: range(-4, -1), right: range(1, 5) },
  derive: ({ a, left, right }) => ({ m: a * (left + right), k: -a * left * right }),
  solve: ({ a, left, right }) => ({ left, right, area: fraction(a * (right - left) ** 3, 6, { points: 2 }) }),
  text: ({ a, m, k }) => md`
    The parabola $y = ${polynomial([a, 0, 0])}$ and the line $y = ${polynomial([m, k])}$ enclose a region.
    Find the $x$-coordinates of its two ends, and its area.

    ${plot({
      alt: "A line that cuts a parabola twice",
      f: { parabola: (x) => a * x ** 2, line: (x) => m * x + k },
      x: [-6, 6],
      grid: false,
    })}`,
  solution: ({ a, m, k, left, right, area }) => md`
    The curves meet where $${polynomial([-a, m, k])} = 0$, at ${left} and ${right}. The line lies on top:
    $$\int_${left}^${right} (${polynomial([-a, m, k])}) \, dx = ${area}$$`,
});
