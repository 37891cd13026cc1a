import { md, money, numeric, oneOf, problem, range } from "problemsets";

const schedules = [
  { name: "twice a year", times: 2 },
  { name: "quarterly", times: 4 },
  { name: "monthly", times: 12 },
];

export default problem({
  title: "Compound interest",
  params: {
    deposit: range(2000, 9500, 500),
    rate: range(2, 6, 0.25),
    years: range(3, 12),
    paid: oneOf(schedules),
  },
  derive: ({ rate, paid }) => ({ growth: (1 + rate / 100 / paid.times) ** paid.times }),
  solve: ({ deposit, years, growth }) => ({
    balance: money(deposit * growth ** years, "USD"),
    effective: numeric(100 * (growth - 1), { decimals: 2, unit: "%", label: "effective rate" }),
  }),
  text: ({ deposit, rate, years, paid }) => md`
    You deposit ${money(deposit, "USD")} at ${rate}% a year, compounded ${paid.name}.
    Find the balance after ${years} years and the effective annual rate.`,
  solution: ({ rate, years, paid, balance, effective }) => md`
    Each year multiplies the balance by $(1 + ${rate / 100}/${paid.times})^${paid.times}$, a gain of ${effective}.
    After ${years} years it is ${balance}.`,
});
