// Everything that a problem file can import.
export { round } from "../numbers/rounding.js";
export { linear, matrix, paren, polynomial, signed } from "./formulas.js";
export { fraction } from "./fraction.js";
export { listOf, sample } from "./lists.js";
export { md, tex } from "./md.js";
export { mistake } from "./mistakes.js";
export { multipleChoice } from "./multiple-choice.js";
export { fixed, numeric } from "./numeric.js";
export { oneOf } from "./one-of.js";
export { phrase } from "./phrase.js";
export { plot } from "./plot.js";
export { problem } from "./problem.js";
export { defineProblemSet } from "./problem-set.js";
export { normal, range, symmetric } from "./ranges.js";
export { code, image, shape, svg, table } from "./visuals.js";
