import { defineProblemSet } from "problemsets";

export default defineProblemSet({
  course: "Corporate Finance",
  title: "The time value of money",
  seed: "spring",
  paper: "letter",
  grouping: true,
});
