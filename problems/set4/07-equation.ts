import { md, polynomial, problem, range, signed, symmetric } from "problemsets";

export default problem({
  title: "A linear equation",
  params: { a: range(4, 9), b: symmetric(9).except(0), c: range(2, 7), x: symmetric(20).except(0) },
  derive: ({ a, b, c, x }) => ({ d: a * (x + b) - c * x }),
  where: ({ a, c }) => a > c + 1,
  solve: ({ x }) => ({ x }),
  text: ({ a, b, c, d }) => md`Solve $${a}(x ${signed(b)}) = ${polynomial([c, d])}$.`,
  solution: ({ a, b, c, d, x }) => md`
    Expand and collect terms: $${a - c}x = ${d - a * b}$, so $x = ${x}$.`,
});
