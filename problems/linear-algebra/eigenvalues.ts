import { matrix, md, numeric, polynomial, problem, range, sample, symmetric, tex } from "problemsets";

export default problem({
  title: "Eigenvalues",
  params: { roots: sample(range(-6, 9), 2), shear: symmetric(2).except(0) },
  // P diag(p, q) P⁻¹ with det P = 1, so that every entry is whole.
  derive: ({ roots: [p, q], shear }) => ({
    A: [
      [p + shear * (p - q), shear * (q - p)],
      [(1 + shear) * (p - q), q + shear * (q - p)],
    ],
  }),
  solve: ({ roots }) => ({
    low: numeric(Math.min(...roots), { label: tex`\lambda_1` }),
    high: numeric(Math.max(...roots), { label: tex`\lambda_2` }),
  }),
  text: ({ A }) => md`Find the eigenvalues $\lambda_1 < \lambda_2$ of $${matrix(A, { brackets: "[" })}$.`,
  solution: ({ roots: [p, q], low, high }) => md`
    The trace is ${p + q} and the determinant ${p * q}, so the characteristic polynomial is
    $${polynomial([1, -p - q, p * q], tex`\lambda`)}$. Its roots are ${low} and ${high}.`,
});
