// Everything that a problem file can import.
export * from "../answers/index.js";
export { round } from "../numbers/rounding.js";
export { blank } from "../wording/blank.js";
export { latex, md, tex } from "../wording/templates.js";
export * from "./computing/index.js";
export { mistake } from "./mistakes.js";
export { listOf, sample } from "./parameters/lists.js";
export { oneOf } from "./parameters/one-of.js";
export { normal, range, symmetric } from "./parameters/ranges.js";
export { problem } from "./problem.js";
export { defineProblemSet } from "./problem-set.js";
export { plot } from "./showing/plot.js";
export { linear, polynomial } from "./showing/sums.js";
export { paren, signed } from "./showing/terms.js";
export { code, image, shape, svg, table } from "./showing/visuals.js";
