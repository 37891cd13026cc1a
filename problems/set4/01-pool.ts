import { md, numeric, problem, range } from "problemsets";

export default problem({
  title: "Filling a pool",
  params: { liters: range(1000, 2000, 10), inflow: range(20, 30), outflow: range(5, 10) },
  derive: ({ inflow, outflow }) => ({ net: inflow - outflow }),
  where: ({ net }) => net > 0,
  solve: ({ liters, net }) => ({ minutes: numeric(liters / net / 60, { decimals: 2, unit: "min" }) }),
  text: ({ liters, inflow, outflow }) => md`
    A pool holds $V = ${liters}$ L. It fills at ${inflow} L/s and drains at ${outflow} L/s.
    How many minutes does it take to fill?`,
  solution: ({ liters, net, minutes }) => md`
    $$t = \frac{${liters}}{${net} \cdot 60}$$ That is ${minutes}.`,
});
