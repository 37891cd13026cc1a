import { fixed, md, numeric, problem, range } from "problemsets";

export default problem({
  title: "The cost of a drive",
  params: { km: range(180, 640, 10), use: range(4.8, 8.4, 0.2), price: range(1.55, 1.95, 0.05) },
  solve: ({ km, use, price }) => ({ cost: numeric((km / 100) * use * price, { decimals: 2, unit: "€" }) }),
  text: ({ km, use, price }) => md`
    A car uses ${use} L of fuel per 100 km, and a liter costs €${fixed(price, 2)}.
    What does the fuel for ${km} km cost?`,
  solution: ({ km, use, price, cost }) => md`
    $\frac{${km}}{100} \cdot ${use} \cdot ${fixed(price, 2)}$ comes to ${cost}.`,
});
