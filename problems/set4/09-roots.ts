import { md, polynomial, problem, signed, symmetric } from "problemsets";

export default problem({
  title: "A quadratic equation",
  params: { x1: symmetric(12).except(0), x2: symmetric(12).except(0) },
  derive: ({ x1, x2 }) => ({ b: -(x1 + x2), c: x1 * x2 }),
  where: ({ x1, x2 }) => x1 < x2,
  solve: ({ x1, x2 }) => ({ x1, x2 }),
  text: ({ b, c }) => md`Find the solutions $x_1 < x_2$ of $${polynomial([1, b, c])} = 0$.`,
  solution: ({ x1, x2 }) => md`
    The left side is $(x ${signed(-x1)})(x ${signed(-x2)})$, which is zero at ${x1} and at ${x2}.`,
});
