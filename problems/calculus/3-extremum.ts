import {
  expr,
  interval,
  md,
  phrase,
  polynomial,
  problem,
  sample,
  setOf,
  symmetric,
  union,
} from "problemsets";

export default problem({
  title: "Rising and falling",
  params: { a: symmetric(2).except(0), roots: sample(symmetric(7), 2), d: symmetric(9) },
  derive: ({ a, roots, d }) => {
    const [p, q] = [Math.min(...roots), Math.max(...roots)];
    return { p, q, f: polynomial([2 * a, -3 * a * (p + q), 6 * a * p * q, d]) };
  },
  solve: ({ a, p, q }) => ({
    critical: setOf([p, q]),
    rising: a > 0 ? union(interval(-Infinity, p, "()"), interval(q, Infinity, "()")) : interval(p, q, "()"),
    kind: a > 0 ? phrase("maximum", { also: ["max"] }) : phrase("minimum", { also: ["min"] }),
  }),
  text: ({ f }) => md`Let $f(x) = ${f}$.`,
  parts: {
    critical: md`Find all $x$ with $f'(x) = 0$.`,
    rising: md`For which $x$ is $f'(x) > 0$?`,
    kind: "Is the turning point on the left a maximum or a minimum?",
  },
  solution: ({ a, p, q, critical, rising, kind }) => md`
    $f'(x) = ${expr`${6 * a} (x - ${p}) (x - ${q})`}$ is zero on $${critical}$ and positive on $${rising}$.
    At $x = ${p}$ it changes from ${a > 0 ? "positive to negative" : "negative to positive"}, so that is a ${kind}.`,
});
