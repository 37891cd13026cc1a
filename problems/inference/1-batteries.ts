import { fixed, listOf, md, normal, numeric, problem, range, stats } from "problemsets";

export default problem({
  title: "A t test",
  params: { n: range(6, 12) },
  dependent: ({ n }) => ({ hours: listOf(n, normal(19, 1.6, { decimals: 1 })) }),
  derive: ({ n, hours }) => ({ t: (stats.mean(hours) - 20) / (stats.sd(hours) / Math.sqrt(n)) }),
  where: ({ t }) => t > -4 && t < -0.5,
  solve: ({ n, t }) => ({
    t: numeric(t, { decimals: 2, tolerance: 0.02 }),
    p: numeric(stats.t(n - 1).cdf(t), { decimals: 3, tolerance: 0.002 }),
  }),
  text: ({ n, hours }) => md`
    A maker claims that its batteries last 20 hours on average. A sample of ${n} lasted
    ${hours.map((each) => fixed(each, 1))} hours. Test $H_0\colon \mu = 20$ against $H_1\colon \mu < 20$.`,
  parts: { t: md`Find the $t$ statistic.`, p: md`Find the $p$-value.` },
  solution: ({ n, hours, t, p }) => md`
    $t = \frac{${fixed(stats.mean(hours), 3)} - 20}{${fixed(stats.sd(hours), 3)} / \sqrt{${n}}} = ${t}$.
    With ${n - 1} degrees of freedom, the area to its left is ${p}.`,
  carry: { p: ({ n, t }) => stats.t(n - 1).cdf(t) },
});
