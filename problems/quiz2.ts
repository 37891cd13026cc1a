import { choose, gcd, lcm, md, multipleChoice, nearby, problem, range, written } from "problemsets";

// With no default export, each problem that a file exports is on the sheet, in this order.
export const buses = problem({
  params: { a: range(6, 30) },
  dependent: ({ a }) => ({ b: range(a + 1, 45) }),
  where: ({ a, b }) => gcd(a, b) > 1 && b % a !== 0,
  solve: ({ a, b }) => ({ minutes: lcm(a, b) }),
  text: ({ a, b }) => md`
    Two buses leave together. One runs every ${a} minutes, the other every ${b}.
    After how many minutes do they next leave together?`,
});

export const committee = problem({
  params: { n: range(8, 20), k: range(3, 5) },
  solve: ({ n, k }) => ({
    ways: multipleChoice({ correct: choose(n, k), wrong: nearby(3) }),
    why: written({ points: 2, lines: 3 }),
  }),
  parts: ({ n, k }) => ({
    ways: md`In how many ways can a committee of ${k} be chosen from ${n} people?`,
    why: md`Explain why there are just as many committees of ${n - k}.`,
  }),
});

export const primes = problem({
  text: "Explain why 2 is the only even prime.",
  points: 2,
});
