// Brute-force methods, with which answers are found without the problems' formulas.

export const sum = (xs) => xs.reduce((total, x) => total + x, 0);
export const upTo = (count) => Array.from({ length: count }, (_, index) => index + 1);
export const pairs = (xs) => xs.flatMap((x) => xs.map((y) => [x, y]));
export const share = (outcomes, isHit) => outcomes.filter(isHit).length / outcomes.length;
export const close = (a, b) => Math.abs(a - b) <= 1e-6 * Math.max(1, Math.abs(b));
export const slope = (f, x) => (f(x + 1e-6) - f(x - 1e-6)) / 2e-6;
export const repeat = (times, start, step) => upTo(times).reduce((value) => step(value), start);

/** The whole numbers within `reach` of zero at which `f` is zero. */
export const wholeRoots = (f, reach = 50) =>
  upTo(2 * reach + 1)
    .map((x) => x - reach - 1)
    .filter((x) => f(x) === 0);

/** Where `f` changes sign, by bisection. */
export function root(f, from, to) {
  let [low, high] = [from, to];
  if (f(low) > 0 === f(high) > 0) throw new Error(`No change of sign between ${from} and ${to}`);
  for (let step = 0; step < 100; step++) {
    const middle = (low + high) / 2;
    if (f(middle) > 0 === f(low) > 0) low = middle;
    else high = middle;
  }
  return low;
}

/** Where `f` is flat. */
export const turningPoint = (f, from, to) => root((x) => slope(f, x), from, to);

/** By the midpoint rule. */
export function integral(f, from, to) {
  const width = (to - from) / 6000;
  return width * sum(upTo(6000).map((step) => f(from + (step - 0.5) * width)));
}

/** The sample variance, as half the mean squared difference of two different members. */
export const variance = (xs) =>
  sum(pairs(xs).map(([x, y]) => (x - y) ** 2)) / (2 * xs.length * (xs.length - 1));

/** The value from which the deviations cancel. */
export const center = (xs) => root((middle) => sum(xs.map((x) => x - middle)), -1000, 1000);

/** By the rule of Sarrus. */
export const sarrus = ([first, second, third]) =>
  sum(
    first.map(
      (x, i) => x * (second[(i + 1) % 3] * third[(i + 2) % 3] - second[(i + 2) % 3] * third[(i + 1) % 3]),
    ),
  );

/** The mass of a mole, from the standard atomic weights. */
export const molarMassOf = (formula) =>
  sum(
    [...formula.matchAll(/([A-Z])(\d*)/g)].map(
      ([, element, count]) => ({ H: 1.008, C: 12.011, N: 14.007, O: 15.999 })[element] * Number(count || 1),
    ),
  );

/** A formula in `x` as the table or the terminal prints it, as a function. JavaScript does the arithmetic. */
export function asFunction(printed) {
  const source = printed
    .replace(/(?<=[\d)])(?=[a-z(])/g, "*")
    .replace(/^-/, "0-")
    .replaceAll("^", "**")
    .replaceAll("·", "*");
  return (x?) => new Function("x", "cos", "ln", `return ${source}`)(x, Math.cos, Math.log);
}

/** A vector or a matrix as the table prints it, as lists of numbers. */
export const asEntries = (printed) => new Function(`return ${printed.replace(/^\((.*)\)$/, "[$1]")}`)();
