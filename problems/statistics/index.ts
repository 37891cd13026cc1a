import { defineProblemSet, md } from "problemsets";

export default defineProblemSet({
  course: "Introductory Statistics",
  title: "Computer lab",
  instructions: md`Open your data files in a **spreadsheet** or in **R**.`,
  words: { problem: "Exercise" },
});
