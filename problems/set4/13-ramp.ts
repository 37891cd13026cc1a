import { md, numeric, problem, range, svg } from "problemsets";

export default problem({
  title: "A conveyor belt",
  params: { run: range(6, 9, 0.1), rise: range(1.5, 3, 0.1) },
  solve: ({ run, rise }) => ({ length: numeric(Math.hypot(run, rise), { decimals: 2, unit: "m" }) }),
  text: ({ run, rise }) => md`
    A conveyor belt runs along the sloping side of this right triangle. How long is that side?

    ${svg({ alt: `A right triangle, ${run} m wide and ${rise} m high`, width: 6 })`
      <svg viewBox="-2 -32 112 42" font-size="6">
        <path d="M 0 0 H ${10 * run} v ${-10 * rise} Z" fill="#eee" stroke="black" stroke-width="0.4"/>
        <path d="M ${10 * run - 4} 0 v -4 h 4" fill="none" stroke="black" stroke-width="0.3"/>
        <text x="${5 * run}" y="7" text-anchor="middle">${run} m</text>
        <text x="${10 * run + 2}" y="${2 - 5 * rise}">${rise} m</text>
      </svg>`}`,
  solution: ({ run, rise, length }) => md`By Pythagoras, $\sqrt{${run}^2 + ${rise}^2} \approx ${length}$.`,
});
