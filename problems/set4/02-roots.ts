import { md, polynomial, problem, range, signed } from "problemsets";

export default problem({
  title: "A quadratic equation",
  params: { low: range(-20, 20).except(0), high: range(-20, 20).except(0) },
  where: ({ low, high }) => low < high,
  solve: ({ low, high }) => ({ x1: low, x2: high }),
  text: ({ low, high }) => md`Solve $${polynomial([1, -low - high, low * high])} = 0$, where $x_1 < x_2$.`,
  solution: ({ low, high }) => md`The left side is $(x ${signed(-low)})(x ${signed(-high)})$.`,
});
