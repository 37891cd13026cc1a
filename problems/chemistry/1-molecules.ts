import { fixed, md, numeric, oneOf, problem, range } from "problemsets";

const compounds = [
  { name: "water", formula: "H2O", molarMass: 18.02 },
  { name: "ammonia", formula: "NH3", molarMass: 17.03 },
  { name: "ethanol", formula: "C2H5OH", molarMass: 46.07 },
  { name: "glucose", formula: "C6H12O6", molarMass: 180.16 },
];

export default problem({
  title: "Counting molecules",
  params: { compound: oneOf(compounds), grams: range(10.5, 60, 0.5) },
  solve: ({ compound, grams }) => ({
    molecules: numeric((grams / compound.molarMass) * 6.022e23, { sigfigs: 3, scientific: true }),
  }),
  text: ({ compound, grams }) => md`
    How many molecules are in ${fixed(grams, 1)} g of ${compound.name}, $\ce{${compound.formula}}$
    (${compound.molarMass} g/mol)? Take $N_A = \qty{6.022e23}{mol^{-1}}$, and give three significant figures.`,
  solution: ({ compound, grams, molecules }) => md`
    $N = \frac{m}{M} N_A = \frac{${grams}}{${compound.molarMass}} \cdot \num{6.022e23} = ${molecules}$`,
});
