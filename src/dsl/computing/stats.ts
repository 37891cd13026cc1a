export { chiSquare, f, normal, t } from "./continuous.js";
export { binomial, poisson } from "./discrete.js";
export { correlation, mean, median, quantile, regression, sd, sum, variance } from "./summaries.js";
