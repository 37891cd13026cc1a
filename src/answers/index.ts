// The kinds of answer, as problem files import them: one line each.
export { multipleChoice, selectAll } from "./choice/declare.js";
export { nearby } from "./choice/nearby.js";
export { expr, formula } from "./formula/declare.js";
export { matrix, vector } from "./grid/declare.js";
export { interval, union } from "./interval/declare.js";
export { fraction } from "./number/fraction.js";
export { money } from "./number/money.js";
export { fixed, numeric } from "./number/numeric.js";
export { phrase } from "./phrase/phrase.js";
export { setOf } from "./set/set.js";
export { written } from "./written.js";
