import { fixed, md, numeric, oneOf, problem, range, round } from "problemsets";

export default problem({
  title: "Burning a fuel",
  params: { carbons: oneOf([3, 5, 7, 9]), grams: range(20, 95) },
  derive: ({ carbons }) => ({
    fuel: `C${carbons}H${2 * carbons + 2}`,
    molarMass: round(12.011 * carbons + 1.008 * (2 * carbons + 2), 2),
  }),
  solve: ({ carbons, grams, molarMass }) => ({
    oxygen: (3 * carbons + 1) / 2,
    mass: numeric((grams / molarMass) * carbons * 44.01, { sigfigs: 3, tolerance: "0.5%", unit: "g" }),
  }),
  text: ({ carbons, fuel, molarMass }) => md`
    The alkane $\ce{${fuel}}$ (${fixed(molarMass, 2)} g/mol) burns completely:
    $$\ce{${fuel} + x O2 -> ${carbons} CO2 + ${carbons + 1} H2O}$$`,
  parts: ({ grams }) => ({
    oxygen: md`Which $x$ balances the equation?`,
    mass: md`What mass of $\ce{CO2}$ (44.01 g/mol) do ${fixed(grams, 1)} g of it give, to three significant figures?`,
  }),
  solution: ({ carbons, grams, molarMass, oxygen, mass }) => md`
    The products hold ${2 * oxygen} oxygen atoms, so $x = ${oxygen}$. A mole of fuel gives ${carbons} mol of
    $\ce{CO2}$, so $m = \frac{${grams}}{${molarMass}} \cdot ${carbons} \cdot \qty{44.01}{g} = ${mass}$.`,
});
