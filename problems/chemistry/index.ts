import { defineProblemSet } from "problemsets";

export default defineProblemSet({
  course: "General Chemistry",
  title: "Amounts of substance",
  locale: "en-US",
});
