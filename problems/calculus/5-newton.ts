import { code, fixed, md, numeric, problem, range } from "problemsets";

export default problem({
  title: "Newton's method",
  params: { n: range(11, 99).except(16, 25, 36, 49, 64, 81) },
  derive: ({ n }) => ({ start: Math.floor(Math.sqrt(n)) }),
  solve: ({ n, start }) => {
    const x1 = (start + n / start) / 2;
    return { printed: numeric((x1 + n / x1) / 2, { decimals: 4 }) };
  },
  text: ({ n, start }) => md`
    What does this program print?

    ${code(`x = ${start}\nfor step in range(2):\n    x = x - (x**2 - ${n}) / (2 * x)\nprint(f"{x:.4f}")`, "python")}`,
  solution: ({ n, start, printed }) => md`
    It takes two steps of Newton's method toward $\sqrt{${n}}$: from ${start} to
    ${fixed((start + n / start) / 2, 4)}, and then to ${printed}.`,
});
