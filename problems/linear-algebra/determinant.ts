import { listOf, matrix, md, paren, problem, range } from "problemsets";

export default problem({
  title: "A determinant",
  params: { A: listOf(3, listOf(3, range(-3, 5))) },
  derive: ({ A: [, [d, e, f], [g, h, i]] }) => ({ m1: e * i - f * h, m2: d * i - f * g, m3: d * h - e * g }),
  solve: ({ A: [[a, b, c]], m1, m2, m3 }) => {
    const det = a * m1 - b * m2 + c * m3;
    return { det, invertible: det !== 0 };
  },
  text: ({ A }) => md`Let $A = ${matrix(A)}$.`,
  parts: { det: md`Find $\det A$.`, invertible: md`True or false: $A$ is invertible.` },
  solution: ({ A: [[a, b, c]], m1, m2, m3, det }) => md`
    Expand along the first row:
    $${a} \cdot ${paren(m1)} - ${paren(b)} \cdot ${paren(m2)} + ${paren(c)} \cdot ${paren(m3)} = ${det}$.
    A matrix is invertible exactly when its determinant is not zero.`,
  carry: { invertible: ({ det }) => det !== 0 },
});
