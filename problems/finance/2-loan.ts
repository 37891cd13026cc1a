import { md, mistake, money, oneOf, problem, range, round } from "problemsets";

export default problem({
  title: "A car loan",
  params: { loan: range(12000, 36000, 500), rate: range(4.2, 9, 0.6), months: oneOf([36, 48, 60, 72]) },
  derive: ({ rate }) => ({ i: rate / 1200 }),
  solve: ({ loan, i, months }) => {
    const payment = round((loan * i) / (1 - (1 + i) ** -months), 2);
    return {
      payment: money(payment, "USD", { points: 2 }),
      interest: money(months * payment - loan, "USD", { tolerance: 0.5 }),
    };
  },
  text: ({ loan, rate, months }) => md`
    You borrow ${money(loan, "USD", { decimals: 0 })} at ${rate}% a year, compounded monthly, and repay it in ${months} equal payments,
    one at the end of each month.`,
  parts: { payment: "How much is each payment?", interest: "How much interest do you pay in all?" },
  solution: ({ loan, i, months, payment, interest }) => md`
    $$\frac{${loan} \cdot ${i}}{1 - ${1 + i}^{-${months}}} \approx ${payment}$$
    The ${months} payments exceed the loan by ${interest}.`,
  mistakes: ({ loan, months }) => ({
    payment: mistake(loan / months, "That repays the loan without interest."),
  }),
  carry: { interest: ({ loan, months, payment }) => months * payment - loan },
});
