import { md, numeric, oneOf, problem, range, tex } from "problemsets";

export default problem({
  title: "A strong acid or base",
  params: { solute: oneOf(["HCl", "HNO3", "NaOH", "KOH"]), millimolar: range(1.5, 45, 0.5) },
  derive: ({ solute, millimolar }) => ({ isBase: solute.endsWith("OH"), p: -Math.log10(millimolar / 1000) }),
  solve: ({ isBase, p }) => ({
    pH: numeric(isBase ? 14 - p : p, { decimals: 2 }),
    litmus: isBase ? "blue" : "red",
  }),
  text: ({ solute, millimolar }) => md`A solution at 25 °C holds ${millimolar} mmol/L of $\ce{${solute}}$.`,
  parts: { pH: "Find its pH to two decimal places.", litmus: "What color is litmus in it?" },
  solution: ({ isBase, millimolar, pH, litmus }) => md`
    It dissociates fully, so $\mathrm{pH} = ${isBase ? tex`14 +` : tex`-`} \log ${millimolar / 1000} = ${pH}$.
    Litmus is ${litmus}.`,
});
