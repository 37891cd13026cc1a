import { numeric, problem, range } from "problemsets";

export default problem({
  params: { length: range(4, 8, 0.5), foot: range(1, 2, 0.1) },
  solve: ({ length, foot }) => ({ height: numeric(Math.sqrt(length ** 2 - foot ** 2), { decimals: 2 }) }),
});
