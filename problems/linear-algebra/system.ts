import { linear, listOf, md, problem, symmetric } from "problemsets";
import { dot } from "./_vectors.js";

export default problem({
  title: "A linear system",
  params: { rows: listOf(2, listOf(2, symmetric(6).except(0))), point: listOf(2, symmetric(9)) },
  derive: ({ rows: [[a, b], [c, d]] }) => ({ det: a * d - b * c }),
  where: ({ det }) => det !== 0,
  solve: ({ point: [x, y] }) => ({ x, y }),
  text: ({ rows: [first, second], point }) => md`
    Solve the system.
    $$${linear(first, ["x", "y"])} &= ${dot(first, point)} \\ ${linear(second, ["x", "y"])} &= ${dot(second, point)}$$`,
  solution: ({ det, x, y }) => md`
    The determinant is ${det}, so Cramer's rule gives $x = \frac{${det * x}}{${det}} = ${x}$ and
    $y = \frac{${det * y}}{${det}} = ${y}$.`,
});
