import { fixed, md, mistake, normal, numeric, problem, range } from "problemsets";

export default problem({
  title: "A titration",
  params: { base: range(0.101, 0.149, 0.002), used: normal(22, 2, { decimals: 2 }) },
  solve: ({ base, used }) => ({
    acid: numeric((base * used) / 2 / 25, { sigfigs: 3, requireSigfigs: true, unit: "mol/L" }),
  }),
  text: ({ base, used }) => md`
    It takes ${fixed(used, 2)} mL of ${base} mol/L $\ce{NaOH}$ to neutralize 25.00 mL of sulfuric acid:
    $$\ce{H2SO4 + 2NaOH -> Na2SO4 + 2H2O}$$
    Find the acid's concentration, with as many significant figures as the data justify.`,
  solution: ({ base, used, acid }) => md`
    $c = \frac{${base} \cdot ${fixed(used, 2)}}{2 \cdot 25.00} = ${acid}$.
    The base's concentration limits it to three figures.`,
  mistakes: ({ base, used }) => ({
    acid: mistake((base * used) / 25, "One mole of acid takes two of base.", { credit: 0.5 }),
  }),
});
