import { md, paren, polynomial, problem, range, symmetric } from "problemsets";

export default problem({
  title: "A tangent line",
  params: { a: range(1, 3), b: symmetric(6), c: symmetric(9), at: symmetric(3).except(0) },
  derive: ({ a, b, c, at }) => ({ y: a * at ** 3 + b * at + c, m: 3 * a * at ** 2 + b }),
  solve: ({ at, y, m }) => ({ m, k: y - m * at }),
  text: ({ a, b, c, at }) => md`
    Find the tangent $y = mx + k$ to the graph of $f(x) = ${polynomial([a, 0, b, c])}$ at $x = ${at}$.`,
  solution: ({ a, b, at, y, m, k }) => md`
    $f'(x) = ${polynomial([3 * a, 0, b])}$, so $m = f'(${at}) = ${m}$. Since $f(${at}) = ${y}$,
    $k = ${y} - ${paren(m)} \cdot ${paren(at)} = ${k}$.`,
  // A student whose slope is wrong still earns the point for an intercept that follows from it.
  carry: { k: ({ at, y, m }) => y - m * at },
});
