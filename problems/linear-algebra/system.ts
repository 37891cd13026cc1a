import { linalg, linear, listOf, md, problem, symmetric, tex, vector } from "problemsets";

const UNKNOWNS = ["x", "y", "z"];

export default problem({
  title: "A linear system",
  params: { rows: listOf(3, listOf(3, symmetric(3))), point: listOf(3, symmetric(5)) },
  derive: ({ rows, point }) => ({ det: linalg.det(rows), sides: linalg.multiply(rows, point) }),
  where: ({ det }) => det !== 0 && Math.abs(det) <= 12,
  solve: ({ point }) => ({ solution: vector(point, { label: tex`(x, y, z)`, points: 2 }) }),
  text: ({ rows: [first, second, third], sides: [p = 0, q = 0, r = 0] }) => md`
    Solve the system.
    $$${linear(first, UNKNOWNS)} &= ${p} \\ ${linear(second, UNKNOWNS)} &= ${q} \\ ${linear(third, UNKNOWNS)} &= ${r}$$`,
  solution: ({ det, point: [x, y, z] }) => md`
    The determinant is ${det}. With the right sides in place of each column in turn it is ${[det * x, det * y, det * z]},
    so Cramer's rule gives $x = ${x}$, $y = ${y}$ and $z = ${z}$.`,
});
