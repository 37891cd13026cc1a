import { linalg, listOf, matrix, md, paren, problem, symmetric } from "problemsets";

export default problem({
  title: "A matrix product",
  params: { A: listOf(2, listOf(3, symmetric(4))), B: listOf(3, listOf(2, symmetric(4))) },
  solve: ({ A, B }) => ({ AB: matrix(linalg.multiply(A, B), { points: 2 }) }),
  text: ({ A, B }) => md`Find $AB$ for $A = ${matrix(A)}$ and $B = ${matrix(B)}$.`,
  solution: ({ A: [[a, b, c]], B: [[p], [q], [r]], AB }) => md`
    Each entry is a row of $A$ times a column of $B$. The first is
    $${a} \cdot ${paren(p)} + ${paren(b)} \cdot ${paren(q)} + ${paren(c)} \cdot ${paren(r)} = ${a * p + b * q + c * r}$,
    and all together $AB = ${AB}$.`,
});
