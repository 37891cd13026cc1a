import { md, numeric, problem, range } from "problemsets";
import { g } from "./_constants.js";

export default problem({
  title: "Off a cliff",
  params: { h: range(15, 80), v: range(6, 18, 0.5) },
  derive: ({ h }) => ({ t: Math.sqrt((2 * h) / g) }),
  solve: ({ v, t }) => ({
    time: numeric(t, { sigfigs: 3, unit: "s" }),
    distance: numeric(v * t, { sigfigs: 3, tolerance: "1%", unit: "m" }),
  }),
  text: ({ h, v }) => md`
    A stone is thrown horizontally at $\qty{${v}}{m/s}$ from $\qty{${h}}{m}$ above the sea.`,
  parts: { time: "How long does it fall?", distance: "How far does it travel horizontally?" },
  solution: ({ time, distance }) => md`
    It falls for $t = \sqrt{2h/g} = ${time}$ and meanwhile covers $vt = ${distance}$.`,
  carry: { distance: ({ v, time }) => v * time },
});
