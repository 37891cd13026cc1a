import { md, numeric, plot, problem, range } from "problemsets";

export default problem({
  title: "Between two stops",
  params: { top: range(8, 14, 2), cruise: range(10, 20, 5), brake: range(25, 45, 5), stop: range(50, 60, 5) },
  where: ({ brake, stop }) => stop - brake >= 10,
  solve: ({ top, cruise, brake, stop }) => ({
    distance: numeric((top * (stop + brake - cruise)) / 2, { sigfigs: 3, unit: "m" }),
  }),
  text: ({ top, cruise, brake, stop }) => md`
    The graph shows a tram's speed between two stops. Its corners lie at multiples of 5 s.
    How far apart are the stops?

    ${plot({
      alt: `The speed rises to ${top} m/s at ${cruise} s, holds until ${brake} s and falls to 0 at ${stop} s`,
      line: [
        [0, 0],
        [cruise, top],
        [brake, top],
        [stop, 0],
      ],
      x: [0, 60],
      y: [0, 16],
      xLabel: "Time (s)",
      yLabel: "Speed (m/s)",
    })}`,
  solution: ({ top, cruise, brake, stop, distance }) => md`
    The distance is the area of the trapezoid: $\frac{${stop} + ${brake - cruise}}{2} \cdot ${top} = ${distance}$.`,
});
