import { md, numeric, problem, range } from "problemsets";

export default problem({
  title: "A growing town",
  params: { people: range(12000, 48000, 500), rate: range(1.2, 3.6, 0.1), years: range(6, 15) },
  solve: ({ people, rate, years }) => ({
    population: numeric(people * (1 + rate / 100) ** years, { decimals: 0, tolerance: 1 }),
  }),
  text: ({ people, rate, years }) => md`
    A town of ${people} people grows by ${rate}% a year. Find its population in ${years} years,
    to the nearest whole number.`,
  solution: ({ people, rate, years, population }) => md`
    $${people} \cdot ${1 + rate / 100}^${years} \approx ${population}$`,
});
