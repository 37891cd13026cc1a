import { expr, formula, md, problem, range, symmetric } from "problemsets";

export default problem({
  title: "A tangent line",
  params: { a: range(1, 3), b: symmetric(6), c: symmetric(9), p: symmetric(3).except(0) },
  derive: ({ a, b, c }) => ({ f: expr`${a} x^3 + ${b} x + ${c}`, slope: expr`${3 * a} x^2 + ${b}` }),
  solve: ({ f, slope, p }) => {
    const m = slope.at({ x: p });
    return { derivative: slope, tangent: formula(expr`y = ${m} x + ${f.at({ x: p }) - m * p}`) };
  },
  text: ({ f }) => md`Let $f(x) = ${f}$.`,
  parts: ({ p }) => ({
    derivative: md`Find $f'(x)$.`,
    tangent: md`Find an equation of the tangent to the graph of $f$ at $x = ${p}$.`,
  }),
  solution: ({ f, slope, p, tangent }) => md`
    Term by term, $f'(x) = ${slope}$. The tangent passes through $(${[p, f.at({ x: p })]})$ with slope
    $f'(${p}) = ${slope.at({ x: p })}$, so it is $${tangent}$.`,
  // A student whose derivative is wrong still earns the point for the line that follows from it.
  carry: {
    tangent: ({ f, derivative, p }) => expr`y = ${derivative.at({ x: p })} (x - ${p}) + ${f.at({ x: p })}`,
  },
});
