import { fraction, md, paren, plot, problem, range, symmetric } from "problemsets";

export default problem({
  title: "Reading a graph",
  params: { start: symmetric(4, 2), run: range(2, 8, 2), end: symmetric(4, 2) },
  derive: ({ start, end }) => ({ rise: end - start }),
  where: ({ rise }) => rise !== 0,
  solve: ({ start, run, rise }) => ({ slope: fraction(rise, run), intercept: start }),
  text: ({ start, run, end, rise }) => md`
    Both marked points lie on the grid. Find the line's exact slope and its $y$-intercept.

    ${plot({
      alt: `A line through (0, ${start}) and (${run}, ${end})`,
      f: (x) => start + (rise / run) * x,
      points: [
        [0, start],
        [run, end],
      ],
      x: [-1, 9],
      y: [-5, 5],
      xStep: 2,
      yStep: 2,
      xLabel: "x",
      yLabel: "y",
      width: 7,
    })}`,
  solution: ({ start, run, end, slope }) => md`
    The line meets the $y$-axis at ${start} and passes through $(${run}, ${end})$.
    Its slope is $(${end} - ${paren(start)}) \div ${run} = ${slope}$.`,
});
