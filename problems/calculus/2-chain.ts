import { expr, md, mistake, problem, range, symmetric } from "problemsets";

export default problem({
  title: "The chain rule",
  params: { a: symmetric(5).except(0), k: range(2, 7), n: range(2, 5) },
  derive: ({ k, n }) => ({ inner: expr`${k} x^${n}` }),
  solve: ({ a, k, n, inner }) => ({ derivative: expr`${a * k * n} x^${n - 1} cos(${inner})` }),
  text: ({ a, inner }) => md`Differentiate $${expr`${a} sin(${inner})`}$.`,
  solution: ({ a, k, n, inner, derivative }) => md`
    Multiply the outer derivative, $${expr`${a} cos(${inner})`}$, by the inner one,
    $${expr`${k * n} x^${n - 1}`}$. That gives $${derivative}$.`,
  mistakes: ({ a, inner }) => ({
    derivative: mistake(expr`${a} cos(${inner})`, "The inner derivative is missing.", { credit: 0.25 }),
  }),
});
