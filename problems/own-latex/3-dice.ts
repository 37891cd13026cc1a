import { fraction, oneOf, problem, range } from "problemsets";

export default problem({
  params: { sides: oneOf([6, 8, 10, 12, 20]), total: range(3, 20) },
  where: ({ sides, total }) => total <= sides,
  solve: ({ sides, total }) => ({ chance: fraction((total * (total - 1)) / 2, sides ** 2) }),
});
