// A file whose name starts with _ is a helper, not a problem.

export const mean = (xs: number[]) => xs.reduce((sum, x) => sum + x, 0) / xs.length;

/** The sample standard deviation. */
export function sd(xs: number[]) {
  const center = mean(xs);
  return Math.sqrt(xs.reduce((sum, x) => sum + (x - center) ** 2, 0) / (xs.length - 1));
}
