import { expr, formula, fraction, md, problem, range } from "problemsets";

export default problem({
  title: "Substitution",
  params: { a: range(1, 9), k: range(2, 6), c: range(1, 9) },
  derive: ({ a, k, c }) => ({ u: expr`${k} x^2 + ${c}`, factor: fraction(a, 2 * k) }),
  solve: ({ u, factor, k, c }) => ({
    antiderivative: formula(expr`${factor} ln(${u})`, { antiderivative: "x" }),
    definite: expr`${factor} ln(${fraction(k + c, c)})`,
  }),
  parts: ({ a, u }) => ({
    antiderivative: md`Find $\displaystyle\int ${expr`${a} x / ${u}`} \, dx$.`,
    definite: md`Hence find the exact value of this integral from 0 to 1.`,
  }),
  solution: ({ u, k, factor, antiderivative, definite }) => md`
    With $u = ${u}$ and $du = ${2 * k}x \, dx$, the integral is $\int ${expr`${factor} * (1 / u)`} \, du = ${antiderivative}$.
    Its values at 1 and at 0 differ by $${definite}$.`,
  carry: { definite: ({ antiderivative: F }) => F.at({ x: 1 }) - F.at({ x: 0 }) },
});
