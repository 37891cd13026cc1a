import { md, numeric, oneOf, problem, range } from "problemsets";

export default problem({
  title: "What the exam must bring",
  params: { coursework: range(52, 78), weight: oneOf([40, 45, 55, 60]), goal: oneOf([65, 70, 75, 80]) },
  derive: ({ coursework, weight, goal }) => ({ missing: goal - coursework * (1 - weight / 100) }),
  where: ({ coursework, goal, missing, weight }) => coursework < goal && missing < weight,
  solve: ({ missing, weight }) => ({ score: numeric((100 * missing) / weight, { decimals: 1 }) }),
  text: ({ coursework, weight, goal }) => md`
    The exam counts for ${weight}% of your grade, and coursework for the rest. You scored ${coursework} out of
    100 for coursework. What exam score makes your grade exactly ${goal}? Give one decimal place.`,
  solution: ({ coursework, weight, goal, score }) => md`
    Solve $${1 - weight / 100} \cdot ${coursework} + ${weight / 100}s = ${goal}$. The score is ${score}.`,
});
