import { fixed, md, numeric, problem, range } from "problemsets";

export default problem({
  title: "Before the rise",
  // Draw the answer and derive the question, and both come out as round numbers.
  params: { old: range(450, 1400, 10), rise: range(2, 9) },
  derive: ({ old, rise }) => ({ rent: old * (1 + rise / 100) }),
  solve: ({ old }) => ({ before: numeric(old, { unit: "€" }) }),
  text: ({ rise, rent }) => md`After a rise of ${rise}%, a rent is €${fixed(rent, 2)}. What was it before?`,
  solution: ({ rise, rent, before }) => md`
    The rise multiplied it by ${1 + rise / 100}, and $${fixed(rent, 2)} \div ${1 + rise / 100}$ is ${before}.`,
});
