import { expr, linalg, listOf, matrix, md, paren, problem, range, tex } from "problemsets";

export default problem({
  title: "A determinant with a parameter",
  params: { top: listOf(2, range(-3, 5)), u: listOf(3, range(-3, 5)), v: listOf(3, range(-3, 5)) },
  // Expanded along the first row, the determinant is (k, b, c) · (u × v).
  derive: ({ top: [b, c], u, v }) => {
    const cofactors = linalg.cross(u, v);
    return { cofactors, rest: linalg.dot([0, b, c], cofactors) };
  },
  where: ({ cofactors: [first], rest }) => first !== 0 && rest % first === 0,
  solve: ({ cofactors: [first], rest }) => ({ det: expr`${first} k + ${rest}`, k: -rest / first }),
  text: ({ top, u, v }) => md`Let $A = ${matrix([[tex`k`, ...top], u, v])}$.`,
  parts: { det: md`Find $\det A$ in terms of $k$.`, k: md`For which $k$ is $A$ not invertible?` },
  solution: ({ top: [b, c], cofactors: [p, q, r], det, k }) => md`
    Expand along the first row:
    $\det A = k \cdot ${paren(p)} + ${paren(b)} \cdot ${paren(q)} + ${paren(c)} \cdot ${paren(r)} = ${det}$.
    A matrix has no inverse exactly when its determinant is zero, which is at $k = ${k}$.`,
  carry: { k: ({ det }) => det.at({ k: 0 }) / (det.at({ k: 0 }) - det.at({ k: 1 })) },
});
