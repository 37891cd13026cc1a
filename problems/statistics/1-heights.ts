import { listOf, md, mistake, normal, numeric, plot, problem, stats } from "problemsets";

export default problem({
  title: "Describing a sample",
  params: { heights: listOf(40, normal(171, 9, { decimals: 1 })) },
  solve: ({ heights }) => ({
    mean: numeric(stats.mean(heights), { decimals: 2, unit: "cm" }),
    sd: numeric(stats.sd(heights), { decimals: 2, unit: "cm", label: "standard deviation" }),
  }),
  text: ({ heights }) => md`
    Your file holds the heights of 40 students. Find their mean and sample standard deviation.

    ${plot({ alt: "A histogram of the heights", histogram: heights, xLabel: "Height (cm)", yLabel: "Students" })}`,
  data: ({ heights }) => ({ height: heights }),
  solution: ({ mean, sd }) => md`The spreadsheet's AVERAGE gives ${mean}, and STDEV.S gives ${sd}.`,
  mistakes: ({ heights }) => ({
    sd: mistake(stats.sd(heights) * Math.sqrt(39 / 40), "For a sample, divide by n − 1.", { credit: 0.5 }),
  }),
});
