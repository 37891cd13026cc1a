import { fraction, linalg, listOf, matrix, md, problem, symmetric } from "problemsets";

export default problem({
  title: "An inverse",
  params: { A: listOf(2, listOf(2, symmetric(6).except(0))) },
  derive: ({ A }) => ({ det: linalg.det(A) }),
  where: ({ det }) => Math.abs(det) >= 2 && Math.abs(det) <= 10,
  solve: ({ A: [[a, b], [c, d]], det }) => ({
    inverse: matrix(
      [
        [d, -b],
        [-c, a],
      ].map((row) => row.map((entry) => fraction(entry, det))),
    ),
  }),
  text: ({ A }) => md`Find the inverse of $${matrix(A)}$.`,
  solution: ({ A: [[a, b], [c, d]], det, inverse }) => md`
    Swap the diagonal, change the other two signs, and divide by the determinant, ${det}:
    $$${fraction(1, det)} ${matrix([
      [d, -b],
      [-c, a],
    ])} = ${inverse}$$`,
});
