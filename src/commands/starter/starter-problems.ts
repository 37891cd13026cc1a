// The problems that `init` and `new` start from. Each is a model to copy, and passes `check`.

const NUMBER = `import { md, numeric, problem, range } from "problemsets";

export default problem({
  title: TITLE,
  // Each student gets their own draw: from 120 to 480 in steps of 5, and so on.
  params: { distance: range(120, 480, 5), speed: range(60, 110, 5) },
  // The answer. The sheet shows its unit, and says how far to round.
  solve: ({ distance, speed }) => ({ time: numeric(distance / speed, { decimals: 2, unit: "h" }) }),
  text: ({ distance, speed }) => md\`A train covers \${distance} km at \${speed} km/h. How long does it take?\`,
  solution: ({ distance, speed, time }) => md\`
    Time is distance over speed: $t = \\frac{\${distance}}{\${speed}} \\approx \${time}$.\`,
});
`;

const FORMULA = `import { expr, md, problem, range } from "problemsets";

export default problem({
  title: TITLE,
  params: { a: range(2, 9), b: range(-9, 9).except(0), n: range(3, 6) },
  // expr is a formula as a calculator takes it. It prints tidily, with no "1x" or "+ -3".
  derive: ({ a, b, n }) => ({ f: expr\`\${a} x^\${n} + \${b} x\` }),
  // Any equivalent formula earns the point.
  solve: ({ a, b, n }) => ({ derivative: expr\`\${a * n} x^\${n - 1} + \${b}\` }),
  text: ({ f }) => md\`Differentiate $f(x) = \${f}$.\`,
  solution: ({ derivative }) => md\`By the power rule, $f'(x) = \${derivative}$.\`,
});
`;

const CHOICE = `import { md, multipleChoice, problem, range } from "problemsets";

export default problem({
  title: TITLE,
  params: { angle: range(20, 160, 2), other: range(20, 80, 2) },
  derive: ({ angle, other }) => ({ third: 180 - angle - other }),
  // Only values for which this holds are handed out.
  where: ({ third }) => third >= 10,
  solve: ({ angle, other, third }) => {
    const largest = Math.max(angle, other, third);
    return {
      // Each option: its text, whether it is right, and why. Each student has them in another order.
      kind: multipleChoice({
        options: [
          ["Acute", largest < 90, "That takes three angles below 90°."],
          ["Right", largest === 90, "That takes an angle of exactly 90°."],
          ["Obtuse", largest > 90, "That takes an angle above 90°."],
        ],
      }),
    };
  },
  text: ({ angle, other }) => md\`A triangle has angles of \${angle}° and \${other}°. What kind of triangle is it?\`,
  solution: ({ third }) => md\`The angles add up to 180°, so the third is \${third}°.\`,
});
`;

const DATA = `import { listOf, md, normal, numeric, problem, stats } from "problemsets";

export default problem({
  title: TITLE,
  // 40 measurements with a mean near 170 and a standard deviation near 8.
  params: { heights: listOf(40, normal(170, 8, { decimals: 1 })) },
  solve: ({ heights }) => ({
    mean: numeric(stats.mean(heights), { decimals: 2, unit: "cm" }),
    sd: numeric(stats.sd(heights), { decimals: 2, unit: "cm", label: "standard deviation" }),
  }),
  text: md\`Your file holds 40 heights in centimetres. Find their mean and sample standard deviation.\`,
  // Each student gets a CSV file with these columns, beside their sheet.
  data: ({ heights }) => ({ height: heights }),
  solution: ({ mean, sd }) => md\`A spreadsheet's AVERAGE gives \${mean}, and STDEV.S gives \${sd}.\`,
});
`;

const STARTERS = { number: NUMBER, formula: FORMULA, choice: CHOICE, data: DATA };

export type StarterKind = keyof typeof STARTERS;

export const STARTER_KINDS = Object.keys(STARTERS);

export function problemText(title: string, kind: StarterKind = "number"): string {
  return STARTERS[kind].replace("TITLE", () => JSON.stringify(title));
}
