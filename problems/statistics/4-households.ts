import { listOf, md, numeric, plot, problem, range } from "problemsets";

export default problem({
  title: "A bar chart",
  params: { counts: listOf(4, range(1, 10)) },
  derive: ({ counts: [a, b, c, d] }) => ({ homes: a + b + c + d, people: a + 2 * b + 3 * c + 4 * d }),
  solve: ({ homes, people }) => ({ size: numeric(people / homes, { decimals: 2 }) }),
  text: ({ counts: [a, b, c, d] }) => md`
    The chart shows the households in one street. What is their mean size?

    ${plot({
      alt: `Households of 1, 2, 3 and 4 people: ${a}, ${b}, ${c} and ${d}`,
      bars: { 1: a, 2: b, 3: c, 4: d },
      y: [0, 10],
      xLabel: "People",
      yLabel: "Households",
    })}`,
  solution: ({ homes, people, size }) =>
    md`${people} people live in ${homes} households: ${size} on average.`,
});
