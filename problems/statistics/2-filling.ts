import { fixed, listOf, md, normal, numeric, problem, stats } from "problemsets";

export default problem({
  title: "Testing a mean",
  params: { grams: listOf(25, normal(498.5, 4, { decimals: 1 })) },
  derive: ({ grams }) => ({ t: (stats.mean(grams) - 500) / (stats.sd(grams) / 5) }),
  // Nobody's verdict should hang on rounding.
  where: ({ t }) => Math.abs(Math.abs(t) - 2.064) > 0.1 && Math.abs(t) > 0.1,
  solve: ({ t }) => ({ t: numeric(t, { decimals: 2, tolerance: 0.02 }), reject: Math.abs(t) > 2.064 }),
  text: md`A machine should put 500 g of rice into each bag. Your file holds the weights of 25 bags.`,
  parts: {
    t: md`Find the $t$ statistic for $H_0\colon \mu = 500$.`,
    reject: md`True or false: a two-sided test at the 5% level rejects $H_0$. The critical value is 2.064.`,
  },
  data: ({ grams }) => ({ grams }),
  solution: ({ grams, t }) => md`
    $t = \frac{${fixed(stats.mean(grams), 3)} - 500}{${fixed(stats.sd(grams), 3)} / \sqrt{25}} = ${t}$.
    The test rejects $H_0$ if $|t| > 2.064$.`,
  carry: { reject: ({ t }) => Math.abs(t) > 2.064 },
});
