import { md, plot, problem, range, sample, selectAll, stats } from "problemsets";

export default problem({
  title: "Two box plots",
  // With nine scores, every quartile is one of them, and so lies on a grid line.
  params: { X: sample(range(20, 100, 5), 9), Y: sample(range(20, 100, 5), 9) },
  solve: ({ X, Y }) => {
    const [a, b] = [stats.median(X), stats.median(Y)];
    const [low, high] = [stats.quantile(Y, 0.25), stats.quantile(Y, 0.75)];
    return {
      statements: selectAll({
        options: [
          ["The median is higher in X than in Y.", a > b, `The medians are ${a} and ${b}.`],
          ["The lower quartile of Y is above 40.", low > 40, `Its box starts at ${low}.`],
          ["The interquartile range of Y is over 35.", high - low > 35, `It is ${high - low}.`],
          ["Someone in X scored 100.", X.includes(100), `Its highest score is ${Math.max(...X)}.`],
        ],
        partial: true,
      }),
    };
  },
  text: ({ X, Y }) => md`
    Groups X and Y took the same test. Which statements are true?
    ${plot({ alt: "A box plot of each group", boxes: { X, Y }, horizontal: true, xLabel: "Score", xStep: 5 })}`,
});
