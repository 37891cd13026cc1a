import { fraction, listOf, md, problem, range, table } from "problemsets";

export default problem({
  title: "Getting to campus",
  params: { near: listOf(3, range(15, 60)), far: listOf(3, range(5, 45)) },
  solve: ({ near, far }) => ({ share: fraction(near[0], near[0] + far[0]) }),
  text: ({ near, far }) => md`
    Students were asked how far away they live and how they travel.

    ${table([
      ["Distance", "Bicycle", "Bus", "Car"],
      ["Under 5 km", ...near],
      ["5 km or more", ...far],
    ])}

    What fraction of the cyclists live under 5 km away?`,
  solution: ({ near, far, share }) => md`
    Only the first column of numbers counts: $${near[0]} \div (${near[0]} + ${far[0]}) = ${share}$.`,
});
