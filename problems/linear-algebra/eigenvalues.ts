import {
  formula,
  linalg,
  matrix,
  md,
  polynomial,
  problem,
  range,
  sample,
  setOf,
  symmetric,
  tex,
  vector,
} from "problemsets";

export default problem({
  title: "Eigenvalues and an eigenvector",
  params: { roots: sample(range(-6, 9), 2), s: symmetric(2).except(0), t: symmetric(3).except(0) },
  // The columns of P are the eigenvectors. Its determinant is 1, so every entry of A is whole.
  derive: ({ roots, s, t }) => {
    const [high, low] = [Math.max(...roots), Math.min(...roots)];
    const P = [
      [1, s],
      [t, 1 + s * t],
    ];
    const D = [
      [high, 0],
      [0, low],
    ];
    return { high, low, A: linalg.multiply(linalg.multiply(P, D), linalg.inverse(P)) };
  },
  where: ({ A }) => A.flat().every((entry) => Math.abs(entry) <= 20),
  solve: ({ high, low, t }) => ({
    characteristic: formula(polynomial([1, -high - low, high * low], tex`\lambda`), {
      label: tex`p(\lambda)`,
    }),
    eigenvalues: setOf([low, high]),
    // Every multiple but the zero vector is as good.
    eigenvector: vector([1, t], { accept: ([x = 0, y = 0]) => x !== 0 && Math.abs(y / x - t) < 1e-9 }),
  }),
  text: ({ A }) => md`Let $A = ${matrix(A, { brackets: "[" })}$.`,
  parts: {
    characteristic: md`Find $p(\lambda) = \det(A - \lambda I)$.`,
    eigenvalues: md`Find the eigenvalues of $A$.`,
    eigenvector: "Find an eigenvector for the larger eigenvalue.",
  },
  solution: ({ high, low, characteristic, eigenvector }) => md`
    The trace is ${high + low} and the determinant ${high * low}, so $p(\lambda) = ${characteristic}$. Its roots
    are ${low} and ${high}. For $\lambda = ${high}$, the solutions of $(A - \lambda I)v = 0$ are the multiples of
    $${eigenvector}$.`,
});
