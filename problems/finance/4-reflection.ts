import { md, problem } from "problemsets";

// With `text` and `points`, everyone gets the same question, and you mark it yourself.
export default problem({
  title: "In your own words",
  text: md`Explain in two sentences why a bond's price *falls* when interest rates rise.`,
  points: 2,
});
