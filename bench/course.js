// A course of 20 problems, written once for us and once as a csvmerge document.
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** In `text`, `<name>` stands for a value. Each kind is used four times. */
const KINDS = [
  {
    params: "liters: range(1000, 2000, 10), inflow: range(20, 30), outflow: range(5, 10)",
    answer: 'numeric(liters / (inflow - outflow) / 60, { decimals: 2, unit: "min" })',
    text: "A pool holds $V = <liters>$ L. It fills at <inflow> L/s and drains at <outflow> L/s. How many minutes does it take to fill?",
  },
  {
    params: "a: range(2, 19), b: range(1, 60), c: range(61, 200)",
    answer: "fraction(c - b, a)",
    text: "Solve $<a>x + <b> = <c>$ for $x$.",
  },
  {
    params: "speed: range(5, 40, 0.1), angle: range(15, 75)",
    answer: 'numeric((speed ** 2 * Math.sin((angle * Math.PI) / 90)) / 9.81, { sigfigs: 3, unit: "m" })',
    text: String.raw`A ball leaves the ground at <speed> m/s, at an angle of $<angle>^\circ$. How far away does it land?`,
  },
  {
    params: "k: range(2, 30), n: range(2, 5), top: range(1, 9, 0.5)",
    answer: "numeric((k * top ** (n + 1)) / (n + 1), { decimals: 2 })",
    text: String.raw`Evaluate $$\int_0^{<top>} <k> x^{<n>} \, dx.$$`,
  },
  {
    params: "capital: range(1000, 9000, 50), rate: range(1, 6, 0.25), years: range(3, 20)",
    answer: "numeric(capital * (1 + rate / 100) ** years, { decimals: 2 })",
    text: "You invest <capital> euros at <rate> percent a year. What is it worth after <years> years?",
  },
];

/** `typed` is a right response in another form than the key's, so that marking has to work for it. */
export const FORMULAS = [
  { answer: "expr`${3 * a} x^2 + ${b}`", typed: (a, b) => `${b}+3*${a}x²` },
  { answer: "expr`${2 * a} x cos(${a} x^2 + ${b})`", typed: (a, b) => `2cos(${b}+${a}x^2)*${a}x` },
  { answer: "expr`(x + ${a}) / (x^2 + ${b})`", typed: (a, b) => `x/(${b}+x^2) + ${a}/(${b}+x^2)` },
  {
    answer: 'formula(expr`${a} e^(${b} x) / ${b}`, { antiderivative: "x" })',
    typed: (a, b) => `(${a}/${b})e^(${b}x) + C`,
  },
  {
    answer: 'formula(expr`(x + ${a}) (x - ${b})`, { form: "factored" })',
    typed: (a, b) => `(x-${b})(${a}+x)`,
  },
].map((kind) => ({
  ...kind,
  params: "a: range(2, 99), b: range(2, 99)",
  text: "Work it out for <a> and <b>.",
}));

const twenty = (kinds) =>
  Array.from({ length: 20 }, (_, index) => ({ id: `p${index + 1}`, ...kinds[index % kinds.length] }));
const PROBLEMS = twenty(KINDS);

function problemFile({ params, answer, text }) {
  const names = params.match(/\w+(?=: )/g).join(", ");
  return `import { expr, formula, fraction, md, numeric, problem, range } from "problemsets";
export default problem({
  params: { ${params} },
  solve: ({ ${names} }) => ({ x: ${answer} }),
  text: ({ ${names} }) => md\`${text.replace(/<(\w+)>/g, (_, name) => `\${${name}}`)}\`,
  solution: ({ x }) => md\`Put the numbers into the formula, which gives \${x}.\`,
});
`;
}

const BODY = String.raw`\section*{Problem set: \Field{name} (\Field{id})}
${PROBLEMS.map(
  ({ id, text }, index) => String.raw`\subsection*{Problem ${index + 1}}
${text.replace(/<(\w+)>/g, (_, name) => `\\Field{${id}_${name}}`)}\par\nopagebreak\medskip\noindent Answer: \rule{4cm}{0.4pt}`,
).join("\n")}
\clearpage
`;

const MERGED = String.raw`\documentclass[a4paper,11pt]{article}
\usepackage[T1]{fontenc}\usepackage{lmodern,amsmath,ifthen,csvmerge}
\begin{document}\mergeFields{csv={csvmerge.csv} tex={body.tex}}\end{document}
`;

/** Writes the course into `root`, with a roster `<size>.csv` of placeholder students for each size. */
export function writeCourse(root, sizes) {
  const files = { "latex/body.tex": BODY, "latex/merged.tex": MERGED };
  for (const problem of PROBLEMS) files[`problems/week/${problem.id}.ts`] = problemFile(problem);
  for (const problem of twenty(FORMULAS)) files[`problems/formulas/${problem.id}.ts`] = problemFile(problem);
  cpSync(new URL("../problems/set4", import.meta.url), join(root, "problems/set4"), { recursive: true });
  for (const size of sizes) {
    const rows = Array.from({ length: size }, (_, index) => `${100001 + index},Placeholder ${index + 1}\n`);
    files[`rosters/${size}.csv`] = `id,name\n${rows.join("")}`;
  }
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), text);
  }
}
