import { listOf, md, normal, numeric, problem, range, stats } from "problemsets";

export default problem({
  title: "A line of best fit",
  params: { gain: range(1.2, 2.4, 0.1), noise: listOf(16, normal(0, 3)) },
  derive: ({ gain, noise }) => ({
    rows: noise.map((error, hours) => ({ hours, score: Math.round(45 + gain * hours + error) })),
  }),
  solve: ({ rows }) => {
    const [hours, scores] = [rows.map((row) => row.hours), rows.map((row) => row.score)];
    return { slope: numeric(stats.regression(hours, scores).slope, { decimals: 2 }) };
  },
  text: md`
    Your file shows how long 16 students studied and what they scored.
    Find the slope of the least-squares line that predicts the score from the hours.`,
  data: ({ rows }) => rows,
  solution: ({ slope }) => md`The spreadsheet's SLOPE, with the scores first, gives ${slope} points an hour.`,
});
