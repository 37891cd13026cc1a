import { md, mistake, numeric, problem, range } from "problemsets";

export default problem({
  title: "Two discounts",
  params: { first: range(15, 50, 5), second: range(4, 20) },
  derive: ({ first, second }) => ({ left: (1 - first / 100) * (1 - second / 100) }),
  solve: ({ left }) => ({ discount: numeric(100 * (1 - left), { decimals: 2, unit: "%" }) }),
  text: ({ first, second }) => md`
    A coat is marked down by ${first}%, and a voucher takes ${second}% off the reduced price.
    What single discount has the same effect?`,
  solution: ({ first, second, left, discount }) => md`
    You pay $${1 - first / 100} \cdot ${1 - second / 100} = ${left}$ of the price, so you save ${discount}.`,
  mistakes: ({ first, second }) => ({
    discount: mistake(first + second, "Discounts do not add: the second is taken off a smaller price."),
  }),
});
