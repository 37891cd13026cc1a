import { md, numeric, oneOf, problem, range } from "problemsets";
import { metals } from "./_constants.js";

export default problem({
  title: "Heating a block",
  params: { metal: oneOf(metals), mass: range(0.5, 2.5, 0.05), from: 20, to: range(60, 150, 5) },
  solve: ({ metal, mass, from, to }) => ({
    heat: numeric((mass * metal.c * (to - from)) / 1000, { sigfigs: 3, unit: "kJ" }),
  }),
  text: ({ metal, mass, from, to }) => md`
    How much heat warms $\qty{${mass}}{kg}$ of ${metal.name} from ${from} °C to ${to} °C?
    Its specific heat capacity is $\qty{${metal.c}}{J/(kg.K)}$.`,
  solution: ({ metal, mass, from, to, heat }) => md`
    $Q = mc\,\Delta T = ${mass} \cdot ${metal.c} \cdot \qty{${to - from}}{J} = ${heat}$`,
});
