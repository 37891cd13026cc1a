import { fraction, md, phrase, problem, range, symmetric } from "problemsets";

export default problem({
  title: "A turning point",
  params: { a: symmetric(9).except(0, 1, -1), n: range(2, 9), k: range(2, 12) },
  solve: ({ a, n, k }) => ({
    x: fraction(n, k),
    kind: a > 0 ? phrase("maximum", { also: ["max"] }) : phrase("minimum", { also: ["min"] }),
  }),
  text: ({ a, n, k }) => md`The function $f(x) = ${a}x^${n} e^{-${k}x}$ has one turning point with $x > 0$.`,
  parts: { x: md`Find its $x$-coordinate exactly.`, kind: "Is it a maximum or a minimum?" },
  solution: ({ a, n, k, x, kind }) => md`
    $f'(x) = ${a}x^${n} e^{-${k}x} \left(\frac{${n}}{x} - ${k}\right)$ changes from
    ${a > 0 ? "positive to negative" : "negative to positive"} at $x = ${x}$, which is a ${kind}.`,
});
