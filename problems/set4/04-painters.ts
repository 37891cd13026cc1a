import { fraction, md, problem, range } from "problemsets";

export default problem({
  title: "Working together",
  params: { fast: range(3, 12), slow: range(5, 18) },
  where: ({ fast, slow }) => fast < slow,
  solve: ({ fast, slow }) => ({ hours: fraction(fast * slow, fast + slow, { unit: "h" }) }),
  text: ({ fast, slow }) => md`
    A painter needs ${fast} hours for a fence, and her apprentice needs ${slow} hours.
    How long do they need together? Give an exact answer.`,
  solution: ({ fast, slow, hours }) => md`
    Each hour they paint $\frac{1}{${fast}} + \frac{1}{${slow}} = ${fraction(fast + slow, fast * slow)}$
    of the fence, so they need ${hours}.`,
});
