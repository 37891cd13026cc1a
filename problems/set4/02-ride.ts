import { md, mistake, numeric, problem, range } from "problemsets";

export default problem({
  title: "There and back",
  params: { km: range(12, 30), up: range(9, 16), down: range(24, 40) },
  derive: ({ km, up, down }) => ({ hours: km / up + km / down }),
  solve: ({ km, hours }) => ({ speed: numeric((2 * km) / hours, { decimals: 1, unit: "km/h" }) }),
  text: ({ km, up, down }) => md`
    A cyclist rides ${km} km up to a pass at ${up} km/h, and back down the same road at ${down} km/h.
    What is her average speed for the whole ride, to one decimal place?`,
  solution: ({ km, up, down, speed }) => md`
    Divide the whole distance by the whole time:
    $$\frac{2 \cdot ${km}}{${km}/${up} + ${km}/${down}} \approx ${speed}$$`,
  mistakes: ({ up, down }) => ({
    speed: mistake((up + down) / 2, "That is the mean of the two speeds, but the climb takes longer."),
  }),
});
