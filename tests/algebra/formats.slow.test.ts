// One `expr`, and each kind of key, in every format of the built command.
import { expect } from "vitest";
import { makeCourse, problemFile, readCsv, rosterOf } from "../support/course.js";
import { pdflatex, pdfText, testWith } from "../support/tools.js";

const squeezed = (text) =>
  text
    .normalize("NFKC")
    .replace(/[\s\p{Cc}]/gu, "")
    .replaceAll("−", "-");

testWith("pdflatex", "pdftotext")("formulas print tidily in PDF, HTML, LaTeX, the table and csvmerge", () => {
  const course = makeCourse({
    "class.csv": rosterOf(1),
    "problems/s/p.ts": problemFile(`params: { a: 1, b: -3, c: 0 },
      derive: ({ a, b, c }) => ({ f: expr\`\${a} x + \${b} y^\${a} + \${c} z\` }),
      solve: ({ f, b }) => ({
        g: expr\`7 \${f}\`, s: setOf([41, b]), i: interval(b, 52, "[)"), m: matrix([[61, 62], [63, 64]]),
      }),
      text: ({ f }) => md\`Start $\${f}$ end.\``),
  });
  expect(course.run("generate", "s", "--roster", "class.csv", "--format", "pdf,html,tex").status).toBe(0);
  const typeset = (file) => squeezed(pdfText(course.path(`out/s/${file}`)));
  const compiled = (file) => squeezed(pdfText(pdflatex(course.path(`out/s/${file}`))));
  const shown = (file) =>
    squeezed(course.read(`out/s/${file}`).replace(/<(style|annotation).*?<\/\1>|<[^>]*>/gs, ""));

  for (const sheet of [typeset("sheets/1.pdf"), shown("sheets/1.html"), compiled("sheets/1.tex")]) {
    expect(sheet).toContain("Startx-3y");
    expect(sheet).not.toMatch(/7\(x-3y\)|-3,41|-3,52|6162/);
  }
  const keyed = [typeset("solutions/1.pdf"), shown("solutions/1.html"), compiled("solutions/1.tex")];
  for (const text of [...keyed, typeset("key.pdf"), compiled("csvmerge.tex")])
    for (const key of ["7(x-3y)", "{-3,41}", "[-3,52)", "6162", "6364"]) expect(text).toContain(key);
  expect(readCsv(course.path("out/s/table.csv"))).toMatchObject([{ p_f: "x - 3y", p_g: "7(x - 3y)" }]);
});
