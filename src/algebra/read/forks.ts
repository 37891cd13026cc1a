// Where notation leaves the meaning open. Each kind of doubt is settled one way throughout a reading.

/** Between these, people are divided: `1/2x`, `e^2x`, `√2x`, `log x`, `2e-3`. */
const EVEN_FORKS = ["denominator", "exponent", "root", "logarithm", "times ten"] as const;

/** One way is usual, and the other matters only if it would have earned more. */
type UnevenFork =
  | "spaced denominator"
  | "plain exponent"
  | "fraction in exponent"
  | "argument"
  | "fraction in argument"
  | "decimal times ten"
  | "digits"
  | "comma"
  | "capital"
  | "digit after letter"
  | "inverse"
  | "base first"
  | "plus minus"
  | "connective";

export type Fork = (typeof EVEN_FORKS)[number] | UnevenFork;

/** Asked at each fork: whether this reading takes the less usual way. */
export type Takes = (fork: Fork) => boolean;

export function isEven(fork: Fork): boolean {
  return (EVEN_FORKS as readonly Fork[]).includes(fork);
}
