import { defineProblemSet, md } from "problemsets";

export default defineProblemSet({
  course: "Quantitative Methods",
  title: "Problem set 4",
  instructions: md`Your numbers are your own. Show your working, and round only at the end.`,
});
