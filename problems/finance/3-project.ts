import { listOf, md, money, phrase, problem, range, table } from "problemsets";

export default problem({
  title: "Net present value",
  params: { cost: range(40000, 60000, 1000), flows: listOf(4, range(10000, 22000, 500)), rate: range(6, 12) },
  derive: ({ cost, flows, rate }) => ({
    npv: flows.reduce((sum, flow, i) => sum + flow / (1 + rate / 100) ** (i + 1), -cost),
  }),
  where: ({ npv }) => Math.abs(npv) > 100,
  solve: ({ npv }) => ({
    npv: money(npv, "USD", { tolerance: 0.05 }),
    accept: phrase(npv > 0 ? "yes" : "no", { points: 0.5 }),
  }),
  text: ({ cost, flows, rate }) => md`
    A project has these cash flows, and the cost of capital is ${rate}% a year.

    ${table([
      ["Years from now", 0, 1, 2, 3, 4],
      ["Cash flow", ...[-cost, ...flows].map((flow) => money(flow, "USD", { decimals: 0 }))],
    ])}`,
  parts: { npv: "Find its net present value.", accept: "Should the firm accept it? Answer yes or no." },
  solution: ({ rate, npv }) => md`
    Divide the cash flow of year $t$ by $${1 + rate / 100}^t$ and add up: ${npv}.
    A project is worth accepting if this is positive.`,
  carry: { accept: ({ npv }) => (npv > 0 ? "yes" : "no") },
});
