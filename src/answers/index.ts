// The kinds of answer, as problem files import them: one line each.
export { multipleChoice } from "./choice/choice.js";
export { fraction } from "./number/fraction.js";
export { fixed, numeric } from "./number/numeric.js";
export { phrase } from "./phrase/phrase.js";
export { written } from "./written.js";
