import { md, multipleChoice, problem, range, tex } from "problemsets";

export default problem({
  title: "The chain rule",
  params: { k: range(2, 9), n: range(3, 10) },
  solve: ({ k, n }) => ({
    derivative: multipleChoice({
      correct: tex`${k * n} x^${n - 1} \cos(${k} x^${n})`,
      wrong: [
        tex`\cos(${k} x^${n})`,
        tex`\cos(${k * n} x^${n - 1})`,
        tex`-${k * n} x^${n - 1} \cos(${k} x^${n})`,
      ],
    }),
  }),
  text: ({ k, n }) => md`What is the derivative of $\sin(${k} x^${n})$?`,
  solution: ({ k, n }) => md`
    Multiply the outer derivative, $\cos(${k} x^${n})$, by the inner one, $${k * n} x^${n - 1}$.`,
});
