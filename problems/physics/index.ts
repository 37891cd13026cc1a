import { defineProblemSet, md } from "problemsets";

export default defineProblemSet({
  course: "Physics I",
  title: "Motion, heat and circuits",
  instructions: md`Take $g = \qty{9.81}{m/s^2}$ and ignore air resistance. Give three significant figures.`,
  pick: [{ count: 1, from: ["cliff", "braking"] }],
});
