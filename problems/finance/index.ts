import { defineProblemSet } from "problemsets";

export default defineProblemSet({
  course: "Corporate Finance",
  title: "The time value of money",
  seed: "spring",
  paper: "letter",
  instructions: "Give money to the nearest cent, and percentages to two decimal places.",
});
