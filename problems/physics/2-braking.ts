import { fixed, md, mistake, numeric, problem, range } from "problemsets";
import { g } from "./_constants.js";

export default problem({
  title: "An emergency stop",
  params: { kmh: range(50, 130, 5), mu: range(0.4, 0.8, 0.05) },
  derive: ({ kmh, mu }) => ({ v: kmh / 3.6, a: mu * g }),
  solve: ({ v, a }) => ({
    deceleration: numeric(a, { sigfigs: 3, unit: "m/s^2" }),
    distance: numeric(v ** 2 / (2 * a), { sigfigs: 3, tolerance: "1%", unit: "m" }),
  }),
  text: ({ kmh, mu }) => md`
    A car skids to a stop from $\qty{${kmh}}{km/h}$ on a level road, with friction $\mu_k = ${fixed(mu, 2)}$.`,
  parts: { deceleration: "How large is its deceleration?", distance: "How far does it skid?" },
  solution: ({ v, deceleration, distance }) => md`
    $a = \mu_k g = ${deceleration}$. With $v = \qty{${fixed(v, 2)}}{m/s}$, it skids $v^2/(2a) = ${distance}$.`,
  mistakes: ({ kmh, a }) => ({
    distance: mistake(kmh ** 2 / (2 * a), "Convert km/h to m/s first.", { credit: 0.5 }),
  }),
  carry: { distance: ({ v, deceleration }) => v ** 2 / (2 * deceleration) },
});
