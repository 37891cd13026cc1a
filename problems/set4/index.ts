import { defineProblemSet, md } from "problemsets";

export default defineProblemSet({
  course: "Quantitative Methods",
  title: "Problem set 4",
  instructions: md`Your numbers are your own. Round at the end, to two decimal places unless told otherwise.`,
});
