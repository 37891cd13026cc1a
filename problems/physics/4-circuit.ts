import { fixed, image, md, numeric, oneOf, problem } from "problemsets";

const resistor = oneOf([100, 150, 220, 330, 470, 680]);

export default problem({
  title: "Three resistors",
  params: { volts: oneOf([4.5, 6, 9, 12]), r1: resistor, r2: resistor, r3: resistor },
  derive: ({ r1, r2, r3 }) => ({ total: r1 + (r2 * r3) / (r2 + r3) }),
  solve: ({ volts, total }) => ({ current: numeric((1000 * volts) / total, { sigfigs: 3, unit: "mA" }) }),
  text: ({ volts, r1, r2, r3 }) => md`
    Here $V = \qty{${volts}}{V}$, $R_1 = \qty{${r1}}{\ohm}$, $R_2 = \qty{${r2}}{\ohm}$ and
    $R_3 = \qty{${r3}}{\ohm}$. What current does the battery supply?

    ${image("circuit.svg", { alt: "A battery and R1 in series with R2 and R3 in parallel", width: 6 })}`,
  solution: ({ total, current }) => md`
    $R = R_1 + \frac{R_2 R_3}{R_2 + R_3} = \qty{${fixed(total, 1)}}{\ohm}$, so $I = V/R = ${current}$.`,
});
