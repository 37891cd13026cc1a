// What problem files compute with.
export * as linalg from "./linalg.js";
export * as stats from "./stats.js";
export { choose, gcd, lcm } from "./whole-numbers.js";
