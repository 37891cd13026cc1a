import { md, numeric, polynomial, problem, range } from "problemsets";

export default problem({
  title: "The best price",
  params: { lost: range(2, 8), best: range(15, 45), overhead: range(100, 400, 50) },
  derive: ({ lost, best }) => ({ demand: 2 * lost * best }),
  solve: ({ lost, best, overhead }) => ({
    price: numeric(best, { unit: "€" }),
    profit: numeric(lost * best ** 2 - overhead, { unit: "€" }),
  }),
  text: ({ lost, demand, overhead }) => md`
    At a ticket price of $p$ euros, a boat tour makes a daily profit of
    $${polynomial([-lost, demand, -overhead], "p")}$ euros. Which price is best, and what is the profit then?`,
  solution: ({ lost, demand, best, profit }) => md`
    The parabola peaks at $p = \frac{${demand}}{2 \cdot ${lost}} = ${best}$, where the profit is ${profit}.`,
});
