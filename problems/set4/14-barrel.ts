import { md, numeric, problem, range } from "problemsets";

export default problem({
  title: "A rain barrel",
  params: { diameter: range(44, 70, 2), height: range(75, 120, 5) },
  derive: ({ diameter }) => ({ radius: diameter / 2 }),
  solve: ({ radius, height }) => ({
    volume: numeric((Math.PI * radius ** 2 * height) / 1000, { decimals: 0, unit: "L" }),
  }),
  text: ({ diameter, height }) => md`
    A cylindrical barrel is ${diameter} cm across and ${height} cm tall inside.
    How much does it hold, to the nearest liter?`,
  solution: ({ radius, height, volume }) => md`
    A liter is 1000 cm³, so $V = \pi \cdot ${radius}^2 \cdot ${height} / 1000 \approx ${volume}$.`,
});
