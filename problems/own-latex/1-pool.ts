import { numeric, problem, range } from "problemsets";

export default problem({
  params: { liters: range(1000, 2000, 10), inflow: range(20, 30), outflow: range(5, 10) },
  solve: ({ liters, inflow, outflow }) => ({
    minutes: numeric(liters / (inflow - outflow) / 60, { decimals: 2 }),
  }),
});
